"""The pages of decryption keys and of key holders, and an item's panel on its encryption."""

from typing import Annotated, Any

from fastapi import Query, Request, Response, UploadFile

from connectors.encryption.opening import ciphertext_in
from connectors.encryption.stored import decrypt_item, decrypt_stored
from gateway.http.caller import Caller, Calling, takes_files
from gateway.http.failures import failure_of
from gateway.http.keys import add_uploaded_key, register_upload
from gateway.web.forms import CORRECTABLE, Field, lines_in
from gateway.web.menu import Area, MenuEntry
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.capture import walk
from repository.encryption.certificates import list_certificates, remove_certificate
from repository.encryption.cipher import cipher_in
from repository.encryption.holders import (
    encryption_of,
    get_keyed_item,
    limited_items,
    set_key_holders,
)
from repository.encryption.keys import list_keys, remove_key
from repository.encryption.limiting import holder_numbers
from repository.errors import Forbidden
from repository.records.item import Item
from repository.work import Permission, Work

router = page_router()

MANAGE = [
    MenuEntry(
        Area.CAPTURE,
        "Decryption keys",
        "/keys",
        "Keys that decrypt S/MIME mail, and the certificates by which key holders are known.",
        Permission.MANAGE_KEYS,
    ),
    MenuEntry(
        Area.PEOPLE,
        "Key holders",
        "/key-holders",
        "Let somebody in to encrypted items that you cannot open.",
        Permission.MANAGE_KEYS,
    ),
]
_PAGE = 50


def _panel(work: Work, item: Item) -> dict[str, Any] | None:
    inside = [(e.name, cipher_in(e.properties)) for e in walk(item.components) if e.encrypted]
    if not (item.encrypted or inside or holder_numbers(work, item)):
        return None
    found = encryption_of(work, item)
    return {
        "of": found,
        "inside": [each for each in inside if each[1] != found.cipher or not item.encrypted],
        "can_decrypt": ciphertext_in(item) is not None and not found.is_decrypted,
    }


PANELS = {"encryption": _panel}


def _keys(
    request: Request, caller: Caller, error: Exception | None = None, **more: Any
) -> Response:
    with caller.read() as work:
        values = {"keys": list_keys(work), "certificates": list_certificates(work), "sent": None}
    status = failure_of(error).status if error else 200
    return render(request, "keys.html", status, error=error, **values | more)


@router.get("/keys")
def keys_page(request: Request, caller: Calling) -> Response:
    return _keys(request, caller)


@router.post("/keys")
@takes_files
def add(
    request: Request,
    caller: Calling,
    file: UploadFile | None = None,
    password: Field = "",
    name: Field = "",
    holders: Field = "",
    on_request: Field = "",
) -> Response:
    more = {"name": name, "holders": lines_in(holders), "at_capture": not on_request}
    try:
        key = add_uploaded_key(caller, file, password, **more)
    except CORRECTABLE as error:
        typed = {"name": name, "holders": holders, "on_request": on_request}
        return _keys(request, caller, error, sent="key", typed=typed)
    return redirect(request, "/keys", f"Added the key {key.name}.")


@router.post("/keys/{key_id}/remove")
def remove(request: Request, caller: Calling, key_id: str) -> Response:
    with caller.write() as work:
        remove_key(work, key_id)
    return redirect(request, "/keys", "The key has been removed.")


@router.post("/keys/certificates")
@takes_files
def register(
    request: Request, caller: Calling, user: Field = "", file: UploadFile | None = None
) -> Response:
    try:
        registered = register_upload(caller, user, file)
    except CORRECTABLE as error:
        return _keys(request, caller, error, sent="certificate", typed={"user": user})
    return redirect(request, "/keys", f"Registered the certificate for {registered.user}.")


@router.post("/keys/unregister")
def unregister(
    request: Request, caller: Calling, user: Field = "", fingerprint: Field = ""
) -> Response:
    with caller.write() as work:
        remove_certificate(work, user, fingerprint)
    return redirect(request, "/keys", "The certificate has been removed.")


@router.post("/keys/decrypt")
def decrypt_all(request: Request, caller: Calling, earlier_too: Field = "") -> Response:
    by = caller.repository, caller.actor, caller.preparer
    return _keys(request, caller, tally=decrypt_stored(*by, earlier_too=bool(earlier_too)))


@router.get("/key-holders")
def limited_page(
    request: Request, caller: Calling, after: Annotated[int | None, Query(ge=0, lt=1 << 62)] = None
) -> Response:
    with caller.read() as work:
        found = limited_items(work, limit=_PAGE + 1, after=after)
    page = {"next_after": found[_PAGE - 1].item.stamp.number if found[_PAGE:] else None}
    return render(request, "limited_items.html", limited=found[:_PAGE], page=page)


def _holders(
    request: Request, caller: Caller, item_id: str, error: Exception | None = None, **more: Any
) -> Response:
    with caller.read() as work:
        found = encryption_of(work, get_keyed_item(work, item_id))
    if not (found.may_change or error):
        raise Forbidden("You are not allowed to change the key holders of this item.")
    status = failure_of(error).status if error else 200
    return render(request, "key_holders.html", status, of=found, error=error, **more)


def _onward(request: Request, caller: Caller, item_id: str, said: str) -> Response:
    with caller.read() as work:
        is_seen = encryption_of(work, get_keyed_item(work, item_id)).is_seen
    return redirect(request, f"/items/{item_id}" if is_seen else "/key-holders", said)


@router.get("/key-holders/{item_id}")
def holders_page(request: Request, caller: Calling, item_id: str) -> Response:
    return _holders(request, caller, item_id)


@router.post("/key-holders/{item_id}")
def set_holders(
    request: Request,
    caller: Calling,
    item_id: str,
    users: Field = "",
    groups: Field = "",
    reason: Field = "",
) -> Response:
    try:
        with caller.write() as work:
            set_key_holders(work, item_id, lines_in(users), lines_in(groups), reason)
    except CORRECTABLE as error:
        typed = {"users": users, "groups": groups, "reason": reason}
        return _holders(request, caller, item_id, error, typed=typed)
    return _onward(request, caller, item_id, "The key holders have been saved.")


@router.post("/items/{item_id}/decrypt")
def decrypt(request: Request, caller: Calling, item_id: str) -> Response:
    decrypt_item(caller.repository, caller.actor, caller.preparer, item_id)
    return _onward(request, caller, item_id, "It has been decrypted, for its key holders only.")
