"""Opens the add-ins' pages in Chromium, with the stand-in in place of Microsoft's Office.js."""

import base64
import json
from email import message_from_bytes
from email.policy import default
from pathlib import Path

OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js"


def in_outlook(content, ews_id="AAMkAGI2TG93AAA=", rest_id="AAMkAGI2TG93AAA="):
    """A message as the stand-in is told of it."""
    message = message_from_bytes(content, policy=default)
    return {
        "id": ews_id,
        "restId": rest_id,
        "subject": message["Subject"],
        "messageId": message["Message-ID"],
        "from": message["From"].addresses[0].addr_spec,
        "to": message["To"],
        "text": message.get_body().get_content(),
        "attachments": [each.get_filename() for each in message.iter_attachments()],
        "eml": base64.b64encode(content).decode(),
    }


def play(context, host="Outlook", **setup):
    """`mailbox` is the minor number of the newest Mailbox requirement set."""
    setup = json.dumps({"host": host, "platform": "PC", "mailbox": 15, **setup})
    script = f"const SETUP = {setup};\n{Path(__file__).with_suffix('.js').read_text()}"
    context.unroute(OFFICE_JS)
    context.route(
        OFFICE_JS, lambda route: route.fulfill(body=script, content_type="text/javascript")
    )
