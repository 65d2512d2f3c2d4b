"""Puts the macro in a LibreOffice profile, tied to the two save events, or takes it out."""

import json
import re
import sys
from pathlib import Path

from gateway.macros import capture_gateway
from repository.errors import Conflict, NotFound
from repository.storage.files import disk_errors, write_atomically

_SCRIPT = "user/Scripts/python/capture_gateway.py"
_CONFIGURATION = "user/registrymodifications.xcu"
_END = "</oor:items>"
_EVENTS = ("OnSaveDone", "OnSaveAsDone")
_BINDING = (
    '<item oor:path="/org.openoffice.Office.Events/ApplicationEvents/Bindings">'
    '<node oor:name="{}" oor:op="replace"><prop oor:name="BindingURL" oor:op="fuse"><value>'
    "vnd.sun.star.script:capture_gateway.py$on_save?language=Python&amp;location=user"
    "</value></prop></node></item>\n"
)
_ANY_BINDING = re.compile(
    r'<item oor:path="/org\.openoffice\.Office\.Events/ApplicationEvents/.*?</item>\n?', re.DOTALL
)


def usual_profile() -> Path:
    below = "Library/Application Support" if sys.platform == "darwin" else ".config"
    return Path.home() / below / ("LibreOffice/4" if sys.platform == "darwin" else "libreoffice/4")


def install(profile: Path, settings: dict[str, str | None]) -> None:
    """Doing it again replaces the macro and its settings."""
    with disk_errors(f"change {profile}"):
        rest = _without_the_macro(profile)
        for binding in _ANY_BINDING.findall(rest):
            if "vnd.sun.star.script:" in binding and any(each in binding for each in _EVENTS):
                raise Conflict("Another macro runs on save. Remove it in Tools, Customize, Events.")
        write_atomically(profile / _SCRIPT, Path(capture_gateway.__file__).read_bytes())
        write_atomically(profile / "user" / capture_gateway.SETTINGS, json.dumps(settings).encode())
        bindings = "".join(map(_BINDING.format, _EVENTS))
        write_atomically(profile / _CONFIGURATION, rest.replace(_END, bindings + _END).encode())


def remove(profile: Path) -> None:
    with disk_errors(f"change {profile}"):
        write_atomically(profile / _CONFIGURATION, _without_the_macro(profile).encode())
        (profile / _SCRIPT).unlink(missing_ok=True)
        (profile / "user" / capture_gateway.SETTINGS).unlink(missing_ok=True)


def _without_the_macro(profile: Path) -> str:
    if (profile / ".lock").exists():
        raise Conflict("Close LibreOffice first, or it would undo the change as it exits.")
    file = profile / _CONFIGURATION
    if not file.is_file() or _END not in (text := file.read_bytes().decode()):
        raise NotFound(
            f"{profile} is not a LibreOffice profile. Start LibreOffice once, or give --profile."
        )
    return _ANY_BINDING.sub(
        lambda found: "" if "capture_gateway.py" in found[0] else found[0], text
    )
