"""Stands in front of an IMAP server on loopback, to count what passes and to play other servers."""

import re
import socket
from contextlib import suppress
from threading import Lock, Thread


class HangUp(Exception):
    """Raised by a hook to send these last bytes, and close the connection."""

    def __init__(self, last=b""):
        self.last = last


class Proxy:
    def __init__(self, server_port):
        self._server_port = server_port
        self._listener = socket.create_server(("127.0.0.1", 0))
        self._sockets = [self._listener]
        self._sending = Lock()
        self.port = self._listener.getsockname()[1]
        #: Each line from a client, without its tag.
        self.commands = []
        #: How many messages' content the server has sent, and how many bytes of any kind.
        self.downloads = self.bytes_sent = 0
        #: Takes a command, and gives None to pass it on, or else a reply to follow its tag.
        #: In a list, untagged lines come before that reply.
        self.answer = lambda command: None
        #: Takes one of the server's responses, literals included, and gives what to send.
        self.rewrite = lambda reply: reply

    def __enter__(self):
        Thread(target=self._accept, daemon=True).start()
        return self

    def __exit__(self, *_):
        _close(*self._sockets)

    def sent(self, pattern):
        """The commands in which this regular expression is found."""
        return [command for command in self.commands if re.search(pattern, command)]

    def refuse(self, pattern, reply):
        """Give this reply to the commands in which a regular expression is found."""
        self.answer = lambda command: reply if re.search(pattern, command) else None

    def hide(self, *abilities):
        names = rb" (%s)\b" % "|".join(abilities).encode()
        self.rewrite = lambda reply: re.sub(names, b"", reply) if b"CAPABILITY" in reply else reply

    def mend(self):
        self.answer, self.rewrite = (lambda command: None), (lambda reply: reply)

    def _accept(self):
        with suppress(OSError):
            while True:
                client, _ = self._listener.accept()
                server = socket.create_connection(("127.0.0.1", self._server_port))
                self._sockets += [client, server]
                for each in (client, server):
                    each.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                for carry in (self._carry_commands, self._carry_replies):
                    Thread(target=self._run, args=(carry, client, server), daemon=True).start()

    def _run(self, carry, client, server):
        with suppress(OSError):
            try:
                carry(client, server)
            except HangUp as end:
                self._send(client, end.last)
        _close(client, server)

    def _send(self, client, data):
        with self._sending:
            client.sendall(data)

    def _carry_commands(self, client, server):
        with client.makefile("rb") as lines:
            for line in lines:
                tag, _, command = line.rstrip().decode("latin-1").partition(" ")
                self.commands.append(command)
                if reply := self.answer(command):
                    *before, last = [reply] if isinstance(reply, str) else reply
                    self._send(client, "\r\n".join([*before, f"{tag} {last}", ""]).encode())
                else:
                    server.sendall(line)

    def _carry_replies(self, client, server):
        with server.makefile("rb") as lines:
            for line in lines:
                reply = line
                while literal := re.search(rb"\{(\d+)\}\r\n$", line):
                    reply += lines.read(int(literal[1])) + (line := lines.readline())
                self.downloads += bool(re.match(rb"\* \d+ FETCH .*(BODY\[|RFC822 )", reply))
                self.bytes_sent += len(reply)
                self._send(client, self.rewrite(reply))


def _close(*sockets):
    for each in sockets:
        with suppress(OSError):
            each.shutdown(socket.SHUT_RDWR)
        each.close()
