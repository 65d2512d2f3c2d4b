"""`key …` and `decrypt`: decryption keys, users' certificates and items' key holders."""

from pathlib import Path
from typing import Annotated

import typer

from gateway.cli.output import JsonFlag, answer, complain, note
from gateway.cli.records import Reason
from gateway.cli.session import PasswordFlag, read_password, reading, settings, writing
from repository.errors import GatewayError, Invalid, cause_of

app = typer.Typer(help="Manage decryption keys and key holders.", no_args_is_help=True)

File = Annotated[Path, typer.Argument(metavar="FILE")]
User = Annotated[str, typer.Argument(metavar="USER")]
Id = Annotated[str, typer.Argument(metavar="ID")]


def _content(file: Path) -> bytes:
    from repository.encryption.supplied import LARGEST

    try:
        with file.open("rb") as opened:
            return opened.read(LARGEST + 1)
    except OSError as error:
        raise Invalid(f"{file} cannot be read: {cause_of(error)}.") from error


@app.command()
def add(
    files: Annotated[
        list[Path],
        typer.Argument(metavar="FILE...", help="PKCS #12, or the key and its certificate in PEM."),
    ],
    name: Annotated[str, typer.Option(help="By default, its certificate's subject.")] = "",
    holder: Annotated[
        list[str] | None, typer.Option(metavar="USER", help="A user who holds this key.")
    ] = None,
    on_request: Annotated[
        bool, typer.Option("--on-request", help="Do not decrypt with it at capture.")
    ] = False,
    password_stdin: PasswordFlag = False,
    as_json: JsonFlag = False,
) -> None:
    """Add a private key that decrypts S/MIME, and print its id."""
    from connectors.formats.encryption.certificates import read_private_key
    from gateway.views.encryption import key_view
    from repository.encryption.keys import add_key

    content = b"\n".join(map(_content, files))
    supplied = read_private_key(content, read_password() if password_stdin else "")
    with writing() as work:
        key = add_key(work, supplied, name=name, holders=holder or (), at_capture=not on_request)
    answer(as_json, key_view(key), key.stamp.id)


@app.command("list")
def list_all(as_json: JsonFlag = False) -> None:
    """List the decryption keys."""
    from gateway.views.encryption import key_view
    from repository.encryption.keys import list_keys

    with reading() as work:
        for key in list_keys(work):
            when = "at capture" if key.at_capture else "on request"
            answer(as_json, key_view(key), key.stamp.id, key.name, key.algorithm, when)


@app.command()
def remove(key_id: Id) -> None:
    """Remove a decryption key. What it has decrypted stays so."""
    from repository.encryption.keys import remove_key

    with writing() as work:
        remove_key(work, key_id)
    note("The key has been removed.")


@app.command()
def register(user: User, file: File, as_json: JsonFlag = False) -> None:
    """Register a user's certificate, so that they hold the key of what is encrypted to it."""
    from connectors.formats.encryption.certificates import read_certificate
    from gateway.views.encryption import CertificateView
    from repository.encryption.certificates import register_certificate

    certificate = read_certificate(_content(file))
    with writing() as work:
        registered = register_certificate(work, user, certificate)
    answer(as_json, CertificateView.of(registered), registered.fingerprint)


@app.command()
def certificates(as_json: JsonFlag = False) -> None:
    """List users' certificates."""
    from gateway.views.encryption import CertificateView
    from repository.encryption.certificates import list_certificates

    with reading() as work:
        for each in list_certificates(work):
            answer(as_json, CertificateView.of(each), each.user, each.fingerprint, each.subject)


@app.command()
def unregister(user: User, fingerprint: str) -> None:
    """Remove a user's certificate. They stay a key holder of what has been captured."""
    from repository.encryption.certificates import remove_certificate

    with writing() as work:
        remove_certificate(work, user, fingerprint)
    note("The certificate has been removed.")


@app.command()
def holders(
    item_id: Id,
    user: Annotated[list[str] | None, typer.Option(help='"" names nobody.')] = None,
    group: Annotated[list[str] | None, typer.Option()] = None,
    reason: Reason = "",
    as_json: JsonFlag = False,
) -> None:
    """Show an item's key holders or, with --user or --group, replace them."""
    from gateway.views.encryption import encryption_view
    from repository.encryption.holders import encryption_of, get_keyed_item, set_key_holders

    with writing() if user or group else reading() as work:
        if user or group:
            set_key_holders(
                work, item_id, filter(None, user or ()), filter(None, group or ()), reason
            )
        found = encryption_of(work, get_keyed_item(work, item_id))
    named = ", ".join((*found.users, *found.groups))
    answer(as_json, encryption_view(found), named or "It is not limited to key holders.")


def decrypt(
    item_ids: Annotated[
        list[str] | None, typer.Argument(metavar="[ID]...", help="By default, every item.")
    ] = None,
    earlier_too: Annotated[
        bool,
        typer.Option("--earlier-too", help="Include items from before key holders were kept."),
    ] = False,
    as_json: JsonFlag = False,
) -> None:
    """Decrypt stored S/MIME items. Only their key holders then see them."""
    from connectors.encryption.stored import Failure, Tally, decrypt_item, decrypt_stored
    from gateway.views.encryption import TallyView
    from repository.work import Actor

    with settings().open_repository() as store:
        by = store, Actor.operator(), settings().preparer(store)
        tally = Tally() if item_ids else decrypt_stored(*by, earlier_too=earlier_too)
        for item_id in item_ids or ():
            try:
                decrypt_item(*by, item_id)
                tally.decrypted += 1
            except GatewayError as error:
                tally.failures += (Failure(item_id, "", str(error)),)
    for each in tally.failures:
        complain(f"{each.item_id}: {each.reason}")
    if tally.earlier:
        note(
            f"Not tried without --earlier-too, since their readers would change: {tally.earlier:,}."
        )
    answer(
        as_json,
        TallyView.of(tally),
        f"Decrypted: {tally.decrypted:,}. No key fits: {tally.without_key:,}. "
        f"Failed: {len(tally.failures):,}.",
    )
    raise typer.Exit(bool(tally.failures))


def add_commands(root: typer.Typer) -> None:
    root.add_typer(app, name="key")
    root.command()(decrypt)
