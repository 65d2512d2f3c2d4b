"""Signatures in the viewer and on an item's page."""

from dataclasses import dataclass

from fastapi import Request, Response

from connectors.checks.findings import files_of
from connectors.formats import media_types
from connectors.formats.mime.signing import SIGNATURE
from connectors.signatures.rechecking import check_signatures
from gateway.http.caller import Calling
from gateway.http.signatures import evidence_response
from gateway.web.rendering import redirect
from gateway.web.routing import page_router
from repository.records.item import Item
from repository.signatures.checks import checks_of
from repository.signatures.rows import SignatureCheck
from repository.work import Work

router = page_router()


@dataclass(frozen=True, slots=True)
class SignaturesPanel:
    #: Of one version, newest first.
    checks: list[SignatureCheck]
    #: By position.
    file_names: list[str]
    #: Set if it was stored before signatures were checked, and is known to have one.
    awaits_check: bool
    #: Nothing noted of such an item whether its PDFs are signed.
    has_pdf: bool


def _panel(work: Work, item: Item, version: int | None = None) -> SignaturesPanel:
    original = item.versions[version - 1].sha256 if version else item.sha256
    checks = [each for each in checks_of(work, item) if each.original == original][::-1]
    names, files = zip(*files_of(item), strict=True)
    was_signed = any(each.properties.get(SIGNATURE, "").endswith("not checked") for each in files)
    return SignaturesPanel(
        checks,
        list(names),
        awaits_check=was_signed and not checks and not item.derived,
        has_pdf=any(each.media_type == media_types.PDF for each in files),
    )


PANELS = {"signatures": _panel}


@router.post("/items/{item_id}/signatures")
def check_again(request: Request, caller: Calling, item_id: str) -> Response:
    check = check_signatures(caller.repository, caller.actor, caller.settings.limits, item_id)
    notice = "The signatures have been checked again." if check else "It has no signature."
    return redirect(request, f"/items/{item_id}", notice)


@router.get("/items/{item_id}/signatures/evidence")
def download_evidence(caller: Calling, item_id: str) -> Response:
    return evidence_response(caller, item_id)
