"""A Dovecot that takes XOAUTH2, and a stand-in for Google's sign-in service."""

import base64
import hashlib
import json
import secrets
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from urllib.parse import parse_qsl, urlsplit

import httpx
import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa

from tests.support import dovecot
from tests.support.microsoft_https import Reply, serving

MAIL_SCOPE = "https://mail.google.com/"
DELEGATION_SCOPE = "https://www.googleapis.com/auth/gmail.imap_admin"
CLIENT_SECRET = "stand-in-client-secret"


@contextmanager
def dovecot_with_oauth(directory):
    """Set the server's `mailbox_for` to a function from a token to the address that it opens."""

    class TokenInfo(BaseHTTPRequestHandler):
        def do_GET(self):
            address = server.mailbox_for(self.path.partition("=")[2])
            body = json.dumps({"email": address} if address else {"error": "invalid"}).encode()
            self.send_response(200 if address else 401)
            self.send_header("Content-Type", "application/json")
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *arguments):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), TokenInfo) as info:
        Thread(target=info.serve_forever, args=(0.01,), daemon=True).start()
        settings = directory / "oauth2.conf"
        settings.write_text(f"tokeninfo_url = http://127.0.0.1:{info.server_port}/?token=\n")
        more = "auth_mechanisms = plain xoauth2\n"
        more += f"passdb {{\n driver = oauth2\n mechanisms = xoauth2\n args = {settings}\n}}"
        try:
            with dovecot.running(more) as server:
                yield server
        finally:
            info.shutdown()


class Google:
    def __init__(self):
        self.host = None
        #: What the administrator has delegated to the service account.
        self.delegated = {DELEGATION_SCOPE}
        #: Each token that is still good, with its user's address.
        self.access_tokens, self.refresh_tokens = {}, {}
        #: Replies to give, one each, in place of the next tokens.
        self.troubles = []
        self._key = rsa.generate_private_key(65537, 2048)
        self._codes = {}

    def key_file(self):
        pem = self._key.private_bytes(
            serialization.Encoding.PEM,
            serialization.PrivateFormat.PKCS8,
            serialization.NoEncryption(),
        )
        names = {"type": "service_account", "client_email": "gateway@example.test"}
        rest = {"private_key": pem.decode(), "token_uri": f"https://{self.host}/token"}
        return json.dumps(names | rest, indent=2)

    def client_file(self, secret=CLIENT_SECRET):
        addresses = {f"{name}_uri": f"https://{self.host}/{name}" for name in ("auth", "token")}
        return json.dumps(
            {"installed": {"client_id": "desk", "client_secret": secret, **addresses}}
        )

    def consent(self, url, user, scope=MAIL_SCOPE):
        """Do as a person and their browser do at `url`. With no user, they decline."""
        asked = dict(parse_qsl(urlsplit(url).query))
        assert (asked["response_type"], asked["scope"]) == ("code", MAIL_SCOPE)
        assert asked["code_challenge_method"] == "S256"
        assert urlsplit(asked["redirect_uri"]).hostname == "127.0.0.1"
        self._codes[code := secrets.token_hex()] = asked | {"user": user, "scope": scope}
        answer = {"code": code} if user else {"error": "access_denied"}
        with httpx.Client(base_url=asked["redirect_uri"], trust_env=False) as browser:
            assert browser.get("/", params={"code": "stale", "state": "old"}).status_code == 404
            assert browser.get("/", params=answer | {"state": asked["state"]}).is_success

    def answer(self, request):
        form = dict(parse_qsl(request.body.decode()))
        if self.troubles:
            return self.troubles.pop(0)
        if form["grant_type"] == "urn:ietf:params:oauth:grant-type:jwt-bearer":
            # The tests may have moved the client's clock on.
            checks = {"audience": f"https://{self.host}/token", "leeway": 3600}
            claims = jwt.decode(form["assertion"], self._key.public_key(), ["RS256"], **checks)
            if claims["scope"] not in self.delegated:
                return Reply(401, {"error": "unauthorized_client"})
            return self._issue(claims["sub"])
        if (form["client_id"], form["client_secret"]) != ("desk", CLIENT_SECRET):
            echo = f"Not known: {form['client_secret']}"
            return Reply(401, {"error": "invalid_client", "error_description": echo})
        if form["grant_type"] == "refresh_token":
            user = self.refresh_tokens.get(form["refresh_token"])
            return self._issue(user) if user else Reply(400, {"error": "invalid_grant"})
        asked = self._codes.pop(form["code"])
        digest = base64.urlsafe_b64encode(hashlib.sha256(form["code_verifier"].encode()).digest())
        assert digest.decode().rstrip("=") == asked["code_challenge"]
        assert form["redirect_uri"] == asked["redirect_uri"]
        self.refresh_tokens[refresh := f"refresh-{secrets.token_hex()}"] = asked["user"]
        return self._issue(asked["user"], refresh_token=refresh, scope=asked["scope"])

    def _issue(self, user, **more):
        self.access_tokens[token := f"access-{secrets.token_hex()}"] = user
        return Reply(200, {"access_token": token, "expires_in": 3600, **more})


@contextmanager
def running_google(certificate_file, key_file):
    google = Google()
    with serving(google.answer, certificate_file, key_file) as google.host:
        yield google
