"""What happened at the harbour, and when: `story.toml`, and the business of every year."""

import tomllib
from collections.abc import Iterator
from datetime import datetime, timedelta
from importlib.resources import files
from typing import Any

from pydantic import BaseModel, ConfigDict


class Paper(BaseModel):
    """A message if it has a sender, and otherwise one document with a text for each version."""

    model_config = ConfigDict(extra="forbid")

    at: datetime
    owner: str
    title: str
    #: A user's name, or a whole address. So is `to`, which by default is the owner.
    sender: str = ""
    to: str = ""
    text: str = ""
    files: dict[str, str] = {}
    forwards: "Paper | None" = None
    signed: bool = False
    versions: list[str] = []
    record_type: str | None = None
    metadata: dict[str, str] = {}


class Matter(BaseModel):
    """A folder and what was filed in it. With no path, its papers are still in their inboxes."""

    model_config = ConfigDict(extra="forbid")

    path: str = ""
    papers: list[Paper]
    closed: datetime | None = None
    marking: str | None = None
    metadata: dict[str, str] = {}


_SUPPLIERS = (
    ("Tern Marine Fuels", "tern", "diesel for the pilot launch"),
    ("Greyling Ropes", "greyling", "mooring lines and fenders"),
    ("Lumen Coast Power", "lumen", "electricity for the quay lights"),
)
_BOARD_TOPICS = ("mooring fees", "the dredging licence", "winter storm damage", "visitor berths")


def matters(now: datetime) -> Iterator[Matter]:
    def dated(table: Any) -> Any:
        if isinstance(table, list):
            return [dated(each) for each in table]
        if not isinstance(table, dict):
            return table
        return {
            key: day_before(now, value) if key in ("at", "closed") else dated(value)
            for key, value in table.items()
        }

    story = tomllib.loads(files(__package__).joinpath("story.toml").read_text("utf-8"))
    yield from map(Matter.model_validate, dated(story["matters"]))
    for age in range(11):
        start = datetime(now.year - age, 1, 1, tzinfo=now.tzinfo)
        closed = start.replace(start.year + 1) if age else None
        months = range(1, 13, 1 if age < 2 else 5)
        invoices = [_invoice(start.replace(month=month, day=9, hour=9)) for month in months]
        yearly = {"Finance/Invoices/Invoices": invoices}
        if age < 7:
            days = (start.replace(month=month, day=20, hour=14) for month in (3, 10))
            yearly["Governance/Board meetings/Board"] = list(map(_minutes, days))
        for path, papers in yearly.items():
            if past := [each for each in papers if each.at < day_before(now, 2)]:
                yield Matter(path=f"{path} {start.year}", papers=past, closed=closed)


def day_before(now: datetime, days: int) -> datetime:
    """In office hours, at a time that differs from one day to the next."""
    return (now - timedelta(days)).replace(hour=8 + days % 9, minute=days * 17 % 60)


def _invoice(at: datetime) -> Paper:
    supplier, domain, goods = _SUPPLIERS[at.month % 3]
    number, amount = f"{domain[0].upper()}-{at:%y%m}", 400 + at.toordinal() * 37 % 2600
    bill = f"Invoice {number}\n{supplier}\nFor {goods}, {at:%B %Y}\nTo pay: EUR {amount:,}.00"
    return Paper(
        at=at,
        owner="uma",
        sender=f"{supplier} <accounts@{domain}.example.test>",
        title=f"Invoice {number} for {goods}",
        text=f"Our invoice for {goods} comes to EUR {amount:,}. Payment is due in 30 days.",
        files={f"Invoice {number}.pdf": bill},
        record_type="Invoice",
        metadata={"supplier": supplier, "amount": str(amount)},
    )


def _minutes(at: datetime) -> Paper:
    topic = _BOARD_TOPICS[(at.year + at.month) % 4]
    text = (
        f"Board minutes, {at:%B %Y}\nThe trustees approved the minutes of their last meeting.\n"
        f"They discussed {topic}, and asked the harbour master to report back with costs."
    )
    return Paper(at=at, owner="olga", title=f"Minutes {at:%Y-%m}.pdf", versions=[text])
