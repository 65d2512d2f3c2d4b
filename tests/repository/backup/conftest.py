import pytest

from tests.support.backups import Vault


@pytest.fixture
def vault(sqlite_office, tmp_path):
    return Vault(sqlite_office, tmp_path)
