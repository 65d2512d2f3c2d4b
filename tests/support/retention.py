"""Short ways to set up schedules, and to see what comes of them."""

from datetime import UTC, date, datetime

from repository.fileplan.classes import class_at
from repository.retention.allocation import allocate
from repository.retention.conflicts import assess
from repository.retention.due import find_due
from repository.retention.model import Action, Kind, Stage, Terms, Trigger
from repository.retention.outlook import outlook_of
from repository.retention.schedules import define_schedule
from repository.retention.targets import get_target
from tests.support.office import OPERATOR


def terms(code, trigger="folder-closed", *, event="", field="", **stages):
    """Each further argument is an action with its months, as in `review=12, destroy=24`."""
    made = tuple(Stage(Action(action), months) for action, months in stages.items())
    return Terms(code, f"Rule {code}", Trigger(trigger), made, event, field)


def define(office, code, trigger="folder-closed", **more):
    return office.do(OPERATOR, define_schedule, terms(code, trigger, **more)).code


def target(office, name, kind="folder", actor=OPERATOR):
    """A class is named by its path."""
    with office.read(actor) as work:
        name = class_at(work, name).stamp.id if kind == "class" else name
        return get_target(work, Kind(kind), name)


def give(office, name, code, kind="folder", actor=OPERATOR, reason=""):
    office.do(actor, allocate, target(office, name, kind), code, reason)


def on(office, day):
    """Set the office's clock to noon on that day."""
    noon = datetime.fromisoformat(f"{day}T12:00:00+00:00")
    office.ahead = noon - datetime.now(UTC)
    return date.fromisoformat(day)


def outlook(office, name, kind="folder", actor=OPERATOR):
    return office.do(actor, outlook_of, target(office, name, kind))


def step(office, name, kind="folder"):
    """The next action and its day, as text."""
    found = outlook(office, name, kind)
    return found.action and found.action.value, found.due_on and found.due_on.isoformat()


def due(office, actor=OPERATOR):
    with office.read(actor) as work:
        return [(each.target.label, each.action.value) for each in find_due(work)]


def clashes(office, name, kind="folder", actor=OPERATOR):
    found = office.do(actor, assess, Kind(kind), name).clashes
    return {each.rule: each.severity.value for each in found}
