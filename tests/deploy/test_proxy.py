"""The example configuration, in a real nginx in front of `serve`."""

import json
import re
import ssl
import subprocess
from contextlib import contextmanager
from pathlib import Path

import httpx
import pytest

from tests.support.certificates import write_certificate
from tests.support.programs import eventually, free_port, is_listening, need_program

EXAMPLE = Path(__file__).parents[2] / "deploy" / "nginx.conf"


@contextmanager
def proxy(home, upstream):
    """Gives a client that comes from 127.0.0.9. Only paths and ports differ from the example."""
    nginx, port = need_program("nginx", "nginx-light"), free_port()
    certificate, _ = write_certificate(home)
    site = EXAMPLE.read_text().replace("127.0.0.1:8080", upstream.removeprefix("http://"))
    site = site.replace("listen 443", f"listen 127.0.0.1:{port}")
    site = site.replace("listen 80", f"listen 127.0.0.1:{free_port()}")
    site = re.sub("/etc/ssl/capture-gateway|/var/log/nginx", str(home), site)
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    scratch = "".join(f"{kind}_temp_path {home}/{kind};" for kind in kinds)
    own = f"daemon off; master_process off; pid {home}/pid; events {{}}"
    (home / "nginx.conf").write_text(f"{own} http {{ access_log off; {scratch}\n{site} }}")
    with subprocess.Popen([nginx, "-e", "stderr", "-c", home / "nginx.conf"]) as process:
        try:
            eventually(lambda: is_listening(port) or process.poll() is not None)
            trust = ssl.create_default_context(cafile=certificate)
            transport = httpx.HTTPTransport(verify=trust, local_address="127.0.0.9")
            address = f"https://127.0.0.1:{port}"
            with httpx.Client(base_url=address, transport=transport, timeout=60) as client:
                yield client
        finally:
            process.terminate()


@pytest.mark.requirement("A.9.7")
def test_pages_uploads_and_webdav_work_through_the_proxy(product, tmp_path):
    token = product.token("ana", password="four plain words")
    product.env |= {"CAPTURE_GATEWAY_LOG_FORMAT": "json", "CAPTURE_GATEWAY_LOG_REQUESTS": "true"}
    bearer, large = {"Authorization": f"Bearer {token}"}, bytes(range(256)) * 12_000
    with product.serving() as service, proxy(tmp_path, service.address) as client:
        form = client.get("/login", headers={"X-Forwarded-For": "192.0.2.1"})
        assert "Secure" in form.headers["set-cookie"]
        fields = {"username": "ana", "password": "four plain words"}
        fields["csrf_token"] = re.search(r'name="csrf_token" value="(\w+)"', form.text)[1]
        assert "Sign out" in client.post("/login", data=fields, follow_redirects=True).text
        client.cookies.clear()

        item = client.post("/api/v1/captures", files={"file": ("a.bin", large)}, headers=bearer)
        original = client.get(f"/api/v1/items/{item.json()['id']}/original", headers=bearer)
        assert original.content == large

        client.auth = ("ana", token)
        chunked = iter([b"Quarterly ", b"figures"])
        assert client.put("/dav/drafts/Merger 1%25 é.txt", content=chunked).status_code == 201
        to = {"Destination": str(client.base_url.join("/dav/drafts/Merger 2.txt"))}
        assert client.request("MOVE", "/dav/drafts/Merger 1%25 é.txt", headers=to).is_success
        assert (
            "Merger%202" in client.request("PROPFIND", "/dav/drafts/", headers={"Depth": "1"}).text
        )
        assert client.get("/dav/drafts/Merger 2.txt").text == "Quarterly figures"

    ours = [json.loads(line) for line in (tmp_path / "serve.err").read_text().splitlines()]
    assert {each["address"] for each in ours if "address" in each} == {"127.0.0.9"}
    theirs = (tmp_path / "capture-gateway.log").read_text()
    assert form.headers["x-request-id"] in theirs
    assert "Merger" not in theirs
