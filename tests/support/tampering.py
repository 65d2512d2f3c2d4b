"""What somebody with the run of the database could do."""

from sqlalchemy import select, update

from repository.audit.chain import START, link
from repository.audit.tables import audit_events


def tamper(office, *statements, rehash=False):
    with office.tampering() as db:
        for statement in statements:
            db.exec_driver_sql(statement)
        last = START.hash
        for *values, _ in db.execute(select(audit_events).order_by("sequence")).all() * rehash:
            last = link(last, values)
            db.execute(update(audit_events).filter_by(sequence=values[0]).values(hash=last))
