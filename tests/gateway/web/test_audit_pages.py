import re
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from html import unescape

import pytest
from hypothesis import given
from hypothesis import strategies as st
from selectolax.lexbor import LexborHTMLParser

from gateway.views.audit_facts import facts_of
from gateway.views.audit_sentences import sentence_of
from repository.audit.trail import AuditEvent
from repository.records.moving import move_records
from repository.work import ActorKind, Event
from tests.support.access import protect
from tests.support.sections import section

RAW = re.compile(r"[0-9a-f]{8}-[0-9a-f]{4}|[0-9a-f]{40}|[{}\[\]_]|\b(item|folder|user)\.[a-z]")


def words_of(page):
    assert page.is_success
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", page.text.partition("<main")[2])).split())


def event_of(action, details, name="Terms"):
    return AuditEvent(1, datetime.now(UTC), "ana", ActorKind.USER, action, None, name, details, "")


@pytest.mark.requirement("A.6.9")
def test_an_auditor_follows_a_move_from_recent_activity_in_plain_words(office, signed_in):
    at, mia = section(office, "Steel"), office.user("mia", "records-manager")
    protect(office, at.twin, marking="restricted")
    office.do(mia, move_records, [at.item], at.folder, at.other, "Misfiled")
    auditor = signed_in("aud", "auditor", clearance="secret")
    assert 'href="/audit"' in auditor.get("/manage").text
    recent = auditor.get("/audit", params={"user": "mia"})
    assert "mia moved “Steel 1”. From: Steel/a/Steel 1" in words_of(recent)
    event = auditor.get(re.search(r'href="(/audit/events/\d+)"', recent.text)[1])
    assert "To Steel/a/Steel 2" in words_of(event)
    trail = auditor.get(re.search(r'href="([^"]*)">All that happened', event.text)[1])
    assert "declared “Steel 1” as a record" in words_of(trail)
    for address in ("/audit", "/audit?action=item.format-identified", "/audit/totals"):
        assert RAW.findall(words_of(auditor.get(address))) == []
    assert "Declare as a record" not in trail.text
    assert auditor.submit("/audit/tracking", form_on="/audit/tracking").status_code == 403


def test_a_wrong_filter_is_explained_and_kept(signed_in):
    auditor = signed_in("aud", "auditor")
    for address in ("/audit", "/audit/totals"):
        page = auditor.get(address, params={"since": "3/2/26", "user": "ana"})
        assert page.status_code == 422
        assert all(each in page.text for each in ("is not a time", 'value="3/2/26"', 'value="ana"'))


def test_staff_read_an_items_activity_and_no_more(office, signed_in):
    at, ana = section(office, "Steel"), signed_in("ana")
    ana.get(f"/items/{at.item}/original")
    page = ana.get(f"/items/{at.item}").text
    assert "<strong>Downloaded" not in page
    activity = words_of(ana.get(re.search(r'href="(/audit[^"]*)"', page)[1]))
    assert "ana downloaded “Steel 1”" in activity
    assert "ana viewed" not in activity
    for address in ("/audit", f"/audit?about={at.folder}", "/audit/events/1", "/audit/totals"):
        assert ana.get(address).status_code == 403


def test_an_administrator_changes_tracking_and_keeps_the_trail_as_a_record(office, signed_in):
    ada, _ = signed_in("ada", "administrator"), office.folder("Audit/2026")
    ticked = re.findall(r'value="([\w.-]+)" checked', ada.get("/audit/tracking").text)
    ada.submit("/audit/tracking", tracked=[each for each in ticked if each != "folder.viewed"])
    assert "Not recorded: from nothing to “Folder viewed”" in words_of(ada.get("/audit"))
    assert 'value="Elsewhere"' in ada.submit("/audit/records", folder="Elsewhere").text
    assert "Declared: Audit trail" in ada.submit("/audit/records", folder="2026", format="csv").text


def test_every_event_has_a_sentence():
    for action in Event:
        for name in ("Terms", None):
            sentence = sentence_of(event_of(action, {}, name))
            assert re.fullmatch(r"ana[ ,].*\.", sentence)
            assert not RAW.search(sentence)


def test_no_sentence_names_a_source_twice_or_calls_a_deed_a_thing():
    for action in Event:
        own = replace(event_of(action, {}), actor="source:Terms", actor_kind=ActorKind.SERVICE)
        if action.startswith("source."):
            assert sentence_of(own).count("Terms") == 1
        assert not re.search(r"\ba (help|stub)\b", sentence_of(event_of(action, {}, None)))
    quarantined = replace(own, action=Event.SOURCE_QUARANTINED)
    assert sentence_of(quarantined) == "The source “Terms” put something in quarantine."
    other = replace(quarantined, object_name="Post")
    assert "from the source “Post”" in sentence_of(other)


def test_a_period_is_chosen_in_boxes_for_a_day_and_a_time(signed_in):
    ada = signed_in("ada", "administrator")
    today = datetime.now(UTC).date()
    early = {"until": today - timedelta(days=1), "until_time": "09:15"}
    for address in ("/audit", "/audit/totals", "/logs"):
        boxes = LexborHTMLParser(ada.get(address, params=early).text).css("[name^=until]")
        shown = [(each.attrs["type"], each.attrs["value"]) for each in boxes]
        assert shown == [("date", str(early["until"])), ("time", "09:15")]
    assert "No events to show" in ada.get("/audit", params=early).text
    assert f'value="{today}"' in ada.get("/audit", params={"since_time": "00:00"}).text
    odd = LexborHTMLParser(ada.get("/audit", params={"since": "soon"}).text).css_first("#since")
    assert (odd.attrs["type"], odd.attrs["value"]) == ("text", "soon")


KEYS = st.sampled_from(["before", "after", "size", "action", "untracked", "a_b", "other_id", "at"])
VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | st.text("ab -"),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(KEYS, inner, max_size=3),
)


@given(st.dictionaries(KEYS, VALUES))
def test_details_of_any_shape_are_put_in_words(details):
    for name, value in facts_of(event_of(Event.ITEM_MOVED, details)):
        assert not RAW.search(f"{name} {value}")
        assert not re.search("None|True|False", value)


def test_what_was_searched_for_is_withheld_from_auditors(office, signed_in):
    assert signed_in("ana").get("/lists/search.csv", params={"q": "nightjar"}).is_success
    assert "nightjar" in str(office.events()[-1].details)
    words = words_of(signed_in("aud", "auditor").get("/audit"))
    assert "ana exported a list" in words
    assert "nightjar" not in words
