"""The conformance statement says what the marks and the exceptions say."""

import pytest

from docs.conformance.marks import marked_tests
from docs.conformance.page import PAGE, page_of
from docs.conformance.rows import excepted, listed, rows_of


def test_the_statement_is_not_stale():
    rows, faults = rows_of(listed(), excepted(), marked_tests())
    assert faults == []
    assert len(rows) == 431
    assert PAGE.read_text("utf-8") == page_of(rows), "Run `python -m docs.conformance`."


def test_marks_are_found_on_tests_and_on_modules(tmp_path):
    (tmp_path / "tests").mkdir()
    (tmp_path / "tests" / "test_a.py").write_text(
        'pytestmark = pytest.mark.requirement("A.1.1")\n'
        '@pytest.mark.requirement("A.1.2", "B.1.1")\n'
        "def test_one(): ...\n"
        "def test_two(): ...\n"
        "def helper(): ...\n"
    )
    one, two = "tests/test_a.py::test_one", "tests/test_a.py::test_two"
    assert marked_tests(tmp_path) == {"A.1.1": [one, two], "A.1.2": [one], "B.1.1": [one]}


@pytest.mark.parametrize(
    ("line", "exceptions", "marks", "fault"),
    [
        (["M", "Words"], {}, {}, "neither a marked test nor an exception"),
        (["M", "Words", "test_gone"], {}, {"A.1.1": ["a::test_x"]}, "names test_gone"),
        (["M", "Words"], {}, {"A.1.1": ["a::test_x", "a::test_y"]}, "name one"),
        (["M", "Words"], {"A.1.1": ["partly", ""]}, {}, "and a reason"),
        (["M", "Words"], {}, {"A.1.1": ["a::test_x"], "A.99.1": ["a::test_x"]}, "A.99.1 is not"),
    ],
)
def test_a_row_that_rests_on_nothing_is_refused(line, exceptions, marks, fault):
    _, [found] = rows_of({"A.1.1": line}, exceptions, marks)
    assert fault in found
