"""The command starts quickly, because each command imports what it needs only when it runs."""

import pkgutil
import subprocess
import sys

import pytest

import gateway.cli

SLOW = {
    *("connectors", "aiosmtpd", "exchangelib", "extract_msg", "imapclient", "msal", "watchdog"),
    *("authlib", "fastapi", "httpx", "jinja2", "requests", "starlette", "uvicorn", "wsgidav"),
    *("boto3", "botocore", "numpy", "procrastinate", "prometheus_client", "psycopg"),
}
LISTING = """
import atexit, sys
atexit.register(lambda: print(*sys.modules, file=sys.stderr))
from gateway.cli import main
main()
"""


@pytest.mark.parametrize("arguments", [["--help"], ["search", "x"], ["search", "x", "--json"]])
def test_no_command_module_makes_quick_commands_load_a_connector_or_web_library(product, arguments):
    command = [sys.executable, "-c", LISTING, *arguments]
    ran = subprocess.run(command, env=product.env, capture_output=True, text=True, check=True)
    loaded = set(ran.stderr.split())
    modules = {each.name for each in pkgutil.iter_modules(gateway.cli.__path__, "gateway.cli.")}
    assert {"gateway.cli.doctor"} < modules <= loaded
    assert {name.partition(".")[0] for name in loaded} & SLOW == set()
    assert ("sqlalchemy" in loaded) == (arguments != ["--help"])
