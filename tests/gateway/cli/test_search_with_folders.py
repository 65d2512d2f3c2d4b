from tests.support.markers import marker
from tests.support.office import OPERATOR, Office
from tests.support.paper import paper_folder
from tests.support.samples import mail


def test_one_command_finds_folders_of_each_medium_before_records_and_markers(product):
    with Office(product.data) as office:
        paper_folder(office, "Estates/Quay deeds")
        post = office.folder("Estates/Quay post")
        office.capture(OPERATOR, mail("Quay letter"), folder_id=post)
        marker(office, post, title="Quay plan")
    found = product.rows("search", "quay", "--with-folders")
    assert [(each["title"], each.get("medium")) for each in found] == [
        ("Quay post", "electronic"),
        ("Quay deeds", "physical"),
        ("Quay plan", None),
        ("Quay letter", None),
    ]
    assert int(product.run("search", "quay", "--with-folders", "--count").stdout) == 4
    only_items = product.run("search", "is:record", "--with-folders", "--limit", "1")
    assert "the first 1 of 2" in only_items.stderr
