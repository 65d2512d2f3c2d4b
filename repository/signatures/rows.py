"""The stored form of a check. Events hold digests of it, so a new field is left out when empty."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace
from datetime import datetime
from typing import Any

from repository.signatures.extent import Extent
from repository.signed import Certificate, Signature, SignatureKind, SignatureOutcome
from repository.text import json_digest, utc_text


@dataclass(frozen=True, kw_only=True)
class SignatureCheck:
    """What was found of all an item's signatures at one time. Bags hold this shape."""

    #: The digest of the version that was checked.
    original: str
    checked_at: datetime
    checked_by: str
    extent: Extent
    signatures: tuple[Signature, ...]
    #: It came in a bag, so it is another system's word, against that system's trust store.
    imported: bool = False


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {name: _plain(each) for name, each in value.items() if each not in (None, ())}
    if isinstance(value, tuple | list):
        return [_plain(each) for each in value]
    if isinstance(value, datetime):
        return utc_text(value)
    return str(value) if isinstance(value, str) else value


def check_row(check: SignatureCheck, ordinal: int) -> dict[str, Any]:
    brief: dict[str, Any] = {"remarks": (), "certificates": (), "counter_signatures": ()}
    summary = [replace(each, **brief, pem=None) for each in check.signatures]
    return {
        "ordinal": ordinal,
        "original": check.original,
        "checked_at": check.checked_at,
        "checked_by": check.checked_by,
        "extent": check.extent.value,
        "imported": check.imported,
        "summary": [_plain(asdict(each)) for each in summary],
        "signatures": [_plain(asdict(each)) for each in check.signatures],
    }


def row_digest(row: Mapping[Any, Any]) -> str:
    fields = {name: value for name, value in row.items() if value and name != "item_number"}
    fields["checked_at"] = utc_text(row["checked_at"])
    return json_digest(fields)


def check_of(row: Any) -> SignatureCheck:
    return SignatureCheck(
        original=row.original,
        checked_at=row.checked_at,
        checked_by=row.checked_by,
        extent=Extent(row.extent),
        imported=row.imported,
        signatures=tuple(map(_signature, row.signatures)),
    )


def _signature(stored: dict[str, Any]) -> Signature:
    revived: dict[str, Any] = {
        "kind": SignatureKind(stored["kind"]),
        "outcome": SignatureOutcome(stored["outcome"]),
        "addresses": tuple(stored.get("addresses", ())),
        "remarks": tuple(stored.get("remarks", ())),
        "certificates": tuple(map(_certificate, stored.get("certificates", ()))),
        "counter_signatures": tuple(map(_signature, stored.get("counter_signatures", ()))),
    }
    return Signature(**stored | revived | _times(stored, "signed_at"))


def _certificate(stored: dict[str, Any]) -> Certificate:
    return Certificate(**stored | _times(stored, "valid_from", "valid_until"))


def _times(stored: dict[str, Any], *names: str) -> dict[str, Any]:
    return {name: datetime.fromisoformat(stored[name]) for name in names if name in stored}
