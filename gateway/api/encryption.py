"""Key holders, decryption keys and users' certificates."""

from typing import Annotated

from fastapi import Form, Query, UploadFile

from connectors.encryption import stored
from gateway.api.routing import Body, api_router
from gateway.http.caller import Calling, takes_files
from gateway.http.keys import add_uploaded_key, register_upload
from gateway.views.encryption import (
    CertificateView,
    EncryptionView,
    KeyView,
    TallyView,
    encryption_view,
    key_view,
)
from repository.encryption import certificates, holders, keys

router = api_router("Encryption")


class KeyHolders(Body):
    users: tuple[str, ...] = ()
    groups: tuple[str, ...] = ()
    reason: str = ""


@router.get("/items/{item_id}/encryption")
def get_encryption(caller: Calling, item_id: str) -> EncryptionView:
    """How it is encrypted, whether it has been decrypted, and who its key holders are."""
    with caller.read() as work:
        return encryption_view(holders.encryption_of(work, holders.get_keyed_item(work, item_id)))


@router.put("/items/{item_id}/key-holders")
def set_key_holders(caller: Calling, item_id: str, body: KeyHolders) -> EncryptionView:
    """Replace them. Naming nobody lifts the limit, unless the item has been decrypted."""
    with caller.write() as work:
        return encryption_view(holders.set_key_holders(work, item_id, **dict(body)))


@router.get("/limited-items")
def list_limited_items(
    caller: Calling,
    limit: Annotated[int, Query(ge=1, le=200)] = 50,
    after: Annotated[int | None, Query(ge=0, lt=1 << 62, description="An item's number.")] = None,
) -> list[EncryptionView]:
    """The items that the caller would see if they were a key holder, newest first."""
    with caller.read() as work:
        return list(map(encryption_view, holders.limited_items(work, limit=limit, after=after)))


@router.post("/items/{item_id}/decryption")
def decrypt_item(caller: Calling, item_id: str) -> EncryptionView:
    """Decrypt it with one of the organisation's keys. Only its key holders then see it."""
    stored.decrypt_item(caller.repository, caller.actor, caller.preparer, item_id)
    return get_encryption(caller, item_id)


@router.post("/decryptions")
def decrypt_stored(caller: Calling, earlier_too: bool = False) -> TallyView:
    """Try the keys on every stored item that is still encrypted."""
    by = caller.repository, caller.actor, caller.preparer
    return TallyView.of(stored.decrypt_stored(*by, earlier_too=earlier_too))


@router.get("/decryption-keys")
def list_decryption_keys(caller: Calling) -> list[KeyView]:
    with caller.read() as work:
        return list(map(key_view, keys.list_keys(work)))


@router.post("/decryption-keys", status_code=201)
@takes_files
def add_decryption_key(
    caller: Calling,
    file: UploadFile,
    password: Annotated[str, Form()] = "",
    name: Annotated[str, Form()] = "",
    holder: Annotated[list[str] | None, Form()] = None,
    at_capture: Annotated[bool, Form()] = True,
) -> KeyView:
    """A private key in PEM or PKCS #12. No request gives it back."""
    more = {"name": name, "holders": holder or (), "at_capture": at_capture}
    return key_view(add_uploaded_key(caller, file, password, **more))


@router.delete("/decryption-keys/{key_id}", status_code=204)
def remove_decryption_key(caller: Calling, key_id: str) -> None:
    """What it has decrypted stays so."""
    with caller.write() as work:
        keys.remove_key(work, key_id)


@router.get("/user-certificates")
def list_user_certificates(caller: Calling) -> list[CertificateView]:
    with caller.read() as work:
        return list(map(CertificateView.of, certificates.list_certificates(work)))


@router.post("/users/{name}/certificates", status_code=201)
@takes_files
def register_user_certificate(caller: Calling, name: str, file: UploadFile) -> CertificateView:
    """From now on, the user is a key holder of what is captured encrypted to it."""
    return CertificateView.of(register_upload(caller, name, file))


@router.delete("/users/{name}/certificates/{fingerprint}", status_code=204)
def remove_user_certificate(caller: Calling, name: str, fingerprint: str) -> None:
    with caller.write() as work:
        certificates.remove_certificate(work, name, fingerprint)
