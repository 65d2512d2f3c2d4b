"""The identity that an imported object has here."""

from repository.work import Stamp, Work


def renumbered(work: Work, stamp: Stamp, *, keep_id: bool = True) -> Stamp:
    """A number means something in one installation only. All else is kept."""
    new = work.new_stamp()
    return stamp._replace(number=new.number, id=stamp.id if keep_id else new.id)
