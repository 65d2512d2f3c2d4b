import re
import ssl
import subprocess
from xml.etree import ElementTree

import httpx
import pytest
from fastapi.testclient import TestClient

from gateway.addins.manifests import Manifest
from tests.support.certificates import write_certificate

SITE = "https://records.example.test"


@pytest.mark.parametrize("kind", Manifest)
def test_a_manifest_points_only_to_what_the_gateway_serves(app, kind):
    client = TestClient(app, SITE)
    root = ElementTree.fromstring(client.get(f"/addins/manifests/{kind}.xml").content)
    addresses = {x.get("DefaultValue") for x in root.iter() if "://" in x.get("DefaultValue", "")}
    assert f"{SITE}/addins/pane" in addresses
    assert all(each.startswith(SITE) and client.get(each).is_success for each in addresses)
    for overrides in root.iterfind(".//{*}VersionOverrides"):
        used = {each.get("resid") for each in overrides.find("{*}Hosts").iter()} - {None}
        assert used == {each.get("id") for each in overrides.find("{*}Resources").iter()} - {None}
    is_online = kind in (Manifest.OUTLOOK, Manifest.OUTLOOK_REMINDING)
    assert (root.find(".//{*}SupportsMultiSelect") is not None) == is_online
    assert (root.find(".//{*}SupportsPinning") is None) == (kind is Manifest.OFFICE)


def test_the_command_gives_a_manifest_only_for_an_https_address(product):
    assert "PUBLIC_URL" in product.run("add-in", "manifest", "outlook", status=1).stderr
    product.env["CAPTURE_GATEWAY_PUBLIC_URL"] = SITE
    assert f"{SITE}/addins/pane".encode() in product.run("add-in", "manifest", "office").stdout


def test_the_page_offers_manifests_only_over_https(signed_in):
    admin = signed_in("root", "administrator")
    assert "only over HTTPS" in admin.get("/addins").text
    assert "/addins/manifests/outlook.xml" in admin.get("https://testserver/addins").text


def test_only_the_pane_may_be_framed_or_load_office_js(signed_in):
    ana = signed_in("ana", "user")
    for address in ("/inbox", "/login", "/addins", "/addins/connect", "/addins/pane"):
        policy = ana.get(address).headers["Content-Security-Policy"]
        is_pane = address == "/addins/pane"
        assert ("frame-ancestors 'none'" not in policy) == is_pane
        assert ("appsforoffice" in policy) == is_pane
    with_token = ana.submit("/addins/connect")
    assert "frame-ancestors 'none'" in with_token.headers["Content-Security-Policy"]
    bearer = {"Authorization": f"Bearer {re.search(r'cg_[0-9a-f]+', with_token.text)[0]}"}
    assert ana.get("/api/v1/add-in/pane", headers=bearer).status_code == 200
    assert ana.get("/api/v1/search?q=", headers=bearer).status_code == 403
    assert ana.post("/addins/connect").status_code == 403
    assert ana.get("/api/v1/add-in/pane").status_code == 401


def test_serve_uses_a_certificate(product):
    certificate, key = write_certificate(product.home)
    refused = product.run("serve", "--port", 0, "--tls-certificate", certificate, status=1)
    assert "belong together" in refused.stderr
    options = ("--port", 0, "--tls-certificate", certificate, "--tls-key", key)
    with product.start("serve", *options, stdout=subprocess.PIPE) as process:
        try:
            address = re.search(r"https://\S+", process.stdout.readline().decode())[0]
            trust = ssl.create_default_context(cafile=certificate)
            with httpx.Client(verify=trust, timeout=60, trust_env=False) as client:
                assert address in client.get(f"{address}/addins/manifests/outlook.xml").text
        finally:
            process.terminate()
            process.communicate(timeout=60)
