"""Scheduled backups. A restore needs an empty store, so it is only a command."""

from gateway.api.routing import Body, api_router
from gateway.backups import back_up_soon
from gateway.http.caller import Calling
from gateway.views.backups import BackupsView, ScheduleOfBackups, backups_view
from repository.backup.layout import Element
from repository.backup.schedule import set_schedule

router = api_router("Backups")


class BackupScheduleChanges(Body):
    every_hours: int | None = None
    keep: int | None = None
    without: list[Element] | None = None


@router.get("/backups")
def list_backups(caller: Calling) -> BackupsView:
    """The schedule, how the latest backups went, and what each restore lost."""
    with caller.read() as work:
        return backups_view(work, caller.settings)


@router.post("/backups", status_code=202)
def ask_for_backup(caller: Calling) -> None:
    """Have the service take one now, as it would on schedule."""
    with caller.write() as work:
        back_up_soon(work, caller.settings)


@router.patch("/backups/schedule")
def change_backup_schedule(caller: Calling, body: BackupScheduleChanges) -> ScheduleOfBackups:
    with caller.write() as work:
        return ScheduleOfBackups.of(set_schedule(work, body.every_hours, body.keep, body.without))
