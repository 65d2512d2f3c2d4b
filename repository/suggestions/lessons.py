"""Trains a user's weights on their filings, each judged by what was known just before it."""

import time
from collections import Counter

from repository.suggestions import stored
from repository.suggestions.evidence import Question
from repository.suggestions.features import Features
from repository.suggestions.habits import Habits, Outcome, habits_of, save_habits
from repository.suggestions.memory import Filing, Tier
from repository.suggestions.minds import Mind
from repository.suggestions.weights import Weights
from repository.work import Store

_LONGEST_BACKLOG = 2000
_SAVED_AT_ONCE = 500
#: More filings than this at one moment are an import, and say nothing of how a person chooses.
_BULK = 20


def _lessons(mind: Mind, after: float) -> list[tuple[Filing, Features]]:
    own = [
        (filing, features)
        for filing, features in zip(mind.memory.filings, mind.memory.features, strict=True)
        if filing.placed > after and filing.tier is not Tier.OF_OTHERS and not filing.guessed
    ]
    together = Counter(filing.placed for filing, _ in own)
    chosen = [each for each in own if together[each[0].placed] <= _BULK]
    return sorted(chosen, key=lambda each: (each[0].placed, each[0]))[-_LONGEST_BACKLOG:]


def train(store: Store, mind: Mind, deadline: float) -> bool:
    """Go on until about the `time.monotonic` deadline. Returns whether there is more to do."""
    outcomes: list[Outcome] = []
    with store.read(mind.actor) as work:
        mind.catch_up(work)
        before = habits_of(work)
        weights, until = Weights(before.weights, before.tilts), before.learnt_until
        with mind.lock:
            lessons = _lessons(mind, until)
            saving = list(mind.unsaved)[:_SAVED_AT_ONCE]
            studied = {number: mind.unsaved.pop(number) for number in saving}
        for filing, features in lessons:
            if filing.placed > until > before.learnt_until and time.monotonic() > deadline:
                break
            until = filing.placed
            question = Question(filing.item, features, filing.dated, before=filing.placed)
            evidence = mind.evidence(work, question)
            # A folder that has closed since was on offer then, so this would be a false miss.
            if evidence and filing.folder in mind.memory.names.titles:
                confidences = weights.confidences(evidence)
                was_right = bool(evidence.folders[confidences.argmax()] == filing.folder)
                outcomes.append((round(float(confidences.max()), 4), was_right))
                weights.learn(evidence, filing.folder)
    if lessons or studied:
        with store.write(work.actor) as work:
            stored.save(work, studied, studied)
            now = habits_of(work) if lessons else before
            # Another process may have learnt the same lessons meanwhile.
            if lessons and now.learnt_until == before.learnt_until:
                outcomes = [*now.outcomes, *outcomes]
                save_habits(work, Habits(weights.shared, weights.tilts, outcomes, until))
    return bool(mind.unsaved or (lessons and until < lessons[-1][0].placed))
