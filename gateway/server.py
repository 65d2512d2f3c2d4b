"""Runs the service: listens, says where, and stops cleanly."""

import os
import signal
import socket
import ssl
import threading
from pathlib import Path

import uvicorn

from gateway.app import create_app
from gateway.background import Background
from gateway.chores.runner import run_chores_until
from gateway.cli.output import show
from gateway.jobs import JobRunner
from gateway.settings import Settings
from gateway.system_log import keeping_log
from gateway.worker import require_shared_storage
from repository.access.passwords import issue_first_administrator_link
from repository.errors import GatewayError, Invalid, cause_of
from repository.sources.registry import add_source, list_sources
from repository.storage.files import disk_errors
from repository.work import Actor, Work


def run(settings: Settings, host: str, port: int, drop: Path | None) -> None:
    _check_certificate(settings.tls_certificate, settings.tls_key)
    with listen(host, port) as listener:
        run_on(listener, settings, host, drop)


def run_on(
    listener: socket.socket, settings: Settings, host: str, drop: Path | None = None
) -> None:
    with settings.open_repository() as repository, keeping_log(repository.data):
        settings.preparer(repository)  # A wrong setting should stop the start, not each capture.
        _ = settings.mail_server
        if settings.web_only:
            require_shared_storage(repository, settings)
        shown_host = f"[{host}]" if ":" in host else host
        scheme = "https" if settings.tls_certificate else "http"
        address = f"{scheme}://{shown_host}:{listener.getsockname()[1]}"
        with repository.write(Actor.operator()) as work:
            key = issue_first_administrator_link(work)
            if drop is not None:
                _watch(work, drop.resolve())
        config = uvicorn.Config(
            create_app(repository, settings),
            log_config=None,
            access_log=False,  # Addresses hold search words and one-time links.
            server_header=False,
            ssl_certfile=settings.tls_certificate,
            ssl_keyfile=settings.tls_key,
            timeout_graceful_shutdown=5,
        )
        server = uvicorn.Server(config)
        # Uvicorn raises a signal again once it has stopped, and we have more to close after it.
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: setattr(server, "should_exit", True))
        show(f"Capture Gateway is at {address}")
        if drop is not None:
            show(f"Files saved in {drop.resolve()} are captured.")
        if key is not None:
            show(
                f"Set the administrator's password (this link works once): {address}/password/{key}"
            )
        print(end="", flush=True)
        works = not settings.web_only
        background = Background(repository, settings, syncs=works)
        background.start()
        jobs = JobRunner(repository, settings, Actor.service())
        if works:
            threading.Thread(target=jobs.run_until_stopped, name="jobs", daemon=True).start()
        chores = (jobs.stop, repository, settings, works)
        threading.Thread(target=run_chores_until, args=chores, name="chores", daemon=True).start()
        try:
            server.run([listener])
        finally:
            jobs.stop.set()
            background.stop()


def _check_certificate(certificate: Path | None, key: Path | None) -> None:
    if certificate is None:
        if key is not None:
            raise Invalid("A TLS key needs its certificate too.")
        return
    try:
        # Without a password, a key that has one would wait for somebody to type it.
        ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER).load_cert_chain(certificate, key, password="")
    except OSError as error:
        wrong = "they must be PEM files that belong together, with no passphrase"
        cause = wrong if isinstance(error, ssl.SSLError) else cause_of(error)
        raise Invalid(f"Cannot use the certificate {certificate} and its key: {cause}.") from error


def listen(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET
        )
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else cause_of(error)
        raise GatewayError(f"Cannot listen on {host}:{port}: {cause}.") from error
    # Connections inherit this. Without it each small reply waits 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _watch(work: Work, directory: Path) -> None:
    with disk_errors(f"create {directory}"):
        directory.mkdir(parents=True, exist_ok=True)
    sources = list_sources(work)
    if all(source.url != directory.as_uri() for source in sources):
        taken = any(source.name.casefold() == "drop" for source in sources)
        add_source(work, f"drop {len(sources) + 1}" if taken else "drop", directory.as_uri())
