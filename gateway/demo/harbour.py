"""The demo's store, with a clock that its story sets, and what people do in it."""

from contextlib import AbstractContextManager
from datetime import datetime, timedelta
from email.message import EmailMessage

from connectors.formats import Found, read_capture
from connectors.signatures.judging import judged
from gateway.demo import files
from gateway.demo.people import PEOPLE
from gateway.demo.settings import DemoSettings
from gateway.demo.signing import Authority
from gateway.demo.story import Matter, Paper
from repository.access.users import actor_for, get_user
from repository.fileplan.closing import close_folder
from repository.fileplan.folders import create_folder, folder_at
from repository.intake import Arrival, Origin, Route, take_in_one
from repository.records.declaration import declare
from repository.records.downloads import download_original
from repository.signatures.trust import add_trust
from repository.storage.blob import Blob
from repository.store import Repository
from repository.work import Actor, Work
from repository.work.installation import Institution
from repository.workspace.arranging import save


class Harbour(Repository):
    def __init__(self, settings: DemoSettings, now: datetime) -> None:
        self.now = now
        institution = Institution(settings.institution_code, settings.department)
        super().__init__(settings.location, institution, lambda: self.now)
        self._preparer = settings.preparer(self)
        self._authority = Authority("Maritime Trades Certification", now)
        with self.write(Actor.service()) as work:
            add_trust(work, self._authority.certificate)
        self._threads: dict[str, list[str]] = {}
        self._newest: dict[str, str] = {}

    def actor(self, name: str) -> Actor:
        with self.read(Actor.service()) as work:
            return actor_for(work, get_user(work, name))

    def acting(self, name: str) -> AbstractContextManager[Work]:
        return self.write(self.actor(name))

    def open_matter(self, matter: Matter) -> None:
        with self.acting("mei") as work:
            create_folder(work, matter.path, matter.marking, metadata=matter.metadata)

    def close_matter(self, matter: Matter) -> None:
        with self.acting("olga") as work:
            close_folder(work, folder_at(work, matter.path).stamp.id)

    def consult(self, matter: Matter) -> None:
        """The reviewer downloads the folder's newest record."""
        with self.read(self.actor("ravi")) as work:
            download_original(work, self._newest[matter.path])

    def receive(self, paper: Paper, path: str) -> None:
        """Its owner captures it, and files it if there is a `path`."""
        owner = self.actor(paper.owner)
        if paper.sender:
            mail = self._message(paper)
            content = self._authority.sign(mail) if paper.signed else mail.as_bytes()
            item_id = self._capture(owner, paper, content)
        for text in paper.versions:
            self.now += timedelta(minutes=10)
            content = files.document(paper.title, text, PEOPLE[paper.owner].full_name, self.now)
            item_id = self._capture(owner, paper, content)
        if path:
            self._newest[path] = item_id
            with self.write(owner) as work:
                declare(work, item_id, folder_at(work, path).stamp.id)

    def _capture(self, owner: Actor, paper: Paper, content: bytes) -> str:
        name = "message.eml" if paper.sender else paper.title
        capture = read_capture(Found(Blob(content), name), self._preparer.limits)
        (staged,) = judged(self, self._preparer.stage(capture))
        arrival = Arrival(
            staged=staged,
            origin=Origin(Route.ADD_IN if paper.sender else Route.WEBDAV, name),
            owner_number=owner.user_number,
            record_type=paper.record_type,
            metadata=paper.metadata,
        )
        try:
            with self.write(owner) as work:
                receipt = take_in_one(work, arrival) if paper.sender else save(work, name, arrival)
        finally:
            staged.discard()
        return receipt.item.stamp.id

    def _message(self, paper: Paper) -> EmailMessage:
        earlier = self._threads.setdefault(paper.title.removeprefix("Re: "), [])
        own_id = f"<{paper.at:%Y%m%d%H%M}.{paper.owner}@mail.example.test>"
        headers = {
            "From": _address(paper.sender),
            "To": _address(paper.to or paper.owner),
            "Date": paper.at,
            "Subject": paper.title,
            "Message-ID": own_id,
            "In-Reply-To": "".join(earlier[-1:]),
            "References": " ".join(earlier),
        }
        earlier.append(own_id)
        author = _address(paper.sender).partition(" <")[0]
        attached = {
            name: files.document(name, text, author, paper.at) for name, text in paper.files.items()
        }
        forwarded = self._message(paper.forwards) if paper.forwards else None
        return files.message(headers, paper.text, attached, forwarded)


def _address(who: str) -> str:
    return f"{PEOPLE[who].full_name} <{PEOPLE[who].email}>" if who in PEOPLE else who
