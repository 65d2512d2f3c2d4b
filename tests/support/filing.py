"""Short ways to give a user a filing history, and to ask what is suggested."""

from itertools import count

from repository.intake import Origin, Route, take_in
from repository.suggestions import suggest_folders
from repository.suggestions.learning import learn
from repository.suggestions.minds import mind_of
from tests.support.samples import mail

_serial = count()
TOPICS = {
    "Money/Invoices": ("Invoice due", "Payment of the amount is overdue", "billing@acme.test"),
    "People/Hiring": ("Candidate interview", "Her application and referees", "jobs@agency.test"),
}


def message(subject, body="", sender="Ana Ruiz <ana@example.test>", **headers):
    """No two have the same bytes."""
    return mail(subject, body, from_=sender, x_serial=str(next(_serial)), **headers)


def suggested(office, actor, item):
    """`item` is a stored one, or bytes for the actor to capture."""
    item = office.capture(actor, item) if isinstance(item, bytes) else item
    with office.read(actor) as work:
        return suggest_folders(work, [item])[item.stamp.id]


def told(office, actor, item):
    return [(e.folder.title, e.confidence, e.reason) for e in suggested(office, actor, item)]


def best(office, actor, item):
    title, _, reason = told(office, actor, item)[0]
    return title, reason


def learn_all(office):
    while learn(office, seconds=5):
        pass


def settled_habits(office, actor):
    """Files enough of `TOPICS` to justify automatic filing. Returns the folders' ids."""
    folder_ids = [office.folder(path) for path in TOPICS]
    arrivals = [
        office.arrival(actor, message(*topic), folder_id=folder_id)
        for _ in range(40)
        for topic, folder_id in zip(TOPICS.values(), folder_ids, strict=True)
    ]
    for start in range(0, len(arrivals), 4):
        office.do(actor, take_in, arrivals[start : start + 4])
    office.do(actor, mind_of)
    learn_all(office)
    return folder_ids


def from_source(office, actor, content, source="post", **choices):
    return office.capture(actor, content, origin=Origin(Route.SOURCE, "INBOX", source), **choices)
