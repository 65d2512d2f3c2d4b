"""The system's Chromium, driven by Playwright."""

from contextlib import contextmanager
from urllib.parse import urlsplit

from playwright.sync_api import expect, sync_playwright

from tests.support.programs import need_program

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
ONLY_LOOPBACK = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"


@contextmanager
def running():
    program = need_program("chromium", "chromium")
    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=program, args=[*QUIET, ONLY_LOOPBACK])
        yield chromium
        chromium.close()


@contextmanager
def watched_page(chromium):
    troubles = []

    def on_request(request):
        if urlsplit(request.url).hostname not in ("127.0.0.1", None):
            troubles.append(f"asked for {request.url}")

    def on_console(message):
        if "Content Security Policy" in message.text:
            troubles.append(message.text)

    with chromium.new_context() as context:
        page = context.new_page()
        page.on("request", on_request)
        page.on("console", on_console)
        page.on("pageerror", lambda error: troubles.append(str(error)))
        page.on("dialog", lambda dialog: (troubles.append("a script ran"), dialog.dismiss()))
        yield page
    assert troubles == []


def sign_in(page, address, username, password):
    page.goto(f"{address}/login")
    page.get_by_label("Username").fill(username)
    page.get_by_label("Password").fill(password)
    page.get_by_role("button", name="Sign in").click()
