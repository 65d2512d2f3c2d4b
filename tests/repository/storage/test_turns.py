import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from repository.errors import StorageError
from repository.sources.cursor import cursor_of, move_cursor
from tests.support.office import OPERATOR, Office
from tests.support.programs import eventually

on_postgresql = pytest.mark.parametrize("office", ["postgresql"], indirect=True)
CUT = (
    "SELECT pg_terminate_backend(pid, 10000) FROM pg_stat_activity WHERE state = 'idle' AND pid IN "
    "(SELECT pid FROM pg_locks WHERE locktype = 'advisory') AND datname = '{}'"
)


@pytest.fixture
def other(office, tmp_path):
    """The same store as another process sees it: on PostgreSQL, from another machine."""
    url = office.location.database_url
    data = tmp_path / "other" if url else office.data
    with Office(data, url, secret_file=office.data / "secret.key") as other:
        yield other


@pytest.fixture
def cut_off(office, postgresql_server):
    """Ends the connections that hold turns, as a broken network would."""
    return lambda: postgresql_server.run(CUT.format(office.location.database_url.split("/")[-1]))


def test_a_turn_has_one_holder_among_threads_and_processes(office, other):
    inside, most = [], []

    def visit(repository):
        with repository.exclusively("one"):
            inside.append(1)
            repository.find()
            most.append(len(inside))
            inside.pop()

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(visit, [office, other] * 10))
    assert most == [1] * 20


def test_a_turn_that_is_held_cannot_be_taken_until_it_is_released(office, other):
    turn = office.turns.take("one")
    assert office.turns.take("one") is other.turns.take("one") is None
    other.turns.take("two").release()
    turn.release()
    other.turns.take("one").release()


@on_postgresql
def test_one_that_has_lost_its_turn_cannot_commit_a_stale_cursor(office, other, cut_off):
    source = office.add_source("imap://ana@127.0.0.1/INBOX", password="secret")
    with office.exclusively("source"):
        office.do(OPERATOR, move_cursor, source, {"uid": "1"})
        cut_off()
        with other.exclusively("source"):
            other.do(OPERATOR, move_cursor, source, {"uid": "9"})
        with pytest.raises(StorageError, match="another process may have taken this work over"):
            office.do(OPERATOR, move_cursor, source, {"uid": "2"})
    with office.exclusively("source"):
        assert office.do(OPERATOR, cursor_of, source) == {"uid": "9"}


@on_postgresql
def test_the_next_holder_waits_for_a_commit_that_the_last_one_had_begun(office, other, cut_off):
    with office.exclusively("source"), office.write(OPERATOR):
        cut_off()
        assert other.turns.take("source") is None
    other.turns.take("source").release()


@on_postgresql
def test_a_loss_is_noticed_and_company_is_counted_afresh(office, other, cut_off):
    turn = office.turns.take("one")
    assert [each.turns.company("us") for each in (office, other, office)] == [1, 2, 2]
    cut_off()
    assert (office.turns.company("us"), turn.is_lost()) == (1, True)
    turn.release()
    office.turns.take("one").release()


@on_postgresql
def test_a_lost_turn_does_not_stop_other_threads_writing(office, cut_off):
    with office.exclusively("source"):
        cut_off()
        threading.Thread(target=office.capture, args=(OPERATOR, b"a note")).start()
        assert eventually(office.find)
