"""Untimed: it keeps the benchmark behind the published response times in working order."""

import importlib
from pathlib import Path

import pytest

from tests.support.office import OPERATOR
from tests.support.samples import mail
from tests.support.serving import serving

ROOT = Path(__file__).parents[2]
#: The benchmark's name for each measure, and that of its row of figures.
PUBLISHED = {
    "store 3 documents": "Store three documents",
    "show the file plan": "Show the file plan",
    "simple search": "Simple search",
    "Boolean search": "Boolean search",
    "show a recent record": "Show a recent record",
    "show an inactive record": "Show an old record",
}


@pytest.mark.requirement("A.9.22", "A.9.23")
def test_the_load_benchmark_times_each_of_the_six_published_actions(office, app, monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "benchmarks")
    benchmark = importlib.import_module("under_load")
    words = "submarine invoice lawsuit linux people kernel perl money offer"
    office.capture(OPERATOR, mail("Old", words), folder_id=office.folder())
    monkeypatch.setattr(benchmark, "CLASSES", 1)
    scene, [keys] = benchmark.set_scene(office.data, users=1)
    with serving(app) as address:
        user = benchmark.User(address, *keys, scene, seed=1)
        with user.client:
            for name in PUBLISHED:
                user.timed(name, *benchmark.ACTIONS[name](user))
    assert (scene.errors, len(scene.recent)) == ([], 3)
    assert set(scene.times) == set(benchmark.ACTIONS)
    figures = (ROOT / "docs" / "performance.md").read_text("utf-8")
    assert [row for row in PUBLISHED.values() if f"| {row} |" not in figures] == []
