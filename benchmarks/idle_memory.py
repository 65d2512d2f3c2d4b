"""Measures the memory of all the processes of an idle `serve`: new, and after a burst of work.

It has an IMAP mailbox, a directory and an SMTP listener as sources, with metrics, renditions and
OCR on. The burst is mail, office files, a PDF and a scan, then pages, the API and WebDAV.

Usage, from the top of the checkout: python -m benchmarks.idle_memory [MESSAGES]
"""

import io
import re
import sys
import tempfile
import time
from pathlib import Path

import httpx
from openpyxl import Workbook
from PIL import Image, ImageDraw

from benchmarks.measure import machine
from tests.support import dovecot
from tests.support.product import Product, Service
from tests.support.programs import eventually, free_port
from tests.support.samples import word

LIMIT_MEGABYTES = 200
#: Readers are let go after half a minute without work.
REST_SECONDS = 60
PASSWORD = "four plain words"
SETTINGS = {"METRICS_TOKEN": "m" * 20, "RENDITIONS_AHEAD": "true", "LOG_REQUESTS": "true"}


def resident(process: int) -> list[float]:
    """Of a process and each of its descendants, in megabytes. Shared pages count in each."""
    own = int(re.search(r"VmRSS:\s+(\d+)", Path(f"/proc/{process}/status").read_text())[1])
    lists = Path(f"/proc/{process}/task").glob("*/children")
    children = [int(child) for each in lists for child in each.read_text().split()]
    return [own * 1024 / 1e6, *(size for child in children for size in resident(child))]


def report(when: str, service: Service) -> float:
    sizes = resident(service.process.pid)
    print(f"{when:24}{sum(sizes):5.0f} MB  ({' + '.join(f'{each:.0f}' for each in sizes)})")
    return sum(sizes)


def files() -> dict[str, bytes]:
    made = {name: io.BytesIO() for name in ("sums.xlsx", "scan.png", "scan.pdf")}
    Workbook().save(made["sums.xlsx"])
    page = Image.new("L", (1700, 2200), "white")
    ImageDraw.Draw(page).text((200, 200), "Harbour dues", font_size=60)
    page.save(made["scan.png"], "PNG")
    page.save(made["scan.pdf"], "PDF")
    return {name: each.getvalue() for name, each in made.items()} | {"terms.docx": word("escrow")}


def use(service: Service, token: str) -> None:
    api, pages = service.api(token), httpx.Client(base_url=service.address, timeout=120)
    csrf = re.search(r'name="csrf_token" value="(\w+)"', pages.get("/login").text)[1]
    pages.post("/login", data={"csrf_token": csrf, "username": "ana", "password": PASSWORD})
    for name, content in files().items():
        item = api.post("/captures", files={"file": (name, content)}).json()["id"]
        pages.get(f"/items/{item}").raise_for_status()
    for address in ("/", "/plan", "/search?q=note", "/sources", "/audit", "/status", "/reports"):
        pages.get(address, follow_redirects=True).raise_for_status()
    pages.put("/dav/drafts/a.txt", auth=("ana", token), content="a").raise_for_status()
    scraper = {"Authorization": f"Bearer {SETTINGS['METRICS_TOKEN']}"}
    pages.get("/metrics", headers=scraper).raise_for_status()


def main(messages: int) -> None:
    with tempfile.TemporaryDirectory() as home, dovecot.running() as server:
        product, mailbox = Product(Path(home)), server.new_mailbox()
        product.env |= {f"CAPTURE_GATEWAY_{name}": value for name, value in SETTINGS.items()}
        token = product.token("ana", "--role", "administrator", password=PASSWORD)
        into = ("--folder", "Mail/Notes", "--password-stdin")
        product.run("source", "add", "post", mailbox.url(), *into, stdin=mailbox.password.encode())
        product.run("source", "add", "journal", f"smtp://127.0.0.1:{free_port()}")
        print(f"{messages:,} messages; {machine()}")
        with product.serving("--drop", Path(home, "drop")) as service:
            time.sleep(10)
            idle = [report("Just started", service)]
            note = "Subject: Note {0}\r\n\r\n" + "Berth {0} is let until spring. " * 100
            mailbox.append(*(note.format(number).encode() for number in range(messages)))
            api = service.api(token)
            eventually(
                lambda: time.sleep(1) or api.get("/search?q=").json()["total"] >= messages, 600
            )
            use(service, token)
            eventually(lambda: not product.rows("jobs", "list"), 600)
            report("Straight after the work", service)
            time.sleep(REST_SECONDS)
            idle.append(report("A minute later", service))
    if max(idle) >= LIMIT_MEGABYTES:
        sys.exit(f"That is over {LIMIT_MEGABYTES} MB.")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 2000)
