"""Access tokens, as the application itself or on behalf of a person who has signed in."""

import time
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from threading import Event
from typing import Any

from connectors.interface import Account, CredentialError, Invalid, SignInPrompt
from connectors.microsoft.credentials import client_credential
from connectors.microsoft.login import LoginClient, refusal
from connectors.microsoft.registration import Registration

_RENEW_EARLY_SECONDS = 300


class Tokens:
    """App-only if the account has a secret or certificate, and delegated if it has none.

    Making one contacts nothing. It is for one thread at a time, and works again after `close`.
    """

    def __init__(
        self,
        registration: Registration,
        account: Account,
        *,
        app_scope: str,
        delegated_scopes: Sequence[str],
    ) -> None:
        """`app_scope` is the resource's `/.default`. Raises `Invalid` for an unusable key."""
        self._registration = registration
        self._account = account
        self._credential = client_credential(account.password or "")
        self.is_delegated = not self._credential
        self._scopes = list(delegated_scopes) if self.is_delegated else [app_scope]
        if self._credential and registration.tenant.lower() in ("common", "organizations"):
            raise Invalid("With a secret or certificate, 'tenant' must name your own tenant.")
        self._http: LoginClient | None = None
        self._token = ""
        self._renew_at = 0.0
        self._refused = False

    def get(self) -> str:
        """A token with some minutes left. Raises `CredentialError` or `SourceError`."""
        if time.time() >= self._renew_at:
            reply = self._as_person() if self.is_delegated else self._as_application()
            if "access_token" not in reply:
                raise refusal(reply, self._account.password)
            self._token, self._refused = reply["access_token"], False
            lifetime = float(reply.get("expires_in", 0))
            self._renew_at = time.time() + max(lifetime - _RENEW_EARLY_SECONDS, lifetime / 2)
        return self._token

    def discard(self) -> None:
        """Say that a server refused the token, so that `get` asks for a new one."""
        self._renew_at, self._refused = 0, True

    def sign_in(self, prompt: Callable[[SignInPrompt], None], stop: Event) -> None:
        """Sign a person in by device code. Until that succeeds, an earlier sign-in stands."""
        if not self.is_delegated:
            raise Invalid("This source has a secret or certificate, and so needs no sign-in.")
        application = self._application()
        flow = application.initiate_device_flow(self._scopes)
        if "user_code" not in flow:
            raise refusal(flow, None)
        prompt(SignInPrompt(flow["verification_uri"], flow["user_code"]))
        reply = application.acquire_token_by_device_flow(
            flow, exit_condition=lambda flow: stop.is_set() or flow["expires_at"] < time.time()
        )
        if "access_token" in reply:
            self._account.memory.save(application.token_cache.serialize())
            self._renew_at = 0
        elif not stop.is_set():
            raise refusal(reply, None)

    def close(self) -> None:
        if self._http is not None:
            self._http.close()
        self._http = None

    def _as_application(self) -> Mapping[str, Any]:
        # Never saved: a token from an earlier secret would hide that the present one is wrong.
        reply: Mapping[str, Any] = self._application().acquire_token_for_client(self._scopes)
        return reply

    def _as_person(self) -> Mapping[str, Any]:
        reply: Mapping[str, Any] | None = None
        # Read afresh each time, since another process may have signed in or renewed.
        if saved := self._account.memory.load():
            application = self._application()
            cache = application.token_cache
            with suppress(ValueError):  # Then it was saved by another kind of sign-in.
                cache.deserialize(saved)
            if people := application.get_accounts():
                reply = application.acquire_token_silent_with_error(
                    self._scopes, people[0], force_refresh=self._refused
                )
            if cache.has_state_changed:
                self._account.memory.save(cache.serialize())
        if reply is None:
            raise CredentialError(
                "Nobody is signed in to this source. "
                "Sign in, or give it a client secret or certificate."
            )
        return reply

    def _application(self) -> Any:
        """A new one with an empty cache, so that it remembers no token and no refusal."""
        import msal

        registration = self._registration
        self._http = self._http or LoginClient(registration)
        kind = msal.ConfidentialClientApplication
        return (msal.PublicClientApplication if self.is_delegated else kind)(
            registration.client_id,
            client_credential=self._credential or None,
            authority=f"https://{registration.login_host}/{registration.tenant}",
            http_client=self._http,
            token_cache=msal.SerializableTokenCache(),
            # Either would have msal contact hosts other than the one that is configured.
            instance_discovery=False,
            azure_region=False,
        )
