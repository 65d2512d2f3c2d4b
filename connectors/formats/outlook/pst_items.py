"""Reads one item of a PST, with its recipients and attachments. It runs in a worker."""

from connectors.formats.limits import Limits
from connectors.formats.outlook.libpff import Handle, Unavailable
from connectors.formats.outlook.mapi import Attachment, Item, Key, Method, Properties, Tag


class ItemReader:
    """Raises `Unavailable` if nothing of the item can be had, and `Oversize` past the limit."""

    def __init__(self, file: Handle, keys: dict[int, Key], limits: Limits) -> None:
        #: What is missing from the item, or from one inside it.
        self.losses: list[str] = []
        self._file = file
        self._keys = keys
        self._limits = limits
        self._bytes_left = limits.message_bytes
        self._parts_left = limits.parts

    def item(self, handle: Handle, depth: int = 0) -> Item:
        item = Item()
        item.properties = self._properties(handle, item)
        try:
            with handle.find("message_get_recipients") as table:
                if table:
                    for row in range(table.number("item_get_number_of_record_sets")):
                        item.recipients.append(self._properties(table, item, row))
        except Unavailable:
            self._lose(item, "The list of recipients is damaged.")
        try:
            count = handle.number("message_get_number_of_attachments")
        except Unavailable:
            self._lose(item, "The list of attachments is damaged.")
            return item
        for index in range(count):
            if not self._parts_left:
                self._lose(item, f"Only the first {self._limits.parts:,} attachments are kept.")
                break
            self._parts_left -= 1
            item.attachments.append(attachment := Attachment())
            try:
                with handle.get("message_get_attachment", index) as attached:
                    self._fill(attachment, attached, item, depth)
            except Unavailable as error:
                attachment.properties.pop(Tag.ATTACH_DATA, None)
                self._lose(item, f"Attachment {index + 1} cannot be read: {error}.")
        return item

    def _lose(self, item: Item, warning: str) -> None:
        item.warnings.append(warning)
        self.losses.append(warning)

    def _properties(self, handle: Handle, item: Item, row: int = 0) -> Properties:
        values, size, lost = handle.row(row, self._bytes_left)
        self._bytes_left -= size
        for tag in lost:
            self._lose(item, f"Property {tag:#06x} is damaged.")
        return Properties({self._keys.get(tag, tag): value for tag, value in values.items()})

    def _fill(self, attachment: Attachment, handle: Handle, owner: Item, depth: int) -> None:
        properties = attachment.properties = self._properties(handle, owner)
        method, data = properties.number(Tag.ATTACH_METHOD), properties.binary(Tag.ATTACH_DATA)
        # An object's property has only its identifier and its size.
        if method not in (Method.MESSAGE, Method.OLE) or len(data) != 8:
            return
        if method == Method.OLE:
            properties[Tag.ATTACH_DATA] = content = handle.object_data(self._bytes_left)
            self._bytes_left -= len(content)
            return
        if depth >= self._limits.nesting:
            raise Unavailable(f"it is nested more than {self._limits.nesting} deep")
        # libpff would give that other item in place of this one.
        identifier = int.from_bytes(data[:4], "little")
        with self._file.find("file_get_item_by_identifier", identifier) as other:
            if other:
                raise Unavailable("it has the same number as another item")
        with handle.get("attachment_get_item") as embedded:
            attachment.item = self.item(embedded, depth + 1)
