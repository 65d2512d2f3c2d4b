"""schemathesis makes requests, valid and not, for each route in the OpenAPI document.

Most of a request's names and ids are swapped for real ones, or it would get no further than 404.
"""

import json
import os
import socket

import pytest
import schemathesis
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from schemathesis import GenerationMode

from gateway.app import create_app
from gateway.settings import Settings
from repository.access.defining import define_marking, define_role
from repository.access.descriptors import define_descriptor
from repository.access.roles import GRANTABLE
from repository.access.tokens import list_tokens
from repository.fileplan.configuring import create_scheme
from repository.search.saved import save_search
from tests.support.access import group
from tests.support.metadata import define_topics
from tests.support.office import OPERATOR, Office
from tests.support.openapi import is_id, routes_of
from tests.support.sections import add_share, fill_share, section, values_for

EXAMPLES = int(os.environ.get("HYPOTHESIS_EXAMPLES", 3))
#: These would have the service contact a host that the request names.
REACHING_OUT = {
    "POST /sources",
    "PATCH /sources/{name}",
    "POST /sources/{name}/test",
    "POST /sources/{name}/sign-in",
    "POST /sources/{name}/reconcile",
    "POST /sources/{name}/dry-run",
    "POST /mail",
}


@pytest.fixture
def office(tmp_path, database_url):
    with Office(tmp_path / "data", database_url) as office:
        yield office


@pytest.fixture(autouse=True)
def no_look_ups(monkeypatch):
    """So that a new route that reaches out fails here, before it names a host to anybody."""
    look_up, asked = socket.getaddrinfo, []

    def checked(host, *args, **kwargs):
        if host not in ("127.0.0.1", "::1"):
            asked.append(host)
            raise socket.gaierror(f"{host} is not loopback")
        return look_up(host, *args, **kwargs)

    monkeypatch.setattr(socket, "getaddrinfo", checked)
    yield
    assert not asked


@pytest.fixture
def app(office, tmp_path):
    return create_app(office, Settings(source_roots=str(tmp_path)))


@pytest.fixture
def at(office, tmp_path, mailbox):
    """Something of every kind, and the token of a user who may do everything."""
    office.add_source(mailbox.url(), "post", password=mailbox.password)
    office.do(OPERATOR, define_role, "everything", [each.key for each in GRANTABLE])
    office.do(OPERATOR, define_role, "spare")
    office.do(OPERATOR, define_marking, "spare", "restricted")
    office.do(OPERATOR, define_descriptor, "spare")
    office.do(OPERATOR, create_scheme, "Projects")
    office.token(office.user("spare"))
    define_topics(office)
    group(office, "Spare")
    at = section(office, "canteen")
    add_share(office, at, tmp_path / "share")
    fill_share(office, at)
    caller = office.user("ada", "everything", "administrator", clearance="top-secret")
    at.url, at.token = None, office.do(OPERATOR, list_tokens, "spare")[0].stamp.id
    at.search = office.do(caller, save_search, "All", "attached").stamp.id
    at.headers = {"Authorization": f"Bearer {office.token(caller)}"}
    return at


def routes_in_turn(app):
    """What takes things away comes last, from the inside out."""

    def turn(route):
        removes = route.verb == "DELETE"
        ends = route.path.endswith(("/close", "/pause", "/accept", "/reject", "move", "moves"))
        return removes, ends, -len(route.path) * removes

    return sorted((each for each in routes_of(app) if str(each) not in REACHING_OUT), key=turn)


def fault_in(send, **request):
    try:
        response = send(**request)
    except Exception as error:
        return f"{type(error).__name__}: {str(error)[:200]}"
    assert response.status_code != 401
    return response.text if response.status_code >= 500 else None


def test_schemathesis_finds_no_server_error(office, app, at):
    schema, faults = schemathesis.openapi.from_asgi("/openapi.json", app), {}
    schema.config.generation.update(with_security_parameters=False)

    def exercise(route):
        operation, real = schema[f"/api/v1{route.path}"][route.verb], values_for(route, at)

        @settings(
            max_examples=EXAMPLES, phases=[Phase.generate], suppress_health_check=list(HealthCheck)
        )
        @given(
            st.one_of([operation.as_strategy(generation_mode=mode) for mode in GenerationMode]),
            st.randoms(use_true_random=False),
        )
        def send(case, dice):
            for given_values in (case.path_parameters, case.query, case.body):
                for name in given_values if isinstance(given_values, dict) else ():
                    names_one = is_id(name) or given_values is case.path_parameters
                    if names_one and name in real and dice.random() < 0.9:
                        given_values[name] = real[name]
            if fault := fault_in(case.call, headers=dict(at.headers)):
                faults[str(route), fault] = case.path_parameters, case.query, case.body

        send()

    for route in routes_in_turn(app):
        exercise(route)
    assert not faults, "\n".join(f"{key} {request!a:.400}" for key, request in faults.items())
    assert not office.faults()


@pytest.mark.parametrize("odd", ["\x00", "\ud800"], ids=ascii)
def test_text_that_cannot_be_stored_or_sent_back_is_refused_plainly(office, api_of, odd):
    ada, folder = api_of("ada", "administrator", "records-manager"), office.folder()

    def post(url, **body):
        return ada.post(url, content=json.dumps(body), headers={"Content-Type": "application/json"})

    assert post("/schemes", name="Cases", folder_pattern=f"A{odd}{{NN}}").status_code == 422
    filed = post("/filing/accept", filings=[{"item_id": odd, "folder_id": folder}])
    assert [each["status"] for each in filed.json()["refused"]] == [404]
