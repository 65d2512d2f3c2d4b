"""Defining and entering metadata, in a real browser."""

import pytest
from playwright.sync_api import expect

from repository.describing.plan import describe_class
from repository.fileplan.closing import open_new_part
from tests.support.browser import sign_in
from tests.support.metadata import define, held, id_of
from tests.support.office import OPERATOR, Office
from tests.support.samples import word

PASSWORD = "four plain words"


def fill(page, button="Save", **boxes):
    for label, text in boxes.items():
        page.get_by_label(label.replace("_", " ")).first.fill(text)
    page.get_by_role("button", name=button, exact=True).click()


@pytest.fixture
def served(product, page):
    """The service's own repository, with a records manager signed in at `office.address`."""
    with Office(product.data) as office, product.serving() as service:
        office.manager = office.user("mo", "records-manager", password=PASSWORD)
        office.address = service.address
        sign_in(page, service.address, "mo", PASSWORD)
        yield office


@pytest.mark.requirement("A.2.30", "A.2.34", "A.2.43", "B.2.11")
def test_a_records_manager_defines_a_type_and_files_a_record_with_it(served, page):
    page.goto(f"{served.address}/new-vocabulary")
    fill(page, Name="Topics")
    fill(page, "Add terms", New_terms="Leases\nTenancies")
    page.get_by_role("link", name="Edit Tenancies").click()
    fill(page, Preferred_term="Leases", Translations="fr: Locations")
    page.goto(f"{served.address}/new-field")
    page.get_by_label("Kind").select_option(label="Term from a vocabulary")
    fill(page, Name="Topic")
    expect(page.locator("#vocabulary-fault")).to_contain_text("needs a vocabulary")
    page.get_by_label("Vocabulary", exact=True).select_option(label="Topics")
    fill(page)
    page.get_by_role("link", name="Add a field").click()
    page.get_by_label("Kind").select_option(label="Date")
    fill(page, Name="Signed on")
    page.goto(f"{served.address}/record-types")
    page.get_by_role("link", name="Add a record type").click()
    page.get_by_label("Topic").select_option(label="Optional")
    page.get_by_label("Signed on").select_option(label="Mandatory")
    fill(page, Name="Contract")

    served.folder("Estates/Leases")
    item = served.capture(served.manager, word("Terms"), "lease.docx").stamp.id
    page.goto(f"{served.address}/items/{item}")
    page.get_by_role("link", name="Edit metadata").click()
    page.get_by_label("Record type").select_option(label="Contract")
    fill(page, "Show its fields", Creator="Ana <b>Ruiz")
    fill(page, Topic="locations", File_it_in="Estates/Leases")
    expect(page.get_by_label("Signed on")).to_have_accessible_description(
        "Signed on must be filled in for a record of the type Contract."
    )
    page.get_by_label("Signed on").fill("2026-02-01")
    page.get_by_label("Signed on").press("Enter")
    panel = page.get_by_role("region", name="Metadata")
    expect(panel.get_by_role("definition")).to_have_text(["Contract", "Leases", "1 Feb 2026"])
    expect(page.get_by_text("Signed on from nothing to “2026-02-01”")).to_be_visible()
    [record] = served.find()
    assert (record.state, record.author, served.faults()) == ("record", "Ana <b>Ruiz", [])


@pytest.mark.requirement("A.1.13", "A.1.30", "A.1.34", "A.1.54")
def test_only_what_is_changed_on_a_form_overrides_and_many_folders_change_at_once(served, page):
    define(served, "Sites", "pick-list", ("folder",), choices=("North", "South"), repeatable=True)
    one, two = served.folder("Estates/One"), served.folder("Estates/Two")
    estates = id_of(served, "Estates")
    page.goto(f"{served.address}/plan/{estates}")
    page.get_by_role("link", name="Edit metadata").click()
    fill(
        page,
        Subject_keywords="land",
        Subject_keywords_2="sites",
        Description="First line\nSecond line",
    )
    page.goto(f"{served.address}/folders/{one}")
    expect(page.get_by_role("region", name="Metadata")).to_contain_text("sites Inherited")
    page.get_by_role("link", name="Edit metadata").click()
    page.get_by_label("South").check()
    fill(page)
    expect(page.get_by_role("region", name="Metadata")).to_contain_text("South")
    expect(page.get_by_text("Metadata of parts")).to_have_count(0)
    served.do(OPERATOR, open_new_part, one)
    page.reload()
    page.get_by_text("Metadata of parts").click()
    page.get_by_role("link", name="Edit the metadata of Part 1").click()
    fill(page, Current_location="On loan")
    expect(page.get_by_role("region", name="Metadata")).to_contain_text("On loan")
    served.do(OPERATOR, describe_class, estates, {"keywords": "buildings"})
    assert held(served, one) == {"keywords": ("buildings",), "sites": ("South",)}

    page.goto(f"{served.address}/plan/{estates}")
    for box in page.locator("input[type=checkbox][name=folder]").all():
        box.check()
    page.get_by_role("button", name="Edit selected").click()
    page.get_by_label("Field to edit").select_option(label="Home location")
    fill(page, "Continue")
    fill(page, "Set on all", Home_location="Cellar")
    expect(page.get_by_role("status")).to_have_text("Amended 2 folders.")
    assert held(served, two) == {"keywords": ("buildings",), "home_location": ("Cellar",)}


def test_the_pages_that_define_or_amend_are_closed_to_staff(office, signed_in):
    ana, folder = signed_in("ana"), office.folder("A/B")
    amending = [f"/metadata/folder/{folder}", f"/metadata/class/{id_of(office, 'A')}"]
    for address in ("/new-field", "/record-types/default", "/new-vocabulary", *amending):
        sent = {"name": "Mine", "kind": "text", "field.description": "Mine"}
        assert (
            ana.get(address).status_code,
            ana.submit(address, form_on="/inbox", **sent).status_code,
        ) == (403, 403)
    assert held(office, folder) == {}


@pytest.mark.requirement("B.2.10")
def test_a_field_mapped_on_its_page_shows_the_files_value_before_declaration(served, page):
    served.folder("Finance/Contracts")
    for key, name in (("description", "subject"), ("language", "Keywords")):
        page.goto(f"{served.address}/fields/{key}")
        fill(page, Filled_from_the_property=name)
    content = word("Terms", subject="North site", keywords="French")
    item = served.capture(served.manager, content, "a.docx").stamp.id
    page.goto(f"{served.address}/metadata/item/{item}")
    expect(page.get_by_label("Description")).to_have_value("North site")
    expect(page.locator("#field-language-hint")).to_contain_text("does not fit")
    fill(page, Language="fre")
    assert held(served, item) == {"language": ("fre",)}
    page.goto(f"{served.address}/metadata/item/{item}")
    fill(page, File_it_in="Finance/Contracts")
    assert held(served, item) == {"language": ("fre",), "description": ("North site",)}
