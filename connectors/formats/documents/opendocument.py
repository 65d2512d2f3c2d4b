"""OpenDocument text, spreadsheets, presentations and drawings, as a package or as flat XML."""

from collections.abc import Iterator, Mapping
from contextlib import closing

from connectors.formats.documents import markup, packages
from connectors.formats.documents.gathering import joined, protected
from connectors.formats.encryption.office import opendocument_cipher
from connectors.formats.reading import APPLICATION, FORMAT_VERSION, Material, Reading

_SPACING = {
    "before": {"note-body": "\n", "annotation": "\n", "text-box": "\n"},
    "after": {"p": "\n", "h": "\n", "line-break": "\n", "tab": "\t", "s": " "},
}
_SKIPPED = ("tracked-changes", "binary-data", "note-citation", "ruby-text", "desc")
_CONTENT = markup.Vocabulary(
    text=("p", "h"),
    # A master page's frames hold prompts such as "Click to edit", but its header is shown.
    skipped=(*_SKIPPED, "handout-master", "page-number", "page-count"),
    **_SPACING,
)
# In running text these are fields, which are shown. Elsewhere they describe a comment or a shape.
_ABOUT = ("creator", "creator-initials", "sender-initials", "date", "date-string", "title")
_MARGINS = ("header", "footer", "header-left", "footer-left", "header-first", "footer-first")


class _Document(markup.Shown):
    """Also notes the names of sheets, and how many sheets and slides there are."""

    def __init__(self, most: int) -> None:
        super().__init__(_CONTENT, most)
        self.properties: dict[str, str] = {}
        self._path: list[str] = []
        self._is_hidden: list[bool] = [False]

    def start(self, name: str, attributes: Mapping[str, str]) -> None:
        parent = self._path[-1] if self._path else ""
        if not parent:
            self.properties.setdefault(FORMAT_VERSION, attributes.get("office:version", ""))
        elif (parent, name) == ("spreadsheet", "table"):
            self._count("Sheets")
            super().start("p", {})
            super().data(attributes.get("table:name", ""))
            super().end("p")
        elif (parent, name) == ("presentation", "page"):
            self._count("Slides")
        is_unseen = name not in _MARGINS or attributes.get("style:display") == "false"
        is_hidden = (parent == "master-page" and is_unseen) or (
            name in _ABOUT and parent not in ("p", "h", "span", "a")
        )
        self._is_hidden.append(self._is_hidden[-1] or is_hidden)
        self._path.append(name)
        super().start(name, attributes)

    def end(self, name: str) -> None:
        self._path.pop()
        self._is_hidden.pop()
        super().end(name)

    def data(self, text: str) -> None:
        if not self._is_hidden[-1]:
            super().data(text.replace("\n", " "))

    def _count(self, what: str) -> None:
        if len(self._path) <= 3:  # Deeper ones belong to an embedded object.
            self.properties[what] = str(int(self.properties.get(what, 0)) + 1)


def read(material: Material) -> Reading:
    if material.blob.head(2) != b"PK":
        return _read_flat(material)
    most = material.limits.text_characters
    with packages.opened(material) as package:
        listed = package.elements("meta-inf/manifest.xml")
        if listed.attributes("encryption-data"):
            return protected(opendocument_cipher(listed))
        content = _Document(most)
        package.parse("content.xml", content)

        def texts() -> Iterator[str]:
            yield str(content)
            for name in package.names:
                if name == "styles.xml" or name.endswith("/content.xml"):
                    yield str(package.parse(name, _Document(most)))

        reading = package.reading
        reading.text = joined(texts(), material.limits)
        package.embed(n for n in package.names if n.startswith("object ") and "/" not in n)
        return _described(reading, package.elements("meta.xml"), content)


def _read_flat(material: Material) -> Reading:
    content, meta = _Document(material.limits.text_characters), _Meta()
    with closing(each for each in material.blob.chunks()) as chunks:
        fault = markup.parse(chunks, content)
    markup.parse([material.blob.head(1 << 20)], meta)
    warnings = [f"It could not be read to its end: {fault}."] if fault else []
    return _described(Reading(text=str(content), warnings=warnings), meta, content)


class _Meta(markup.Elements):
    """Stops before the body, where comments have authors and drawings have titles."""

    def start(self, name: str, attributes: Mapping[str, str]) -> None:
        if name in ("styles", "master-styles", "body"):
            raise markup.Enough
        super().start(name, attributes)


def _described(reading: Reading, meta: markup.Elements, content: _Document) -> Reading:
    reading.title = meta.text("title")
    reading.author = meta.text("initial-creator") or meta.text("creator")
    reading.dated = packages.moment_of(meta.text("creation-date"))
    statistics = next(iter(meta.attributes("document-statistic")), {})
    reading.properties = {
        APPLICATION: meta.text("generator").partition("$")[0].replace("/", " "),
        "Pages": "" if "Sheets" in content.properties else statistics.get("page-count", ""),
        "Subject": meta.text("subject"),
        "Keywords": ", ".join(meta.texts("keyword")),
        "Last modified by": meta.text("creator"),
        **content.properties,
    }
    return reading
