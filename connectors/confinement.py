"""Keeps a source that is set up over HTTP from reading what it likes on the server."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote, urlsplit

from connectors import tree
from connectors.addresses import Address, names_a_file
from connectors.hosts import is_loopback
from connectors.interface import Account, Listener, SourceError
from connectors.registry import connector_for, forms
from repository.errors import Forbidden, Invalid
from repository.sources.clearance import is_cleared_for
from repository.sources.registry import Source, list_sources
from repository.work import Work


def directory_of(url: str) -> Path | None:
    """The directory on this machine that a URL names, if it names one."""
    parts = urlsplit(url, allow_fragments=False)
    return Path(tree.path_of(parts.path)) if parts.scheme == "file" or not parts.netloc else None


def _real(path: Path | str) -> Path:
    try:
        return Path(os.path.realpath(path))
    except ValueError as error:
        raise Invalid("A path cannot hold a NUL character.") from error


def _is_under(path: Path, roots: Sequence[Path]) -> bool:
    return path.is_absolute() and any(_real(path).is_relative_to(_real(root)) for root in roots)


@dataclass(frozen=True, slots=True)
class Confinement:
    #: Under which a directory may be watched.
    roots: tuple[Path, ...] = ()
    #: Under which an option may name a file.
    key_roots: tuple[Path, ...] = ()
    #: On which a listener may listen, besides loopback.
    listen_hosts: tuple[str, ...] = ()

    def admit(self, work: Work, url: str, before: str | None = None) -> str:
        """The URL to store, in which a directory has no links. The operator's is left as it is.

        What the source's URL said `before` may stay, since somebody had the right to say it.
        """
        if work.actor.sees_everything or url == before:
            return url
        try:
            parts = urlsplit(url, allow_fragments=False)
        except ValueError as error:
            raise Invalid("The source's URL has a host or port that cannot be read.") from error
        if (form := forms().get(parts.scheme)) is None:
            raise Invalid(f"Over HTTP, a URL must start with one of: {'://, '.join(forms())}://")
        earlier = Address.of(before, form).options if before else {}
        for name, values in Address.of(url, form).options.items():
            is_new_file = names_a_file(name) and values != earlier.get(name)
            if is_new_file and not all(_is_under(Path(each), self.key_roots) for each in values):
                raise _outside(f"The option '{name}' can name a file", self.key_roots, "KEY_ROOTS")
        host = parts.hostname or ""
        is_open = is_loopback(host) or host in self.listen_hosts
        stays = before is not None and urlsplit(before)[:2] == parts[:2]
        if not is_open and not stays and isinstance(connector_for(Account(url=url)), Listener):
            raise Forbidden(
                "A listener can use only this machine's loopback, or an address in "
                "CAPTURE_GATEWAY_SOURCE_LISTEN_HOSTS. The command line has no such limit."
            )
        directory = directory_of(url)
        if directory is None or (before and directory == directory_of(before)):
            return url
        if not _is_under(directory, self.roots):
            raise _outside("A directory can be watched", self.roots, "ROOTS")
        _require_no_hidden_overlap(work, _real(directory))
        start = f"{parts.scheme}://{quote(os.fsencode(_real(directory)))}"
        return f"{start}?{parts.query}" if parts.query else start


def _outside(what: str, roots: Sequence[Path], setting: str) -> Forbidden:
    allowed = ", ".join(tree.shown(str(root)) for root in roots) or "none is set"
    return Forbidden(
        f"{what} only under CAPTURE_GATEWAY_SOURCE_{setting} ({allowed}). "
        "The command line has no such limit."
    )


def _require_no_hidden_overlap(work: Work, directory: Path) -> None:
    for source in list_sources(work):
        if (other := directory_of(source.url)) is None or is_cleared_for(work, source):
            continue
        if directory.is_relative_to(_real(other)) or _real(other).is_relative_to(directory):
            raise Forbidden(f"{source.name} files that directory above your clearance.")


def require_in_place(source: Source) -> None:
    """Whoever can write to a share could swap its directory for a link, after it was admitted."""
    directory = directory_of(source.url) if source.confined else None
    if directory is not None and _real(directory) != directory:
        raise SourceError(f"{tree.shown(str(directory))} has become a link, so is not read.")
