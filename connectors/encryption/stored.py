"""Decrypts items that were stored before their key was supplied."""

from dataclasses import dataclass, replace

from connectors.encryption.opening import (
    NoKey,
    addressed_to,
    ciphertext_in,
    decrypted,
    read_plaintext,
)
from connectors.preparing import Preparer
from connectors.signatures.rechecking import check_signatures
from repository.encryption.cipher import SCHEME
from repository.encryption.holders import get_keyed_item
from repository.encryption.keys import sealed_keys
from repository.encryption.plaintext import plaintext_of
from repository.errors import Conflict, Damaged, Invalid, NotFound
from repository.intake.decrypted import keep_plaintext, still_encrypted
from repository.storage.blob import Blob
from repository.work import Actor, Permission, Store


@dataclass(frozen=True, slots=True)
class Failure:
    item_id: str
    title: str
    reason: str


@dataclass(slots=True)
class Tally:
    decrypted: int = 0
    #: Those that none of the keys fits.
    without_key: int = 0
    #: Those from before key holders were kept, which were not tried.
    earlier: int = 0
    failures: tuple[Failure, ...] = ()


def decrypt_item(store: Store, actor: Actor, preparer: Preparer, item_id: str) -> None:
    """From then on only its key holders see it. Repeating it changes nothing."""
    with store.read(actor) as work:
        work.require(Permission.MANAGE_KEYS)
        item, keys = get_keyed_item(work, item_id), sealed_keys(work, on_request=True)
        if plaintext_of(item):
            return
        if (file := ciphertext_in(item)) is None:
            raise NoKey("Only what is encrypted with S/MIME can be decrypted.")
        preparer.limits.check_size(file.size, is_message=True)
        ciphertext = Blob(b"".join(work.stream_content(file.sha256)))
    plain, key = decrypted(ciphertext, keys, store.content.secret)
    plaintext = read_plaintext(plain, item.message, preparer.limits)
    [staged] = replace(preparer, keys=()).stage(plaintext)
    try:
        with store.write(actor) as work:
            keep_plaintext(work, item, staged, key.name, addressed_to(ciphertext))
    finally:
        staged.discard()
    if staged.signatures:
        # Whoever asked need not be a key holder.
        check_signatures(store, Actor.service(), preparer.limits, item.stamp.id)


def decrypt_stored(
    store: Store, actor: Actor, preparer: Preparer, *, earlier_too: bool = False
) -> Tally:
    """Try each item that the actor may know of. One that fails does not stop the rest.

    What an earlier release stored has readers who would lose it, so it waits for `earlier_too`.
    """
    tally = Tally()
    for item in still_encrypted(store, actor):
        if ciphertext_in(item) is None:
            continue
        if SCHEME not in item.properties and not earlier_too:
            tally.earlier += 1
            continue
        try:
            decrypt_item(store, actor, preparer, item.stamp.id)
            tally.decrypted += 1
        except NoKey:
            tally.without_key += 1
        except (Invalid, Conflict, NotFound, Damaged) as error:
            tally.failures += (Failure(item.stamp.id, item.title, str(error)),)
    return tally
