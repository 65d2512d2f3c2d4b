"""Saves into a watched directory. A pass follows every step, as it could on a busy share."""

import errno
import os
import tempfile
from datetime import timedelta
from itertools import count
from pathlib import Path
from threading import Event

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from connectors.shares.watching import watch
from connectors.sync.managing import map_folder
from repository.describing.items import describe_item
from repository.records.check_out import cancel_check_out, check_out
from repository.records.links import links_of
from repository.sources.counts import Counts
from repository.sources.directions import Rule
from repository.sources.rules import set_rules
from tests.support.libreoffice import edit_and_save, saved_as
from tests.support.metadata import define_type
from tests.support.office import OPERATOR, Office
from tests.support.samples import mail, pdf
from tests.support.workspace import archive, contents


@pytest.fixture
def office(sqlite_office):
    return sqlite_office


@pytest.fixture
def share(tmp_path, office):
    (path := tmp_path / "share").mkdir()
    office.add_source(f"{path.as_uri()}?settle=0")
    return path


def histories(office):
    return {item.filename: contents(office, item) for item in office.find()}


def office_save(file, content, owner, new, old):
    """The steps in which Word, Excel and PowerPoint save."""
    owner, new, old = (file.parent / name for name in (owner, new, old))
    yield owner.write_bytes(bytes(162))
    new.parent.mkdir(exist_ok=True)
    yield new.touch()
    yield new.write_bytes(content[:40])
    yield new.write_bytes(content)
    if file.exists():
        yield file.rename(old)
    yield new.rename(file)
    yield old.unlink(missing_ok=True)
    yield owner.unlink()


@pytest.mark.requirement("A.2.1", "B.2.1", "B.2.4", "B.2.8")
@pytest.mark.parametrize("each_step", [True, False])
@pytest.mark.parametrize(
    "names",
    [
        ("Contract.docx", "~$ntract.docx", "~WRD0000.tmp", "~WRL0001.tmp"),
        ("Ledger.xlsx", "~$Ledger.xlsx", "Cedd4100", "9A1B2C3D.tmp"),
        ("Talk.pptx", "~$Talk.pptx", "ppt4F2A.tmp", "5E6F7A.tmp"),
        ("Mac.docx", "~$Mac.docx", "Mac.docx.sb-1a2b3c4d-Xy9Zq0/Mac.docx", "Mac.docx~"),
    ],
    ids=lambda names: names[0],
)
def test_offices_saves_give_one_document_with_a_version_for_each_change(
    office, share, names, each_step
):
    saves = [archive(word) for word in ("one", "two", "two", "three")]
    for content in saves:
        for _ in office_save(share / names[0], content, *names[1:]):
            if each_step:
                office.sync()
        office.sync()
    assert histories(office) == {names[0]: [saves[0], saves[1], saves[3]]}
    assert (len(office.find()), office.quarantine(), office.faults()) == (1, [], [])


def test_three_saves_by_libreoffice_give_one_document_with_three_versions(office, share):
    (file := share / "Minutes.odt").write_bytes(saved_as("odt"))
    saves = []
    for words in ("alpha", "bravo", "charlie"):
        edit_and_save(file, words)
        saves.append(file.read_bytes())
        office.sync()
    assert histories(office) == {"Minutes.odt": saves}
    assert len(office.find("charlie")) == 1


def test_a_name_like_excels_temporary_one_is_taken_if_it_is_no_workbook(office, share):
    (share / "20260302").write_bytes(b"The day's readings")
    assert office.sync().counts == Counts(captured=1)


def test_a_document_follows_its_renamed_file_and_the_old_name_starts_afresh(office, share):
    (share / "a.txt").write_bytes(b"one")
    office.sync()
    (share / "kept").mkdir()
    (share / "a.txt").rename(share / "kept/b.txt")
    office.sync()
    (share / "kept/b.txt").write_bytes(b"two")
    (share / "a.txt").write_bytes(b"other")
    office.sync()
    assert histories(office) == {"b.txt": [b"one", b"two"], "a.txt": [b"other"]}
    assert (office.titles(), office.faults()) == (["a.txt", "b.txt"], [])


def test_an_edited_copy_is_a_document_of_its_own(office, share):
    for name, content in (("a", b"one"), ("b", b"one"), ("b", b"fork"), ("a", b"two")):
        (share / name).write_bytes(content)
        office.sync()
    assert histories(office) == {"a": [b"one", b"two"], "b": [b"fork"]}


def test_a_name_that_is_used_again_long_after_is_another_document(office, share):
    (share / "stays.txt").write_bytes(b"stays")
    (share / "scan.txt").write_bytes(b"monday")
    office.sync()
    (share / "scan.txt").unlink()
    office.sync()
    office.ahead += timedelta(hours=1)
    (share / "scan.txt").write_bytes(b"tuesday")
    office.sync()
    assert [len(each.versions) for each in office.find()] == [1, 1, 1]


def test_a_directory_that_cannot_be_read_for_a_while_keeps_its_documents(
    office, share, monkeypatch
):
    (share / "in").mkdir()
    (share / "in/a.txt").write_bytes(b"one")
    office.sync()
    real = os.listdir

    def failing(path):
        if str(path).endswith("/in"):
            raise OSError(errno.EIO, "Input/output error")
        return real(path)

    with monkeypatch.context() as patch:
        patch.setattr(os, "listdir", failing)
        office.sync()
    office.ahead += timedelta(hours=1)
    (share / "in/a.txt").write_bytes(b"two")
    office.sync()
    assert histories(office) == {"a.txt": [b"one", b"two"]}


def test_a_file_that_is_opened_and_closed_again_and_again_is_one_document(office, share):
    (share / "a.pdf").write_bytes(content := pdf("escrow"))
    for _ in range(3):
        with (share / "a.pdf").open("ab"):
            assert office.sync().error is None
        os.utime(share / "a.pdf")
    assert (histories(office), office.quarantine()) == ({"a.pdf": [content]}, [])


def test_saves_in_a_mapped_subdirectory_are_linked_records(office, share):
    office.folder("Finance/Contracts")
    (share / "Contracts/2026").mkdir(parents=True)
    (file := share / "Contracts/2026/a.txt").write_bytes(b"one")
    (share / "loose.txt").write_bytes(b"loose")
    office.sync()
    office.do(OPERATOR, map_folder, "post", "Contracts", "Finance/Contracts")
    office.sync()
    file.write_bytes(b"two")
    office.sync()
    [second, first] = [each for each in office.find() if each.state == "record"]
    assert (contents(office, first), contents(office, second)) == ([b"one"], [b"two"])
    assert [(e.relation, e.other) for e in office.do(OPERATOR, links_of, second)] == [
        ("continues", first)
    ]
    assert office.faults() == []


def test_a_save_waits_in_quarantine_while_the_document_is_checked_out(office, share):
    (share / "a.txt").write_bytes(b"one")
    office.sync()
    ana, item_id = office.user("ana", "records-manager"), office.find()[0].stamp.id
    office.do(ana, check_out, item_id)
    (share / "a.txt").write_bytes(b"two")
    office.sync()
    assert "checked out by ana" in office.quarantine()[0].reason
    office.do(ana, cancel_check_out, item_id)
    office.sync()
    assert histories(office) == {"a.txt": [b"one", b"two"]}


def test_lost_events_are_a_cue_to_rescan(tmp_path):
    from watchdog.events import EventsLostEvent

    observer = watch(str(tmp_path), [tmp_path / "own"], cue := Event())
    try:
        [emitter] = observer.emitters
        emitter.queue_event(EventsLostEvent(str(tmp_path)))
        assert cue.wait(60)
    finally:
        observer.stop()
        observer.join()


NAMES = st.sampled_from("abc")


@settings(max_examples=15, suppress_health_check=[HealthCheck.too_slow])
@given(st.lists(st.tuples(st.sampled_from(["save", "rename"]), NAMES, NAMES), max_size=8))
def test_each_file_has_one_document_with_its_whole_history(steps):
    with tempfile.TemporaryDirectory() as scratch, Office(Path(scratch, "data")) as office:
        (share := Path(scratch, "share")).mkdir()
        office.add_source(f"{share.as_uri()}?settle=0")
        expected, numbers = {}, count()
        for step, name, other in steps:
            if step == "save":
                (share / name).write_bytes(content := b"save %d" % next(numbers))
                expected.setdefault(name, []).append(content)
            elif name in expected and other not in expected:
                (share / name).rename(share / other)
                expected[other] = expected.pop(name)
            office.sync()
        assert (histories(office), len(office.find())) == (expected, len(expected))


def test_mail_that_lacks_a_mandatory_field_waits_for_its_owner_to_fill_it(office, tmp_path):
    ana = office.user("ana", clearance="secret")
    office.folder("Finance/Contracts", "secret")
    define_type(office, "Contract", mandatory=("language",))
    (share := tmp_path / "share").mkdir()
    (share / "a.eml").write_bytes(mail())
    office.add_source(f"{share.as_uri()}?settle=0", owner="ana", folder_path="Finance/Contracts")
    office.do(OPERATOR, set_rules, "post", [Rule(name="All", min_bytes=0, record_type="Contract")])
    office.sync()
    [waiting] = office.find(actor=ana)
    assert (waiting.state, waiting.marking) == ("document", "secret")
    assert office.source().counts == Counts(failed=1)
    office.do(ana, describe_item, waiting.stamp.id, {"language": "fre"})
    office.sync()
    assert ([each.state for each in office.find()], office.quarantine()) == (["record"], [])
