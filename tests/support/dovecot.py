"""A private Dovecot on loopback, in which any user name has a mailbox."""

import grp
import os
import pwd
import shutil
import subprocess
import tempfile
import uuid
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote, urlencode

from imapclient import IMAPClient

from tests.support.certificates import write_certificate
from tests.support.programs import eventually, free_port, is_listening, need_program

PASSWORD = "correct-horse"

CONFIGURATION = """
base_dir = {home}/run
state_dir = {home}/state
log_path = {home}/log
protocols = imap
listen = 127.0.0.1
ssl = yes
ssl_cert = <{home}/certificate.pem
ssl_key = <{home}/key.pem
disable_plaintext_auth = no
auth_failure_delay = 0
default_internal_user = {user}
default_internal_group = {group}
default_login_user = {user}
first_valid_uid = 1
mail_location = maildir:~/Maildir
mail_fsync = never
{more}
passdb {{
  driver = static
  args = password={password}
}}
userdb {{
  driver = static
  args = uid={user} gid={group} home={home}/mail/%u
}}
service anvil {{
  chroot =
  unix_listener anvil-auth-penalty {{
    mode = 0
  }}
}}
service imap-login {{
  chroot =
  inet_listener imap {{
    port = {port}
  }}
  inet_listener imaps {{
    port = {tls_port}
  }}
}}
"""


@dataclass
class Server:
    home: Path
    port: int
    tls_port: int

    @property
    def certificate(self):
        return self.home / "certificate.pem"

    @property
    def key(self):
        return self.home / "key.pem"

    def new_mailbox(self):
        return Mailbox(self, f"{uuid.uuid4().hex[:12]}@example.test")


@dataclass
class Mailbox:
    server: Server
    user: str
    password: str = PASSWORD

    def url(self, folder="INBOX", port=None, **options):
        query = urlencode(options, doseq=True, quote_via=quote)
        start = f"imap://{quote(self.user)}@127.0.0.1:{port or self.server.port}/{quote(folder)}"
        return f"{start}?{query}" if query else start

    @contextmanager
    def client(self, folder=None):
        with IMAPClient("127.0.0.1", self.server.port, ssl=False, timeout=30) as client:
            client.login(self.user, self.password)
            if folder:
                client.select_folder(folder)
            yield client

    @property
    def maildir(self):
        return self.server.home / "mail" / self.user / "Maildir"

    def create(self, *folders):
        with self.client() as client:
            for folder in folders:
                client.create_folder(folder)

    def folders(self):
        with self.client() as client:
            return sorted(name for _, _, name in client.list_folders())

    def subjects(self, folder="INBOX", *criteria):
        with self.client(folder) as client:
            replies = client.fetch(client.search(criteria or "ALL"), ["ENVELOPE"])
            return sorted(each[b"ENVELOPE"].subject.decode() for each in replies.values())

    def append(self, *messages, folder="INBOX", received=None):
        with self.client() as client:
            for message in messages:
                client.append(folder, message, msg_time=received)

    def flags(self, folder="INBOX"):
        """Each message's lasting flags, in order."""
        with self.client() as client:
            client.select_folder(folder, readonly=True)
            return [
                set(each) - {b"\\Recent"} for each in client.get_flags(client.search()).values()
            ]

    def drop_connections(self):
        return self._administer("kick", self.user)

    def set_validity(self, validity, folder="INBOX"):
        change = ("mailbox", "update", "-u", self.user, "--uid-validity", str(validity), folder)
        assert self._administer(*change)

    def _administer(self, *args):
        command = ["doveadm", "-c", self.server.home / "dovecot.conf", *args]
        return subprocess.run(command, capture_output=True).returncode == 0


@contextmanager
def running(more=""):
    """`more` is further configuration."""
    program = need_program("dovecot", "dovecot-imapd")
    account = pwd.getpwnam("nobody") if os.geteuid() == 0 else pwd.getpwuid(os.geteuid())
    user, group = account.pw_name, grp.getgrgid(account.pw_gid).gr_name
    with tempfile.TemporaryDirectory() as directory:
        server = Server(Path(directory), free_port(), free_port())
        server.home.chmod(0o755)
        (server.home / "mail").mkdir()
        shutil.chown(server.home / "mail", user, group)
        write_certificate(server.home)
        configuration = server.home / "dovecot.conf"
        configuration.write_text(
            CONFIGURATION.format(
                **vars(server), user=user, group=group, password=PASSWORD, more=more
            )
        )
        process = subprocess.Popen([program, "-F", "-c", configuration])
        try:
            eventually(lambda: process.poll() is not None or is_listening(server.port))
            assert process.poll() is None, "Dovecot did not start"
            yield server
        finally:
            process.terminate()
            process.wait(30)
