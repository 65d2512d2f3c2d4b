"""Schemes, and whole file plans as sheets."""

from typing import Annotated, Any

from fastapi import Form, Response, UploadFile

from connectors.plan_sheets import export_sheet, import_sheet
from connectors.sheets import Format
from gateway.api.routing import Body, api_router
from gateway.http.caller import Calling, takes_files
from gateway.http.sheets import sheet_bytes, sheet_response
from gateway.views.plan import PlanImportView, SchemeView, import_view, scheme_view
from repository.fileplan import configuring, schemes
from repository.fileplan.naming import Style

router = api_router("File plan")


class SchemeAmendment(Body):
    """What is left out stays as it is. A null `folder_pattern` takes it off."""

    name: str | None = None
    naming: Style | None = None
    separator: str | None = None
    class_patterns: list[str] | None = None
    folder_pattern: str | None = None

    def given(self) -> dict[str, Any]:
        patterns = None if self.class_patterns is None else tuple(self.class_patterns)
        values = {"style": self.naming, "separator": self.separator, "class_patterns": patterns}
        given = {name: value for name, value in values.items() if value is not None}
        return given | self.model_dump(include={"folder_pattern"}, exclude_unset=True)


class SchemeAddition(SchemeAmendment):
    name: str


@router.get("/schemes")
def list_schemes(caller: Calling) -> list[SchemeView]:
    with caller.read() as work:
        return list(map(scheme_view, schemes.list_schemes(work)))


@router.post("/schemes", status_code=201)
def create_scheme(caller: Calling, body: SchemeAddition) -> SchemeView:
    with caller.write() as work:
        return scheme_view(configuring.create_scheme(work, body.name, **body.given()))


@router.patch("/schemes/{scheme}")
def amend_scheme(caller: Calling, scheme: str, body: SchemeAmendment) -> SchemeView:
    """The scheme is given by its id or its name."""
    with caller.write() as work:
        return scheme_view(configuring.amend_scheme(work, scheme, body.name, **body.given()))


@router.post("/plan/imports")
@takes_files
def import_plan(
    caller: Calling,
    file: UploadFile,
    preview: Annotated[bool, Form()] = False,
    scheme: Annotated[str | None, Form()] = None,
    encoding: Annotated[str | None, Form()] = None,
    codes_as_written: Annotated[bool, Form()] = False,
) -> PlanImportView:
    """Add the classes and folders of a CSV file or workbook, all of them or none."""
    outcome, notes = import_sheet(
        caller.repository,
        caller.actor,
        sheet_bytes(file),
        encoding=encoding,
        scheme=scheme,
        codes_as_written=codes_as_written,
        preview=preview,
    )
    return import_view(outcome, notes, preview)


@router.get(
    "/plan/export",
    response_class=Response,
    responses={200: {"content": {each.media_type: {} for each in Format}}},
)
def export_plan(
    caller: Calling, format: Format = Format.CSV, scheme: str | None = None
) -> Response:
    """The classes and folders that the caller sees, in the form that an import takes."""
    data = export_sheet(caller.repository, caller.actor, format, scheme)
    return sheet_response(data, format, "file-plan")
