"""Access tokens for Gmail, from the JSON file that Google's console gives out."""

import json
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from threading import Event
from typing import Any
from urllib.parse import urlsplit

from connectors.imap.consent import ask_consent
from connectors.interface import Account, CredentialError, Invalid, SignInPrompt, SourceError
from connectors.microsoft.https import open_client, plain_errors, retry_after
from repository.text import one_line

_PERSON_SCOPE = "https://mail.google.com/"
# Unlike the other, it also shows the labels and old mail that a user has hidden from IMAP.
_DELEGATION_SCOPE = "https://www.googleapis.com/auth/gmail.imap_admin"
_RENEW_EARLY_SECONDS = 300
_KEY_FIELDS = ("client_email", "private_key", "token_uri")
_CLIENT_FIELDS = ("client_id", "client_secret", "auth_uri", "token_uri")
_WHICH_FILE = "the JSON file of a service account's key, or of a Desktop app's OAuth client"


def _read(text: str) -> dict[str, str]:
    """The fields that we use, of either kind of file."""
    try:
        whole = json.loads(text.removeprefix("\ufeff"))
        is_key = whole.get("type") == "service_account"
        given, names = (whole, _KEY_FIELDS) if is_key else (whole["installed"], _CLIENT_FIELDS)
        fields = {name: given[name].strip() for name in names}
        addresses = [urlsplit(value) for name, value in fields.items() if name.endswith("_uri")]
    except json.JSONDecodeError as error:
        raise Invalid(
            f"The secret is not valid JSON at line {error.lineno}. Give {_WHICH_FILE}, unchanged."
        ) from None
    except (ValueError, LookupError, AttributeError, TypeError, RecursionError):
        raise Invalid(f"With auth=google, the secret is {_WHICH_FILE}.") from None
    if not all(each.scheme == "https" and each.hostname for each in addresses):
        raise Invalid("The addresses in Google's JSON file must start with https://.")
    return fields


class GoogleTokens:
    """By domain-wide delegation for a service account's key, or else by a person's consent."""

    def __init__(self, account: Account, user: str, ca_file: str | None, port: int) -> None:
        self._memory, self._user, self._ca_file, self._port = account.memory, user, ca_file, port
        self._file = _read(account.password) if account.password else {}
        self._token = ""
        self._renew_at = 0.0

    def get(self) -> str:
        """A token with some minutes left. Raises `CredentialError` or `SourceError`."""
        if time.time() >= self._renew_at:
            self._require_file()
            self._ask(self._delegation() if "private_key" in self._file else self._renewal())
        return self._token

    def discard(self) -> None:
        self._renew_at = 0

    def sign_in(self, prompt: Callable[[SignInPrompt], None], stop: Event) -> None:
        """Until it succeeds, an earlier sign-in stands."""
        self._require_file()
        if "private_key" in self._file:
            raise Invalid("This source has a service account's key, and so needs no sign-in.")
        wish = {
            "client_id": self._file["client_id"],
            "scope": _PERSON_SCOPE,
            "login_hint": self._user,
            # Without these two, a person who has agreed before gets no refresh token.
            "access_type": "offline",
            "prompt": "consent",
        }
        if grant := ask_consent(self._file["auth_uri"], wish, self._port, prompt, stop):
            reply = self._ask({**grant, **self._client()})
            if "refresh_token" not in reply:
                raise CredentialError("Google gave no lasting sign-in. Sign in again.")

    def close(self) -> None:
        """No connection is kept: a token is asked for about once an hour."""

    def _require_file(self) -> None:
        if not self._file:
            raise CredentialError(f"The source has no secret. Give it {_WHICH_FILE}.")

    def _client(self) -> dict[str, str]:
        return {name: self._file[name] for name in ("client_id", "client_secret")}

    def _delegation(self) -> dict[str, str]:
        import jwt

        now = int(time.time())
        claims = {
            "iss": self._file["client_email"],
            "sub": self._user,
            "scope": _DELEGATION_SCOPE,
            "aud": self._file["token_uri"],
            "iat": now,
            "exp": now + 3600,
        }
        try:
            assertion = jwt.encode(claims, self._file["private_key"], "RS256")
        except (jwt.PyJWTError, ValueError, TypeError, AttributeError):
            raise CredentialError("The private key in Google's JSON file is damaged.") from None
        return {"grant_type": "urn:ietf:params:oauth:grant-type:jwt-bearer", "assertion": assertion}

    def _renewal(self) -> dict[str, str]:
        # Read afresh each time, since another process may have signed in.
        with suppress(ValueError, LookupError, TypeError):
            saved = json.loads(self._memory.load() or "")["google_refresh_token"]
            return {"grant_type": "refresh_token", "refresh_token": saved, **self._client()}
        raise CredentialError("Nobody is signed in to this source. Sign in.")

    def _ask(self, form: Mapping[str, str]) -> Mapping[str, Any]:
        url = self._file["token_uri"]
        host = urlsplit(url).netloc
        with open_client(host, self._ca_file) as http, plain_errors(host):
            response = http.post(url, data=form)
        status, reply = response.status_code, None
        with suppress(ValueError):
            reply = response.json()
        if status == 429 or response.is_server_error or not isinstance(reply, dict):
            raise SourceError(
                f"{host} is busy or unavailable (HTTP {status}).",
                retry_after=retry_after(response.headers) or 0,
            )
        if "access_token" not in reply:
            raise self._refusal(reply, form)
        if "client_id" in form and _PERSON_SCOPE not in reply.get("scope", _PERSON_SCOPE).split():
            raise CredentialError("Access to Gmail was not allowed. Sign in again, and allow it.")
        if "refresh_token" in reply:
            self._memory.save(json.dumps({"google_refresh_token": reply["refresh_token"]}))
        lifetime = float(reply.get("expires_in", 3600))
        self._token = reply["access_token"]
        self._renew_at = time.time() + max(lifetime - _RENEW_EARLY_SECONDS, lifetime / 2)
        return reply

    @staticmethod
    def _refusal(reply: Mapping[str, Any], form: Mapping[str, str]) -> CredentialError:
        error = str(reply.get("error", "no reason given"))
        words = f"{error}: {reply.get('error_description', '')}".rstrip(":. ")
        for name in form.keys() & {"assertion", "client_secret", "refresh_token", "code"}:
            words = words.replace(form[name], "…")
        if error == "invalid_client":
            advice = "Give the source the client's current JSON file."
        elif "assertion" not in form:
            advice = "Sign in to this source again."
        elif error == "invalid_grant":
            advice = "Check the mailbox's address, the key and this machine's clock."
        else:
            advice = f"Allow the service account domain-wide delegation for {_DELEGATION_SCOPE}."
        return CredentialError(f"Google refused the sign-in ({one_line(words)[:300]}). {advice}")
