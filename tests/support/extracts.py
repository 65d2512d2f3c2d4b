"""Pages that are hard to mask, and independent ways to read an extract."""

import io
import subprocess

from PIL import Image, ImageDraw, ImageFont

from connectors.extracting.making import Extractor
from connectors.extracting.masks import Masks
from connectors.formats import Limits
from repository.extracts.drafting import Wishes
from tests.support.office import OPERATOR
from tests.support.programs import need_program
from tests.support.samples import mail

LETTER = mail(
    "Complaint by Zoë Quenneville",
    "Zoë Quenneville says that the crane is unsafe.\n"
    "Her diagnosis is tinnitus.\nPlease inspect it.",
    message_id="<complaint@example.test>",
)


def line(text, down=0, across=20, before=""):
    """PDF operators for a line of 14-point text, `down` lines from the top of the page."""
    return f"q {before} BT /F1 14 Tf {across} {170 - 20 * down} Td ({text}) Tj ET Q "


def drawn(*pages, entries="", cmap=""):
    """A PDF of small pages. Its font draws code 1 as the fi ligature."""
    font = (
        "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding "
        "<< /BaseEncoding /WinAnsiEncoding /Differences [1 /fi] >> /ToUnicode 3 0 R >>"
    )
    kids = " ".join(f"{4 + 2 * number} 0 R" for number in range(len(pages)))
    objects = ["<< /Type /Catalog /Pages 2 0 R >>"]
    objects.append(f"<< /Type /Pages /Kids [{kids}] /Count {len(pages)} >>")
    objects.append(f"<< /Length {len(cmap)} >>\nstream\n{cmap}\nendstream")
    for content in pages:
        objects.append(
            f"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 300 200] /Contents {len(objects) + 2} 0 R"
            f" /Resources << /Font << /F1 {font} >> >> {entries} >>"
        )
        objects.append(f"<< /Length {len(content)} >>\nstream\n{content}\nendstream")
    file, table = "%PDF-1.4\n", f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n"
    for number, body in enumerate(objects, 1):
        table += f"{len(file):010} 00000 n \n"
        file += f"{number} 0 obj\n{body}\nendobj\n"
    trailer = f"trailer\n<< /Size {len(objects) + 1} /Root 1 0 R >>\nstartxref\n{len(file)}\n"
    return f"{file}{table}{trailer}%%EOF\n".encode("cp1252")


def scan(text, kind="PNG"):
    image, file = Image.new("L", (900, 200), "white"), io.BytesIO()
    ImageDraw.Draw(image).text((30, 30), text, "black", ImageFont.load_default(40), spacing=20)
    image.save(file, kind, resolution=200)
    return file.getvalue()


def _poppler(program, *arguments, pdf):
    command = [need_program(program, "poppler-utils"), *arguments]
    return subprocess.run(command, input=pdf, capture_output=True, check=True).stdout


def pdftotext(pdf):
    return " ".join(_poppler("pdftotext", "-", "-", pdf=pdf).decode().split())


def pixels(pdf, page=1):
    """As Poppler draws it, at 200 dots to the inch."""
    only = ("-f", str(page), "-l", str(page), "-cropbox")
    return Image.open(io.BytesIO(_poppler("pdftoppm", "-r", "200", "-gray", *only, "-", pdf=pdf)))


def asking(folder_id, **given):
    """Masks and wishes, from one list of keywords."""
    masks = {name: given.pop(name) for name in list(given) if name in Masks.__dataclass_fields__}
    return Masks(**masks), Wishes(**{"folder_id": folder_id, "reason": "Request 14"} | given)


def preview(office, record, folder_id, by=OPERATOR, **given):
    return Extractor(office, by, Limits()).preview(record.stamp.id, *asking(folder_id, **given))


def extract(office, record, folder_id, by=OPERATOR, seen=None, **given):
    return Extractor(office, by, Limits()).make(record.stamp.id, *asking(folder_id, **given), seen)
