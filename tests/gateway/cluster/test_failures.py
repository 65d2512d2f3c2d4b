import pytest

from tests.support.cluster import trial


@pytest.mark.requirement("A.9.1")
def test_killing_each_process_and_the_database_in_turn_loses_and_doubles_nothing(tmp_path, bucket):
    result = trial(tmp_path, bucket, 300)
    assert (result.lost, result.doubled, result.miscounted, result.tracebacks) == (0, 0, 0, [])
    assert (result.verified["items"], result.objects) == (300, 24)
