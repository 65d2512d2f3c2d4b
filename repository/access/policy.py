"""The choices about access that an administrator makes for the whole installation."""

from dataclasses import asdict, dataclass, replace

from sqlalchemy import delete, insert, select

from repository.access.control_tables import access_options
from repository.work import Event, Permission, Work


@dataclass(frozen=True, slots=True)
class Policy:
    #: Otherwise a record is raised to its folder's marking.
    record_below_folder: bool = False
    #: Otherwise a folder is raised to its highest record's marking.
    record_above_folder: bool = True
    #: Lets a folder be more open than its class, whose name its path then shows.
    folder_below_class: bool = False
    #: Otherwise a list of groups admits only those who are in all of them.
    one_group_suffices: bool = False
    #: Shows the title and marking of what a user may not open, where otherwise it is hidden.
    show_withheld: bool = False
    #: Where there is a custodian, only they and administrators change the controls.
    custodians_decide: bool = True
    #: Limits what is captured encrypted to its key holders. What is decrypted always is.
    limit_encrypted: bool = False


def get_policy(work: Work) -> Policy:
    return Policy(**{row.name: row.chosen for row in work.db.execute(select(access_options))})


def set_policy(work: Work, **choices: bool) -> Policy:
    """It marks nothing anew: the rules on markings hold for what is filed or changed from now."""
    work.require(Permission.MANAGE_ACCESS)
    before = get_policy(work)
    after = replace(before, **choices)
    if after != before:
        work.db.execute(delete(access_options))
        rows = [{"name": name, "chosen": chosen} for name, chosen in asdict(after).items()]
        work.db.execute(insert(access_options), rows)
        work.record(
            Event.REPOSITORY_CONFIGURED, policy="access", before=asdict(before), after=asdict(after)
        )
    return after
