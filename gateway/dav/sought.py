"""What a refused WebDAV request was after, whether or not its caller may see that."""

from collections.abc import Iterator
from contextlib import suppress
from urllib.parse import urlsplit

from fastapi import Request

from gateway.dav.names import RECORDS, DavPath, number_in, path_in, plan_name
from repository.dav.plan import directly_under, record_numbered
from repository.errors import Invalid
from repository.fileplan.folder import Folder
from repository.fileplan.plan_class import PlanClass
from repository.store import Repository
from repository.text import name_key
from repository.work import Actor, Work


def sought_at(request: Request, repository: Repository) -> Iterator[str]:
    """For its address and its destination, the id of the last thing on that path that exists."""
    asked = request.scope["raw_path"].decode("latin-1")
    for address in (asked, request.headers.get("destination", "")):
        with suppress(Invalid, ValueError):
            path = path_in(urlsplit(address, allow_fragments=False).path)
            if path and name_key(path[0]) == RECORDS:
                with repository.read(Actor.service()) as work:
                    ids = list(_along(work, path[1:]))
                yield from ids[-1:]


def _along(work: Work, names: DavPath) -> Iterator[str]:
    here: PlanClass | Folder | None = None
    for name in names:
        if isinstance(here, Folder):
            number = number_in(name)
            if record := number and record_numbered(work, here, number):
                yield record.stamp.id
            return
        inside = directly_under(work, here)
        here = next((each for each in inside if name_key(plan_name(each)) == name_key(name)), None)
        if here is None:
            return
        yield here.stamp.id
