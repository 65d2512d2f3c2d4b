import pytest

from repository.audit import rounds
from repository.audit.rounds import Position, check_slice
from tests.support.office import OPERATOR
from tests.support.tampering import tamper

EDIT = "UPDATE audit_events SET actor = 'eve' WHERE sequence = 3"


def faults_of_a_round(office):
    done, faults = Position(), []
    for share in (0.3, 1):
        while (step := check_slice(office, office.checkpoints, OPERATOR, done, share))[0] != done:
            done, faults = step[0], faults + step[1]
    return faults


@pytest.mark.parametrize(
    ("statements", "rehash", "fault"),
    [
        ([], False, None),
        ([EDIT], False, "event 3 has been altered"),
        ([EDIT], True, "does not match the checkpoint"),
        (["DELETE FROM audit_events WHERE sequence = 6"], False, "Event 6 has been removed"),
        (["UPDATE folders SET title = 'Other'"], False, "(Other): its metadata differs"),
        (["UPDATE items SET title = 'Other'"], False, "(Other): its metadata differs"),
    ],
)
def test_small_slices_together_find_each_fault_once(office, monkeypatch, statements, rehash, fault):
    monkeypatch.setattr(rounds, "_SLICE", Position(2, 3, 150))
    office.capture(OPERATOR, b"Terms", folder_id=office.folder())
    office.user("ana")
    office.sign_own_events()
    tamper(office, *statements, rehash=rehash)
    faults = faults_of_a_round(office)
    assert sum(fault in each for each in faults) == 1 if fault else faults == []
