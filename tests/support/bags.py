"""A file plan with something of every kind in it, and ways to export it and tamper with bags."""

import hashlib
import itertools
from dataclasses import fields, is_dataclass
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from types import SimpleNamespace

from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey

from repository.fileplan.closing import close_folder, open_new_part
from repository.fileplan.folders import create_folder
from repository.fileplan.links import set_link
from repository.records.declaration import declare
from repository.records.links import Relation, link_items
from repository.renditions.files import files_in
from repository.renditions.keeping import keep_rendition
from repository.storage.blob import Blob
from repository.transfer import layout
from repository.transfer.bagging import public_pem
from repository.transfer.exporting import export_bag
from repository.transfer.importing import import_bag
from repository.transfer.model import Folder, Record, Transfer
from repository.transfer.opening import open_bag
from repository.transfer.selection import selection_at
from repository.work import Stamp
from tests.support.access import group, id_of, protect
from tests.support.metadata import define, define_topics, define_type
from tests.support.office import OPERATOR, Office
from tests.support.samples import mail, pdf
from tests.support.workspace import archive, save

_numbers = itertools.count()


def furnish(office):
    at = SimpleNamespace(ana=office.user("ana", "records-manager", clearance="secret"))
    group(office, "Legal", "ana")
    define_topics(office)
    define(office, "Value", "decimal")
    define(office, "Topic", "vocabulary", ("folder", "item"), vocabulary="topics", inherited=True)
    define_type(office, "Contract", mandatory=("value",), optional=("topic",), groups=("Legal",))
    metadata = {"topic": "Rent", "keywords": ["lease", "2026"]}
    at.leases = id_of(office.do(OPERATOR, create_folder, "Finance/Deals/Leases", metadata=metadata))
    at.sales, at.staff = office.folder("Finance/Deals/Sales"), office.folder("People/Staff")
    at.offer_bytes = mail(
        "Offer", attachments={"offer.txt": b"Ten pounds"}, message_id="<1@a.test>"
    )
    typed = {"record_type": "Contract", "metadata": {"value": "12.50"}}
    at.offer = office.capture(OPERATOR, at.offer_bytes, "offer.eml", folder_id=at.leases, **typed)
    office.do(OPERATOR, declare, id_of(at.offer), at.sales, at.staff)
    office.do(OPERATOR, open_new_part, at.leases)
    for word in ("first", "second"):
        save(office, at.ana, "terms.zip", archive(word))
    [terms] = [each for each in office.find() if each.filename == "terms.zip"]
    at.terms = office.do(at.ana, declare, id_of(terms), at.leases)
    with office.write(OPERATOR) as work:
        sealed = office.content.seal(Blob(pdf("Ten pounds")))
        keep_rendition(work, id_of(at.offer), files_in(work, at.offer)[1], "Writer 7", sealed)
    at.review = office.capture(OPERATOR, mail("Review"), folder_id=at.staff)
    for other in (at.terms, at.review):
        office.do(OPERATOR, link_items, id_of(at.offer), Relation.SEE_ALSO, id_of(other), "Why")
    office.do(OPERATOR, set_link, at.leases, at.sales, True)
    protect(office, at.terms, marking="secret", groups=["Legal"], custodian="ana")
    office.do(OPERATOR, close_folder, at.leases)
    return at


def export(office, *paths, actor=OPERATOR, suffix=""):
    """The bag's path, and the report."""
    bag = office.data.parent / f"bag-{next(_numbers)}{suffix}"
    return bag, export_bag(office, actor, office.do(actor, selection_at, paths), bag)


def read_bag(path):
    """Its folders and records are by title."""
    with open_bag(path) as bag:
        folders = [bag.document(Folder, each) for each in bag.folder_paths()]
        records = [bag.document(Record, each) for each in bag.record_paths()]
        return SimpleNamespace(
            transfer=bag.document(Transfer, layout.TRANSFER),
            folders={each.title: each for each in folders},
            records={each.description.title: each for each in records},
            every_record=records,
        )


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def list_anew(bag, *more_lines):
    """Make both manifests agree with the files again, as anybody could."""

    def lines(paths):
        digests = {path: hashlib.sha256(path.read_bytes()).hexdigest() for path in paths}
        return [f"{digest}  {path.relative_to(bag)}\n" for path, digest in digests.items()]

    payload = sorted(path for path in bag.glob("data/**/*") if path.is_file())
    (bag / layout.MANIFEST).write_text("".join([*lines(payload), *more_lines]))
    unlisted = (layout.TAG_MANIFEST, layout.SIGNATURE, "data")
    tags = lines(path for path in bag.iterdir() if path.name not in unlisted)
    (bag / layout.TAG_MANIFEST).write_text("".join(tags))


def sign_anew(bag, *more_lines):
    """As another sender, with a key of their own."""
    key = Ed25519PrivateKey.generate()
    (bag / layout.PUBLIC_KEY).write_bytes(public_pem(key.public_key()))
    list_anew(bag, *more_lines)
    (bag / layout.SIGNATURE).write_bytes(key.sign((bag / layout.TAG_MANIFEST).read_bytes()))


def receive(office, path, actor=OPERATOR, key=None, **options):
    with open_bag(path, key) as bag:
        return import_bag(office, actor, bag, **options)


def snapshot(office, *paths):
    """All that an export says, but for events and the numbers that one installation gives out."""

    def plain(value):
        if isinstance(value, Stamp):
            return value._replace(number=0)
        if isinstance(value, tuple):
            return [plain(each) for each in value]
        if is_dataclass(value):
            names = {each.name for each in fields(value)} - {"events", "scheme_id"}
            return {name: plain(getattr(value, name)) for name in names}
        return value

    found = read_bag(export(office, *paths)[0])
    things = (*found.transfer.classes, *found.folders.values(), *found.every_record)
    defined = plain(found.transfer.definitions) | plain(found.transfer.rules)
    return {id_of(each): plain(each) for each in things} | defined


@cache
def small_bag():
    """The bytes of a ZIP file from another installation, with one empty folder."""
    with TemporaryDirectory() as home, Office(Path(home, "data")) as office:
        office.folder("Received/Letters")
        return export(office, "Received", suffix=".zip")[0].read_bytes()
