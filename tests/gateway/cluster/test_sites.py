import pytest
from fastapi.testclient import TestClient

from gateway.app import create_app
from gateway.settings import Settings
from repository.erasure.deleting import delete_item
from repository.errors import Damaged
from tests.support.backups import large
from tests.support.erasure import erase, files_with
from tests.support.office import OPERATOR, Office


@pytest.mark.requirement("A.9.18")
def test_two_sites_serve_one_store_and_an_erasure_at_one_holds_at_both(
    tmp_path, postgresql_server, bucket
):
    shared = {"bucket": bucket, "secret_file": tmp_path / "secret.key", "cache_bytes": 10**7}
    with (
        postgresql_server.database() as url,
        Office(tmp_path / "a", url, **shared) as one,
        Office(tmp_path / "b", url, **shared) as two,
    ):
        token = {"Authorization": f"Bearer {one.token(one.user('ana', 'user'))}"}
        geneva, nairobi = (
            TestClient(create_app(site, Settings()), "http://gateway/api/v1", headers=token)
            for site in (one, two)
        )
        item = geneva.post("/captures", files={"file": ("survey.bin", large(1))}).json()
        assert nairobi.get("/search?q=survey").json()["total"] == 1
        address = f"/items/{item['id']}/original"
        assert geneva.get(address).content == nairobi.get(address).content == large(1)
        assert [len(list(s.data.glob("content/cache/*"))) for s in (one, two)] == [1, 1]
        [(key,)] = one.sql("SELECT key FROM contents")

        erase(one, delete_item, item["id"])
        assert nairobi.get(address).is_client_error
        assert list(one.data.glob("content/cache/*")) == []
        assert files_with(two, key) == files_with(two, large(1)[:50]) == []
        with two.read(OPERATOR) as work, pytest.raises(Damaged, match="missing from the database"):
            work.content.stream(work.db, item["sha256"], cached=True)
