"""`signature …` and `trust …`."""

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gateway.cli.output import JsonFlag, answer, note, show, show_json
from gateway.cli.session import reading, settings, writing
from gateway.cli.upkeep import Ids, for_each_item
from repository.errors import Invalid, cause_of

if TYPE_CHECKING:
    from repository.signatures.trust import TrustEntry
    from repository.signed import Signature
    from repository.store import Repository

signature = typer.Typer(help="Signatures on mail and PDFs.", no_args_is_help=True)
trust = typer.Typer(
    help="The authorities that signatures are checked against.", no_args_is_help=True
)


def show_signatures(found: "Iterable[Signature]", names: list[str], indent: int = 2) -> None:
    """`names` are those of the item's files, by position."""
    for each in found:
        label = each.kind.capitalize() if indent > 2 or each.kind == "timestamp" else "Signature"
        name = dict(enumerate(names)).get(each.component, "an attachment")
        of = f" of {name}" if each.component else ""
        show(f"{label}{of}: {each.outcome}. {each.reason}", indent=indent)
        addresses = f" <{', '.join(each.addresses)}>" if each.addresses else ""
        facts = {
            "Signer": each.signer and each.signer + addresses,
            "Warning": each.by_sender is False and "The signer is not the sender.",
            "Signed": each.signed_at,
            "Issuer": each.certificates and each.certificates[0].issuer,
            "Authority": each.authority,
            "Remarks": " ".join(each.remarks),
        }
        for name, value in facts.items():
            if value:
                show(f"{name}: {value}", indent=indent + 2)
        show_signatures(each.counter_signatures, names, indent + 2)


@signature.command("show")
def show_checks(
    item_id: Annotated[str, typer.Argument(metavar="ID")], as_json: JsonFlag = False
) -> None:
    """Show every check of an item's signatures, oldest first."""
    from connectors.checks.findings import files_of
    from gateway.views.signatures import SignatureCheckView
    from repository.records.items import get_item
    from repository.records.versions import read_version
    from repository.signatures.checks import checks_of

    with reading() as work:
        item = get_item(work, item_id)
        ordinals = {each.sha256: each.ordinal for each in item.versions}
        for check in (checks := checks_of(work, item)):
            if as_json:
                show_json(SignatureCheckView.of(check))
                continue
            ordinal = ordinals[check.original]
            when = f"{check.checked_at:%Y-%m-%dT%H:%M:%SZ}"
            where = " in another system" if check.imported else ""
            show(f"Version {ordinal}, checked {when} by {check.checked_by}{where}")
            files = files_of(read_version(work, item, ordinal)[0])
            show_signatures(check.signatures, [name for name, _ in files])
    if not checks:
        note("No signature of this item has been checked.")


@signature.command()
def check(ids: Ids = None, as_json: JsonFlag = False) -> None:
    """Check signatures afresh, against today's trust store. Earlier outcomes stay."""
    from connectors.signatures.rechecking import check_signatures
    from repository.work import Actor

    def step(repository: "Repository", item_id: str) -> tuple[bool, list[str]]:
        made = check_signatures(repository, Actor.operator(), settings().limits, item_id)
        return made is not None, []

    for_each_item("Checking", ids, as_json, step)


@signature.command()
def keep(
    extent: Annotated[str | None, typer.Argument(help="outcome, process or everything.")] = None,
    as_json: JsonFlag = False,
) -> None:
    """Show or choose how much is kept of each check."""
    from repository.signatures.extent import Extent, get_extent, set_extent

    if extent is not None and extent.lower() not in list(Extent):
        raise typer.BadParameter("Choose outcome, process or everything.")
    with writing() as work:
        if extent is not None:
            set_extent(work, Extent(extent.lower()))
        chosen = get_extent(work).value
    answer(as_json, {"extent": chosen}, chosen)


def _show_entries(entries: "Iterable[TrustEntry]", as_json: bool) -> None:
    from gateway.views.signatures import TrustEntryView

    for each in entries:
        until = f"until {each.valid_until:%Y-%m-%d}" if each.valid_until else ""
        answer(as_json, TrustEntryView.of(each), each.fingerprint, each.kind, each.name, until)


@trust.command()
def add(
    paths: Annotated[list[Path], typer.Argument(metavar="FILE...")], as_json: JsonFlag = False
) -> None:
    """Add the certificates and revocation lists in these files: all of them, or none."""
    from repository.signatures.trust import add_trust
    from repository.signatures.trust_files import LARGEST_TRUST_FILE

    added = []
    with writing() as work:
        for path in paths:
            try:
                with path.open("rb") as file:
                    added += add_trust(work, file.read(LARGEST_TRUST_FILE + 1))
            except (OSError, Invalid) as error:
                raise Invalid(f"{path}: {cause_of(error)}.") from error
    _show_entries(added, as_json)


@trust.command("list")
def list_all(as_json: JsonFlag = False) -> None:
    """List the trusted authorities and the revocation lists."""
    from repository.signatures.trust import list_trust

    with reading() as work:
        _show_entries(list_trust(work), as_json)


@trust.command()
def remove(fingerprint: str) -> None:
    """Take an authority or a revocation list out. Earlier outcomes stay."""
    from repository.signatures.trust import remove_trust

    with writing() as work:
        entry = remove_trust(work, fingerprint)
    note(f"Removed: {entry.name}.")


def add_commands(root: typer.Typer) -> None:
    root.add_typer(signature, name="signature")
    root.add_typer(trust, name="trust")
