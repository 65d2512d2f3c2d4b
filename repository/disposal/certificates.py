"""The signed statement of what a run did. docs/disposal.md specifies it, so it never changes."""

import hashlib
import json
from dataclasses import asdict
from typing import Any

from cryptography.exceptions import InvalidSignature, UnsupportedAlgorithm
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey
from sqlalchemy import delete, insert, select

from repository.audit.chain import head_of
from repository.disposal.model import Deed, Outcome, Run
from repository.disposal.runs import entries_of, entry_json, get_run
from repository.disposal.tables import certificates, exports
from repository.errors import Conflict, Damaged, Invalid
from repository.text import canonical_json, utc_text
from repository.transfer.history import installation_id
from repository.work import Event, Work

_DONE = (Outcome.EXPORTED, Outcome.TRANSFERRED, Outcome.DESTROYED)
_TOLD = ("kind", "label", "action", "schedule", "due_on", "outcome", "erased", "taken_out")


def _signed_bytes(statement: object) -> bytes:
    return f"capture-gateway disposal certificate 1\n{canonical_json(statement)}\n".encode()


def _statement(work: Work, run: Run) -> dict[str, Any]:
    done = (
        e for e in entries_of(work, run) if e.outcome in _DONE or e.erased or e.taken_out or e.paper
    )
    bag = run.bag if run.step(Deed.RECEIPT_CONFIRMED) else None
    return {
        "run": run.stamp.id,
        "number": run.stamp.number,
        "installation": installation_id(work),
        "institution_code": run.stamp.institution_code,
        "state": run.state.value,
        "started_by": run.stamp.created_by,
        "started_at": utc_text(run.stamp.created_at),
        "steps": [asdict(each) | {"at": utc_text(each.at)} for each in run.steps],
        "bag": bag and {"id": bag.id, "sha256": bag.sha256, "records": bag.records},
        "entries": [
            {"id": each["subject_id"]}
            | {name: each[name] for name in _TOLD}
            | {name: each[name] for name in ("medium", "paper") if each[name]}
            for each in map(entry_json, done)
        ],
        "trail": head_of(work.db)._asdict(),
        "issued_at": utc_text(work.now),
    }


def conclude(work: Work, run: Run, event: Event) -> Run:
    """Record the end of a run, and certify what it did if it did anything."""
    statement, told = _statement(work, run), {}
    if statement["entries"]:
        signature = work.secret.signing_key.sign(_signed_bytes(statement)).hex()
        document = {"certificate": statement, "signature": signature}
        text = json.dumps(document, indent=2, ensure_ascii=False) + "\n"
        work.db.execute(insert(certificates).values(run_number=run.stamp.number, signed=text))
        told["certificate_sha256"] = hashlib.sha256(text.encode()).hexdigest()
    work.db.execute(delete(exports).filter_by(run_number=run.stamp.number, failure=None))
    work.record(event, run, folder=None, **told)
    return run


def has_certificate(work: Work, run: Run) -> bool:
    query = select(certificates.c.run_number).filter_by(run_number=run.stamp.number)
    return work.db.scalar(query) is not None


def certificate_of(work: Work, run_id: str) -> bytes:
    run = get_run(work, run_id)
    text = work.db.scalar(select(certificates.c.signed).filter_by(run_number=run.stamp.number))
    if text is None:
        why = "disposed of nothing" if run.state.is_over else "has not ended"
        raise Conflict(f"{run.label} has no certificate, because it {why}.")
    return str(text).encode()


def check_certificate(document: bytes, public_key_pem: bytes) -> dict[str, Any]:
    """The statement, if that key signed it. It needs no repository."""
    from cryptography.hazmat.primitives.serialization import load_pem_public_key

    try:
        key = load_pem_public_key(public_key_pem)
    except (ValueError, UnsupportedAlgorithm):
        key = None
    if not isinstance(key, Ed25519PublicKey):
        raise Invalid("The key is not an Ed25519 public key in PEM, such as public-key.pem.")
    try:
        parsed = json.loads(document, object_pairs_hook=_each_name_once)
        statement, signature = parsed.pop("certificate"), bytes.fromhex(parsed.pop("signature"))
        signed = _signed_bytes(statement)
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
        raise Invalid("The file is not a disposal certificate.") from None
    try:
        key.verify(signature, signed)
    except InvalidSignature:
        raise Damaged("The certificate has been altered, or another key signed it.") from None
    if parsed:
        raise Damaged("Something has been added to the certificate since it was signed.")
    return dict(statement)


def _each_name_once(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Or a person could read one value, and the signature cover another."""
    if len(fields := dict(pairs)) < len(pairs):
        raise Damaged("Something has been added to the certificate since it was signed.")
    return fields
