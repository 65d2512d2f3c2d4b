"""Runs the service: listens, says where, and stops cleanly."""

import ctypes
import signal
import socket
import ssl
import time
from contextlib import suppress
from pathlib import Path
from types import FrameType

import uvicorn

from gateway.app import create_app
from gateway.cli.output import show
from gateway.duties import on_duty
from gateway.jobs import JobRunner
from gateway.listening import listen
from gateway.monitoring.probes import Probes
from gateway.settings import Settings
from gateway.system_log import keeping_log
from gateway.worker import require_shared_storage
from repository.access.passwords import issue_first_administrator_link
from repository.errors import Invalid, cause_of
from repository.sources.registry import add_source, list_sources
from repository.storage.files import disk_errors
from repository.work import Actor, Work


class _Server(uvicorn.Server):
    """Asked to stop, it says that it is not ready, and takes requests until balancers notice."""

    def __init__(self, config: uvicorn.Config, probes: Probes, drain_seconds: float) -> None:
        super().__init__(config)
        self._probes, self._drain_seconds = probes, drain_seconds
        self._closes_at = float("inf")

    def handle_exit(self, sig: int, frame: FrameType | None) -> None:
        if self._probes.is_stopping:
            self.should_exit, self.force_exit = True, sig == signal.SIGINT
        self._closes_at = min(self._closes_at, time.monotonic() + self._drain_seconds)
        self._probes.is_stopping = True

    async def on_tick(self, counter: int) -> bool:
        self.should_exit |= time.monotonic() >= self._closes_at
        return await super().on_tick(counter)


def run(settings: Settings, host: str, port: int, drop: Path | None) -> None:
    _check_certificate(settings.tls_certificate, settings.tls_key)
    _share_heaps()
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
            app := create_app(repository, settings),
            log_config=None,
            access_log=False,  # Addresses hold search words and one-time links.
            server_header=False,
            ssl_certfile=settings.tls_certificate,
            ssl_keyfile=settings.tls_key,
            forwarded_allow_ips=settings.trusted_proxies,
            # Longer than clients and proxies keep a connection, or one may use it as we close it.
            timeout_keep_alive=125,
            timeout_graceful_shutdown=settings.stop_seconds,
        )
        server = _Server(config, app.state.probes, settings.drain_seconds)
        # Uvicorn sets these only while it runs, and we have more to do before and after.
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, server.handle_exit)
        show(f"Capture Gateway is at {address}")
        if drop is not None:
            show(f"Files saved in {drop.resolve()} are captured.")
        if key is not None and not settings.print_password_link:
            show("Make an administrator: user add NAME --role administrator --password-stdin")
        elif key is not None:
            show(
                f"Set the administrator's password (this link works once): {address}/password/{key}"
            )
        print(end="", flush=True)
        jobs = JobRunner(repository, settings, Actor.service())
        with on_duty(jobs, None if settings.web_only else jobs.run_until_stopped):
            server.run([listener])


def _share_heaps() -> None:
    """glibc gives threads a heap each, and cannot hand back all that is free in those."""
    arena_max = -8
    with suppress(AttributeError):
        ctypes.CDLL(None).mallopt(arena_max, 1)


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


def _watch(work: Work, directory: Path) -> None:
    with disk_errors(f"create {directory}"):
        directory.mkdir(parents=True, exist_ok=True)
    sources = list_sources(work)
    if all(source.url != directory.as_uri() for source in sources):
        taken = any(source.name.casefold() == "drop" for source in sources)
        add_source(work, f"drop {len(sources) + 1}" if taken else "drop", directory.as_uri())
