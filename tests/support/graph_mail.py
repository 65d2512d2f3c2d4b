"""The mail resources of the stand-in for Microsoft Graph: folders, delta queries and messages."""

import json
import re
import secrets
from urllib.parse import urlencode

from tests.support.graph_mailbox import Message
from tests.support.microsoft_https import Reply

_SIZE = "singleValueExtendedProperties($filter=id eq 'Integer 0x0E08')"
_MOST_FILTERED = 5000
_HAS_PROPERTY = (
    r"singleValueExtendedProperties/Any\(ep: ep/id eq 'String \{00020329-0000-0000-C000-0{10}46\} "
    r"Name (\S+)' and contains\(ep/value,'(\w+)'\)\)"
)


def refusal(status, code, words="Refused.", **headers):
    body = {"error": {"code": code, "message": words}}
    return Reply(status, body, {name.replace("_", "-"): value for name, value in headers.items()})


class Refused(Exception):
    def __init__(self, *arguments):
        self.reply = refusal(*arguments)


def _allow(query, *names):
    if unknown := set(query) - set(names):
        raise Refused(400, "ErrorInvalidUrlQuery", f"Not supported here: {unknown}")


def _select(properties, query):
    names = query["$select"].split(",") if "$select" in query else properties
    if unknown := set(names) - set(properties):
        raise Refused(400, "RequestBroker--ParseUri", f"No property is named {unknown}")
    return {name: properties[name] for name in ["id", *names]}


class Call:
    """One request to one mailbox."""

    def __init__(self, graph, mailbox, request):
        self.graph, self.mailbox, self.request = graph, mailbox, request
        self.query = request.query
        self.prefer = [each.strip() for each in request.headers.get("Prefer", "").split(",")]

    def answer(self, steps):
        body = json.loads(self.request.body or "{}")
        match self.request.method, *steps:
            case "GET", "mailFolders":
                return self._list_folders(None)
            case "POST", "mailFolders":
                return self._create_folder(None, body)
            case "GET", "mailFolders", folder:
                _allow(self.query, "$select")
                return Reply(200, self._show_folder(self._folder(folder)))
            case "GET", "mailFolders", folder, "childFolders":
                return self._list_folders(self._folder(folder))
            case "POST", "mailFolders", folder, "childFolders":
                return self._create_folder(self._folder(folder), body)
            case "GET", "mailFolders", folder, "messages", "delta":
                return self._delta(self._folder(folder))
            case "GET", "mailFolders", folder, "messages":
                return self._with_property(self._folder(folder))
            case "GET", "messages", message:
                _allow(self.query, "$select", "$expand")
                return Reply(200, self._show(self._message(message), self.query))
            case "GET", "messages", message, "$value":
                found = self._message(message)
                return found.trouble or Reply(200, found.mime, {"Content-Type": "text/plain"})
            case "PATCH", "messages", message:
                return self._update(self._message(message), body)
            case "POST", "messages", message, "move":
                found = self._message(message)
                self.mailbox.change(found, folder=self._folder(body["destinationId"]))
                return Reply(201, self._show(found, {}))
            case "DELETE", "messages", message:
                if (found := self._message(message)).folder is self.mailbox.recoverable:
                    raise Refused(403, "ErrorCannotDeleteObject")
                self.mailbox.change(found, folder=self.mailbox.recoverable)
                return Reply(204)
        raise Refused(400, "BadRequest", f"No such resource: {steps}")

    def _folder(self, name):
        if found := self.mailbox.folders.get(name) or self.mailbox.well_known.get(name.lower()):
            return found
        raise Refused(404, "ErrorItemNotFound")

    def _message(self, name):
        if name not in self.mailbox.messages:
            raise Refused(404, "ErrorItemNotFound")
        return self.mailbox.messages[name]

    def _link(self, query):
        return f"https://{self.graph.link_host}{self.request.path}?{urlencode(query, safe='$')}"

    def _show_folder(self, folder):
        count = len(self.mailbox.children(folder))
        known = {"id": folder.id, "displayName": folder.name, "childFolderCount": count}
        kind = {"@odata.type": "#microsoft.graph.mailSearchFolder"} if folder.shows else {}
        return kind | _select(known | {"isHidden": folder.hidden}, self.query)

    def _list_folders(self, parent):
        _allow(self.query, "$select", "$top", "$skip", "includeHiddenFolders")
        hidden_too = self.query.get("includeHiddenFolders") == "true"
        folders = [each for each in self.mailbox.children(parent) if hidden_too or not each.hidden]
        start = int(self.query.get("$skip", 0))
        end = start + min(int(self.query.get("$top", 10)), self.graph.largest_page)
        page = {"value": [self._show_folder(each) for each in folders[start:end]]}
        if end < len(folders):
            page["@odata.nextLink"] = self._link({**self.query, "$skip": end})
        return Reply(200, page)

    def _create_folder(self, parent, body):
        name = body["displayName"]
        if name.casefold() in [each.name.casefold() for each in self.mailbox.children(parent)]:
            raise Refused(409, "ErrorFolderExists")
        return Reply(201, self._show_folder(self.mailbox.add_child(parent, name)))

    def _show(self, message, query):
        known = {
            "id": message.id,
            "parentFolderId": message.folder.id,
            "receivedDateTime": message.received,
            "categories": message.categories,
            "isDraft": message.is_draft,
            "isRead": message.is_read,
        }
        shown = {"@odata.etag": f'W/"{message.version}"', **_select(known, query)}
        if query.get("$expand") == _SIZE:
            size = {"id": "Integer 0xe08", "value": str(len(message.mime))}
            shown["singleValueExtendedProperties"] = [size]
        elif "$expand" in query:
            raise Refused(400, "RequestBroker--ParseUri", "That cannot be expanded.")
        return shown

    def _with_property(self, folder):
        _allow(self.query, "$select", "$filter")
        if not (asked := re.fullmatch(_HAS_PROPERTY, self.query["$filter"])):
            raise Refused(400, "ErrorInvalidUrlQuery", "That filter is not supported.")
        held = [each for each in self.mailbox.messages.values() if each.folder is folder]
        found = [each for each in held if asked[2] in each.public_strings.get(asked[1], "")]
        return Reply(200, {"value": [self._show(each, self.query) for each in found]})

    def _update(self, message, body):
        if set(body) - {"categories", "isRead", "flag"}:
            raise Refused(403, "ErrorAccessDenied", "That needs Mail-Advanced.ReadWrite.")
        if self.request.headers.get("If-Match") not in (None, f'W/"{message.version}"'):
            raise Refused(412, "ErrorIrresolvableConflict")
        self.mailbox.change(message, categories=body["categories"])
        return Reply(200, self._show(message, {}))

    def _delta(self, folder):
        """A link holds all the options, and stands for a place in the folder's log."""
        folder = folder.shows or folder
        if token := self.query.get("$skiptoken") or self.query.get("$deltatoken"):
            if len(self.query) > 1:
                raise Refused(400, "BadRequest", "A link must be used as it was given.")
            if token not in self.graph.sync_states:
                return self.graph.expired
            query, due, seen, is_first = self.graph.sync_states[token]
        else:
            _allow(self.query, "$select", "$filter")
            query, due, seen, is_first = self.query, [], 0, True
            self._show(Message("", b"", folder), query)  # An empty folder checks the names too.
        if not due:
            due, seen = self._changes(folder.log[seen:], query, is_first), len(folder.log)
        asked = [each.partition("=")[2] for each in self.prefer if "odata.maxpagesize=" in each]
        size = min(int(asked[0]) if asked else 10, self.graph.largest_page)
        entries = [self._entry(folder, *each, query) for each in due[:size]]
        self.graph.sync_states[token := secrets.token_urlsafe()] = (query, due[size:], seen, False)
        if due[size:]:
            return Reply(
                200, {"value": entries, "@odata.nextLink": self._link({"$skiptoken": token})}
            )
        return Reply(
            200, {"value": entries, "@odata.deltaLink": self._link({"$deltatoken": token})}
        )

    def _changes(self, log, query, is_first):
        due = [
            (message, partial and not is_first) for message, partial in reversed(dict(log).items())
        ]
        if "$filter" in query:
            if not (since := re.fullmatch(r"receivedDateTime g[et] (\S+)", query["$filter"])):
                raise Refused(400, "ErrorInvalidUrlQuery", "That filter is not supported.")
            due = [each for each in due if each[0].received >= since[1]][:_MOST_FILTERED]
        return due * (2 if self.graph.replays else 1)

    def _entry(self, folder, message, partial, query):
        if message.folder is not folder:
            return {"id": message.id, "@removed": {"reason": "deleted"}}
        return (
            {"id": message.id, "isRead": message.is_read} if partial else self._show(message, query)
        )
