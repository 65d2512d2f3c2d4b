"""A small file plan with schedules, for a new installation to begin from and to alter."""

from repository.errors import Conflict
from repository.fileplan.classes import classes_where, create_class
from repository.fileplan.folders import Folder, create_folder
from repository.retention.allocation import allocate
from repository.retention.model import Terms, Trigger
from repository.retention.schedules import define_schedule
from repository.retention.spelling import stage_from
from repository.retention.targets import class_target
from repository.work import Permission, Work

CAUTION = "These periods are examples, not legal advice. Check them against the law that binds you."
_NEEDED = (
    Permission.CREATE_CLASS,
    Permission.CREATE_FOLDER,
    Permission.DEFINE_SCHEDULES,
    Permission.SCHEDULE_FOLDER,
)


def _example(code: str, name: str, *stages: str) -> Terms:
    return Terms(
        f"EX-{code}",
        f"Example: {name}",
        Trigger.FOLDER_CLOSED,
        tuple(map(stage_from, stages)),
        description=CAUTION,
    )


_ACCOUNTS = _example("ACCOUNTS", "accounts", "destroy after 7 years")
_ARCHIVE = _example("ARCHIVE", "lasting value", "transfer after 5 years")
_REVIEW = _example(
    "REVIEW", "contracts and projects", "review after 3 years", "destroy after 10 years"
)
_ROUTINE = _example("ROUTINE", "routine business", "destroy after 2 years")

#: Each class that holds folders, with its schedule.
CLASSES = {
    "Correspondence": _ROUTINE,
    "Finance/Budgets": _ACCOUNTS,
    "Finance/Contracts": _REVIEW,
    "Finance/Invoices": _ACCOUNTS,
    "Governance/Board meetings": _ARCHIVE,
    "Governance/Policies": _ARCHIVE,
    "People/Recruitment": _ROUTINE,
    "People/Training": _ROUTINE,
    "Projects": _REVIEW,
}


def may_add_starter_plan(work: Work) -> bool:
    return all(map(work.actor.may, _NEEDED)) and not classes_where(work, limit=1)


def add_starter_plan(work: Work) -> Folder:
    """Add it all to an empty plan. Returns its one folder, in which filing can start at once."""
    for permission in _NEEDED:
        work.require(permission)
    if classes_where(work, limit=1):
        raise Conflict("The file plan has classes already. The starter plan is for an empty one.")
    for terms in dict.fromkeys(CLASSES.values()):
        define_schedule(work, terms)
    for path, terms in CLASSES.items():
        allocate(work, class_target(create_class(work, path)), terms.code)
    return create_folder(work, "Correspondence/General")
