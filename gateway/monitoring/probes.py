"""The answers to /readyz and /metrics, which `serve` and `worker` both give."""

import hmac
import json
from typing import TYPE_CHECKING, NamedTuple

from gateway.settings import PREFIX, Settings
from repository.errors import StorageError
from repository.reports.vitals import require_answer
from repository.store import Repository
from repository.work import Actor

if TYPE_CHECKING:
    from gateway.monitoring.metrics import Metrics


class Reply(NamedTuple):
    body: bytes
    status: int
    headers: dict[str, str]


def status_reply(word: str, status: int = 200) -> Reply:
    body = json.dumps({"status": word}, separators=(",", ":")).encode()
    return Reply(body, status, {"Content-Type": "application/json"})


class Probes:
    def __init__(self, repository: Repository, settings: Settings) -> None:
        self._repository, self._token = repository, settings.metrics_token
        #: A plain flag, since a signal's handler sets it and must take no lock.
        self.is_stopping = False
        self.metrics: Metrics | None = None
        if self._token:
            from gateway.monitoring import metrics

            self.metrics = metrics.Metrics(repository, settings)

    def readiness(self) -> Reply:
        """Strangers may ask, so it gives no cause."""
        if self.is_stopping:
            return status_reply("stopping", 503)
        try:
            with self._repository.read(Actor.anonymous()) as work:
                require_answer(work)
        except StorageError:
            return status_reply("unavailable", 503)
        return status_reply("ready")

    def scrape(self, authorization: str) -> Reply:
        """The token is a setting, so that metrics can be had while the database is down."""
        plain = {"Content-Type": "text/plain; version=0.0.4; charset=utf-8"}
        if self._token is None or self.metrics is None:
            return Reply(
                f"Metrics are off until {PREFIX}METRICS_TOKEN is set.\n".encode(), 404, plain
            )
        scheme, _, given = authorization.partition(" ")
        wanted = self._token.get_secret_value().encode()
        if scheme.lower() != "bearer" or not hmac.compare_digest(given.strip().encode(), wanted):
            refusal = b"Send the metrics token, as `Authorization: Bearer TOKEN`.\n"
            return Reply(refusal, 401, plain | {"WWW-Authenticate": "Bearer"})
        return Reply(self.metrics.text(), 200, plain)
