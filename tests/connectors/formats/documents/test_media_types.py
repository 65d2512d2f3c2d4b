import pytest

from connectors.formats import media_types as types


@pytest.mark.parametrize(
    ("name", "media_type", "mismatch"),
    [
        ("a.JPEG", "image/jpeg", False),
        ("a.docm", types.DOCX, False),
        ("a.csv", types.TEXT, False),
        ("a.json", types.TEXT, False),
        ("a.v2", types.PDF, False),
        ("a", types.PDF, False),
        ("winmail.dat", types.TNEF, False),
        ("a.xlsx", types.PROTECTED_OFFICE, False),
        ("a.txt", types.PDF, True),
        ("a.png", "image/jpeg", True),
        ("a.doc", types.DOCX, True),
        ("a.xls", types.HTML, True),
        ("a.pdf", "application/vnd.microsoft.portable-executable", True),
    ],
)
def test_only_a_name_that_misleads_is_a_mismatch(name, media_type, mismatch):
    assert types.extension_mismatch(name, media_type) == mismatch


def test_every_type_has_a_name_for_people():
    names = [types.name_of(each) for each in (types.DOC, "video/mp4", "model/step")]
    assert names == ["Word document", "Video", "File"]
