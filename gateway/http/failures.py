"""The status and words that each kind of failure is answered with."""

import logging
from collections.abc import Mapping
from dataclasses import dataclass, field

from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from repository import errors
from repository.text import one_line

log = logging.getLogger(__name__)

_STATUS: dict[type[Exception], int] = {
    errors.Unauthenticated: 401,
    errors.Forbidden: 403,
    errors.NotFound: 404,
    errors.Conflict: 409,
    errors.TooLarge: 413,
    errors.Invalid: 422,
    errors.Throttled: 429,
    errors.StorageError: 503,
    errors.Unreadable: 503,
}


@dataclass(frozen=True, slots=True)
class Failure:
    status: int
    detail: str
    headers: Mapping[str, str] = field(default_factory=dict)


def failure_of(error: Exception) -> Failure:
    if isinstance(error, HTTPException) and isinstance(error.__cause__, OSError):
        # FastAPI blames the request when the disk will not hold it, so nobody would send it again.
        cause = errors.cause_of(error.__cause__)
        error = errors.StorageError(f"Could not hold the upload: {cause}.")
    if isinstance(error, HTTPException):
        return Failure(error.status_code, one_line(str(error.detail)), error.headers or {})
    if isinstance(error, RequestValidationError):
        faults = (
            f"{'.'.join(map(str, each['loc'][1:])) or each['loc'][0]}: {each['msg']}."
            for each in error.errors()[:5]
        )
        return Failure(422, one_line(" ".join(faults)))
    if not isinstance(error, errors.GatewayError):
        return Failure(500, "Something went wrong in the gateway. Its log says what.")
    status = next((_STATUS[kind] for kind in type(error).__mro__ if kind in _STATUS), 500)
    if status >= 500:
        log.error("%s", error)
    return Failure(status, str(error), {"Retry-After": "60"} if status in (429, 503) else {})
