"""One document, workbook and presentation, in each format that real LibreOffice saves."""

import os
import subprocess
import tempfile
from functools import cache
from pathlib import Path

from tests.support.documents import flat_opendocument
from tests.support.programs import need_program

_TEXT = flat_opendocument(
    "text",
    """<text:p>Indem<text:span>nity</text:span> счёт 契約<text:note text:note-class="footnote">
    <text:note-citation>1</text:note-citation><text:note-body><text:p>Footnoted</text:p>
    </text:note-body></text:note><text:note text:note-class="endnote"><text:note-body>
    <text:p>Endnoted</text:p></text:note-body></text:note><office:annotation>
    <dc:creator>Ben</dc:creator><text:p>Remarked</text:p></office:annotation></text:p>
    <table:table><table:table-column table:number-columns-repeated="2"/><table:table-row>
    <table:table-cell><text:p>Left</text:p></table:table-cell>
    <table:table-cell><text:p>Right</text:p></table:table-cell></table:table-row></table:table>
    <text:p><draw:custom-shape text:anchor-type="paragraph" svg:width="5cm" svg:height="2cm">
    <text:p>Boxed</text:p><draw:enhanced-geometry draw:type="rectangle"/></draw:custom-shape>
    </text:p>""",
    """<office:automatic-styles><style:page-layout style:name="a"/></office:automatic-styles>
    <office:master-styles><style:master-page style:name="Standard" style:page-layout-name="a">
    <style:header><text:p>Headed</text:p></style:header>
    <style:footer><text:p>Footed</text:p></style:footer>
    </style:master-page></office:master-styles>""",
)
_SPREADSHEET = flat_opendocument(
    "spreadsheet",
    """<table:table table:name="Ledger"><table:table-row>
    <table:table-cell office:value-type="string"><office:annotation><text:p>Remarked</text:p>
    </office:annotation><text:p>Indemnity счёт 契約</text:p></table:table-cell>
    <table:table-cell office:value-type="float" office:value="1250"><text:p>1250</text:p>
    </table:table-cell></table:table-row></table:table>
    <table:table table:name="Spare"><table:table-row><table:table-cell office:value-type="string">
    <text:p>Overleaf</text:p></table:table-cell></table:table-row></table:table>""",
)
_BOX = """<draw:frame svg:width="9cm" svg:height="3cm" %s><draw:text-box><text:p>%s</text:p>
    </draw:text-box></draw:frame>"""
_PRESENTATION = flat_opendocument(
    "presentation",
    f"""<draw:page>{_BOX % ("", "Indemnity счёт 契約")}<presentation:notes>
    {_BOX % ('presentation:class="notes"', "Noted")}</presentation:notes></draw:page>
    <draw:page>{_BOX % ("", "Overleaf")}<draw:frame svg:width="9cm" svg:height="3cm"><table:table>
    <table:table-column/><table:table-row><table:table-cell><text:p>Tabled</text:p>
    </table:table-cell></table:table-row></table:table></draw:frame></draw:page>""",
)
_SOURCES = {
    "fodt": (_TEXT, ("odt", "doc", "docx", "docm", "rtf")),
    "fods": (_SPREADSHEET, ("ods", "xls", "xlsx")),
    "fodp": (_PRESENTATION, ("odp", "ppt", "pptx")),
}


@cache
def _workshop():
    return tempfile.TemporaryDirectory(prefix="libreoffice-")


@cache
def saved_as(extension):
    """Each is converted once in a session, with a profile of its own."""
    flat = next(each for each, (_, saved) in _SOURCES.items() if extension in (each, *saved))
    if extension == flat:
        return _SOURCES[flat][0]
    program = need_program("soffice", "libreoffice-writer, -calc and -impress")
    directory = Path(_workshop().name)
    source = directory / f"sample.{flat}"
    source.write_bytes(_SOURCES[flat][0])
    profile = f"-env:UserInstallation={(directory / 'profile').as_uri()}"
    subprocess.run(
        [program, profile, "--headless", "--convert-to", extension, source],
        cwd=directory,
        env=os.environ | {"TZ": "UTC"},
        check=True,
        capture_output=True,
        timeout=300,
    )
    return source.with_suffix(f".{extension}").read_bytes()


_SAVING = """<?xml version="1.0"?>
<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1"
 script:language="StarBasic">
Sub Save(url, words)
  Dim hidden(0) As New com.sun.star.beans.PropertyValue
  hidden(0).Name = "Hidden" : hidden(0).Value = True
  document = StarDesktop.loadComponentFromURL(url, "_blank", 0, hidden())
  document.Text.End.String = " " + words
  document.store()
  document.close(True)
End Sub
</script:module>"""


def edit_and_save(path, words):
    """Open a text document, type some words at its end, and press Save."""
    saved_as("odt")  # It makes the profile.
    profile = Path(_workshop().name) / "profile"
    (profile / "user/basic/Standard/Module1.xba").write_text(_SAVING)
    macro = f'macro:///Standard.Module1.Save("{path.as_uri()}", "{words}")'
    command = ["soffice", f"-env:UserInstallation={profile.as_uri()}", "--headless", macro]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
