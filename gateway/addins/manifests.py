"""The XML manifests, which tell Office where this gateway's pane is."""

import uuid
from enum import StrEnum
from functools import cache
from typing import Any

from repository.errors import Conflict

#: Office takes a changed manifest only if this is raised.
_VERSION = "1.0.0.0"


class Manifest(StrEnum):
    OUTLOOK = "outlook"
    OUTLOOK_REMINDING = "outlook-reminding"
    #: Without the elements that are newer than an Exchange server's own schema.
    EXCHANGE_SERVER = "exchange-server"
    OFFICE = "office"


def addin_id(site: str, kind: Manifest = Manifest.OUTLOOK) -> str:
    """Outlook's manifests share one, since it names the property that holds a message's tag."""
    family = "office" if kind is Manifest.OFFICE else "outlook"
    return str(uuid.uuid5(uuid.NAMESPACE_URL, f"{site.lower()}/addins/{family}"))


@cache
def _environment() -> Any:
    from jinja2 import Environment, PackageLoader, StrictUndefined

    return Environment(
        loader=PackageLoader("gateway.addins"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def rendered(template: str, **values: object) -> str:
    return str(_environment().get_template(template).render(values))


def manifest_of(kind: Manifest, site: str | None) -> str:
    if not site or not site.startswith("https://"):
        raise Conflict(
            "Office loads add-ins only over HTTPS. "
            "Set CAPTURE_GATEWAY_PUBLIC_URL to the gateway's https:// address."
        )
    template = "office.xml" if kind is Manifest.OFFICE else "outlook.xml"
    return rendered(template, site=site, kind=kind, id=addin_id(site, kind), version=_VERSION)
