"""What Word, Excel and PowerPoint packages share: relationships, properties and drawings."""

import posixpath
import re
from urllib.parse import unquote

from connectors.formats.documents.gathering import joined
from connectors.formats.documents.markup import Vocabulary
from connectors.formats.documents.packages import Package, key_of, moment_of
from connectors.formats.reading import APPLICATION, FORMAT_VERSION, Reading

#: Shapes, diagrams, charts and comments.
DRAWING = Vocabulary(
    text=("t", "text", "v"),
    skipped=("rPh", "numCache"),
    after={**dict.fromkeys(("p", "br", "tr", "text", "si", "is", "pt"), "\n"), "tc": "\t"},
)
_DRAWN = re.compile(r"/(?:diagrams/data|charts/chart(?:ex)?)\d*\.xml$")


def related(package: Package, source: str, *kinds: str) -> dict[str, str]:
    """The parts of those kinds that `source` points to, by id. The package itself is ""."""
    folder, name = posixpath.split(source)
    links = package.elements(posixpath.join(folder, "_rels", f"{name}.rels"))
    targets = {}
    for link in links.attributes("Relationship"):
        if link.get("Type", "").rpartition("/")[2] in kinds and "Target" in link:
            target = posixpath.join("/", folder, link["Target"].replace("\\", "/"))
            target = key_of(posixpath.normpath(target))
            if link.get("TargetMode") != "External":
                targets[link.get("Id", "")] = target if package.has(target) else unquote(target)
    return targets


def main_part(package: Package, usual: str) -> str:
    return next(filter(package.has, related(package, "", "officeDocument").values()), usual)


def finished(package: Package, *texts: str) -> Reading:
    """Adds what any package may hold: charts, diagrams, embedded files and properties."""
    reading = package.reading
    drawn = package.text(filter(_DRAWN.search, package.names), DRAWING)
    reading.text = joined((*texts, drawn), package.material.limits)
    package.embed(name for name in package.names if "/embeddings/" in name and "_rels" not in name)
    core, app = (
        package.elements(next(iter(related(package, "", *kinds).values()), usual))
        for usual, *kinds in (
            ("docprops/core.xml", "core-properties"),
            ("docprops/app.xml", "extended-properties", "extendedProperties"),
        )
    )
    reading.title, reading.author = core.text("title"), core.text("creator")
    reading.dated = moment_of(core.text("created"))
    application, version = app.text("Application"), app.text("AppVersion")
    if application and not re.search(r"\d", application):
        application += " " + re.sub(r"(?<=\.\d)0+$", "", version)
    links = package.elements("_rels/.rels").attributes("Relationship")
    is_strict = any("purl.oclc.org" in link.get("Type", "") for link in links)
    reading.properties = {
        APPLICATION: application,
        FORMAT_VERSION: "Strict" if is_strict else "Transitional",
        "Pages": app.text("Pages"),
        "Subject": core.text("subject"),
        "Keywords": core.text("keywords"),
        "Last modified by": core.text("lastModifiedBy"),
        "Macros": "Yes" if any(n.endswith("vbaproject.bin") for n in package.names) else "",
        **reading.properties,
    }
    return reading
