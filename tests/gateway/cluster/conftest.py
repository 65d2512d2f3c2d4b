from contextlib import ExitStack
from datetime import UTC, datetime

import pytest

from repository.audit.bucket_checkpoints import BucketCheckpoints
from repository.storage.secret import Secret
from tests.support.office import Office


@pytest.fixture
def machines(tmp_path, postgresql_server, new_postgresql_store, bucket):
    """One store, opened twice with no directory in common."""
    new = new_postgresql_store
    shared = {"secret_file": new.data / "secret.key", "bucket": bucket}
    BucketCheckpoints(bucket, Secret.load(shared["secret_file"])).begin(datetime.now(UTC))
    with ExitStack() as stack:
        url = stack.enter_context(postgresql_server.database(copy_of=new.database_url))
        yield [stack.enter_context(Office(tmp_path / name, url, **shared)) for name in "ab"]
