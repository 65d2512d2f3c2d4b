"""Items' signatures, the trust store, and how much is kept of each check."""

from fastapi import Response, UploadFile

from connectors.signatures.rechecking import check_signatures
from gateway.api.routing import Body, api_router
from gateway.http.caller import Calling
from gateway.http.signatures import evidence_response, trust_upload
from gateway.views.signatures import SignatureCheckView, TrustEntryView
from repository.records.items import get_item
from repository.signatures import trust
from repository.signatures.checks import checks_of
from repository.signatures.extent import Extent, get_extent, set_extent
from repository.work import Permission

router = api_router("Signatures")


class SignaturePolicy(Body):
    extent: Extent


@router.get("/items/{item_id}/signatures")
def list_signature_checks(caller: Calling, item_id: str) -> list[SignatureCheckView]:
    """Every check of the item's signatures, oldest first."""
    with caller.read() as work:
        return list(map(SignatureCheckView.of, checks_of(work, get_item(work, item_id))))


@router.post("/items/{item_id}/signatures")
def check_signatures_again(caller: Calling, item_id: str) -> list[SignatureCheckView]:
    """Check them afresh, against today's trust store. The earlier checks stay."""
    check_signatures(caller.repository, caller.actor, caller.settings.limits, item_id)
    return list_signature_checks(caller, item_id)


@router.get(
    "/items/{item_id}/signatures/evidence",
    response_class=Response,
    responses={200: {"content": {"application/zip": {}}}},
)
def get_signature_evidence(caller: Calling, item_id: str) -> Response:
    """The original, with the report, signatures and certificates of each check."""
    return evidence_response(caller, item_id)


@router.get("/trust")
def list_trust(caller: Calling) -> list[TrustEntryView]:
    with caller.read() as work:
        return list(map(TrustEntryView.of, trust.list_trust(work)))


@router.post("/trust", status_code=201)
def add_trust(caller: Calling, file: UploadFile) -> list[TrustEntryView]:
    """Trust each certificate in the file, and heed each revocation list."""
    return list(map(TrustEntryView.of, trust_upload(caller, file)))


@router.delete("/trust/{fingerprint}", status_code=204)
def remove_trust(caller: Calling, fingerprint: str) -> None:
    with caller.write() as work:
        trust.remove_trust(work, fingerprint)


@router.get("/signature-policy")
def get_signature_policy(caller: Calling) -> SignaturePolicy:
    with caller.read() as work:
        work.require(Permission.MANAGE_TRUST)
        return SignaturePolicy(extent=get_extent(work))


@router.put("/signature-policy")
def set_signature_policy(caller: Calling, body: SignaturePolicy) -> SignaturePolicy:
    """Choose how much is kept of the checks that are made from now on."""
    with caller.write() as work:
        set_extent(work, body.extent)
    return body
