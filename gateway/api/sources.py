"""Setting up sources, and the account of each, for administrators."""

from fastapi import Request
from pydantic import Field, SecretStr

from connectors.sync import managing, reconciling
from gateway.api.routing import Body, api_router
from gateway.http.caller import Calling
from gateway.http.parameters import Limit
from gateway.http.source_sign_ins import Progress, begin_sign_in, sign_in_of
from gateway.views.base import View
from gateway.views.quarantine import QuarantinedView, quarantined_view
from gateway.views.sources import ReconciliationView, SourceView, difference_views, source_view
from repository.sources import changes, decisions, quarantine, registry

router = api_router("Sources")


class SourceChange(Body):
    """What is left out stays as it is, and null takes it away."""

    url: str | None = None
    folder: str | None = Field(default=None, description="The path of a folder to declare into.")
    owner: str | None = None
    password: SecretStr | None = Field(default=None, description="Or a secret, or a key file.")

    @property
    def edit(self) -> changes.Edit:
        password = self.password and self.password.get_secret_value()
        given = {"folder": self.folder, "owner": self.owner, "password": password}
        said = {name: str(given[name] or "") for name in self.model_fields_set & given.keys()}
        return changes.Edit(
            url=self.url,
            folder_path=said.get("folder"),
            owner=said.get("owner"),
            password=said.get("password"),
        )


class NewSource(SourceChange):
    name: str
    url: str


class TrialView(View):
    ok: bool
    error: str | None


class SourceSignInView(View):
    state: Progress
    url: str | None
    code: str | None
    error: str | None


@router.get("/sources")
def list_sources(caller: Calling) -> list[SourceView]:
    with caller.read() as work:
        return [source_view(work, each) for each in registry.list_sources(work)]


@router.get("/alerts")
def list_alerts(caller: Calling) -> list[SourceView]:
    """The sources that need attention."""
    return [each for each in list_sources(caller) if each.alert]


@router.post("/sources", status_code=201)
def add_source(caller: Calling, body: NewSource) -> SourceView:
    with caller.write() as work:
        return source_view(
            work, managing.add(work, body.name, body.edit, caller.settings.confinement)
        )


@router.get("/sources/{name}")
def get_source(caller: Calling, name: str) -> SourceView:
    with caller.read() as work:
        return source_view(work, registry.get_source(work, name))


@router.patch("/sources/{name}")
def edit_source(caller: Calling, name: str, body: SourceChange) -> SourceView:
    with caller.write() as work:
        return source_view(work, managing.edit(work, name, body.edit, caller.settings.confinement))


@router.delete("/sources/{name}", status_code=204)
def remove_source(caller: Calling, name: str) -> None:
    """Its items, their history and what it has held in quarantine all stay."""
    with caller.write() as work:
        changes.remove_source(work, name)


@router.post("/sources/{name}/pause")
def pause_source(caller: Calling, name: str) -> SourceView:
    with caller.write() as work:
        return source_view(work, changes.set_paused(work, name, True))


@router.post("/sources/{name}/resume")
def resume_source(caller: Calling, name: str) -> SourceView:
    with caller.write() as work:
        return source_view(work, changes.set_paused(work, name, False))


@router.post("/sources/{name}/rescan", status_code=202)
def rescan_source(caller: Calling, name: str) -> SourceView:
    """Have the next pass list everything, and put what rules left out to today's rules."""
    with caller.write() as work:
        return source_view(work, changes.rescan_source(work, name))


@router.post("/sources/{name}/test")
def try_source(caller: Calling, name: str) -> TrialView:
    error = managing.try_out(caller.repository, caller.actor, name)
    return TrialView(ok=error is None, error=error)


@router.post("/sources/{name}/sign-in", status_code=202)
def begin_source_sign_in(request: Request, caller: Calling, name: str) -> SourceSignInView:
    """A person then goes to `url`, and enters `code` if there is one."""
    return SourceSignInView.of(begin_sign_in(request, caller, name))


@router.get("/sources/{name}/sign-in")
def get_source_sign_in(caller: Calling, name: str) -> SourceSignInView:
    return SourceSignInView.of(sign_in_of(caller, name))


@router.post("/sources/{name}/reconcile")
def reconcile_source(caller: Calling, name: str) -> ReconciliationView:
    """Compare the source's own listing with what was captured. Nothing is changed there."""
    result = reconciling.reconcile(caller.repository, caller.actor, name)
    differences = difference_views(result)
    return ReconciliationView.of(result, complete=result.is_complete, differences=differences)


@router.get("/sources/{name}/quarantine")
def list_quarantine(caller: Calling, name: str, limit: Limit = 100) -> list[QuarantinedView]:
    """What the source could not capture, and why. Oldest first."""
    with caller.read() as work:
        held = quarantine.quarantine_of(work, registry.get_source(work, name), limit)
    return list(map(quarantined_view, held))


@router.post("/sources/{name}/retry", status_code=202)
def retry_quarantine(caller: Calling, name: str) -> dict[str, int]:
    """Have the service try everything in the source's quarantine now."""
    with caller.write() as work:
        return {"retrying": decisions.ask_for_retry(work, name)}
