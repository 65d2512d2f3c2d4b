"""A stand-in for Microsoft's sign-in service: client credentials, device code and refresh."""

import base64
import json
import secrets
import time
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from urllib.parse import parse_qsl

import jwt
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa

from tests.support.certificates import write_certificate
from tests.support.microsoft_https import Reply, serving

TENANT = "7d1c0a52-0000-4000-8000-00000000c0de"
CLIENT_ID = "3f9b6e14-0000-4000-8000-0000000000a9"
SECRET = "stand-in~client.secret"
_RESERVED_SCOPES = {"openid", "profile", "offline_access"}


@dataclass(frozen=True)
class Grant:
    scopes: frozenset
    #: The address of who signed in, or None for the application itself.
    user: str | None


def _refuse(error, code, words, status=400):
    description = f"AADSTS{code}: {words}\r\nTrace ID: {secrets.token_hex(8)}"
    return Reply(status, {"error": error, "error_description": description, "error_codes": [code]})


def _encoded(data):
    data = data if isinstance(data, bytes) else json.dumps(data).encode()
    return base64.urlsafe_b64encode(data).decode().rstrip("=")


class Login:
    def __init__(self, ca_file, key_file):
        self.ca_file, self.key_file = ca_file, key_file
        self.host = None
        self.secret = SECRET
        self.lifetime = 3600
        #: Each access token that is still good, with its `Grant`.
        self.access_tokens = {}
        self.refresh_tokens = {}
        #: The grant type of every request for a token.
        self.asked = []
        #: Replies to give, one each, in place of the next tokens.
        self.troubles = []
        self._certificates = {}
        self._devices = {}

    @property
    def query(self):
        """The options that lead a source's URL here."""
        here = f"login_host={self.host}&ca_file={self.ca_file}"
        return f"tenant={TENANT}&client_id={CLIENT_ID}&{here}"

    def approve(self, user_code, user):
        """Do as a person does who enters the code and signs in. With no user, they decline."""
        self._devices[user_code]["user"] = user

    def new_certificate(self, *, uploaded=True):
        """The PEM text of a key and its certificate."""
        key = rsa.generate_private_key(65537, 2048)
        name, now = x509.Name.from_rfc4514_string("CN=Capture Gateway"), datetime.now(UTC)
        certificate = x509.CertificateBuilder(
            name, name, key.public_key(), 1, now, now + timedelta(days=1)
        ).sign(key, hashes.SHA256())
        if uploaded:
            self._certificates[_encoded(certificate.fingerprint(hashes.SHA256()))] = certificate
        pem, plain = serialization.Encoding.PEM, serialization.NoEncryption()
        private = key.private_bytes(pem, serialization.PrivateFormat.PKCS8, plain)
        return (private + certificate.public_bytes(pem)).decode()

    def answer(self, request):
        _, tenant, endpoint = request.path.split("/", 2)
        form = dict(parse_qsl(request.body.decode()))
        if tenant != TENANT:
            return _refuse("invalid_tenant", 90002, "No such tenant.")
        if endpoint == "v2.0/.well-known/openid-configuration":
            names = {"authorization": "authorize", "device_authorization": "devicecode"}
            found = {f"{name}_endpoint": self._url(path) for name, path in names.items()}
            return Reply(200, {**found, "token_endpoint": self._url("token")})
        if form.get("client_id") != CLIENT_ID:
            return _refuse("unauthorized_client", 700016, "No such application.")
        if endpoint == "oauth2/v2.0/devicecode":
            return self._start_device(form)
        self.asked.append(form["grant_type"])
        if self.troubles:
            return self.troubles.pop(0)
        return {
            "client_credentials": self._for_application,
            "urn:ietf:params:oauth:grant-type:device_code": self._for_device,
            "refresh_token": self._refresh,
        }[form["grant_type"]](form)

    def _url(self, name):
        return f"https://{self.host}/{TENANT}/oauth2/v2.0/{name}"

    def _start_device(self, form):
        code = secrets.token_hex(4).upper()
        self._devices[code] = {"scope": form["scope"]}
        codes = {"user_code": code, "device_code": f"device-{code}"}
        page = f"https://{self.host}/device"
        return Reply(200, {**codes, "verification_uri": page, "expires_in": 900, "interval": 1})

    def _for_application(self, form):
        if assertion := form.get("client_assertion"):
            thumbprint = jwt.get_unverified_header(assertion)["x5t#S256"].rstrip("=")
            if thumbprint not in self._certificates:
                return _refuse("invalid_client", 700027, "Unknown certificate.", 401)
            key = self._certificates[thumbprint].public_key()
            jwt.decode(assertion, key, ["PS256"], audience=self._url("token"), issuer=CLIENT_ID)
        elif form.get("client_secret") != self.secret:
            return _refuse("invalid_client", 7000215, "Wrong secret.", 401)
        if " " in form["scope"] or not form["scope"].endswith("/.default"):
            return _refuse("invalid_scope", 1002012, "The scope must end in /.default.")
        return self._issue(form["scope"], None)

    def _for_device(self, form):
        device = self._devices[form["device_code"].removeprefix("device-")]
        if "user" not in device:
            return _refuse("authorization_pending", 70016, "Nobody has entered the code yet.")
        if device["user"] is None:
            return _refuse("authorization_declined", 70000, "Declined.")
        return self._issue(device["scope"], device["user"])

    def _refresh(self, form):
        # Each works once, which shows up a client that fails to save the next.
        if (grant := self.refresh_tokens.pop(form["refresh_token"], None)) is None:
            return _refuse("invalid_grant", 700082, "The refresh token has expired.")
        if not set(form["scope"].split()) <= grant.scopes | _RESERVED_SCOPES:
            return _refuse("invalid_grant", 65001, "No consent.")
        return self._issue(form["scope"], grant.user)

    def _issue(self, scope, user):
        grant = Grant(frozenset(scope.split()) - _RESERVED_SCOPES, user)
        self.access_tokens[token := f"access-{secrets.token_hex(16)}"] = grant
        body = {"access_token": token, "token_type": "Bearer", "expires_in": self.lifetime}
        if user is not None:
            self.refresh_tokens[refresh := f"refresh-{secrets.token_hex(16)}"] = grant
            person = user.encode().hex()
            claims = {"aud": CLIENT_ID, "sub": person, "oid": person, "exp": time.time() + 3600}
            body |= {
                "scope": " ".join(grant.scopes),
                "refresh_token": refresh,
                "client_info": _encoded({"uid": person, "utid": TENANT}),
                "id_token": f"e30.{_encoded({**claims, 'preferred_username': user})}.",
            }
        return Reply(200, body)


@contextmanager
def running(directory, certificate=None):
    """Yields a `Login`. `certificate` is a pair from `write_certificate`, to share one."""
    login = Login(*(certificate or write_certificate(directory)))
    with serving(login.answer, login.ca_file, login.key_file) as login.host:
        yield login
