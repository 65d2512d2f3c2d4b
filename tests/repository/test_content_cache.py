import random

import pytest

from repository.errors import Damaged
from tests.support import s3
from tests.support.backups import large
from tests.support.office import OPERATOR, Office


@pytest.fixture
def proxy(bucket):
    with s3.proxy_for(bucket) as proxy:
        proxy.fetched = []
        proxy.watch = lambda verb, path: verb == "GET" and proxy.fetched.append(path)
        yield proxy


def read(office, item):
    with office.read(OPERATOR) as work:
        return b"".join(work.content.stream(work.db, item.sha256, cached=True))


def cached(office):
    return {each.name.partition(".")[0]: each for each in office.data.glob("content/cache/*")}


def test_a_damaged_copy_is_mended_and_hides_nothing_from_verify(tmp_path, bucket):
    content = random.Random(1).randbytes(2_500_000)
    with Office(tmp_path / "data", bucket=bucket, cache_bytes=20_000_000) as office:
        item = office.capture(OPERATOR, content)
        read(office, item)
        sound = (file := cached(office)[item.sha256]).read_bytes()
        assert content[:50] not in sound
        file.write_bytes(sound[:-1])
        assert (read(office, item), file.read_bytes()) == (content, sound)
        bucket.put(f"{file.name[:2]}/{file.name[2:4]}/{file.name}", [sound[:-1]])
        assert (read(office, item), len(office.faults())) == (content, 1)
        file.unlink()
        with pytest.raises(Damaged, match="cannot be read"):
            read(office, item)
        assert cached(office) == {}


def test_what_is_too_large_or_has_no_room_is_served_all_the_same(tmp_path, bucket):
    with Office(tmp_path / "data", bucket=bucket, cache_bytes=2_500_000) as office:
        small = office.capture(OPERATOR, large(0))
        huge = office.capture(OPERATOR, large(2) + large(3))
        assert (read(office, huge), cached(office)) == (large(2) + large(3), {})
        (office.data / "content" / "cache").rmdir()
        (office.data / "content" / "cache").touch()
        assert read(office, small) == large(0)


@pytest.mark.requirement("A.9.19")
def test_what_was_used_lately_is_served_without_the_bucket_within_a_limit(tmp_path, proxy):
    with Office(tmp_path / "data", bucket=proxy.bucket, cache_bytes=2_500_000) as office:
        items = [office.capture(OPERATOR, large(number)) for number in range(5)]
        proxy.fetched.clear()
        for number in (0, 1, 0, 2, 3, 0, 4, 0):
            assert office.original(items[number]) == large(number)
        assert len(proxy.fetched) == 5
        assert set(cached(office)) == {items[number].sha256 for number in (0, 2, 3, 4)}
