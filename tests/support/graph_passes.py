"""Drives a connector as the sync loop does, for tests that look at what the connector says."""

from email import message_from_bytes

from connectors.interface import Entry, Mark


def listed(connector, cursor=None):
    """The entries that are new. `cursor` is brought up to date, also when the listing raises."""
    cursor, entries = {} if cursor is None else cursor, []
    for each in connector.list_new(dict(cursor)):
        if isinstance(each, Entry):
            entries.append(each)
        elif isinstance(each, Mark) and each.value is None:
            del cursor[each.key]
        elif isinstance(each, Mark):
            cursor[each.key] = each.value
    return entries


def taken(connector, cursor=None):
    """The sorted subjects of what is new, which is fetched and acknowledged."""
    answers = list(connector.fetch(entries := listed(connector, cursor)))
    connector.acknowledge(entries)
    return sorted(message_from_bytes(each.found.blob.read())["Subject"] for each in answers)
