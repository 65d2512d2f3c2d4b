"""Where a repository's database, content, secret and checkpoints are."""

from dataclasses import dataclass, field
from pathlib import Path

from repository.audit.bucket_checkpoints import BucketCheckpoints
from repository.audit.checkpoints import Checkpoints, FileCheckpoints
from repository.storage.bucket import Bucket
from repository.storage.cache import Cache
from repository.storage.content import ContentStore
from repository.storage.secret import Secret

DATABASE_FILE = "records.db"


@dataclass(frozen=True, slots=True)
class Location:
    """Where a repository is. Whatever is not given is inside `data`."""

    data: Path
    database_url: str | None = field(default=None, repr=False)
    content: Path | None = None
    secret_file: Path | None = None
    checkpoints: Path | None = None
    #: With None, the store keeps the one that it has.
    search_engine: str | None = None
    #: It takes large content, and checkpoints too unless a directory is given for those.
    bucket: Bucket | None = None
    copy_before_upgrade: bool = True
    #: With it, every change is durable there too before it commits.
    journal: Path | None = None
    #: How much of a bucket's content this machine may keep copies of.
    cache_bytes: int = 0

    def content_store(self, secret: Secret) -> ContentStore:
        directory = (self.content or self.data / "content").absolute()
        is_cached = self.bucket and self.cache_bytes
        cache = Cache(directory / "cache", self.cache_bytes) if is_cached else None
        journal = self.journal and self.journal.absolute()
        return ContentStore(directory, secret, self.bucket, journal, cache)

    def checkpoint_store(self, secret: Secret) -> Checkpoints:
        if self.bucket and not self.checkpoints:
            return BucketCheckpoints(self.bucket, secret)
        return FileCheckpoints(self.checkpoints or self.data / "checkpoints", secret)
