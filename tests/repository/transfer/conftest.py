import shutil

import pytest

from tests.support.office import Office


@pytest.fixture(scope="session")
def another_new_store(tmp_path_factory):
    with Office(tmp_path_factory.mktemp("another")) as office:
        pass
    return office.data


@pytest.fixture
def receiver(tmp_path, another_new_store):
    """Another installation, on SQLite, with its own identity and key."""
    with Office(shutil.copytree(another_new_store, tmp_path / "receiver" / "data")) as office:
        yield office
