"""Measures suggestions: how often they are right, and their time and memory as a store grows.

Usage: python benchmarks/suggestions.py replay MAILBOX.jsonl.xz...
       python benchmarks/suggestions.py scale

A mailbox has a JSON object on each line, in date order: `folder`, and `raw`, the message's bytes
read as Latin-1. `replay` runs the learner without a database, and takes it that each automatic
filing is reviewed before the next message comes. `scale` uses real stores of generated mail.
"""

import json
import lzma
import random
import sys
import tempfile
import time
from itertools import accumulate
from pathlib import Path
from statistics import mean, median

import numpy as np
from measure import machine, run

from connectors.formats import Found, Limits, read_capture
from repository.access.users import actor_for, add_user, get_user
from repository.fileplan.adding import Draft, add_folders
from repository.fileplan.classes import ensure_classes
from repository.intake import Arrival, Origin, Route, stage, take_in
from repository.storage.blob import Blob
from repository.storage.secret import Secret
from repository.store import Location, Repository
from repository.suggestions import suggest_folders
from repository.suggestions.evidence import Question, evidence_for
from repository.suggestions.features import Hasher, features_of
from repository.suggestions.habits import OUTCOMES_KEPT, Habits
from repository.suggestions.learning import learn
from repository.suggestions.memory import Filing, Memory, Names, Tier
from repository.suggestions.weights import Weights
from repository.work import Actor

SIZES = ((10_000, 500), (100_000, 5_000))
ASKED = 100


def read(content: bytes):
    return read_capture(Found(Blob(content), "message.eml"), Limits())


def replay(path: Path) -> tuple[float, float, float, float]:
    """In percent: right first, right among three, filed automatically, and right among those."""
    hasher, weights = Hasher(Secret(bytes(32))), Weights()
    memory, folders = Memory(Names(hasher, {})), {}
    places, outcomes, automatic = [], [], []
    with lzma.open(path, "rt") as lines:
        for number, row in enumerate(map(json.loads, lines)):
            capture, folder = read(row["raw"].encode("latin-1")), folders.get(row["folder"], -1)
            features = features_of(hasher, capture, capture.text)
            dated = capture.dated.timestamp() if capture.dated else 0
            offered = []
            if evidence := evidence_for(memory, Question(number, features, dated)):
                confidences = weights.confidences(evidence)
                offered = evidence.folders[np.argsort(-confidences, kind="stable")[:3]].tolist()
                threshold = Habits(outcomes=outcomes[-OUTCOMES_KEPT:]).threshold
                outcomes.append((round(float(confidences.max()), 4), offered[0] == folder))
                if threshold is not None and outcomes[-1][0] >= threshold:
                    automatic.append(offered[0] == folder)
                weights.learn(evidence, folder)
            places.append(offered.index(folder) if folder in offered else 3)
            if folder < 0:
                folder = folders[row["folder"]] = len(folders)
                memory.names = Names(hasher, {n: title for title, n in folders.items()})
            filing = Filing(number, folder, number + 1, dated, Tier.BY_THE_USER, False, 0)
            memory.add([filing], [features])
    shares = (
        mean(place == 0 for place in places),
        mean(place < 3 for place in places),
        len(automatic) / len(places),
        mean(automatic or [float("nan")]),
    )
    return tuple(100 * share for share in shares)


class Post:
    """Mail whose words follow Zipf's law, with a few words and senders for each folder."""

    def __init__(self) -> None:
        self.random = random.Random(1)
        self.words = ["".join(self.random.choices("aeioubcdfglmnprst", k=6)) for _ in range(30_000)]
        self.weights = list(accumulate(1 / rank for rank in range(1, len(self.words) + 1)))

    def message(self, folder: int) -> bytes:
        own = [self.words[1000 + folder * 5 + n] for n in range(5)]
        body = self.random.choices(self.words, cum_weights=self.weights, k=100) + own
        sender, day = folder * 3 + self.random.randrange(3), self.random.randint(1, 28)
        return (
            f"From: person{sender}@firm{folder % 300}.test\r\nTo: ana@example.test\r\n"
            f"Date: {day} Mar 2026 10:00:00 +0000\r\n"
            f"Subject: {self.random.choice(own)} {body[0]} {body[1]}\r\n\r\n{' '.join(body)}\r\n"
        ).encode()


def take(store: Repository, actor: Actor, messages: list[tuple[bytes, str | None]]):
    place = {"origin": Origin(Route.API, "benchmark"), "owner_number": actor.user_number}
    arrivals = [
        Arrival(staged=stage(store.content, read(content)), folder_id=folder_id, **place)
        for content, folder_id in messages
    ]
    with store.write(actor) as work:
        return [receipt.item for receipt in take_in(work, arrivals)]


def build(data: Path, items: int, folders: int) -> None:
    """One ordinary user has filed it all, and the background has had time to catch up."""
    post = Post()
    with Repository(Location(data)) as store:
        with store.write(Actor.operator()) as work:
            ana = actor_for(work, add_user(work, "ana"))
            drafts = [Draft(f"Case C-{1000 + n}") for n in range(folders)]
            ids = [f.stamp.id for f in add_folders(work, ensure_classes(work, ["Cases"]), drafts)]
        for start in range(0, items, 1000):
            these = [n * folders // items for n in range(start, start + 1000)]
            take(store, ana, [(post.message(n), ids[n]) for n in these])
        while learn(store, seconds=10):
            pass


def ask(data: Path, folders: int) -> None:
    """Prints the seconds of each suggestion, with a filing between each two."""
    post, seconds = Post(), []
    post.random.seed(2)
    with Repository(Location(data)) as store:
        with store.read(Actor.operator()) as work:
            ana = actor_for(work, get_user(work, "ana"))
        for _ in range(ASKED):
            content = post.message(post.random.randrange(folders))
            [item] = take(store, ana, [(content, None)])
            started = time.perf_counter(), time.process_time()
            with store.read(ana) as work:
                offered = suggest_folders(work, [item])[item.stamp.id]
            seconds.append((time.perf_counter() - started[0], time.process_time() - started[1]))
            take(store, ana, [(content, offered[0].folder.stamp.id)])
    print(json.dumps(seconds))


def scale() -> None:
    found = []
    for items, folders in SIZES:
        with tempfile.TemporaryDirectory() as data:
            run(sys.executable, __file__, "build", data, items, folders)
            asked = run(sys.executable, __file__, "ask", data, folders)
        first, *rest = json.loads(asked.output)
        wall, processor = (1000 * median(each) for each in zip(*rest, strict=True))
        found.append((wall, processor, asked.megabytes))
        print(
            f"{items:,} items in {folders:,} folders: median {wall:.1f} ms ({processor:.1f} of "
            f"processor), first {first[0]:.2f} s ({first[1]:.2f}), {asked.megabytes:.0f} MB",
            flush=True,
        )
    ratios = (large / small for small, large in zip(*found, strict=True))
    print("larger over smaller: time {:.2f}, processor {:.2f}, memory {:.2f}".format(*ratios))


def replay_all(paths: list[Path]) -> None:
    line = "{}: top-1 {:.1f}, top-3 {:.1f}, filed automatically {:.1f}% at {:.1f}% precision"
    scores = []
    for path in paths:
        scores.append(replay(path))
        print(line.format(path.name, *scores[-1]), flush=True)
    print(line.format("mean", *map(mean, zip(*scores, strict=True))))


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["replay", *names] if names:
            replay_all([Path(name) for name in names])
        case ["scale"]:
            print(machine())
            scale()
        case ["build", data, items, folders]:
            build(Path(data), int(items), int(folders))
        case ["ask", data, folders]:
            ask(Path(data), int(folders))
        case _:
            sys.exit(__doc__)
