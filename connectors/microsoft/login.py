"""The sign-in service: how msal reaches it, and what its refusals mean."""

import re
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from connectors.interface import CredentialError, SourceError
from connectors.microsoft.https import open_client, plain_errors, retry_after
from connectors.microsoft.registration import Registration
from repository.text import one_line

if TYPE_CHECKING:
    import httpx

SIGN_IN_AGAIN = "Sign in to this source again."

# By the number in Microsoft's AADSTS codes.
_ADVICE = {
    "7000215": "The client secret is wrong. Give the secret's value, not its ID.",
    "7000222": "The client secret has expired. Create a new one, and give it to this source.",
    "700027": "The certificate has expired, or is not uploaded to the app registration.",
    "700016": "The tenant has no application with this ID. Check client_id and tenant.",
    "7000218": "Turn on 'Allow public client flows' in the app registration.",
    "65001": "The application's permissions lack consent. An administrator can grant it.",
    "53003": "A Conditional Access policy blocks this sign-in.",
}
_ADVICE_BY_ERROR = {
    "invalid_grant": SIGN_IN_AGAIN,
    "interaction_required": SIGN_IN_AGAIN,
    "authorization_declined": "The person declined.",
    "expired_token": "The code was not entered in time.",
    "authorization_pending": "The code was not entered in time.",
}


def refusal(reply: Mapping[str, Any], secret: str | None) -> SourceError:
    """The error for a reply that holds no token."""
    error = one_line(str(reply.get("error") or "no reason given"))
    if error in ("temporarily_unavailable", "server_error"):
        return SourceError("Microsoft's sign-in service is unavailable just now.")
    words = str(reply.get("error_description") or "")
    if secret and secret.strip():
        words = words.replace(secret.strip(), "…")
    words = one_line(words.partition("Trace ID")[0])[:300]
    code = re.match(r"AADSTS(\d+):?", words)
    advice = _ADVICE.get(code[1] if code else "") or _ADVICE_BY_ERROR.get(error)
    detail = advice or words[code.end() if code else 0 :].strip()
    named = f"AADSTS{code[1]}" if code else error
    return CredentialError(f"Microsoft refused the sign-in ({named}). {detail}".strip())


class LoginClient:
    """The HTTP client that msal is given. What it returns is a JSON object, or it raises."""

    def __init__(self, registration: Registration) -> None:
        self._registration = registration
        self._client = open_client(registration.login_host, registration.ca_file)

    def get(self, url: str, **given: Any) -> "httpx.Response":
        response = self._send("GET", url, given)
        # All that msal ever gets is the description of the tenant.
        if response.is_client_error:
            raise CredentialError(
                f"{self._registration.login_host} knows no tenant {self._registration.tenant}. "
                "Check the options tenant and cloud."
            )
        return response

    def post(self, url: str, **given: Any) -> "httpx.Response":
        return self._send("POST", url, given)

    def close(self) -> None:
        self._client.close()

    def _send(self, method: str, url: str, given: Mapping[str, Any]) -> "httpx.Response":
        host = self._registration.login_host
        # msal expects what `requests` does, which sends bytes as they are and leaves out None.
        data = {
            name: value.decode() if isinstance(value, bytes) else value
            for name, value in given.get("data", {}).items()
            if value is not None
        }
        with plain_errors(host):
            response = self._client.request(
                method, url, params=given.get("params"), headers=given.get("headers"), data=data
            )
        status = response.status_code
        if status == 429 or response.is_server_error:
            raise SourceError(
                f"{host} is busy or unavailable (HTTP {status}).",
                retry_after=retry_after(response.headers) or 0,
            )
        try:
            if isinstance(response.json(), dict):
                return response
        except ValueError:
            pass
        raise SourceError(f"{host} does not answer as a sign-in service does (HTTP {status}).")
