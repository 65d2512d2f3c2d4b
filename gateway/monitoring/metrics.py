"""Prometheus metrics. Every label takes its values from a short, fixed list."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from importlib.metadata import version

from prometheus_client import (
    CollectorRegistry,
    Counter,
    Histogram,
    Metric,
    ProcessCollector,
    generate_latest,
)
from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily
from prometheus_client.registry import Collector

from gateway.doctor.storage import disks
from gateway.monitoring.errors import logged
from gateway.monitoring.watch import standing_alerts
from gateway.settings import Settings
from repository.errors import StorageError
from repository.reports.vitals import backlogs, database_bytes, newest_event, source_totals
from repository.store import Repository
from repository.work import Actor

_PREFIX = "capture_gateway_"
_SECONDS = (0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60)


def _gauge(name: str, about: str, value: float) -> Metric:
    return GaugeMetricFamily(_PREFIX + name, about, value)


def _by(label: str, name: str, about: str, values: Mapping[str, float]) -> Metric:
    kind = CounterMetricFamily if name.endswith("_total") else GaugeMetricFamily
    family = kind(_PREFIX + name, about, labels=[label])
    for each, value in values.items():
        family.add_metric([each], value)
    return family


class Metrics(Collector):
    def __init__(self, repository: Repository, settings: Settings) -> None:
        self._repository, self._settings = repository, settings
        self._registry = registry = CollectorRegistry()
        self._requests = Counter(
            f"{_PREFIX}requests", "Requests answered.", ["area", "status"], registry=registry
        )
        self._seconds = Histogram(
            f"{_PREFIX}request_seconds",
            "Time taken to answer.",
            ["area"],
            buckets=_SECONDS,
            registry=registry,
        )
        ProcessCollector(registry=registry)
        registry.register(self)

    def count_request(self, area: str, status: int, seconds: float) -> None:
        self._requests.labels(area, status).inc()
        self._seconds.labels(area).observe(seconds)

    def text(self) -> bytes:
        return generate_latest(self._registry)

    def collect(self) -> Iterator[Metric]:
        """What cannot be read just now is left out, and the rest is still given."""
        yield _by("version", "info", "The release.", {version("capture-gateway"): 1})
        yield _by("level", "logged_total", "Warnings and errors logged.", logged.counts)
        with suppress(OSError):
            found = list(disks(self._repository, self._settings))
            yield _by("use", "disk_bytes", "Each disk's size.", {e.use: e.size for e in found})
            yield _by("use", "disk_free_bytes", "Room left.", {e.use: e.free for e in found})
        try:
            stored = list(self._of_the_store())
        except StorageError:
            stored = []
        yield _gauge("store_up", "Whether the database and checkpoints answer.", bool(stored))
        yield from stored

    def _of_the_store(self) -> Iterator[Metric]:
        signed = self._repository.checkpoints.newest()
        with self._repository.read(Actor.service()) as work:
            (events, _), sources, jobs = newest_event(work), source_totals(work), backlogs(work)
            yield _gauge("database_bytes", "The database's size.", database_bytes(work))
            alerts = len(list(standing_alerts(work))) + sources.states["alerted"]
        yield _gauge("alerts", "Alerts that stand, about sources or the service.", alerts)
        yield CounterMetricFamily(f"{_PREFIX}events_total", "Events in the audit trail.", events)
        unsigned = events - (signed.sequence if signed else 0)
        yield _gauge("unsigned_events", "Events after the newest checkpoint.", unsigned)
        yield _by("state", "sources", "Sources.", sources.states)
        # Not a counter: it falls when a source is removed.
        yield _by("outcome", "source_entries", "What today's sources have seen.", sources.outcomes)
        yield _gauge("quarantined", "Entries in quarantine.", sources.quarantined)
        for field, about in (
            ("waiting", "Background jobs still to be done."),
            ("failing", "Those that keep failing."),
            ("late_seconds", "How long the oldest has been due."),
        ):
            values = {kind.value: getattr(each, field) for kind, each in jobs.items()}
            yield _by("kind", f"jobs_{field}", about, values)
