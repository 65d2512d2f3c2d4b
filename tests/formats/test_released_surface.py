"""surface.txt has what the last release let a program call."""

from tests.formats.surface import recorded, surface_of


def breaks(then, now):
    for name, took in then.items():
        if name not in now:
            yield f"{name} has gone"
            continue
        names = {each.rstrip("!") for each in now[name]}
        yield from (f"{name} has lost {each}" for each in took if each.rstrip("!") not in names)
        yield from (f"{name} now needs {each}" for each in now[name] - took if each.endswith("!"))


def test_all_that_was_released_is_still_there_and_needs_nothing_more(sqlite_office):
    assert list(breaks(recorded(), surface_of(sqlite_office))) == []


def test_a_loss_or_a_new_demand_is_a_break_and_an_addition_is_not():
    then = {"a": {"x"}, "b": {"x"}, "c": {"x"}, "d": {"x!"}}
    now = {"b": set(), "c": {"x!"}, "d": {"x", "y"}, "e": {"x!"}}
    assert list(breaks(then, now)) == ["a has gone", "b has lost x", "c now needs x!"]
