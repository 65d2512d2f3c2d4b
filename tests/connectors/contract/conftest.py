from importlib import import_module
from pathlib import Path

import pytest

HARNESSES = {
    path.stem.removeprefix("harness_"): import_module(
        f"tests.connectors.contract.{path.stem}"
    ).HARNESS
    for path in sorted(Path(__file__).parent.glob("harness_*.py"))
}


def pytest_generate_tests(metafunc):
    ability = getattr(metafunc.function, "needs", None)
    names = [name for name, kind in HARNESSES.items() if ability in {None, *kind.can}]
    metafunc.parametrize("source", names, indirect=True)


@pytest.fixture
def office(sqlite_office):
    return sqlite_office


@pytest.fixture
def source(request, office):
    harness = HARNESSES[request.param](request, office)
    with harness.stack:
        harness.start()
        yield harness
