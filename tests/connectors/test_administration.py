"""Editing, pausing, removing, watching and reconciling a source."""

from dataclasses import dataclass, field
from datetime import timedelta
from threading import Event

import pytest
from hypothesis import given
from hypothesis import strategies as st

from connectors import registry
from connectors.addresses import Address
from connectors.confinement import Confinement
from connectors.formats import Limits
from connectors.imap.mailbox import FORM
from connectors.interface import (
    Blob,
    Connector,
    CredentialError,
    Entry,
    Failed,
    Fetched,
    Found,
    Mark,
    SourceError,
)
from connectors.preparing import Preparer
from connectors.sync import managing
from connectors.sync.held import retry_held
from connectors.sync.reconciling import reconcile
from connectors.sync.sources import SourceSync, connector_of
from repository.errors import Forbidden, Invalid
from repository.fileplan.closing import close_folder, reopen_folder
from repository.intake.sightings import sightings_of
from repository.sources.changes import Edit, remove_source, set_paused
from repository.sources.counts import Counts
from repository.sources.directions import Rule
from repository.sources.health import alert_for_stale
from repository.sources.quarantine import list_quarantine
from repository.sources.registry import password_of
from repository.sources.rules import set_rules
from tests.support.office import OPERATOR
from tests.support.samples import mail, mbox


@dataclass
class Box:
    """Mail by its number, which another box uses too. None cannot be fetched."""

    mail: dict = field(default_factory=dict)
    acknowledged: list = field(default_factory=list)
    read_only: set = field(default_factory=set)
    trouble: Exception | None = None
    on_fetch: object = lambda: None


BOXES = {}


class BoxConnector(Connector):
    refs_are_permanent = True

    def check(self):
        self.box = BOXES[self.account.url.partition("?")[0]]

    def list_new(self, cursor):
        self.check()
        for number in sorted(self.box.mail):
            if number > int(cursor.get("last", 0)):
                yield Entry(str(number), f"mail {number}", mailbox=("even", "odd")[number % 2])
                yield Mark("last", str(number))
        if self.box.trouble:
            raise self.box.trouble

    def fetch(self, entries):
        self.box.on_fetch()
        for entry in entries:
            content = self.box.mail[int(entry.ref)]
            yield Fetched(entry, Found(Blob(content))) if content else Failed(entry, "It is busy.")

    def acknowledge(self, entries):
        if any(entry.mailbox in self.box.read_only for entry in entries):
            raise SourceError("It is read-only.")
        self.box.acknowledged += [int(entry.ref) for entry in entries]


@pytest.fixture(autouse=True)
def installed(monkeypatch):
    monkeypatch.setitem(registry._BUILT_IN, "box", f"{__name__}:BoxConnector")


def box_of(*messages, host="a"):
    BOXES[f"box://{host}"] = box = Box(dict(enumerate(messages, 1)))
    return box


def edit(office, actor=OPERATOR, **changes):
    return office.do(actor, managing.edit, "post", Edit(**changes), Confinement())


def test_an_edit_to_another_account_inherits_no_progress(office):
    box_of(mail("First")), box_of(mail("Second"), host="b")
    office.add_source("box://a")
    office.sync()
    edit(office, url="box://b")
    office.sync()
    assert office.titles() == ["First", "Second"]


def test_a_pass_that_began_before_the_edit_leaves_no_progress_behind(office):
    first, _ = box_of(mail("First")), box_of(mail("Second"), host="b")
    office.add_source("box://a")
    first.on_fetch = lambda: edit(office, url="box://b")
    assert "changed" in office.sync().error
    assert (office.source().last_error, first.acknowledged) == (None, [])
    office.sync()
    assert office.titles() == ["Second"]


def test_what_is_held_from_one_account_is_never_acknowledged_at_another(office):
    box_of(mail("Held"))
    second, folder = box_of(None, host="b"), office.folder("Finance/Tax")
    office.add_source("box://a", folder_path="Finance/Tax")
    office.do(OPERATOR, close_folder, folder)
    office.sync()
    edit(office, url="box://b")
    office.do(OPERATOR, reopen_folder, folder)
    office.sync()
    assert (office.titles(), second.acknowledged) == (["Held"], [])


@pytest.mark.parametrize(
    ("url", "follows"),
    [
        ("box://a?after=flag", True),
        ("box://a/other", True),
        ("box://b", False),
        ("box://a:99", False),
        ("box://eve@a", False),
        ("box://a?login_host=b", False),
        ("box://a?ca_file=/x.pem", False),
        ("box://a?unheard_of=1", False),
    ],
)
def test_a_secret_follows_an_edit_only_to_the_same_place(office, url, follows):
    office.add_source("box://a", password="hunter2")
    connector_of(office, OPERATOR, office.source()).account.memory.save("token")
    if not follows:
        with pytest.raises(Invalid, match="secret again"):
            edit(office, url=url)
    source = edit(office, url=url, password=None if follows else "")
    memory = connector_of(office, OPERATOR, source).account.memory.load()
    kept = office.do(OPERATOR, password_of, source), memory
    assert kept == (("hunter2", "token") if follows else (None, None))
    assert "hunter2" not in repr(office.events())


words = st.text(st.characters(categories=("L", "N", "P", "S")), min_size=1, max_size=8)


@given(user=words, path=words.filter(lambda text: text[0] != "/"), include=st.lists(words))
def test_whatever_is_typed_in_a_form_comes_back_from_its_url(user, path, include):
    typed = Address.typed("imaps", FORM, user, "[::1]:993", path, options={"include": include})
    assert Address.of(typed.url, FORM) == typed


def test_a_paused_source_is_not_read_and_goes_on_when_resumed(office):
    box_of(mail("A"))
    office.add_source("box://a")
    office.do(OPERATOR, set_paused, "post", True)
    office.ahead += timedelta(days=1)
    office.do(OPERATOR, alert_for_stale, timedelta(hours=1))
    assert ("paused" in office.sync().error, office.titles()) == (True, [])
    office.do(OPERATOR, set_paused, "post", False)
    office.do(OPERATOR, alert_for_stale, timedelta(hours=1))
    assert (office.source().alert, office.source().last_error) == (None, None)
    assert office.sync().counts == Counts(captured=1)


def test_removing_a_source_keeps_its_items_and_what_it_held(office):
    box, folder = box_of(mail("Kept")), office.folder("Finance/Tax")
    office.add_source("box://a", folder_path="Finance/Tax", password="hunter2")
    office.sync()
    office.do(OPERATOR, close_folder, folder)
    box.mail |= {2: mail("Held"), 3: None}
    office.sync()
    office.do(OPERATOR, remove_source, "post")
    [sighting] = office.do(OPERATOR, sightings_of, office.find()[0])
    [held] = office.do(OPERATOR, list_quarantine)
    office.do(OPERATOR, reopen_folder, folder)
    retry_held(office, OPERATOR, Preparer(office.content, Limits()), held.id)
    assert (sighting.origin.source, office.titles()) == ("post", ["Held", "Kept"])
    assert office.faults() == []
    assert office.add_source("box://a").counts == Counts()


def test_an_uncleared_administrator_can_pause_a_source_but_not_redirect_it(office):
    office.folder("Legal/Case", "secret")
    office.add_source("box://a", folder_path="Legal/Case")
    admin = office.user("root", "administrator")
    for attempt in (
        lambda: edit(office, admin, folder_path="", owner="root"),
        lambda: office.do(admin, remove_source, "post"),
        lambda: reconcile(office, admin, "post"),
    ):
        with pytest.raises(Forbidden, match="above your clearance"):
            attempt()
    assert office.do(admin, set_paused, "post", True).paused


def test_an_alert_is_raised_once_for_each_incident(office):
    box = box_of()
    office.add_source("box://a")
    for trouble in (CredentialError("No."), SourceError("Down."), CredentialError("No!"), None):
        box.trouble = trouble
        office.sync()
        assert office.source().alert == (trouble and "credential")
    office.ahead += timedelta(hours=2)
    for _ in range(2):
        office.do(OPERATOR, alert_for_stale, timedelta(hours=1))
    alerts = [each.details["alert"] for each in office.events() if each.action == "source.alerted"]
    assert alerts == ["credential", "stale"]


def test_trouble_in_one_place_holds_up_neither_retries_nor_other_acknowledgements(office):
    box = box_of(mail("A"), None, mail("C"), mail("D"))
    box.read_only = {"odd"}
    office.add_source("box://a")
    assert (office.sync().error, box.acknowledged) == ("It is read-only.", [4])
    box.mail[2], box.trouble, box.read_only = mail("B"), SourceError("One folder is broken."), set()
    assert office.sync().error == "One folder is broken."
    assert sorted(box.acknowledged) == [1, 2, 3, 4]


@pytest.mark.parametrize(("trouble", "longest"), [(SourceError, 5), (CredentialError, 300)])
def test_only_a_refused_credential_backs_off_past_the_poll(sqlite_office, trouble, longest):
    class Stop(Event):
        def wait(self, seconds):
            waits.append(seconds)
            if len(waits) == 12:
                self.set()

    waits, box_of().trouble = [], trouble("No.")
    source = sqlite_office.add_source("box://a")
    SourceSync(sqlite_office, OPERATOR, source, Limits(), stop=Stop()).run_until_stopped(5, Event())
    assert max(waits) == longest


def test_reconciling_names_every_difference_and_changes_nothing(office):
    box = box_of(mail("Stuck"), mail("Gone"), None, mail("News"), None, mail("Fine"))
    box.read_only = {"odd"}
    del box.mail[5]
    office.add_source("box://a")
    office.do(OPERATOR, set_rules, "post", [Rule(name="Lists", subject=("news",), exclude=True)])
    office.sync()
    del box.mail[2]
    box.mail[7], box.on_fetch, box.acknowledged = mail("New"), pytest.fail, []
    result = reconcile(office, OPERATOR, "post")
    assert [(each.kind, each.place, each.reason) for each in result.differences] == [
        ("not-captured", "mail 7", None),
        ("quarantined", "mail 3", "It is busy."),
        ("left-out", "mail 4", "It is left out by the rule 'Lists'."),
        ("gone", "mail 2", None),
        ("unacknowledged", "mail 1", None),
    ]
    assert (result.listed, result.captured, result.is_complete) == (5, 2, False)
    assert box.acknowledged == []


def test_a_listing_that_fails_proves_nothing_gone_and_nothing_complete(office):
    box = box_of(mail("A"))
    office.add_source("box://a")
    office.sync()
    box.mail, box.trouble = {}, SourceError("Down.")
    result = reconcile(office, OPERATOR, "post")
    assert (result.differences, result.error, result.is_complete) == ([], "Down.", False)


def test_a_file_that_has_changed_since_its_capture_is_missing(sqlite_office, tmp_path):
    (share := tmp_path / "share").mkdir()
    (share / "a.txt").write_text("One")
    sqlite_office.add_source(f"{share.as_uri()}?settle=0")
    sqlite_office.sync()
    assert reconcile(sqlite_office, OPERATOR, "post").is_complete
    (share / "a.txt").write_text("One, two")
    assert not reconcile(sqlite_office, OPERATOR, "post").is_complete


def test_a_container_may_be_larger_than_one_file_may(sqlite_office, tmp_path):
    (share := tmp_path / "share").mkdir()
    (share / "old.mbox").write_bytes(mbox(*(mail(str(number)) for number in range(9))))
    (share / "large.txt").write_text("word " * 400)
    sqlite_office.add_source(f"{share.as_uri()}?settle=0")
    assert sqlite_office.sync(file_bytes=1000).counts == Counts(captured=9, failed=1)
    assert sqlite_office.quarantine()[0].can_accept
