"""Writing a source's rules, ordering them, and trying them on recent mail."""

from typing import Annotated, Any, Literal

from fastapi import Form, Request, Response

from connectors.formats.choices import Choice
from connectors.sync.rehearsing import dry_run
from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.views.rules import RuleView, rule_views, verdict_view
from gateway.web.forms import CORRECTABLE, Field, optional_number
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from gateway.web.sources_forms import Typed
from repository.access.markings import get_markings
from repository.fileplan.folders import list_folders
from repository.metadata.catalogue import Catalogue
from repository.metadata.items import usable_types
from repository.sources.clearance import cleared_source
from repository.sources.directions import PATTERN_FIELDS, Rule
from repository.sources.registry import Source, source_with_id
from repository.sources.rules import rules_with, rules_without, set_rules
from repository.work import Work

router = page_router()

_SIZES = ("min_bytes", "max_bytes")


def _source(work: Work, source_id: str) -> Source:
    return cleared_source(work, source_with_id(work, source_id).name)


def _typed_of(view: RuleView) -> dict[str, str]:
    fields = view.model_dump(mode="json")
    typed = {name: "\n".join(fields.pop(name)) for name in PATTERN_FIELDS}
    typed |= {f"capture_{each}": "on" for each in fields.pop("capture")}
    absent = (name for name, value in fields.items() if value is None or value is False)
    return typed | {name: str(fields[name]) for name in fields.keys() - set(absent)}


def _view_of(typed: dict[str, str]) -> RuleView:
    fields: dict[str, Any] = {
        name: [line for line in typed.get(name, "").splitlines() if line.strip()]
        for name in PATTERN_FIELDS
    }
    for name in _SIZES:
        fields[name] = optional_number(typed.get(name, ""), name, digits=15)
    for name in ("folder", "marking", "record_type"):
        fields[name] = typed.get(name, "").strip() or None
    fields["capture"] = [each for each in Choice if typed.get(f"capture_{each}")]
    return RuleView(name=typed.get("name", ""), exclude=bool(typed.get("exclude")), **fields)


def _show(
    request: Request, caller: Caller, source_id: str, status: int = 200, **more: Any
) -> Response:
    with caller.read() as work:
        values = {
            "source": _source(work, source_id),
            "folders": list_folders(work, only_open=True),
            "markings": get_markings(work).open_to(work.actor),
            "types": [each.name for each in usable_types(Catalogue(work))],
            "choices": list(Choice),
            "tried": None,
        }
    return render(request, "source_rule.html", status, **(values | more))


def _tried(caller: Caller, source: Source, draft: list[Rule] | None) -> dict[str, Any]:
    tried = dry_run(caller.repository, caller.actor, source.name, caller.settings.limits, draft)
    return {"results": list(map(verdict_view, tried.verdicts)), "error": tried.error}


@router.get("/sources/{source_id}/rule")
def rule_page(request: Request, caller: Calling, source_id: str, name: str = "") -> Response:
    typed = {}
    if name:
        with caller.read() as work:
            _, rule = rules_without(_source(work, source_id).directions.rules, name)
            typed = _typed_of(rule_views(work, [rule])[0]) | {"replaces": rule.name}
    return _show(request, caller, source_id, typed=typed)


@router.post("/sources/{source_id}/rule")
def save_rule(request: Request, caller: Calling, source_id: str, typed: Typed) -> Response:
    try:
        with caller.write() as work:
            source = _source(work, source_id)
            rules, position = list(source.directions.rules), None
            if replaces := typed.get("replaces"):
                rules, old = rules_without(rules, replaces)
                position = source.directions.rules.index(old) + 1
            draft = rules_with(rules, _view_of(typed).rule(work), position)
            if typed.get("action") == "save":
                set_rules(work, source.name, draft)
        if typed.get("action") != "save":
            tried = _tried(caller, source, draft)
            return _show(request, caller, source_id, typed=typed, tried=tried)
    except CORRECTABLE as error:
        return _show(request, caller, source_id, failure_of(error).status, error=error, typed=typed)
    return redirect(request, f"/sources/{source_id}", "The rule is saved.")


@router.post("/sources/{source_id}/rules")
def arrange_rules(
    request: Request,
    caller: Calling,
    source_id: str,
    action: Annotated[Literal["up", "remove"], Form()],
    name: Field = "",
) -> Response:
    with caller.write() as work:
        source = _source(work, source_id)
        rules, rule = rules_without(source.directions.rules, name)
        if action == "up":
            rules = rules_with(rules, rule, source.directions.rules.index(rule))
        set_rules(work, source.name, rules)
    done = "Moved" if action == "up" else "Removed"
    return redirect(request, f"/sources/{source_id}", f"{done} the rule {rule.name}.")


@router.post("/sources/{source_id}/dry-run")
def dry_run_page(request: Request, caller: Calling, source_id: str) -> Response:
    with caller.read() as work:
        source = _source(work, source_id)
    return render(request, "source_dry_run.html", source=source, tried=_tried(caller, source, None))
