"""How a source files: its mapped folders, its mailboxes' owners and its rules."""

from pydantic import Field

from connectors.sync import managing, rehearsing
from gateway.api.routing import Body, api_router
from gateway.http.caller import Calling
from gateway.views.base import View
from gateway.views.rules import RuleView, VerdictView, rule_views, verdict_view
from gateway.views.sources import MappingsView, mappings_view
from repository.sources import mapping
from repository.sources.clearance import cleared_source
from repository.sources.rules import set_rules

router = api_router("Sources")


class NewMapping(Body):
    mailbox_folder: str
    folder: str = Field(description="The path of a folder in the file plan.")
    mailbox: str | None = Field(default=None, description="Default: each of its mailboxes.")


class MailboxOwner(Body):
    mailbox: str
    owner: str | None


class FavouritesPlace(Body):
    under: str | None


class DryRun(Body):
    rules: list[RuleView] | None = Field(default=None, description="Default: the source's own.")
    count: int = Field(default=20, ge=1, le=500)


class DryRunView(View):
    results: list[VerdictView]
    error: str | None


@router.get("/sources/{name}/mappings")
def get_source_mappings(caller: Calling, name: str) -> MappingsView:
    with caller.read() as work:
        return mappings_view(work, cleared_source(work, name))


@router.post("/sources/{name}/mappings")
def map_mailbox_folder(caller: Calling, name: str, body: NewMapping) -> MappingsView:
    with caller.write() as work:
        source = managing.map_folder(work, name, body.mailbox_folder, body.folder, body.mailbox)
        return mappings_view(work, source)


@router.delete("/sources/{name}/mappings")
def unmap_mailbox_folder(
    caller: Calling, name: str, mailbox_folder: str, mailbox: str | None = None
) -> MappingsView:
    with caller.write() as work:
        return mappings_view(work, mapping.unmap_folder(work, name, mailbox_folder, mailbox))


@router.post("/sources/{name}/owners")
def set_mailbox_owner(caller: Calling, name: str, body: MailboxOwner) -> MappingsView:
    with caller.write() as work:
        return mappings_view(work, managing.set_mailbox_owner(work, name, body.mailbox, body.owner))


@router.put("/sources/{name}/favourites")
def mirror_favourites(caller: Calling, name: str, body: FavouritesPlace) -> MappingsView:
    """Give each owner's favourites a mailbox folder below `under`, or with null stop."""
    with caller.write() as work:
        return mappings_view(work, managing.mirror_favourites(work, name, body.under))


@router.get("/sources/{name}/rules")
def get_source_rules(caller: Calling, name: str) -> list[RuleView]:
    with caller.read() as work:
        return rule_views(work, cleared_source(work, name).directions.rules)


@router.put("/sources/{name}/rules")
def set_source_rules(caller: Calling, name: str, rules: list[RuleView]) -> list[RuleView]:
    with caller.write() as work:
        cleared_source(work, name)
        source = set_rules(work, name, [each.rule(work) for each in rules])
        return rule_views(work, source.directions.rules)


@router.post("/sources/{name}/dry-run")
def dry_run_source(caller: Calling, name: str, body: DryRun | None = None) -> DryRunView:
    """What rules would do with recent mail. Nothing is stored or changed."""
    body = body or DryRun()
    with caller.read() as work:
        cleared_source(work, name)
        rules = None if body.rules is None else [each.rule(work) for each in body.rules]
    tried = rehearsing.dry_run(
        caller.repository, caller.actor, name, caller.settings.limits, rules, body.count
    )
    return DryRunView(results=list(map(verdict_view, tried.verdicts)), error=tried.error)
