"""Errors as RFC 9457 problem details."""

from http import HTTPStatus
from typing import Any

from fastapi.responses import JSONResponse
from pydantic import BaseModel

from gateway.http.failures import Failure
from repository.text import storable

MEDIA_TYPE = "application/problem+json"


class Problem(BaseModel):
    type: str = "about:blank"
    title: str
    status: int
    detail: str


PROBLEM_RESPONSES: dict[int | str, dict[str, Any]] = {
    statuses: {
        "description": description,
        "content": {MEDIA_TYPE: {"schema": Problem.model_json_schema()}},
    }
    for statuses, description in (
        ("4XX", "Refused. 404 is also what the caller may not see; 409 is a rule that forbids."),
        ("5XX", "Failed. After 503 the same request can be sent again."),
    )
}


def problem_response(failure: Failure) -> JSONResponse:
    status = failure.status
    # It may quote the request, where JSON allows characters that UTF-8 cannot carry.
    problem = Problem(
        title=HTTPStatus(status).phrase, status=status, detail=storable(failure.detail)
    )
    challenge = {"WWW-Authenticate": "Bearer"} if status == 401 else {}
    return JSONResponse(problem.model_dump(), status, {**failure.headers, **challenge}, MEDIA_TYPE)
