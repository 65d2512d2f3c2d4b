"""PDF files."""

import re
from datetime import UTC, datetime, timedelta

import pypdfium2

from connectors.formats.reading import Material, Reading

_DATE = re.compile(r"(?:D:)?(\d{4})(\d\d)(\d\d)(\d\d)?(\d\d)?(\d\d)?(?:([+-])(\d\d)'?(\d\d)?)?")


def read(material: Material) -> Reading:
    with material.blob.open() as file:
        try:
            document = pypdfium2.PdfDocument(file)
        except pypdfium2.PdfiumError as error:
            if error.err_code in (pypdfium2.raw.FPDF_ERR_PASSWORD, pypdfium2.raw.FPDF_ERR_SECURITY):
                return Reading(encrypted=True, warnings=["Kept without its text: it is encrypted."])
            raise ValueError("its structure is damaged") from error
        with document:
            about = document.get_metadata_dict()
            reading = Reading(
                title=about["Title"], author=about["Author"], dated=_date(about["CreationDate"])
            )
            pages = []
            for index in range(len(document)):
                try:
                    page = document[index]
                    pages.append(page.get_textpage().get_text_range())
                    page.close()
                except pypdfium2.PdfiumError:
                    reading.warnings.append(f"Page {index + 1} is damaged, and has no text.")
    # PDFium leaves U+FFFE where it joined a word that was hyphenated across two lines.
    reading.text = "\n\n".join(pages).replace("\r\n", "\n").replace("\ufffe", "")
    return reading


def _date(text: str) -> datetime | None:
    if (match := _DATE.match(text)) is None:
        return None
    year, month, day, hour, minute, second = (int(each or 0) for each in match.groups()[:6])
    offset = timedelta(hours=int(match[8] or 0), minutes=int(match[9] or 0))
    try:
        local = datetime(year, month, day, hour, minute, second, tzinfo=UTC)
        return local + offset if match[7] == "-" else local - offset
    except (ValueError, OverflowError):
        return None
