"""Draws docs/events.md from the catalogue: `python -m repository.audit.catalogue`."""

from pathlib import Path

from repository.work.events import Event, Use

_OPENING = """\
# Events

<!-- Drawn from repository/work/events.py by `python -m repository.audit.catalogue`. -->

These are all the events that the [audit trail](audit.md) can hold. Each has one or more uses:

- **Provenance:** it is part of its object's history, shown with an item and exported with it.
- **Audit:** it is listed on the audit pages. One that is not appears there when asked for by name.
- **Statistic:** it is added to the totals.

| Event | Meaning | Provenance | Audit | Statistic |
|---|---|---|---|---|
"""


def page() -> str:
    rows = (
        [f"`{event}`", event.wording, *("yes" if use in event.uses else "" for use in Use)]
        for event in sorted(Event)
    )
    return _OPENING + "".join(f"| {' | '.join(row)} |\n" for row in rows)


if __name__ == "__main__":
    (Path(__file__).parents[2] / "docs" / "events.md").write_text(page())
