import json
import re
from pathlib import Path

import pytest

from gateway.views.definitions_file import apply_definitions, parse_definitions
from repository.errors import Invalid
from tests.support.office import OPERATOR
from tests.support.product import Product

MANUAL = (Path(__file__).parents[3] / "docs/metadata.md").read_text()


def test_the_manuals_definitions_import_and_copy_to_another_installation(product, tmp_path):
    example = re.search(r"```json\n(.*?)```", MANUAL, re.DOTALL)[1]
    product.run("metadata", "import", product.write("saved.json", example.encode("utf-16")))
    exported = product.run("metadata", "export").stdout
    assert json.loads(exported)["record_types"][1]["mandatory"] == ["contract_number"]
    file, other = product.write("all.json", exported), Product(tmp_path / "other")
    other.home.mkdir()
    other.run("metadata", "import", file)
    assert other.run("metadata", "export").stdout == exported
    assert "Changes made: 0." in product.run("metadata", "import", file).stderr


def test_an_operator_sets_fields_by_path_and_a_refusal_changes_nothing(product):
    product.run("folder", "add", "A/B")
    product.run("metadata", "set", "A", "--field", "keywords=one", "--field", "keywords=a=b")
    refused = product.run(
        "metadata",
        "set",
        "A",
        "A/B",
        "--field",
        "keywords=",
        "--field",
        "release_date=1/2/26",
        status=1,
    )
    assert "Released on: '1/2/26'" in refused.stderr
    [shown] = product.rows("metadata", "show", "A/B")
    assert (shown["metadata"], shown["inherited"]) == ({"keywords": ["one", "a=b"]}, ["keywords"])


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        (b'{"name": "Due", "kind": "date", "default": "1/2/26"}', "'Due': The default .* month"),
        (b'{"name": "Due", "kind": "date", "kind": "text"}', "'kind' twice"),
        (b'{"name": "Due", "knd": "date"}', r"fields\.1\.knd"),
        (b'{"name": "Co\xfbt"}', "Save it again as UTF-8"),
        (b'{"name": ', "not JSON"),
    ],
)
def test_a_faulty_file_of_definitions_names_its_fault_and_defines_nothing(office, fields, words):
    content = b'{"fields": [{"name": "Sound"}, %b]}' % fields
    with pytest.raises(Invalid, match=words):
        office.do(OPERATOR, apply_definitions, parse_definitions(content))
    assert "field.defined" not in office.actions()
