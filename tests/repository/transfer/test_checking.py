import shutil
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from repository.transfer import layout, schema
from repository.transfer.bagging import public_pem
from repository.transfer.checking import check_bag
from repository.transfer.markup import published_schema
from repository.transfer.opening import Refused, open_bag, public_key_in
from tests.support.access import id_of
from tests.support.bags import edit, export, furnish, list_anew, receive, sign_anew
from tests.support.office import Office


@pytest.fixture(scope="module")
def sent(tmp_path_factory):
    with Office(tmp_path_factory.mktemp("sender") / "data") as office:
        at = furnish(office)
        at.bag, at.zip = (export(office, "Finance", suffix=each)[0] for each in ("", ".zip"))
        at.key = office.content.secret.signing_key.public_key()
    return at


@pytest.fixture
def bag(sent, tmp_path):
    return shutil.copytree(sent.bag, tmp_path / "bag")


@pytest.fixture
def offer(sent, bag):
    return bag / layout.RECORDS / id_of(sent.offer)


@pytest.fixture
def refused(sqlite_office):
    def check(path, cause, **options):
        before = sqlite_office.events()
        assert layout.is_bag(path)
        with pytest.raises(Refused, match=cause):
            receive(sqlite_office, path, **options)
        assert sqlite_office.events() == before

    return check


def test_the_published_schema_is_that_of_the_model():
    """If this fails, the format has changed: see the note in repository/transfer/model.py."""
    assert published_schema().decode() == schema.drawn()


def test_a_changed_missing_or_added_file_is_named(bag, offer, refused):
    (offer / "component-1-offer.txt").write_text("Two pounds")
    refused(bag, "component-1-offer.txt has been altered")
    (bag / "data/extra.txt").write_text("More")
    refused(bag, "data/extra.txt has been added")
    (offer / "original-offer.eml").unlink()
    refused(bag, "original-offer.eml is missing")
    (bag / layout.SIGNATURE).unlink()
    refused(bag, "signature.ed25519 is missing")


@pytest.mark.requirement("B.1.9")
def test_an_edit_shows_even_if_the_bag_is_listed_or_signed_anew(sent, bag, offer, refused):
    edit(offer / "record.xml", "<title>Offer<", "<title>Refusal<")
    list_anew(bag)
    refused(bag, "signature does not match")
    sign_anew(bag)
    refused(bag, "signed with another key", key=sent.key)


@pytest.mark.parametrize("kept", [0.01, 0.5, 0.999])
def test_a_zip_file_that_is_cut_short_is_still_known_and_refused(sent, tmp_path, refused, kept):
    data = sent.zip.read_bytes()
    (tmp_path / "cut.zip").write_bytes(data[: int(len(data) * kept)])
    refused(tmp_path / "cut.zip", "cut short")


@given(place=st.floats(0, 1, exclude_max=True), bit=st.integers(0, 7))
def test_a_flipped_bit_is_refused_unless_it_changes_no_file(sent, tmp_path, place, bit):
    data = bytearray(sent.zip.read_bytes())
    data[int(place * len(data))] ^= 1 << bit
    (tmp_path / "flipped.zip").write_bytes(data)
    try:
        with open_bag(tmp_path / "flipped.zip", sent.key) as flipped, open_bag(sent.zip) as whole:
            check_bag(flipped)
            assert all(flipped.read(path) == whole.read(path) for path in whole.sizes)
    except Refused:
        pass


def test_no_path_leads_out_of_the_bag(bag, offer, tmp_path, refused):
    outside = shutil.copy(offer / "original-offer.eml", tmp_path / "outside.eml")
    sign_anew(bag, f"{'0' * 64}  data/../../outside.eml\n")
    refused(bag, "outside.eml is missing")
    edit(offer / "record.xml", f"{offer.relative_to(bag)}/original-offer.eml", "../outside.eml")
    sign_anew(bag)
    refused(bag, "does not hold ../outside.eml")
    (offer / "original-offer.eml").unlink()
    (offer / "original-offer.eml").symlink_to(outside)
    refused(bag, "is a link")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("<declared-by>", "<declared-by><by/>", "does not follow the schema"),
        ("<record ", '<!DOCTYPE record [<!ENTITY a "b">]><record ', "document type"),
        ("<marking>unclassified", "<marking>unheard-of", "marking is not defined"),
        ("<value>12.50<", "<value>twelve<", "makes no sense"),
        ("<field>value<", "<field>other<", "field other is not defined"),
        ("<title>Offer<", '<title encoding="base64">AA==<', "null character"),
        ("<relation>see-also", "<relation>akin", "akin"),
    ],
)
def test_a_signed_bag_that_makes_no_sense_is_refused(bag, offer, refused, old, new, cause):
    edit(offer / "record.xml", old, new)
    sign_anew(bag)
    refused(bag, cause)


def test_a_later_format_asks_for_a_later_release(bag, refused):
    edit(bag / layout.INFO, "Format: 2", "Format: 3")
    sign_anew(bag)
    refused(bag, "format is 3, which needs a newer")


@pytest.mark.parametrize("top", ["", "Renamed/"])
def test_a_bag_that_somebody_has_zipped_again_is_sound(bag, tmp_path, top):
    with zipfile.ZipFile(tmp_path / "again.ZIP", "w") as archive:
        for path in bag.rglob("*"):
            archive.write(path, top + str(path.relative_to(bag)))
        archive.writestr("__MACOSX/._bag", "")
    assert layout.is_bag(tmp_path / "again.ZIP")
    with open_bag(tmp_path / "again.ZIP") as opened:
        assert check_bag(opened).records == 2


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_key_is_read_however_it_was_saved(sent, encoding):
    text = public_pem(sent.key).decode().replace("\n", " \r\n")
    assert public_key_in(text.encode(encoding)) == sent.key
