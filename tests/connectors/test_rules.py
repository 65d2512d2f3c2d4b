"""Rules, on a directory of mail."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from connectors.formats import Found, Limits
from connectors.interface import Blob
from connectors.patterns import fits
from connectors.sync.matching import Facts
from connectors.sync.rehearsing import dry_run
from repository.access.groups import amend_group, create_group
from repository.errors import Forbidden, Invalid, NotFound
from repository.metadata.defining import amend_record_type, define_record_type
from repository.metadata.model import RECORD_TYPE, RecordType
from repository.sources.changes import rescan_source
from repository.sources.counts import Counts
from repository.sources.directions import Rule
from repository.sources.rules import set_rules
from tests.support.metadata import define_type
from tests.support.office import OPERATOR
from tests.support.samples import mail, pdf, read

OFFER = mail(
    "Straße:  PRÜFUNG 契約",
    attachments={"Invoice 7.PDF": pdf("Due")},
    from_='"boss@corp.test" <Joerg@supplier.test>',
    cc="Zoë <zoe@example.test>",
    list_id="Nachrichten für alle <news.example.test>",
)


@given(st.text("ab*", max_size=8), st.text("ab*", max_size=10))
def test_a_pattern_fits_what_its_regular_expression_would(pattern, text):
    expression = ".*".join(map(re.escape, pattern.split("*")))
    assert fits(pattern, text) == bool(re.fullmatch(expression, text))


def test_a_pattern_that_would_make_a_regular_expression_run_for_ever_is_answered():
    assert not fits("*a" * 90 + "*b*", "a" * 1_000_000)


@pytest.mark.parametrize(
    ("conditions", "matches"),
    [
        ({"subject": ("prüfung",)}, True),
        ({"subject": ("pru\u0308fung",)}, True),
        ({"subject": ("STRASSE: prüf*契約",)}, True),
        ({"subject": ("prufung",)}, False),
        ({"subject": ("lunch", "契約")}, True),
        ({"subject": ("契約",), "sender": ("ana",)}, False),
        ({"sender": ("@supplier.test",)}, True),
        ({"sender": ("@upplier.test",)}, False),
        ({"sender": ("boss@corp.test",)}, False),
        ({"recipient": ("ZOË",)}, True),
        ({"recipient": ("zoe@",)}, True),
        ({"header": ("list-id",)}, True),
        ({"header": ("List-Id: FÜR alle",)}, True),
        ({"header": ("Precedence",)}, False),
        ({"attachment": ("pdf",)}, True),
        ({"attachment": ("invoice*.pdf",)}, True),
        ({"attachment": ("application/pdf",)}, True),
        ({"attachment": ("image/*", ".doc")}, False),
        ({"min_bytes": len(OFFER), "max_bytes": len(OFFER)}, True),
        ({"min_bytes": len(OFFER) + 1}, False),
        ({"max_bytes": 0}, False),
    ],
)
def test_conditions_are_matched_on_decoded_text(conditions, matches):
    facts = Facts(Found(Blob(OFFER)), read(OFFER))
    assert facts.match(Rule(name="r", **conditions)) == matches


def share_of(office, tmp_path, *messages, **choices):
    (tmp_path / "share").mkdir()
    for number, message in enumerate(messages):
        (tmp_path / "share" / f"{number}.eml").write_bytes(message)
    office.add_source(f"{(tmp_path / 'share').as_uri()}?settle=0", **choices)


def test_the_earliest_rule_decides_each_thing_and_the_highest_marking_wins(office, tmp_path):
    share_of(office, tmp_path, OFFER, mail("News", list_id="<x>"), mail("Lunch"))
    first, second = office.folder("Finance/Invoices"), office.folder("Finance/Other")
    rules = [
        Rule(name="Bills", attachment=("pdf",), folder_id=first, marking="restricted"),
        Rule(name="Lists", header=("List-Id",), exclude=True),
        Rule(name="Audit", subject=("prüfung",), folder_id=second, marking="Secret"),
        Rule(name="Files", sender=("@supplier.test",), capture=("attachments-only",)),
    ]
    office.do(OPERATOR, set_rules, "post", rules)
    assert office.sync().counts == Counts(captured=2, excluded=1)
    kept = {item.filename: (item.state, item.marking) for item in office.find()}
    assert kept == {"Invoice 7.PDF": ("record", "secret"), "2.eml": ("document", "unclassified")}
    [declared] = [each for each in office.events() if each.action == "item.declared"]
    assert declared.details["folder"] == "Finance/Invoices"
    assert office.faults() == []


def test_a_rule_gives_a_record_type_that_exists(office, tmp_path):
    share_of(office, tmp_path, OFFER)
    rules = [Rule(name="Bills", attachment=("pdf",), record_type="Invoice")]
    with pytest.raises(NotFound):
        office.do(OPERATOR, set_rules, "post", rules)
    office.do(OPERATOR, define_record_type, RecordType("invoice", "Invoice"))
    office.do(OPERATOR, set_rules, "post", rules)
    office.sync()
    assert office.find()[0].metadata[RECORD_TYPE] == ("invoice",)


@pytest.mark.requirement("A.2.28")
def test_a_rule_passes_over_a_type_that_the_owner_may_not_use(office, tmp_path):
    office.user("ana")
    folder = office.folder()
    share_of(office, tmp_path, mail("Deed"), mail("Deed and bill"), owner="ana")
    office.do(OPERATOR, create_group, "Legal", [])
    define_type(office, "Deed", groups=("legal",))
    define_type(office, "Bill", users=("ana",))
    rules = [
        Rule(name="Deeds", subject=("deed",), record_type="Deed", folder_id=folder),
        Rule(name="Bills", subject=("bill",), record_type="Bill"),
    ]
    office.do(OPERATOR, set_rules, "post", rules)
    tried = dry_run(office, OPERATOR, "post", Limits()).verdicts
    assert {each.record_type for each in tried} == {None, "Bill"}
    assert office.sync().counts == Counts(captured=2)

    office.do(OPERATOR, amend_group, "Legal", members=["ana"])
    (tmp_path / "share" / "later.eml").write_bytes(mail("Later deed"))
    office.sync()
    assert {each.title: each.metadata.get(RECORD_TYPE) for each in office.find("is:record")} == {
        "Deed": None,
        "Deed and bill": ("bill",),
        "Later deed": ("deed",),
    }


@pytest.mark.requirement("A.2.28")
def test_a_metadata_file_cannot_give_a_type_that_the_owner_may_not_use(office, tmp_path):
    office.user("ana")
    define_type(office, "Title deed", roles=("records-officer",))
    (drop := tmp_path / "drop").mkdir()
    (drop / "a.txt").write_text("The quay")
    (drop / "a.txt.json").write_text('{"record_type": "TITLE DEED"}')
    office.add_source(f"{drop.as_uri()}?settle=0&mode=drop&metadata=required", owner="ana")
    office.sync()
    assert "not allowed to use the record type Title deed" in office.quarantine()[0].reason
    assert (office.find(), (drop / "a.txt").exists()) == ([], True)
    office.do(OPERATOR, amend_record_type, "Title deed", users=("ana",))
    office.sync()
    assert (office.titles("type:title_deed"), office.quarantine()) == (["a.txt"], [])


def test_a_rescan_captures_what_a_removed_rule_had_left_out(office, tmp_path):
    share_of(office, tmp_path, mail("News"))
    office.do(OPERATOR, set_rules, "post", [Rule(name="All", min_bytes=0, exclude=True)])
    office.sync()
    office.do(OPERATOR, set_rules, "post", [])
    assert office.sync().counts.seen == 0
    office.do(OPERATOR, rescan_source, "post")
    office.sync()
    assert office.titles() == ["News"]


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"exclude": True}, "Give a condition"),
        ({"subject": ("a",)}, "either leaves"),
        ({"subject": ("a",), "exclude": True, "marking": "secret"}, "either leaves"),
        ({"subject": (" ",), "exclude": True}, "cannot be empty"),
        ({"header": ("two words",), "exclude": True}, "A header is given"),
        ({"min_bytes": 5, "max_bytes": 4, "exclude": True}, "size between"),
        ({"subject": ("a",), "marking": "purple"}, "no marking"),
    ],
)
def test_a_rule_that_cannot_work_is_refused(sqlite_office, tmp_path, fields, words):
    share_of(sqlite_office, tmp_path)
    with pytest.raises(Invalid, match=words):
        sqlite_office.do(OPERATOR, set_rules, "post", [Rule(name="r", **fields)])


def test_nobody_sets_or_takes_away_a_rule_above_their_clearance(office, tmp_path):
    share_of(office, tmp_path)
    admin, hidden = office.user("root", "administrator"), office.folder("Legal/Case", "secret")
    secret = Rule(name="r", min_bytes=0, marking="secret")
    with pytest.raises(Forbidden):
        office.do(admin, set_rules, "post", [secret])
    with pytest.raises(NotFound):
        office.do(admin, set_rules, "post", [Rule(name="r", min_bytes=0, folder_id=hidden)])
    office.do(OPERATOR, set_rules, "post", [secret])
    with pytest.raises(Forbidden):
        office.do(admin, set_rules, "post", [])


def test_a_dry_run_stores_nothing_and_shows_no_title_of_anothers_mail(office, tmp_path):
    office.user("ana")
    admin, folder = office.user("root", "administrator"), office.folder("Finance/Open")
    share_of(office, tmp_path, mail("Private"), mail("Lunch"), owner="ana")
    draft, before = [Rule(name="r", subject=("priv",), folder_id=folder)], office.actions()

    def tried(actor):
        verdicts = dry_run(office, actor, "post", Limits(), draft).verdicts
        return [(each.title, each.folder) for each in verdicts]

    assert tried(OPERATOR) == [("Lunch", None), ("Private", "Finance/Open")]
    assert tried(admin) == [(None, None), (None, "Finance/Open")]
    assert (office.actions(), office.titles(), office.source().directions.rules) == (before, [], ())
    assert office.sync().counts == Counts(captured=2)


def test_a_dry_run_of_an_emptied_source_uses_its_latest_captures(office, tmp_path):
    share_of(office, tmp_path, mail("Lunch"))
    office.sync()
    (tmp_path / "share" / "0.eml").unlink()
    draft = [Rule(name="r", subject=("lunch",), exclude=True)]
    [verdict] = dry_run(office, OPERATOR, "post", Limits(), draft).verdicts
    assert (verdict.title, verdict.decision.rules) == ("Lunch", ("r",))
