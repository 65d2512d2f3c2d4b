import operator

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from repository.describing.plan import describe_folders
from repository.errors import Invalid
from repository.fileplan.folders import folders_where
from repository.fileplan.tables import folders
from repository.metadata.catalogue import Catalogue
from repository.metadata.conditions import compares
from tests.support.metadata import define, define_topics
from tests.support.office import OPERATOR

WAYS = {"=": operator.eq, "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
SAMPLES = {
    "decimal": st.decimals(-(10**14), 10**14, places=3) | st.decimals(-2, 2, places=1),
    "whole-number": st.integers(-12, 12),
    "date": st.dates(),
}


def matching(office, key, how, typed):
    with office.read(OPERATOR) as work:
        catalogue = Catalogue(work)
        test = compares(catalogue, folders.c.number, catalogue.field(key), how, typed)
        return {folder.stamp.id for folder in folders_where(work, test)}


@pytest.mark.parametrize("kind", SAMPLES)
def test_sql_compares_stored_values_as_python_does(office, kind):
    define(office, "Amount", kind, ("folder",), repeatable=True)
    ids = [office.folder(f"A/{number}") for number in range(3)]

    @settings(max_examples=20)
    @given(st.lists(st.lists(SAMPLES[kind], max_size=2), min_size=3, max_size=3), SAMPLES[kind])
    def check(values, other):
        with office.write(OPERATOR) as work:
            for folder, own in zip(ids, values, strict=True):
                describe_folders(work, [folder], {"amount": own})
        for probe in (other, *values[0]):
            for how, holds in WAYS.items():
                pairs = zip(ids, values, strict=True)
                expected = {folder for folder, own in pairs if any(holds(v, probe) for v in own)}
                assert matching(office, "amount", how, str(probe)) == expected

    check()


def test_a_term_finds_its_narrower_terms_and_text_is_only_text(office):
    define_topics(office)
    define(office, "Topic", "vocabulary", ("folder",), vocabulary="topics")
    lease, rent = office.folder("A/Lease"), office.folder("A/Rent")
    office.do(OPERATOR, describe_folders, [lease], {"topic": "Leases", "description": "ÉTÉ 5%"})
    office.do(OPERATOR, describe_folders, [rent], {"topic": "Rent", "description": "été 50"})
    assert [matching(office, "topic", "=", each) for each in ("property", "Baux")] == [{lease}] * 2
    assert matching(office, "description", "=", "été 5%") == {lease}
    with pytest.raises(Invalid, match="no order"):
        matching(office, "description", "<", "a")
