"""A repository with short ways to do what nearly every test does."""

from contextlib import closing, contextmanager
from datetime import UTC, datetime, timedelta

from connectors.formats import Limits
from connectors.sync.sources import SourceSync
from repository.access.passwords import set_password
from repository.access.tokens import create_token
from repository.access.users import actor_for, add_user
from repository.audit.trail import list_events
from repository.audit.verify import verify
from repository.fileplan.folders import create_folder
from repository.intake import Arrival, Origin, Route, stage, take_in_one
from repository.records.downloads import download_original
from repository.search.results import search
from repository.sources.quarantine import quarantine_of
from repository.sources.registry import add_source, get_source
from repository.store import Location, Repository
from repository.work import Actor
from repository.work.installation import Institution
from tests.support.samples import read

OPERATOR = Actor.operator()


class Office(Repository):
    def __init__(self, data, database_url=None, **elsewhere):
        #: Add to this to move the clock on.
        self.ahead = timedelta()
        self.location = Location(data, database_url, **elsewhere)
        super().__init__(
            self.location, Institution("XMP", "Registry"), lambda: datetime.now(UTC) + self.ahead
        )

    def do(self, actor, operation, *args, **kwargs):
        with self.write(actor) as work:
            return operation(work, *args, **kwargs)

    def user(self, name, *roles, password=None, **profile):
        with self.write(OPERATOR) as work:
            user = add_user(work, name, roles, **profile)
            if password:
                set_password(work, name, password)
            return actor_for(work, user)

    def token(self, actor):
        return self.do(OPERATOR, create_token, actor.name)

    def folder(self, path="Finance/Contracts", marking=None):
        """The id of a new folder."""
        return self.do(OPERATOR, create_folder, path, marking).stamp.id

    def arrival(self, actor, content, name="", **choices):
        staged = stage(self.content, read(content, name))
        defaults = {"origin": Origin(Route.API, name), "owner_number": actor.user_number}
        return Arrival(staged=staged, **(defaults | choices))

    def receipt(self, actor, content, name="", key=None, **choices):
        arrival = self.arrival(actor, content, name, **choices)
        try:
            return self.do(actor, take_in_one, arrival, key)
        finally:
            arrival.staged.discard()

    def capture(self, actor, content, name="", **choices):
        return self.receipt(actor, content, name, **choices).item

    def find(self, query="", actor=OPERATOR):
        with self.read(actor) as work:
            return search(work, query, limit=10_000).items

    def titles(self, query="", actor=OPERATOR):
        return sorted(item.title for item in self.find(query, actor))

    def original(self, item, actor=OPERATOR):
        with self.read(actor) as work:
            return b"".join(download_original(work, item.stamp.id).chunks)

    def events(self, item=None, actor=OPERATOR):
        with self.read(actor) as work:
            return list_events(work, item_id=item and item.stamp.id, with_checks=False)

    def actions(self, item=None, actor=OPERATOR):
        return [event.action.value for event in self.events(item, actor)]

    def faults(self):
        return verify(self, self.checkpoints, OPERATOR).faults

    def add_source(self, url, name="post", **choices):
        return self.do(OPERATOR, add_source, name, url, **choices)

    def source(self, name="post"):
        return self.do(OPERATOR, get_source, name)

    def quarantine(self, name="post"):
        return self.do(OPERATOR, quarantine_of, self.source(name))

    def sync(self, name="post", retry_all=True, scanner=None, **limits):
        with closing(
            SourceSync(self, OPERATOR, self.source(name), Limits(**limits), scanner=scanner)
        ) as sync:
            return sync.run_once(retry_all=retry_all)

    def sql(self, statement):
        with self.write(OPERATOR) as work:
            result = work.db.exec_driver_sql(statement)
            return result.all() if result.returns_rows else None

    @contextmanager
    def tampering(self):
        """A connection with the guards off, such as the database's own administrator could get."""
        with self.write(OPERATOR) as work:
            if work.db.dialect.name == "sqlite":
                triggers = "SELECT name FROM sqlite_master WHERE type = 'trigger'"
                for name in work.db.exec_driver_sql(triggers).scalars().all():
                    work.db.exec_driver_sql(f"DROP TRIGGER {name}")
            else:
                work.db.exec_driver_sql("SET LOCAL session_replication_role = replica")
            yield work.db
