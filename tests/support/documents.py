"""Builds packages, compound files and OpenDocument sources, for shapes that no library writes."""

import io
import struct
import zipfile

from extract_msg.ole_writer import OleWriter

_NAMESPACES = " ".join(
    f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for prefix, name in {
        **{name: name for name in ("office", "text", "table", "style", "meta", "presentation")},
        "draw": "drawing",
        "svg": "svg-compatible",
    }.items()
)


def zipped(members, method=zipfile.ZIP_DEFLATED):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", method) as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content, method)
    return file.getvalue()


def members_of(package):
    with zipfile.ZipFile(io.BytesIO(package)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def rewritten(package, replacements):
    """The package with each replacement made in all of its parts."""
    members = members_of(package)
    for old, new in replacements.items():
        assert any(old in content for content in members.values()), old
        members = {name: content.replace(old, new) for name, content in members.items()}
    return zipped(members)


def compound(streams):
    """A compound file with these streams, whose paths have slashes."""
    writer, file = OleWriter(), io.BytesIO()
    for path, content in streams.items():
        writer.addEntry(path, content)
    writer.write(file)
    return file.getvalue()


def summary(code_page, title):
    """The stream of a compound file's document properties."""
    values = struct.pack("<LL", 2, code_page) + struct.pack("<LL", 30, len(title)) + title
    section = struct.pack("<6L", 24 + len(values), 2, 1, 24, 2, 32) + values
    return b"\xfe\xff".ljust(44, b"\0") + struct.pack("<L", 48) + section


def dragged_in(name, content):
    """The stream that Office keeps an embedded file in."""
    label, wide = name.encode("ascii", "replace") + b"\0", name.encode("utf-16-le")
    body = b"\2\0" + label + b"C:\\" + label + struct.pack("<HHL", 0, 3, len(label)) + label
    body += struct.pack("<L", len(content)) + content + (struct.pack("<L", len(name)) + wide) * 3
    return struct.pack("<L", len(body)) + body


def flat_opendocument(kind, body, styles=""):
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<office:document {_NAMESPACES} xmlns:dc="http://purl.org/dc/elements/1.1/" office:version="1.3"
 office:mimetype="application/vnd.oasis.opendocument.{kind}">
<office:meta><dc:title>Договор</dc:title><meta:initial-creator>Zoë Ruiz</meta:initial-creator>
<meta:creation-date>2026-03-02T09:15:00</meta:creation-date><dc:subject>Rent</dc:subject>
</office:meta>{styles}
<office:body><office:{kind}>{body}</office:{kind}></office:body></office:document>""".encode()
