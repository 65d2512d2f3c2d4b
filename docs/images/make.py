"""Takes the README's screenshots of the demo. Run `python -m docs.images.make`."""

import io
from pathlib import Path
from tempfile import TemporaryDirectory

from PIL import Image
from playwright.sync_api import Page

from gateway.demo.building import build
from tests.support import browser
from tests.support.demo import PASSWORD, served


def keep(page: Page, name: str) -> None:
    page.wait_for_load_state("networkidle")
    picture = Image.open(io.BytesIO(page.screenshot())).convert("RGB")
    small = picture.quantize(128, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
    small.save(Path(__file__).with_name(f"{name}.png"), optimize=True)


def take(page: Page, site: str) -> None:
    browser.sign_in(page, site, "uma", PASSWORD)
    page.goto(f"{site}/inbox")
    keep(page, "inbox")

    browser.sign_in(page, site, "mei", PASSWORD)
    page.goto(f"{site}/search?q=dredging")
    keep(page, "search")

    page.goto(f"{site}/search?q=dredging+has:attachment+is:record")
    page.locator("a.title[href^='/items/']").first.click()
    keep(page, "record")

    page.emulate_media(color_scheme="dark")
    page.goto(f"{site}/disposals")
    page.get_by_role("button", name="List what is due").click()
    page.wait_for_url("**/disposals/*")
    keep(page, "disposal")


if __name__ == "__main__":
    with (
        TemporaryDirectory() as home,
        served(build(Path(home).resolve(), PASSWORD)) as site,
        browser.running() as chromium,
    ):
        size = {"width": 1280, "height": 760}
        take(chromium.new_page(viewport=size, timezone_id="Europe/Dublin"), site)
