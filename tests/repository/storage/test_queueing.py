from concurrent.futures import ThreadPoolExecutor

from repository.records.changes import retitle
from tests.support.office import OPERATOR


def test_more_waiting_writers_than_connections_do_not_starve_the_one_at_work(office):
    item = office.capture(OPERATOR, b"Terms", "a.txt")
    with ThreadPoolExecutor(60) as pool, office.write(OPERATOR) as work:
        waiting = [pool.submit(office.folder, f"A/{number}") for number in range(60)]
        retitle(work, item, "Draft")
    assert (len({each.result() for each in waiting}), office.titles()) == (60, ["Draft"])
