"""Ranks folders for documents, and says why."""

from collections.abc import Mapping, Sequence

import numpy as np
from sqlalchemy import select

from repository.access.rule import sees_item
from repository.capture import Text
from repository.fileplan.folders import Folder, folders_where
from repository.fileplan.tables import folders
from repository.records.item import Item
from repository.records.tables import items
from repository.storage.schema import in_groups
from repository.suggestions.evidence import Question
from repository.suggestions.features import Hasher, features_of
from repository.suggestions.habits import habits_of
from repository.suggestions.minds import mind_of
from repository.suggestions.reasons import Grounds, reason_for
from repository.suggestions.stored import readable_text
from repository.suggestions.weights import Weights
from repository.work import Work

_OFFERED = 3


def advise(
    work: Work, documents: Sequence[Item], texts: Mapping[str, Text]
) -> list[list[tuple[Folder, float, str]]]:
    """For each document, the best folders with their confidences and reasons."""
    hasher, habits, mind = Hasher(work.secret), habits_of(work), mind_of(work)
    weights = Weights(habits.weights, habits.tilts)
    ranked: list[list[tuple[int, float, Grounds]]] = []
    for item in documents:
        text = texts.get(item.stamp.id) or readable_text(work, item)
        dated = (item.dated or item.stamp.created_at).timestamp()
        question = Question(item.stamp.number, features_of(hasher, item, text), dated)
        ranked.append([])
        if evidence := mind.evidence(work, question):
            grounds = Grounds(item, text, evidence, mind.is_complete)
            confidences = weights.confidences(evidence).round(9)
            for place in np.argsort(-confidences, kind="stable")[:_OFFERED]:
                ranked[-1].append((int(evidence.folders[place]), confidences[place], grounds))
    offered = [each for choices in ranked for each in choices]
    seen = {
        folder.stamp.number: folder
        for numbers in in_groups({number for number, _, _ in offered})
        for folder in folders_where(work, folders.c.number.in_(numbers))
        if folder.takes_records
    }
    titles = _titles(work, {grounds.evidence.nearest.get(n, 0) for n, _, grounds in offered})
    return [
        [
            (seen[number], round(float(confidence), 4), reason_for(grounds, seen[number], titles))
            for number, confidence, grounds in choices
            if number in seen
        ]
        for choices in ranked
    ]


def _titles(work: Work, numbers: set[int]) -> dict[int, str]:
    query = select(items.c.number, items.c.title).where(sees_item(work.actor, items))
    return {
        row.number: row.title
        for group in in_groups(numbers)
        for row in work.db.execute(query.where(items.c.number.in_(group)))
    }
