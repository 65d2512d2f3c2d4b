"""The EWS operations of the stand-in for Exchange. What it does not know, it refuses."""

import base64
from xml.sax.saxutils import escape

from tests.support.ews_mailbox import Folder, new_id

_FIELDS = {
    "Folder": {"folder:DisplayName", "folder:FolderClass", "folder:ParentFolderId"},
    "Item": {
        "item:Size",
        "item:DateTimeReceived",
        "item:MimeContent",
        "item:Categories",
        "item:ParentFolderId",
    },
}


class Fault(Exception):
    """The whole request is refused, with HTTP status 500."""


class No(Exception):
    """One of the things in a request is refused."""


def need(condition, code="ErrorSchemaValidation", kind=Fault):
    if not condition:
        raise kind(code)


def response_message(operation, code, inner=""):
    tag = f"m:{operation}ResponseMessage"
    if code == "NoError":
        start = f'<{tag} ResponseClass="Success">'
    else:
        kind = "Warning" if code == "ErrorBatchProcessingStopped" else "Error"
        start = f'<{tag} ResponseClass="{kind}"><m:MessageText>It was refused.</m:MessageText>'
    return f"{start}<m:ResponseCode>{code}</m:ResponseCode>{inner}</{tag}>"


def _element(kind, identity, values, wanted):
    inner = "".join(text for name, text in values.items() if name in wanted)
    return f"<t:{kind}>{identity}{inner}</t:{kind}>"


def _folder_xml(folder, wanted=()):
    values = {"folder:DisplayName": f"<t:DisplayName>{escape(folder.name)}</t:DisplayName>"}
    if folder.parent:
        values["folder:ParentFolderId"] = f'<t:ParentFolderId Id="{folder.parent.id}"/>'
    if folder.folder_class:
        values["folder:FolderClass"] = f"<t:FolderClass>{folder.folder_class}</t:FolderClass>"
    return _element(folder.kind, f'<t:FolderId Id="{folder.id}" ChangeKey="AQ=="/>', values, wanted)


def _item_xml(item, wanted=(), folder=None):
    content = base64.b64encode(item.content).decode()
    values = {
        "item:MimeContent": f'<t:MimeContent CharacterSet="UTF-8">{content}</t:MimeContent>',
        "item:ParentFolderId": f'<t:ParentFolderId Id="{folder and folder.id}"/>',
        "item:DateTimeReceived": f"<t:DateTimeReceived>{item.received}</t:DateTimeReceived>",
        "item:Size": f"<t:Size>{len(item.content)}</t:Size>",
    }
    if strings := "".join(f"<t:String>{escape(each)}</t:String>" for each in item.categories):
        values["item:Categories"] = f"<t:Categories>{strings}</t:Categories>"
    identity = f'<t:ItemId Id="{item.id}" ChangeKey="{item.change_key}"/>'
    return _element(item.kind, identity, values, wanted)


class Request:
    def __init__(self, server, envelope, headers):
        self.server, self.headers = server, headers
        [self.body] = envelope.find("{*}Body")
        self.operation = self.body.tag.rpartition("}")[2]
        self.version = envelope.find("{*}Header/{*}RequestServerVersion").get("Version")
        self.impersonated = envelope.findtext(".//{*}ConnectingSID/{*}PrimarySmtpAddress")

    def answer(self):
        """The response messages."""
        need(self.version in self.server.versions, "ErrorInvalidServerVersion")
        if self.impersonated:
            mailbox = self.server.mailboxes.get(self.impersonated)
            need(mailbox, "ErrorNonExistentMailbox")
            need(mailbox.may_be_impersonated, "ErrorImpersonateUserDenied")
        need(self.operation in _OPERATIONS, "ErrorInvalidOperation")
        answer_one, path = _OPERATIONS[self.operation]
        asked = self.body.findall(path)
        need(asked)
        messages = []
        for each in asked:
            try:
                messages.append(response_message(self.operation, "NoError", answer_one(self, each)))
            except No as refusal:
                messages.append(response_message(self.operation, *refusal.args))
        return "".join(messages)

    def wanted(self, kind):
        need(self.body.findtext(f"{{*}}{kind}Shape/{{*}}BaseShape") == "IdOnly")
        uris = {each.get("FieldURI") for each in self.body.iterfind(".//{*}FieldURI")}
        need(uris <= _FIELDS[kind])
        return uris

    def visible(self):
        for mailbox in self.server.mailboxes.values():
            for folder in (mailbox.top, *mailbox.folders):
                if self.impersonated:
                    if self.impersonated == mailbox.address:
                        yield mailbox, folder
                elif mailbox.shared is None or folder in mailbox.shared:
                    yield mailbox, folder

    def folder(self, named):
        identifier = named.get("Id")
        if named.tag.endswith("DistinguishedFolderId"):
            mailbox = self.server.mailboxes.get(named.findtext(".//{*}EmailAddress"))
            need(mailbox, "ErrorNonExistentMailbox", No)
            identifier = {**mailbox.standard, "msgfolderroot": mailbox.top}[identifier].id
        for mailbox, folder in self.visible():
            if folder.id == identifier:
                return mailbox, folder
        raise No("ErrorFolderNotFound")

    def item(self, named, to_change=False):
        for mailbox, folder in self.visible():
            for item in folder.items:
                if item.id == named.get("Id"):
                    need(not (to_change and mailbox.is_read_only), "ErrorAccessDenied", No)
                    return folder, item
        raise No("ErrorItemNotFound", "<m:Items/>")

    def get_folder(self, named):
        return f"<m:Folders>{_folder_xml(self.folder(named)[1], self.wanted('Folder'))}</m:Folders>"

    def find_folder(self, named):
        mailbox, top = self.folder(named)
        need(self.body.get("Traversal") == "Deep" and top is mailbox.top)
        # Children before their parents, since no order is promised.
        found = [f for owner, f in self.visible() if owner is mailbox and f is not top][::-1]
        view = self.body.find("{*}IndexedPageFolderView")
        start = int(view.get("Offset"))
        end = start + min(int(view.get("MaxEntriesReturned")), self.server.page_size)
        folders = "".join(_folder_xml(each, self.wanted("Folder")) for each in found[start:end])
        return (
            f'<m:RootFolder IndexedPagingOffset="{end}" TotalItemsInView="{len(found)}" '
            f'IncludesLastItemInRange="{str(end >= len(found)).lower()}">'
            f"<t:Folders>{folders}</t:Folders></m:RootFolder>"
        )

    def create_folder(self, described):
        mailbox, parent = self.folder(self.body.find("{*}ParentFolderId/*"))
        name = described.findtext("{*}DisplayName")
        need(name)
        need(not mailbox.is_read_only, "ErrorAccessDenied", No)
        need(mailbox.child(parent, name) is None, "ErrorFolderExists", No)
        folder = Folder(name, parent, folder_class=described.findtext("{*}FolderClass"))
        mailbox.folders.append(folder)
        return f"<m:Folders>{_folder_xml(folder)}</m:Folders>"

    def sync(self, named):
        def position(state, is_last):
            last = f"<m:IncludesLastItemInRange>{is_last}</m:IncludesLastItemInRange>"
            return f"<m:SyncState>{state}</m:SyncState>{last}"

        most, wanted = int(self.body.findtext("{*}MaxChangesReturned")), self.wanted("Item")
        need(1 <= most <= 512)
        folder = self.folder(named)[1]
        epoch, _, since = self.body.findtext("{*}SyncState", f"{folder.epoch}:0").partition(":")
        if folder.error or folder.kind == "SearchFolder":
            raise No(folder.error or "ErrorInvalidOperation", position("", "true"))
        if epoch != folder.epoch:
            raise No("ErrorInvalidSyncStateData", position("", "true"))
        due = [change for change in folder.log if change[0] > int(since)]
        page, changes, told = due[: min(most, self.server.page_size)], "", set()
        for _, kind, identifier, item in page:
            if kind == "Delete":
                changes += f'<t:Delete><t:ItemId Id="{identifier}"/></t:Delete>'
            elif kind == "ReadFlagChange":
                flag = f'<t:ItemId Id="{identifier}"/><t:IsRead>true</t:IsRead>'
                changes += f"<t:{kind}>{flag}</t:{kind}>"
            elif item in folder.items and identifier not in told:
                told.add(identifier)
                changes += f"<t:{kind}>{_item_xml(item, wanted - {'item:MimeContent'})}</t:{kind}>"
        state = f"{epoch}:{page[-1][0] if page else since}"
        return position(state, str(page == due).lower()) + f"<m:Changes>{changes}</m:Changes>"

    def get_item(self, named):
        (folder, item), wanted = self.item(named), self.wanted("Item")
        if item.error and "item:MimeContent" in wanted:
            need(item.error != "ErrorInternalServerError", item.error)
            raise No(item.error, "<m:Items/>")
        return f"<m:Items>{_item_xml(item, wanted, folder)}</m:Items>"

    def find_item(self, named):
        contains = self.body.find("{*}Restriction/{*}Contains")
        field, text = (
            contains.find("{*}ExtendedFieldURI"),
            contains.find("{*}Constant").get("Value"),
        )
        need(field.get("DistinguishedPropertySetId") == "PublicStrings")
        name, items = field.get("PropertyName"), self.folder(named)[1].items
        found = "".join(_item_xml(x) for x in items if text in x.public_strings.get(name, ""))
        return f"<m:RootFolder><t:Items>{found}</t:Items></m:RootFolder>"

    def update_item(self, change):
        named = change.find("{*}ItemId")
        need(self.body.get("MessageDisposition") == "SaveOnly", "ErrorMessageDispositionRequired")
        need(named.get("ChangeKey"), "ErrorChangeKeyRequiredForWriteOperations", No)
        folder, item = self.item(named, to_change=True)
        if self.body.get("ConflictResolution") != "AlwaysOverwrite":
            need(named.get("ChangeKey") == item.change_key, "ErrorIrresolvableConflict", No)
        [update] = change.findall("{*}Updates/*")
        need(update.tag.endswith("SetItemField") and update[0].get("FieldURI") == "item:Categories")
        folder.categorise(item, [each.text for each in update.iterfind(".//{*}String")])
        return f"<m:Items>{_item_xml(item)}</m:Items>"

    def move_item(self, named):
        target = self.folder(self.body.find("{*}ToFolderId/*"))[1]
        folder, item = self.item(named, to_change=True)
        return f"<m:Items>{_item_xml(folder.move(item, target))}</m:Items>"

    def delete_item(self, named):
        need(self.body.get("DeleteType") in ("SoftDelete", "HardDelete"))
        folder, item = self.item(named, to_change=True)
        folder.remove(item)
        return ""

    def subscribe(self, request):
        need(self.server.notifies, "ErrorSubscriptionDelegateAccessNotSupported", No)
        folders = [self.folder(named)[1] for named in request.iterfind("{*}FolderIds/*")]
        need(folders and request.findall("{*}EventTypes/*"))
        told = {folder: len(folder.log) for folder in folders}
        self.server.subscriptions[identifier := new_id()] = self.headers["X-AnchorMailbox"], told
        return f"<m:SubscriptionId>{identifier}</m:SubscriptionId>"

    def unsubscribe(self, named):
        need(self.server.subscriptions.pop(named.text, None), "ErrorSubscriptionNotFound", No)
        return ""


#: What answers for one of the things in a request, and where those are.
_OPERATIONS = {
    "GetFolder": (Request.get_folder, "{*}FolderIds/*"),
    "FindFolder": (Request.find_folder, "{*}ParentFolderIds/*"),
    "CreateFolder": (Request.create_folder, "{*}Folders/*"),
    "SyncFolderItems": (Request.sync, "{*}SyncFolderId/*"),
    "FindItem": (Request.find_item, "{*}ParentFolderIds/*"),
    "GetItem": (Request.get_item, "{*}ItemIds/*"),
    "UpdateItem": (Request.update_item, "{*}ItemChanges/*"),
    "MoveItem": (Request.move_item, "{*}ItemIds/*"),
    "DeleteItem": (Request.delete_item, "{*}ItemIds/*"),
    "Subscribe": (Request.subscribe, "{*}StreamingSubscriptionRequest"),
    "Unsubscribe": (Request.unsubscribe, "{*}SubscriptionId"),
}
