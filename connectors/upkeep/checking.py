"""Runs every check again on a stored item."""

from collections import deque
from collections.abc import Iterator
from contextlib import suppress

from connectors.checks.findings import files_of, fixity, format_findings, virus_finding
from connectors.preparing import Preparer
from connectors.upkeep.stored import read_again
from repository.audit.provenance import record_new_findings
from repository.capture import Component, Description
from repository.errors import Damaged
from repository.records.findings import Finding
from repository.records.items import get_item
from repository.work import Actor, Permission, Store


def check_again(
    store: Store, actor: Actor, preparer: Preparer, item_id: str
) -> tuple[list[str], list[Finding]]:
    """Returns what is wrong with the item now, and the findings that are new to its history."""

    def chunks_of(sha256: str) -> Iterator[bytes]:
        with store.read(actor) as work:
            return work.stream_content(sha256)

    with store.read(actor) as work:
        item = get_item(work, item_id, permission=Permission.MAINTAIN)
    if item.is_marker:
        return [], []
    fresh: dict[str, Description | Component] = {}
    with (
        suppress(Damaged),  # Fixity reports it.
        read_again(store, actor, preparer.limits, item_id, Permission.MAINTAIN) as (_, capture),
    ):
        fresh = {file.sha256: file for _, file in files_of(capture)}
    findings: list[Finding] = []
    for position, (name, file) in enumerate(files_of(item)):
        try:
            deque(chunks_of(file.sha256), maxlen=0)
        except Damaged as error:
            findings.append(fixity(position, False)._replace(objection=str(error)))
            continue
        findings.append(fixity(position, True))
        if file.sha256 in fresh:
            findings += format_findings(position, name, fresh[file.sha256])
        if preparer.scanner is not None:
            findings.append(virus_finding(preparer.scanner, position, chunks_of(file.sha256)))
    with store.write(actor) as work:
        new = record_new_findings(work, item, findings)
    return [each.objection for each in findings if each.objection], new
