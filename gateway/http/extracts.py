"""What the API and the pages share for making extracts."""

from connectors.extracting.making import Extractor
from connectors.extracting.sheets import Sheets
from gateway.http.caller import Caller


def extractor_for(caller: Caller) -> Extractor:
    settings = caller.settings
    return Extractor(caller.repository, caller.actor, settings.limits, settings.ocr_languages)


def sheets_for(caller: Caller, item_id: str) -> Sheets:
    return Sheets(caller.repository, caller.actor, caller.settings.limits, item_id)
