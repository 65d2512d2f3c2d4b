"""How much is kept of each check of a signature."""

from dataclasses import replace
from enum import StrEnum

from sqlalchemy import delete, insert, select

from repository.signatures.tables import signature_options
from repository.signed import Signature
from repository.work import Event, Permission, Work


class Extent(StrEnum):
    OUTCOME = "outcome"
    #: Also the signer, the authority, and what the certificates and counter-signatures say.
    PROCESS = "process"
    #: Also the bytes of the signature, its certificates and its counter-signatures.
    EVERYTHING = "everything"


def get_extent(work: Work) -> Extent:
    return Extent(work.db.scalar(select(signature_options.c.extent)) or Extent.EVERYTHING)


def set_extent(work: Work, extent: Extent) -> None:
    """It holds for checks from now on. What has been kept stays."""
    work.require(Permission.MANAGE_TRUST)
    if (before := get_extent(work)) is not extent:
        work.db.execute(delete(signature_options))
        work.db.execute(insert(signature_options).values(extent=extent.value))
        work.record(
            Event.REPOSITORY_CONFIGURED,
            policy="signatures",
            before={"extent": before.value},
            after={"extent": extent.value},
        )


def cut_to(extent: Extent, signature: Signature) -> Signature:
    if extent is Extent.OUTCOME:
        return Signature(
            kind=signature.kind,
            component=signature.component,
            outcome=signature.outcome,
            reason=signature.reason,
            intact=signature.intact,
            covers_all=signature.covers_all,
            by_sender=signature.by_sender,
        )
    if extent is Extent.PROCESS:
        return replace(
            signature,
            certificates=tuple(replace(each, pem=None) for each in signature.certificates),
            counter_signatures=tuple(cut_to(extent, c) for c in signature.counter_signatures),
            pem=None,
        )
    return signature
