// Classic Outlook runs this file alone, with no page, no modules and only older JavaScript.

function remindToFile(event) {
  Office.context.mailbox.item.loadCustomPropertiesAsync(function (result) {
    // A fault of ours must never hold mail back.
    if (result.status !== Office.AsyncResultStatus.Succeeded || result.value.get("tag")) {
      event.completed({ allowEvent: true });
    } else {
      event.completed({
        allowEvent: false,
        errorMessage: "This message will not be filed as a record. To have it filed, choose File on send first.",
      });
    }
  });
}

Office.onReady();
Office.actions.associate("remindToFile", remindToFile);
