"""Listing and revoking tokens. None is made here, or one that expires could renew itself."""

from gateway.api.routing import api_router
from gateway.http.caller import Calling
from gateway.views.administration import TokenView
from repository.access import tokens

router = api_router("Tokens")


@router.get("/tokens")
def list_tokens(caller: Calling, user: str | None = None) -> list[TokenView]:
    """The caller's own, or for an administrator those of any user."""
    with caller.read() as work:
        return list(map(TokenView.of, tokens.list_tokens(work, user or work.actor.name)))


@router.delete("/tokens/{token_id}", status_code=204)
def revoke_token(caller: Calling, token_id: str) -> None:
    with caller.write() as work:
        tokens.revoke_token(work, token_id)
