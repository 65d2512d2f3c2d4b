"""Short ways to make things due, and to take a run through its steps."""

from repository.disposal import deciding
from repository.disposal.bags import RunExport, confirm_receipt
from repository.disposal.carrying import carry_out
from repository.disposal.runs import entries_of
from repository.fileplan.closing import close_folder
from tests.support.office import OPERATOR
from tests.support.retention import give
from tests.support.samples import mail


def due_folder(office, path, code, *titles, **message):
    """A closed folder with a record for each title. It is due if the schedule waits for nothing."""
    folder = office.folder(path)
    for title in titles:
        office.capture(OPERATOR, mail(title, **message), folder_id=folder)
    office.do(OPERATOR, close_folder, folder)
    give(office, folder, code)
    return folder


def confirmed(office, actor=OPERATOR, run=None):
    """A run that has been confirmed twice, and not yet carried out."""
    run = run or deciding.start_run(office, actor)
    deciding.confirm(office, actor, run.stamp.id)
    return office.do(actor, deciding.confirm_again, run.stamp.id)


def dispose(office, actor=OPERATOR):
    return carry_out(office, confirmed(office, actor))


def bagged(office, run, destination):
    return RunExport(office, OPERATOR, run.stamp.id).save(destination)


def received(office, run):
    run = office.do(OPERATOR, confirm_receipt, run.stamp.id, run.bag.id, "Accession 7")
    return carry_out(office, run)


def entries(office, run):
    return {each.label: each for each in office.do(OPERATOR, entries_of, run)}


def outcomes(office, run):
    return {label: each.outcome.value for label, each in entries(office, run).items()}
