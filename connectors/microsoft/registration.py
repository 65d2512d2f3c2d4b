"""Which application signs in, to which tenant, in which of Microsoft's clouds."""

import re
from dataclasses import dataclass

from connectors.interface import Invalid, Option, Options


@dataclass(frozen=True, slots=True)
class Cloud:
    """A token from one cloud is of no use in another."""

    login_host: str
    graph_host: str
    #: Serves IMAP, and names the resource in IMAP's scopes.
    outlook_host: str


_CLOUDS = {
    "global": Cloud("login.microsoftonline.com", "graph.microsoft.com", "outlook.office365.com"),
    "gcc-high": Cloud("login.microsoftonline.us", "graph.microsoft.us", "outlook.office365.us"),
    "dod": Cloud("login.microsoftonline.us", "dod-graph.microsoft.us", "webmail.apps.mil"),
    "china": Cloud(
        "login.partner.microsoftonline.cn", "microsoftgraph.chinacloudapi.cn", "partner.outlook.cn"
    ),
}

MICROSOFT_OPTIONS = (
    Option("tenant", "Tenant", "The directory (tenant) ID, or a domain of the organisation"),
    Option("client_id", "Application ID", "The application (client) ID of the app registration"),
    Option("cloud", "Cloud", "GCC is part of the global cloud", choices=tuple(_CLOUDS)),
    Option("login_host", "Sign-in host", "Only to replace the cloud's own: HOST or HOST:PORT"),
    Option("ca_file", "Certificate authority", "A PEM file of further authorities to trust"),
)


def host_option(options: Options, name: str) -> str | None:
    """An option that holds a host and perhaps a port, and nothing else of a URL."""
    if (host := options.text(name)) is None:
        return None
    match = re.fullmatch(r"[a-z0-9-]{1,63}(?:\.[a-z0-9-]{1,63})*(?::([0-9]{1,5}))?", host.lower())
    if match is None or not 0 < int(match[1] or 443) < 65_536:
        raise Invalid(f"The option '{name}' takes HOST or HOST:PORT, without https:// or a path.")
    return host.lower().removesuffix(":443")


def _identifier(options: Options, name: str, what: str) -> str:
    value = options.text(name) or ""
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9.-]*", value):
        raise Invalid(f"Give the option '{name}': the {what} from the app registration's overview.")
    return value


@dataclass(frozen=True, slots=True)
class Registration:
    tenant: str
    client_id: str
    cloud: Cloud
    login_host: str
    ca_file: str | None

    @classmethod
    def of(cls, options: Options) -> "Registration":
        """`options` must know `MICROSOFT_OPTIONS`. Raises `Invalid` if one is missing or wrong."""
        cloud = _CLOUDS[options.choice("cloud")]
        return cls(
            tenant=_identifier(options, "tenant", "directory (tenant) ID"),
            client_id=_identifier(options, "client_id", "application (client) ID"),
            cloud=cloud,
            login_host=host_option(options, "login_host") or cloud.login_host,
            ca_file=options.text("ca_file"),
        )
