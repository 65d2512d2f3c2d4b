import threading
from contextlib import ExitStack, contextmanager

import pytest

from gateway.background import Background
from gateway.chores import Chore, runner
from gateway.job_queue import JobQueue
from gateway.jobs import JobRunner
from gateway.settings import Settings
from gateway.worker import require_shared_storage
from repository.errors import Invalid
from repository.jobs.queue import JobKind, enqueue, waiting_jobs
from tests.support.office import OPERATOR, Office
from tests.support.programs import eventually

KIND = JobKind.RECOGNISE_TEXT


@contextmanager
def in_thread(stop, run, *arguments):
    thread = threading.Thread(target=run, args=arguments)
    thread.start()
    try:
        yield
    finally:
        stop.set()
        thread.join()


def working(office, handlers):
    jobs = JobRunner(office, Settings(), OPERATOR)
    jobs.handlers = lambda: handlers
    return in_thread(jobs.stop, JobQueue(jobs, office.location.database_url).run_until_stopped)


def waiting(office):
    return office.do(OPERATOR, waiting_jobs, list(JobKind))


def test_each_job_runs_once_on_a_worker_that_has_its_tool(machines):
    done, rendered, subjects = [], [], [f"scan {number}" for number in range(20)]
    both = {KIND: done.append, JobKind.MAKE_RENDITIONS: rendered.append}
    with working(machines[0], {KIND: done.append}), working(machines[1], both):
        machines[0].do(OPERATOR, enqueue, KIND, subjects)
        machines[0].do(OPERATOR, enqueue, JobKind.MAKE_RENDITIONS, ["report"])
        eventually(lambda: not waiting(machines[0]))
    assert (sorted(done), rendered) == (sorted(subjects), ["report"])


def test_a_job_is_taken_over_from_a_worker_that_is_cut_off(machines):
    begun, over, done = threading.Event(), threading.Event(), []
    machines[0].do(OPERATOR, enqueue, KIND, ["scan"])
    with working(machines[0], {KIND: lambda subject: (begun.set(), over.wait(60))}):
        assert begun.wait(60)
        machines[0].turns.close()
        with working(machines[1], {KIND: done.append}):
            eventually(lambda: not waiting(machines[1]))
        over.set()
    assert done == ["scan"]


def test_a_job_that_fails_waits_with_its_error(machines):
    def fail(subject):
        raise Invalid("The page is blank.")

    machines[0].do(OPERATOR, enqueue, KIND, ["scan"])
    with working(machines[0], {KIND: fail}):
        assert eventually(lambda: waiting(machines[0])[0].last_error) == "The page is blank."
    assert waiting(machines[0])[0].attempts == 1


def test_sources_are_evened_out_as_workers_come_and_go(machines, tmp_path):
    for number in range(4):
        (tmp_path / f"share {number}").mkdir()
        machines[0].add_source((tmp_path / f"share {number}").as_uri(), f"share {number}")
    first, second = (Background(each, Settings()) for each in machines)
    with ExitStack() as stack:
        for each in (first, second):
            stack.callback(each.stop)
        first.start()
        eventually(lambda: len(first._running) == 4)
        second.start()
        eventually(lambda: len(first._running) == len(second._running) == 2)
        assert not first._running.keys() & second._running.keys()
        first.stop()
        machines[0].close()
        eventually(lambda: len(second._running) == 4)


def test_one_process_does_the_chores_until_it_goes(machines, monkeypatch):
    shared, own, stops = [], [], [threading.Event(), threading.Event()]
    chores = [
        Chore(lambda repository, _: shared.append(repository), 0),
        Chore(lambda repository, _: own.append(repository), 0, everywhere=True),
    ]
    monkeypatch.setattr(runner, "all_chores", lambda: chores)
    with ExitStack() as stack:
        for office, stop in zip(machines, stops, strict=True):
            stack.enter_context(in_thread(stop, runner.run_chores_until, stop, office, Settings()))
        eventually(lambda: all(own.count(each) >= 2 for each in machines))
        [leader] = set(shared)
        stops[machines.index(leader)].set()
        eventually(lambda: set(shared) == set(machines))


def test_a_worker_that_would_keep_content_to_itself_does_not_start(
    postgresql_server, new_postgresql_store, tmp_path
):
    new = new_postgresql_store
    with (
        postgresql_server.database(copy_of=new.database_url) as url,
        Office(tmp_path / "far", url, secret_file=new.data / "secret.key") as far,
    ):
        with pytest.raises(Invalid, match="on S3, or on a disk that they share"):
            require_shared_storage(far, Settings(database_url=url))
        with pytest.raises(Invalid, match="Workers need PostgreSQL"):
            require_shared_storage(far, Settings())
