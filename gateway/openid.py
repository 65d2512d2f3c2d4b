"""OpenID Connect's authorisation code flow, with PKCE, and what its claims mean here."""

import logging
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any
from urllib.parse import urlsplit

import requests
from authlib.common.errors import AuthlibBaseError
from authlib.integrations.requests_client import OAuth2Session
from authlib.oidc.core import CodeIDToken
from joserfc import jwt
from joserfc.errors import JoseError
from joserfc.jwk import KeySet

from connectors.hosts import is_loopback
from gateway.settings.signin import SignInSettings, pairs_in
from repository.access.identities import Identity
from repository.errors import Unauthenticated, cause_of
from repository.text import one_line

log = logging.getLogger(__name__)

_SECONDS = 15
_LEEWAY_SECONDS = 120
# Not "none", and not HMAC, whose key we hold too.
_ALGORITHMS = ["RS256", "RS384", "RS512", "PS256", "PS384", "PS512", "ES256", "ES384", "ES512"]


@dataclass(frozen=True, slots=True)
class Attempt:
    """The values that tie one browser's return to its departure."""

    redirect_uri: str
    state: str
    nonce: str
    verifier: str


@contextmanager
def _plain_errors() -> Iterator[None]:
    try:
        yield
    except requests.RequestException as error:
        log.warning("The identity provider failed: %s", cause_of(error))
        raise Unauthenticated("The identity provider cannot be reached. Try again.") from error
    except (AuthlibBaseError, JoseError, KeyError, ValueError, TypeError) as error:
        cause = one_line(cause_of(error))
        raise Unauthenticated(f"The identity provider's answer was refused: {cause}.") from error


def _secure(address: str) -> str:
    url = urlsplit(address)
    if url.scheme != "https" and not (url.scheme == "http" and is_loopback(url.hostname or "")):
        raise ValueError(f"{address} does not use https")
    return address


def _fetch(address: str) -> Any:
    reply = requests.get(_secure(address), timeout=_SECONDS, allow_redirects=False)
    reply.raise_for_status()
    return reply.json()


def _discover(settings: SignInSettings) -> Mapping[str, Any]:
    issuer = (settings.oidc_issuer or "").rstrip("/")
    provider: Mapping[str, Any] = _fetch(f"{issuer}/.well-known/openid-configuration")
    if provider["issuer"].rstrip("/") != issuer:
        raise ValueError(f"it calls itself {provider['issuer']}")
    return provider


def _client(settings: SignInSettings, attempt: Attempt) -> Any:
    secret = settings.oidc_client_secret
    return OAuth2Session(
        settings.oidc_client_id,
        secret.get_secret_value() if secret else None,
        scope=settings.oidc_scopes,
        redirect_uri=attempt.redirect_uri,
        code_challenge_method="S256",
        default_timeout=_SECONDS,
    )


def departure(settings: SignInSettings, attempt: Attempt) -> str:
    """The provider's address to send the browser to."""
    with _plain_errors(), _client(settings, attempt) as client:
        address, _ = client.create_authorization_url(
            _secure(_discover(settings)["authorization_endpoint"]),
            state=attempt.state,
            nonce=attempt.nonce,
            code_verifier=attempt.verifier,
        )
    return str(address)


def arrival(settings: SignInSettings, attempt: Attempt, code: str) -> Identity:
    """Redeem the code, and check the ID token's signature, issuer, audience, nonce and times."""
    with _plain_errors(), _client(settings, attempt) as client:
        provider = _discover(settings)
        granted = client.fetch_token(
            _secure(provider["token_endpoint"]),
            grant_type="authorization_code",
            code=code,
            code_verifier=attempt.verifier,
        )
        keys = KeySet.import_key_set(_fetch(provider["jwks_uri"]))
        token = jwt.decode(granted["id_token"], keys, _ALGORITHMS)
        expected = {"iss": provider["issuer"], "aud": settings.oidc_client_id}
        claims = CodeIDToken(
            token.claims,
            token.header,
            {name: {"essential": True, "value": value} for name, value in expected.items()},
            {"nonce": attempt.nonce, "client_id": settings.oidc_client_id},
        )
        claims.validate(leeway=_LEEWAY_SECONDS)
        return identity_in(settings, claims)


def identity_in(settings: SignInSettings, claims: Mapping[str, Any]) -> Identity:
    if settings.oidc_groups_claim in claims.get("_claim_names", ()):
        # Taking that for "no groups" would quietly strip the user of their roles.
        raise Unauthenticated("You are in too many groups for the provider to name them all.")
    given = claims.get(settings.oidc_groups_claim) or ()
    groups = {given} if isinstance(given, str) else set(map(str, given))
    if settings.oidc_required_group and settings.oidc_required_group not in groups:
        raise Unauthenticated("You are not in the group that may use Capture Gateway.")
    if not (username := claims.get(settings.oidc_username_claim)):
        raise Unauthenticated(f"The provider gave no '{settings.oidc_username_claim}' for you.")

    def mapped(mapping: str | None) -> tuple[str, ...] | None:
        if mapping is None:
            return None
        return tuple(ours for theirs, ours in pairs_in(mapping) if theirs in groups)

    return Identity(
        issuer=one_line(claims["iss"]),
        subject=one_line(claims["sub"]),
        username=str(username),
        full_name=claims.get("name"),
        email=claims.get("email") if "@" in claims.get("email", "") else None,
        roles=mapped(settings.oidc_roles),
        groups=mapped(settings.oidc_groups),
        clearances=mapped(settings.oidc_clearances),
    )
