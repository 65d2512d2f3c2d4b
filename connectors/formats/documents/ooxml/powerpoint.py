"""PowerPoint presentations, shows and templates (.pptx, .pptm, .ppsx, .potx)."""

import re
from collections.abc import Iterator

from connectors.formats.documents import packages
from connectors.formats.documents.ooxml import parts
from connectors.formats.reading import Material, Reading

_SLIDE = re.compile(r"/slides/[^/]+\.xml$")


def read(material: Material) -> Reading:
    with packages.opened(material) as package:
        main = parts.main_part(package, "ppt/presentation.xml")
        by_id = parts.related(package, main, "slide")
        order = (each.get("id", "") for each in package.elements(main).attributes("sldId"))
        slides = list(dict.fromkeys(by_id[each] for each in order if each in by_id))
        slides = slides or list(filter(_SLIDE.search, package.names))
        package.reading.properties["Slides"] = str(len(slides))
        return parts.finished(package, package.text(_with_notes(package, slides), parts.DRAWING))


def _with_notes(package: packages.Package, slides: list[str]) -> Iterator[str]:
    for slide in slides:
        yield slide
        yield from parts.related(package, slide, "notesSlide", "comments").values()
