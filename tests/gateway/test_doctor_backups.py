"""What the doctor says of backups."""

from datetime import timedelta

from gateway.chores.backups import back_up_if_due
from gateway.settings import Settings
from tests.gateway.test_doctor import findings


def test_backups_that_are_missing_failing_or_overdue_are_noticed(office, tmp_path):
    place = tmp_path / "backups"

    def said():
        return findings(office, "backups", backup_directory=place)[0].summary

    assert said() == "There is no recent backup."
    back_up_if_due(office, Settings(), place)
    assert said() == "The last backup failed."
    place.mkdir()
    office.ahead += timedelta(hours=1)
    back_up_if_due(office, Settings(), place)
    assert said() == "There is a recent backup."
    office.ahead += timedelta(days=3)
    assert said() == "A scheduled backup is overdue."
