import io
from datetime import date

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from connectors.sheets import Format, read_table, write_table
from repository.errors import Invalid

CLEAN = "Name,Note\r\nCafé,Très bien\r\nMüller,\r\n"
TRICKY = ["=1+1", "+1", "-1", "@A1", "007", "1.10", "1-2", "1E5", "Mar 3", "TRUE", "'=x", "a;=1+1"]


def rows(data, **choices):
    table = read_table(data, lambda names: "name" in map(str.lower, names), "Name", **choices)
    return [row.texts for row in table.rows]


def workbook(*lines, change=lambda sheet: None):
    book = openpyxl.Workbook()
    for line in lines:
        book.active.append(line)
    change(book.active)
    book.save(file := io.BytesIO())
    return file.getvalue()


@pytest.mark.parametrize(
    "data",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("cp1252"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        CLEAN.replace(",", ";").encode("utf-16-le"),
        CLEAN.replace("\r\n", "\r").encode(),
        f"sep=|\r\n{CLEAN.replace(',', '|')}".encode(),
        f"Suppliers, by name\r\n\r\n{CLEAN.replace(',', ';')};\r\n\r\n".encode(),
        b', NAME , note,\n,,,\n, "Caf\xc3\xa9",Tr\xc3\xa8s bien ,\n,M\xc3\xbcller',
        workbook(["Title"], [], ["Name", "Note"], ["Café", "Très bien"], [], ["Müller"]),
    ],
    ids=range(9),
)
def test_a_sheet_as_people_save_it_reads_like_a_clean_one(data):
    assert rows(data) == [["Café", "Très bien"], ["Müller", ""]]


@pytest.mark.parametrize(
    ("text", "encoding"), [("Договоры", "cp1251"), ("Łódź", "cp1250"), ("Café", "macintosh")]
)
def test_another_code_page_is_read_only_when_it_is_named(text, encoding):
    data = f"Name\nPlain\n{text}\n".encode(encoding)
    with pytest.raises(Invalid, match="Row 3 is not UTF-8"):
        rows(data)
    assert rows(data, encoding=encoding) == [["Plain"], [text]]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "No row of the file names the columns"),
        (b'Name,Note\nA,b\n"C,d\nE,f\n', "Row 3 has a quotation mark"),
        (b"Name,Note\n\nA,b,c\n", "Row 3 has 'c' in a column that has no name"),
        (b"PK\x03\x04 cut short", "cannot be read as an Excel workbook"),
        (workbook(["Name"], ["#N/A"]), "Row 2 has the error #N/A"),
        (workbook(["Name"], ["=B1"]), "A2 has a formula but no result"),
    ],
    ids=range(6),
)
def test_what_cannot_be_read_for_certain_is_refused_with_its_cause(data, cause):
    with pytest.raises(Invalid, match=cause):
        rows(data)


def test_a_workbooks_cells_are_read_as_it_shows_them():
    def change(sheet):
        sheet["A2"].number_format = "000"
        sheet.merge_cells("B2:B3")

    data = workbook(["Name", "Note"], [7, "both"], [date(2026, 3, 1)], [2.0], change=change)
    assert rows(data) == [["007", "both"], ["2026-03-01", "both"], ["2", ""]]


@pytest.mark.parametrize("form", Format)
@settings(max_examples=30)
@given(st.lists(st.text("'=+-@0 1.,;\"\n\t_xA\x07é", min_size=1).map(str.strip).filter(bool)))
def test_what_is_written_reads_back(form, texts):
    table = [[each, "x"] for each in (*texts, *TRICKY, "_x0041_", "#N/A")]
    assert rows(write_table(form, "List", ["Name", "Note"], table)) == table


def test_text_is_stored_so_that_no_spreadsheet_calculates_it():
    table = [[each] for each in TRICKY]
    sheet = openpyxl.load_workbook(
        io.BytesIO(write_table(Format.XLSX, "L", ["Name"], table))
    ).active
    assert [(cell.data_type, cell.value) for [cell] in sheet][1:] == [("s", t) for t in TRICKY]
    lines = write_table(Format.CSV, "L", ["Name"], table).decode("utf-8-sig").splitlines()
    assert lines[1:] == [f'"\'{each}"' for each in TRICKY[:-1]] + ['"a;=1+1"']
