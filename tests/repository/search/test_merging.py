import random

import pytest
from sqlalchemy import create_engine

from repository.storage.fulltext import merging
from repository.storage.fulltext.merging import begin_merge, go_on_merging


class Index:
    """SQLite's index alone, beside what it should hold."""

    def __init__(self):
        self.db = create_engine("sqlite://", connect_args={"isolation_level": None}).connect()
        self.sql = self.db.exec_driver_sql
        self.sql("CREATE VIRTUAL TABLE search_words USING fts5(body, content='', columnsize=0)")
        self.sql("INSERT INTO search_words (search_words, rank) VALUES ('pgsz', 64)")
        self.held = {}

    def turn(self, step, *args):
        self.sql("BEGIN")
        result = step(self.db, *args)
        self.sql("COMMIT")
        return result

    def add(self, number, words=1):
        self.held[number] = f"common {number}x{number}z " + " ".join(f"w{n}" for n in range(words))
        self.sql("INSERT INTO search_words (rowid, body) VALUES (?, ?)", self.row(number))

    def row(self, number):
        return number, self.held[number]

    def remove(self, number):
        columns = "search_words, rowid, body"
        self.sql(f"INSERT INTO search_words ({columns}) VALUES ('delete', ?, ?)", self.row(number))
        del self.held[number]

    def has_trace_of(self, number):
        stored = "SELECT block FROM search_words_data UNION ALL SELECT term FROM search_words_idx"
        return any(b"x%dz" % number in each for each in self.sql(stored).scalars() if each)

    def check(self):
        self.sql("INSERT INTO search_words (search_words) VALUES ('integrity-check')")
        assert set(self.sql("SELECT rowid FROM search_words('common')").scalars()) == set(self.held)


@pytest.fixture
def index():
    made = Index()
    yield made
    made.db.close()


def test_the_index_is_sound_after_more_than_a_thousand_purges(index):
    index.add(9999, words=40)
    for number in range(1, 1100):
        index.add(number)
        index.remove(number)
        index.turn(begin_merge)
        assert index.turn(go_on_merging)
    index.check()


@pytest.mark.parametrize("seed", range(5))
def test_a_merge_in_turns_drops_what_was_removed_whatever_comes_between(index, monkeypatch, seed):
    draw, numbers, ticks = random.Random(seed), iter(range(1, 10**6)), iter(range(10**9))
    monkeypatch.setattr(merging, "_PAGES_AT_ONCE", 8)
    monkeypatch.setattr(merging, "time", type("Clock", (), {"monotonic": ticks.__next__}))
    gone = []

    def change():
        for _ in range(draw.randrange(4)):
            index.add(next(numbers), words=draw.choice([1, 5, 60]))
        if index.held and draw.random() < 0.5:
            gone.append(draw.choice(list(index.held)))
            assert index.has_trace_of(gone[-1])
            index.remove(gone[-1])

    for _ in range(12):
        change()
        covered = list(gone)
        index.turn(begin_merge)
        if draw.random() < 0.2:
            continue
        while not index.turn(go_on_merging, 2):
            change()
        assert not any(map(index.has_trace_of, covered))
        index.check()
    assert gone
