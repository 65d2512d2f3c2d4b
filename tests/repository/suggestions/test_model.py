import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from repository.capture import Description, Person, Text, Transmission
from repository.storage.secret import Secret
from repository.suggestions.evidence import Question, evidence_for
from repository.suggestions.features import Hasher, features_of
from repository.suggestions.habits import Habits
from repository.suggestions.links import references_in
from repository.suggestions.memory import Filing, Memory, Names, Tier
from repository.suggestions.terms import bare_subject
from repository.suggestions.weights import Weights

HASHER = Hasher(Secret(bytes(32)))


def described(subject, sender="ana@example.test"):
    message = Transmission(subject=subject, sender=Person(None, sender))
    blank = {"filename": "", "media_type": "", "size": 0, "sha256": ""}
    return Description(title=subject, author=None, dated=None, message=message, **blank)


def features(text, sender="ana@example.test", hasher=HASHER):
    return features_of(hasher, described(text[:20], sender), Text(text))


def remember(memory, number, folder, known):
    memory.add([Filing(number, folder, number + 1, 0, Tier.BY_THE_USER, False, 0)], [known])


def empty_memory():
    return Memory(Names(HASHER, {0: "a", 1: "b 123", 2: "発票"}))


texts = st.text(max_size=30) | st.lists(st.sampled_from(["a", "b", "1234", "発票"])).map(" ".join)


@settings(max_examples=40)
@given(st.lists(st.tuples(texts, st.integers(0, 3), st.booleans()), max_size=8), texts)
def test_answers_depend_on_what_is_held_and_not_on_how_it_came(filed, asked):
    worn, fresh = empty_memory(), empty_memory()
    for number, (text, folder, _) in enumerate(filed):
        remember(worn, number, folder, features(text))
    worn.keep(np.array([stays for _, _, stays in filed], bool))
    for number, (text, folder, stays) in reversed(list(enumerate(filed))):
        if stays:
            remember(fresh, number, folder, features(text))
    one, other = (evidence_for(each, Question(99, features(asked), 0)) for each in (worn, fresh))
    assert (one is None) == (other is None)
    if one:
        confidences = Weights().confidences(one)
        assert confidences == pytest.approx(Weights().confidences(other))
        assert 0 < confidences.sum() <= 1
        assert set(one.folders) <= {0, 1, 2}


@pytest.mark.parametrize("habit", ["sender", "words"])
def test_the_weights_find_out_what_a_person_files_by(habit):
    memory, weights, random, right = empty_memory(), Weights(), np.random.default_rng(1), []
    for number in range(120):
        sender, topic = random.integers(3, size=2)
        known = features(f"topic{topic} n{random.integers(9)}", f"p{sender}@d{sender}.test")
        folder = sender if habit == "sender" else topic
        if evidence := evidence_for(memory, Question(number, known, 0)):
            right.append(evidence.folders[weights.confidences(evidence).argmax()] == folder)
            weights.learn(evidence, folder)
        remember(memory, number, folder, known)
    assert all(right[-50:])


def test_another_installation_has_other_hashes():
    ours, theirs = features("zebra"), features("zebra", hasher=Hasher(Secret(b"x" * 32)))
    assert not set(ours.view(0)[0]) & set(theirs.view(0)[0])


@pytest.mark.parametrize("prefix", ["", "Re: ", "AW: WG: ", "Fwd[2]: ", "回复：", "RE : ", "Отв: "])
def test_reply_prefixes_of_any_language_are_no_part_of_a_subject(prefix):
    assert bare_subject(described(f"{prefix}Budget: draft")) == "Budget: draft"


def test_case_numbers_are_told_from_dates_times_and_amounts():
    text = "On 02.03.2026 or 2026-03-02 at 10:15 in 2026 we paid 1200.50 for HR-0042 and 17/3391."
    assert references_in(text) == {"hr0042": "HR-0042", "173391": "17/3391"}


def test_the_threshold_needs_enough_history_and_stops_where_precision_does():
    assert Habits(outcomes=[(0.99, True)] * 49).threshold is None
    assert Habits(outcomes=[(0.99, True)] * 50).threshold == 0.99
    mixed = [(0.9, True)] * 100 + [(0.7, True), (0.7, False)] * 20
    assert Habits(outcomes=mixed).threshold == 0.9


@given(st.lists(st.tuples(st.sampled_from([0.3, 0.6, 0.9]), st.booleans(), st.integers(1, 200))))
def test_what_reaches_the_threshold_has_been_right_95_times_in_100(runs):
    outcomes = [(confidence, right) for confidence, right, times in runs for _ in range(times)]
    if (threshold := Habits(outcomes=outcomes).threshold) is not None:
        assert np.mean([right for each, right in outcomes if each >= threshold]) >= 0.95
