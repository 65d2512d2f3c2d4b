"""Extracts through the API, the pages, the command and a publication."""

import base64
import html
import re

import pytest

from connectors.formats import Limits
from gateway.publishing.publisher import Publisher
from repository.publishing.choices import Choices
from tests.support.extracts import LETTER, extract, pdftotext
from tests.support.office import OPERATOR


@pytest.fixture
def original(office):
    return office.capture(OPERATOR, LETTER, folder_id=office.folder())


@pytest.fixture
def released(office):
    return office.folder("Requests/Released")


def test_a_program_finds_a_word_masks_its_area_and_makes_what_it_previewed(
    api_of, original, released
):
    api, here = api_of("olga", "records-officer"), f"/items/{original.stamp.id}"
    assert api.get(f"{here}/extract-pages/1").content.startswith(b"\x89PNG")
    assert api.get(f"{here}/extract-pages/2").status_code == 404
    words = {each.pop("text"): each for each in api.get(f"{here}/extract-pages/1/words").json()}
    asked = {"folder_id": released, "reason": "Request 14", "phrases": ["Quenneville"]}
    asked |= {"areas": [{"page": 1, **words["tinnitus."]}], "access": {"users": ["olga"]}}

    preview = api.post(f"{here}/extract-previews", json=asked).json()
    assert "Her diagnosis is Please inspect it." in pdftotext(base64.b64decode(preview["pdf"]))
    assert preview["found"] == {"Quenneville": {"Quenneville": 2}}
    assert api.get(f"{here}/extracts").json() == []
    made = api.post(f"{here}/extracts", json=asked | {"previewed": preview["digest"]})
    assert (made.status_code, made.json()["title"]) == (201, preview["title"])
    [link] = api.get(f"{here}/extracts").json()
    assert (link["item"]["id"], link["reason"]) == (made.json()["id"], "Request 14")
    assert api.get(f"/access/{link['item']['id']}").json()["users"] == ["olga"]
    missing = api.post(f"{here}/extracts", json=asked | {"phrases": ["Quigley"]})
    assert (missing.status_code, "was not found" in missing.json()["detail"]) == (422, True)


@pytest.mark.requirement("A.2.56", "A.2.61")
def test_an_extract_is_made_without_scripts_and_its_original_then_offers_it(
    office, signed_in, original, released
):
    olga, here = signed_in("olga", "records-officer"), f"/items/{original.stamp.id}"
    assert f'href="{here}/extract"' in olga.get(here).text
    assert f'href="{here}/extract"' not in signed_in("uma").get(here).text
    typed = {"components": "0", "folder": "Requests/Released", "reason": "Request 14"}
    refused = olga.submit(f"{here}/extract", form_on=here, phrases="Quigley", **typed)
    assert re.search(r'>Quigley</textarea>\s*<p class="fault"[^>]*>“Quigley” was not', refused.text)

    preview = olga.submit(f"{here}/extract", form_on=here, phrases="Zoe Quenneville", **typed).text
    assert 'src="data:image/png' in preview
    assert len(office.find()) == 1
    hidden = re.findall(r'type="hidden" name="([^"]+)" value="([^"]*)"', preview)
    form = {name: html.unescape(value) for name, value in hidden} | {"action": "make"}
    made = olga.post(f"{here}/extract", data=form | {"checked": "true"})
    assert "An extract of" in made.text

    listed = olga.get(here).text.partition('id="extracts"')[2].partition("</section>")[0]
    assert "1 extract of this record" in listed
    assert f'href="{made.url.path}"' in listed
    assert "Request 14" in listed


@pytest.mark.requirement("A.3.30")
def test_an_extract_is_published_with_its_content_and_without_its_original(office, released):
    original = office.capture(OPERATOR, LETTER, folder_id=office.folder(), marking="secret")
    asked = {"marking": "unclassified", "metadata": {"keywords": "lifting gear"}}
    made = extract(office, original, released, phrases=["Zoë Quenneville"], **asked)
    files = Publisher(office, OPERATOR, Limits(), Choices([made.stamp.id]), False).files()
    said = b"".join(b"".join(each.chunks) for each in files)
    assert b"crane is unsafe" in said
    assert b"lifting gear" in said
    assert b"Quenneville" not in said
    assert original.stamp.id.encode() not in said


def test_the_command_previews_and_makes_an_extract(product, tmp_path):
    (tmp_path / "a.eml").write_bytes(LETTER)
    product.run("import", tmp_path / "a.eml", "--folder", "Cases/One")
    [original] = product.rows("search", "")
    make = ("extract", "make", original["id"], "--folder", "Cases/One", "--reason", "Request 14")
    assert "no phrases" in product.run(*make, "--phrases-from", "-", status=2).stderr
    names = "\ufeffZoë Quenneville\r\n\r\ntinnitus \r\n".encode("utf-16-le")
    (tmp_path / "names.txt").write_bytes(names)
    make += ("--phrases-from", tmp_path / "names.txt", "--header", "From")

    [preview] = product.rows(*make, "--preview", tmp_path / "a.pdf")
    text = pdftotext((tmp_path / "a.pdf").read_bytes())
    assert "the crane is unsafe" in text
    assert not re.search("Quenneville|tinnitus|Ruiz", text)
    [made] = product.rows(*make, "--previewed", preview["digest"])
    assert made["author"] is None
    [link] = product.rows("extract", "list", original["id"])
    assert link["item"]["id"] == made["id"]
