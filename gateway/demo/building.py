"""Plays the harbour's story into a new store, in the order in which it happened."""

from collections.abc import Callable, Iterator
from contextlib import closing
from datetime import UTC, datetime, timedelta
from functools import partial
from pathlib import Path

from connectors.extracting.making import Extractor
from connectors.extracting.masks import Masks
from connectors.formats import Limits
from connectors.sync.sources import SourceSync
from gateway.demo import files
from gateway.demo.circulation import circulation_happenings
from gateway.demo.encrypted import receive_encrypted
from gateway.demo.harbour import Harbour
from gateway.demo.markers import marker_happenings
from gateway.demo.paper import paper_happenings
from gateway.demo.people import GROUPS, PEOPLE
from gateway.demo.settings import DemoSettings
from gateway.demo.story import day_before, matters
from repository.access.groups import create_group
from repository.access.passwords import set_password
from repository.access.users import add_user
from repository.audit.verify import verify
from repository.disposal import deciding
from repository.disposal.carrying import carry_out
from repository.errors import Conflict
from repository.extracts.drafting import Wishes
from repository.fileplan.classes import class_at
from repository.fileplan.folders import create_folder, folder_at
from repository.holds.placing import place_hold
from repository.metadata.defining import define_field, define_record_type
from repository.metadata.model import Field, Kind, Level, RecordType
from repository.planning.starter import add_starter_plan
from repository.protection.changing import change_access
from repository.search.results import search
from repository.search.saved import save_search
from repository.sources.registry import add_source
from repository.suggestions.learning import learn
from repository.work import Actor

#: The directory, beside the store, that the demo's source takes files from.
SCANNER = "scanner"


def settings_in(home: Path) -> DemoSettings:
    return DemoSettings(data=home / "data", source_roots=str(home))


def build(home: Path, password: str, now: datetime | None = None) -> DemoSettings:
    """Fill an empty directory with a store whose story ends `now`. Everyone has the password."""
    if any(home.iterdir()):
        raise Conflict(f"{home} is not empty, so no demo is made in it.")
    settings, now = settings_in(home), now or datetime.now(UTC)
    with Harbour(settings, datetime(now.year - 11, 12, 1, 9, tzinfo=UTC)) as harbour:
        _appoint(harbour, password)
        _plan(harbour)
        for moment, happen in sorted(_happenings(harbour, now), key=lambda each: each[0]):
            harbour.now = max(harbour.now, moment)
            happen()
        harbour.now = now
        receive_encrypted(harbour, settings)
        _scan(harbour, settings, home / SCANNER)
        while learn(harbour, seconds=1):
            pass
        verify(harbour, harbour.checkpoints, Actor.service())  # For the auditor to read of.
    return settings


def _appoint(harbour: Harbour, password: str) -> None:
    with harbour.write(Actor.service()) as work:
        for each in PEOPLE.values():
            add_user(
                work,
                each.name,
                [each.role],
                clearance=each.clearance,
                works_in=each.department,
                full_name=each.full_name,
                email=each.email,
            )
            set_password(work, each.name, password)
        for name, members in GROUPS.items():
            create_group(work, name, members)


def _plan(harbour: Harbour) -> None:
    with harbour.acting("mei") as work:
        add_starter_plan(work)
        change_access(work, class_at(work, "People").stamp.id, {"groups": ["Personnel"]})
        levels = (Level.FOLDER, Level.ITEM)
        define_field(work, Field("supplier", "Supplier", Kind.TEXT, levels))
        define_field(work, Field("amount", "Amount", Kind.DECIMAL, levels, hint="In euros"))
        invoice = RecordType("invoice", "Invoice", mandatory=("supplier",), optional=("amount",))
        define_record_type(work, invoice)
    with harbour.write(Actor.service()) as work:
        save_search(work, "Dredging", "dredging OR dredger")


def _happenings(harbour: Harbour, now: datetime) -> Iterator[tuple[datetime, Callable[[], None]]]:
    for matter in matters(now):
        if matter.path:
            yield matter.papers[0].at - timedelta(days=1), partial(harbour.open_matter, matter)
        for paper in matter.papers:
            yield paper.at, partial(harbour.receive, paper, matter.path)
        if matter.path:
            yield matter.papers[-1].at + timedelta(days=1), partial(harbour.consult, matter)
        if matter.closed:
            yield matter.closed, partial(harbour.close_matter, matter)
    yield from paper_happenings(harbour, now)
    yield from circulation_happenings(harbour, now)
    yield from marker_happenings(harbour, now)
    # Only the oldest year's invoices were due by then.
    yield datetime(now.year - 2, 3, 10, 11, tzinfo=UTC), partial(_dispose, harbour)
    yield day_before(now, 400), partial(_hold, harbour)
    yield day_before(now, 30), partial(_ask_for_review, harbour)
    yield day_before(now, 20), partial(_release, harbour)


def _dispose(harbour: Harbour) -> None:
    manager = harbour.actor("mei")
    run_id = deciding.start_run(harbour, manager).stamp.id
    deciding.confirm(harbour, manager, run_id)
    with harbour.write(manager) as work:
        run = deciding.confirm_again(work, run_id)
    carry_out(harbour, run)


def _hold(harbour: Harbour) -> None:
    with harbour.acting("olga") as work:
        folder = folder_at(work, "Correspondence/Collision at the fuel berth")
        place_hold(work, [folder.stamp.id], "The owner of the Morning Star has gone to court.")


def _release(harbour: Harbour) -> None:
    with harbour.acting("olga") as work:
        [claim] = search(work, 'title:"Claim for damage"').items
        folder = create_folder(work, "Correspondence/Requests for information")
    wishes = Wishes(
        folder_id=folder.stamp.id, reason="A newspaper asked for it. The claimant is not named."
    )
    masks = Masks(phrases=["Morning Star", "Petra Quill"], headers=["from"])
    Extractor(harbour, harbour.actor("olga"), Limits()).make(claim.stamp.id, masks, wishes)


def _ask_for_review(harbour: Harbour) -> None:
    with harbour.acting("mei") as work:
        folder = folder_at(work, "People/Recruitment/Deputy harbour master")
        review = {"expires_on": work.today + timedelta(days=21), "expires_to": folder.marking}
        change_access(work, folder.stamp.id, review)


def _scan(harbour: Harbour, settings: DemoSettings, directory: Path) -> None:
    """One scan reaches the shared inbox. The other is empty, and so waits in quarantine."""
    letter = "Letter from the Fishermen's Association\nWe ask for a second ice chute on the quay."
    scans = {
        "Letter about the ice chute.pdf": files.document(".pdf", letter, "", harbour.now),
        "Scan 0042.pdf": b"",
    }
    directory.mkdir()
    for name, content in scans.items():
        (directory / name).write_bytes(content)
    with harbour.acting("adam") as work:
        source = add_source(work, "Post room scanner", f"{directory.as_uri()}?mode=drop&settle=0.2")
    actor = Actor.service(f"source:{source.name}")
    with closing(SourceSync(harbour, actor, source, settings.limits)) as sync:
        sync.run_once()
