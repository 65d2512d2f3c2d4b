"""A source's URL as the fields of its form, and how far a change to one reaches."""

from dataclasses import dataclass, field
from urllib.parse import parse_qs, quote, unquote, urlencode, urlsplit

from connectors.options import Form
from repository.sources.changes import Reach

# Any other option, such as one of another package's connector, could name another account.
_CHOICES = {"include", "exclude", "after", "flag", "move_to", "mailbox", "poll", "settle"}
_CHOICES |= {"patience", "allow", "recipient", "journal", "max_bytes", "tls"}
_SIGN_IN = {"auth", "access", "transport", "client_id", "login_host", "graph_host", "redirect_port"}


def names_a_file(option: str) -> bool:
    return option.endswith("_file")


@dataclass(frozen=True, slots=True)
class Address:
    scheme: str
    user: str = ""
    host: str = ""
    path: str = ""
    #: Without those that are empty or at their default.
    options: dict[str, list[str]] = field(default_factory=dict)

    @classmethod
    def of(cls, url: str, form: Form | None) -> "Address":
        """`url` is one that its connector has accepted."""
        parts = urlsplit(url, allow_fragments=False)
        user, host = "", parts.netloc
        if form is None or form.user is not None:
            user, _, host = host.rpartition("@")
        options = parse_qs(parts.query.replace("+", "%2B"))
        fields = map(unquote, (user, host, parts.path))
        return cls.typed(parts.scheme, form, *fields, options=options)

    @classmethod
    def typed(
        cls,
        scheme: str,
        form: Form | None,
        user: str = "",
        host: str = "",
        path: str = "",
        *,
        options: dict[str, list[str]],
    ) -> "Address":
        defaults = {each.name: [*each.choices[:1]] for each in form.options} if form else {}
        choosing = {name for name, default in defaults.items() if default}
        given = {}
        for name, texts in options.items():
            values = [t.strip().lower() if name in choosing else t.strip() for t in texts]
            if (values := list(filter(None, values))) and values != defaults.get(name):
                given[name] = values
        path = path.strip().removeprefix("/") if host.strip() else path.strip()
        return cls(scheme, user.strip(), host.strip(), path, given)

    @property
    def url(self) -> str:
        user = f"{quote(self.user, safe='')}@" if self.user else ""
        path = f"/{self.path}" if self.host and self.path else self.path
        query = urlencode(self.options, doseq=True, quote_via=quote, safe="/@:*")
        start = f"{self.scheme}://{user}{quote(self.host, safe='@:[]')}{quote(path)}"
        return f"{start}?{query}" if query else start

    def reach_to(self, other: "Address") -> Reach:
        names = {*self.options, *other.options} - _CHOICES
        changed = {name for name in names if self.options.get(name) != other.options.get(name)}
        if self._account != other._account or any(
            name not in _SIGN_IN and not names_a_file(name) for name in changed
        ):
            return Reach.ACCOUNT
        if changed:
            return Reach.SIGN_IN
        return Reach.CHOICES if self.path == other.path else Reach.PLACE

    @property
    def _account(self) -> tuple[str, str, str]:
        return self.scheme, self.user, self.host.lower()
