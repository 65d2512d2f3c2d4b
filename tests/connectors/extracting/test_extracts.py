"""An extract as a record: what it is, what it keeps of its original, and what it never has."""

import pytest

from connectors.extracting.masks import Area, Passage
from connectors.formats.documents import ocr
from connectors.formats.isolation import ReaderFailed
from connectors.formats.masking.pdf_sheets import as_png
from repository.describing.items import describe_item
from repository.erasure.deleting import delete_item
from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.extracts.keeping import extracts_of
from repository.protection.controls import own_controls
from repository.records.items import get_item
from repository.records.links import Relation, links_of, unlink_items
from tests.support.access import acting, group, protect
from tests.support.bags import export, receive
from tests.support.erasure import erase
from tests.support.extracts import LETTER, drawn, extract, line, pdftotext, pixels, preview, scan
from tests.support.metadata import define, define_type
from tests.support.office import OPERATOR, Office
from tests.support.programs import need_program
from tests.support.samples import mail, word

NAME = ["zoe quenneville"]


@pytest.fixture
def released(sqlite_office):
    return sqlite_office.folder("Requests/Released")


def filed(office, content=LETTER, name="", **choices):
    return office.capture(OPERATOR, content, name, folder_id=office.folder(), **choices)


def told(events):
    return str([(each.object_name, each.details) for each in events])


@pytest.mark.requirement("A.2.56", "A.2.57", "A.6.2", "A.9.3")
def test_an_extract_is_a_record_of_its_own_that_lacks_what_was_masked(office):
    original = filed(office, metadata={"description": "Quenneville has tinnitus from the crane."})
    made = extract(
        office,
        original,
        office.folder("Requests/Released"),
        phrases=NAME,
        passages=[Passage("Her diagnosis", "tinnitus")],
        headers=["to"],
    )

    text = pdftotext(office.original(made))
    assert "says that the crane is unsafe" in text
    assert "ana@example.test" in text
    assert (made.state, made.media_type) == ("record", "application/pdf")
    assert (made.title, made.filename) == ("Complaint by […] (extract)", f"{made.title}.pdf")
    assert made.metadata["description"] == ("[…] has […] from the crane.",)
    for secret in ("Zoë", "Quenneville", "tinnitus", "diagnosis", "ben@example.test"):
        assert secret not in f"{text} {made} {told(office.events(made))}"
        assert office.titles(f'"{secret}"') == [original.title]
    assert office.titles('"crane is unsafe"') == sorted([original.title, made.title])
    assert office.original(original) == LETTER
    assert office.do(OPERATOR, get_item, original.stamp.id) == original
    assert {"item.captured", "item.declared"} <= set(office.actions(made))
    assert office.faults() == []


@pytest.mark.requirement("A.2.58", "A.2.60")
def test_each_extract_is_linked_for_good_and_its_original_keeps_the_reason(sqlite_office, released):
    office, original = sqlite_office, filed(sqlite_office)
    made = [extract(office, original, released, phrases=NAME, reason=why) for why in ("One", "Two")]

    listed = office.do(OPERATOR, extracts_of, original.stamp.id)
    assert [(each.other, each.reason) for each in listed] == [(made[0], "One"), (made[1], "Two")]
    [back] = office.do(OPERATOR, links_of, made[0])
    assert (back.relation, back.other) == (Relation.EXTRACT_OF, original)
    events = [each for each in office.events(original) if each.action == "item.extracted"]
    assert [each.details["reason"] for each in events] == ["One", "Two"]
    with pytest.raises(Conflict, match="cannot be removed"):
        office.do(OPERATOR, unlink_items, made[0].stamp.id, back.relation, original.stamp.id)


@pytest.mark.requirement("A.2.59")
def test_metadata_and_access_are_copied_and_can_be_amended(sqlite_office, released):
    office = sqlite_office
    define(office, "Site")
    define(office, "Award", "decimal")
    define_type(office, "Case", optional=("site", "award"))
    values = {"site": "North quay", "award": "1250", "keywords": ["cranes", "Quenneville"]}
    content = mail("Award", "Zoë Quenneville gets 1,250.00 euros.")
    original = filed(office, content, record_type="Case", metadata=values, marking="secret")
    olga = office.user("olga", "records-officer", clearance="secret")
    group(office, "Legal", "olga")
    protect(office, original, groups=["Legal"])
    olga, phrases = acting(office, olga.name), [*NAME, "1,250.00"]

    same = extract(office, original, released, olga, phrases=phrases)
    assert (same.marking, same.author, same.dated) == ("secret", original.author, original.dated)
    kept = {"record_type": ("case",), "site": ("North quay",), "keywords": ("cranes",)}
    assert same.metadata == kept | {"entered_by_hand": ("author", "dated")}
    assert office.do(OPERATOR, own_controls, same.stamp.number).groups == ("Legal",)

    amended = {"title": "An award", "marking": "unclassified", "metadata": {"site": "A quay"}}
    opened = extract(
        office, original, released, olga, phrases=phrases, copy_access=False, **amended
    )
    assert (opened.marking, opened.metadata["site"]) == ("unclassified", ("A quay",))
    assert office.titles(actor=office.user("uma")) == ["An award"]
    described = office.do(olga, describe_item, opened.stamp.id, {}, author="The harbour")
    assert described.author == "The harbour"


def test_whoever_sees_only_the_extract_learns_nothing_of_the_original(sqlite_office, released):
    office, original = sqlite_office, filed(sqlite_office, marking="secret")
    made = extract(office, original, released, phrases=NAME, marking="unclassified")
    for reader in (office.user("uma"), office.user("aude", "auditor")):
        assert office.do(reader, links_of, made) == []
        said = f"{made} {told(office.events(made, reader))}"
        for trace in (original.stamp.id, original.sha256, "secret", "Contracts", "complaint@"):
            assert trace not in said
        assert office.titles("link:extract-of", reader) == office.titles("Zoe", reader) == []
        with pytest.raises(NotFound):
            office.do(reader, extracts_of, original.stamp.id)
    assert office.titles("link:extract-of") == [made.title]


def test_a_masked_field_is_not_copied_even_if_its_words_show_elsewhere(sqlite_office, released):
    original = filed(sqlite_office, mail("Berth nine", "Ana Ruiz asks for berth nine."))
    made = extract(sqlite_office, original, released, headers=["from", "subject", "sent"])
    assert (made.title, made.author, made.dated) == ("[…] (extract)", None, None)


def test_a_masked_field_is_not_copied_from_a_message_that_is_left_out(sqlite_office, released):
    original = filed(sqlite_office, mail("Tinnitus claim", attachments={"a.txt": b"The crane."}))
    made = extract(
        sqlite_office, original, released, components=[1], headers=["from", "subject", "sent"]
    )
    assert original.author
    assert original.dated
    assert (made.title, made.author, made.dated) == ("[…] (extract)", None, None)


def test_only_a_record_gives_an_extract_and_only_to_those_allowed(sqlite_office, released):
    office = sqlite_office
    with pytest.raises(Forbidden, match="create extracts"):
        extract(office, filed(office), released, office.user("uma"), phrases=NAME)
    with pytest.raises(Conflict, match="not a record yet"):
        extract(office, office.capture(OPERATOR, mail()), released, phrases=["find"])


@pytest.mark.parametrize(
    ("asked", "refusal"),
    [
        ({"title": "About ZOË QUENNEVILLE"}, "Title would give away"),
        ({"reason": "Zoe Quenneville asked"}, "Reason would give away"),
        ({"metadata": {"keywords": "zoë-quenneville"}}, "keywords would give away"),
        ({"path": "People/Zoë Quenneville"}, "folder’s name would give away"),
        ({"path": "People/Closed", "marking": "unclassified"}, "is marked restricted"),
        ({"phrases": []}, "Nothing is masked"),
        ({"reason": "About Quenneville"}, "Reason has the word “Quenneville”"),
    ],
)
def test_an_extract_that_would_say_too_much_is_not_made(sqlite_office, asked, refusal):
    office, asked = sqlite_office, {"phrases": NAME} | asked
    folder = office.folder(asked.pop("path", "Requests/Released"), "restricted")
    with pytest.raises((Invalid, Conflict), match=refusal):
        extract(office, filed(office), folder, **asked)
    assert len(office.find()) == 1


@pytest.mark.parametrize("going", [0, 1])
def test_either_side_outlives_the_other(sqlite_office, released, going):
    office, original = sqlite_office, filed(sqlite_office)
    pair = [original, extract(office, original, released, phrases=NAME)]
    erase(office, delete_item, pair.pop(going).stamp.id)

    [left] = pair
    assert office.do(OPERATOR, links_of, left) == []
    assert office.titles("crane") == [left.title]
    assert "Request 14" in told(office.events(left))
    assert left == original or "Quenneville" not in told(office.events(left))
    assert office.faults() == []


def test_a_bag_carries_the_link_and_an_extract_alone_gives_nothing_away(
    sqlite_office, released, tmp_path
):
    office, original = sqlite_office, filed(sqlite_office)
    made = extract(office, original, released, phrases=NAME)
    (alone, _), (rest, _) = export(office, "Requests"), export(office, "Finance")
    assert not [f for f in alone.rglob("*") if f.is_file() and b"Quenneville" in f.read_bytes()]

    with Office(tmp_path / "there") as there:
        receive(there, alone)
        receive(there, rest)
        [link] = there.do(OPERATOR, extracts_of, original.stamp.id)
        assert (link.other.sha256, link.reason) == (made.sha256, "Request 14")
        assert "Quenneville" not in told(there.events(link.other))
        assert there.faults() == []


def test_only_the_chosen_attachments_go_in(sqlite_office, released):
    need_program("soffice", "libreoffice-writer")
    files = {"a.docx": word("Quigley drew the plans"), "b.txt": b"Quigley owes", "c.txt": b"Unseen"}
    original = filed(sqlite_office, mail(attachments=files, bcc="blind@example.test"))
    result = preview(sqlite_office, original, released, phrases=["quigley"], components=[0, 1, 2])
    text = pdftotext(result.capture.blobs[0].read())
    assert text.endswith("Please find it attached. drew the plans owes")
    assert "blind" not in text
    assert (result.found, result.doubts) == ({"quigley": {"Quigley": 2}}, [])


def test_a_file_with_no_pages_or_text_is_refused_by_name(sqlite_office, released):
    original = filed(sqlite_office, mail(attachments={"x.bin": bytes(range(200))}))
    with pytest.raises(Conflict, match=r"x\.bin cannot go in an extract: it has no text"):
        extract(sqlite_office, original, released, phrases=["find"], components=[0, 1])


def test_a_scan_is_masked_by_ocr_but_only_once_a_person_has_checked_it(sqlite_office, released):
    need_program("tesseract", "tesseract-ocr")
    office = sqlite_office
    original = filed(office, scan("The witness Quigley saw\nthe harbour wall fall", "PDF"), "a.pdf")
    with pytest.raises(Conflict, match=r"cannot be masked for certain.*a picture: page 1"):
        extract(office, original, released, phrases=["Quigley"])
    seen = preview(office, original, released, phrases=["Quigley"]).digest
    pdf = office.original(extract(office, original, released, seen=seen, phrases=["Quigley"]))

    assert set(pdftotext(pdf).split()) == {
        "The",
        "witness",
        "saw",
        "the",
        "harbour",
        "wall",
        "fall",
    }
    by_eye = ocr.word_table(as_png(pixels(pdf)), "eng", 60, any_way_up=False)
    assert "harbour" in by_eye
    assert "uigle" not in by_eye


def test_a_preview_confirms_only_the_extract_that_it_showed(sqlite_office, released):
    original = filed(sqlite_office)
    seen = preview(sqlite_office, original, released, phrases=[*NAME, "tinnitus"]).digest
    with pytest.raises(Conflict, match="not the extract that was previewed"):
        extract(sqlite_office, original, released, seen=seen, phrases=NAME)


def test_without_ocr_a_phrase_is_in_doubt_and_an_area_is_not(sqlite_office, released, monkeypatch):
    def absent(*_, **__):
        raise ReaderFailed("Tesseract could not be started")

    monkeypatch.setattr(ocr, "word_table", absent)
    office, original = sqlite_office, filed(sqlite_office, drawn(line("Ask Quigley")), "a.pdf")
    with pytest.raises(Conflict, match="no second reading by OCR"):
        extract(office, original, released, phrases=["Quigley"])
    made = extract(office, original, released, areas=[Area.typed("page 1: 15 0 100 50")])
    assert pdftotext(office.original(made)) == "Ask"
