// A stand-in for Office.js, written from Microsoft's type definitions. `SETUP` says what it plays.
// A member is there only from the requirement set that brought it. Tests steer it through `standIn`.
(() => {
  const standIn = (window.standIn = { categories: {}, master: [], saved: {}, openFiles: 0 });
  const has = (minor) => SETUP.host === "Outlook" && minor <= SETUP.mailbox;
  const since = (minor, members) => (has(minor) ? members : {});
  const handlers = {};

  const method = (work) => (...values) => {
    const callback = typeof values.at(-1) === "function" ? values.pop() : () => {};
    setTimeout(() => {
      let result;
      try {
        result = { status: "succeeded", value: work(...values) };
      } catch (error) {
        result = { status: "failed", error: { name: "Error", code: 5001, message: error.message } };
      }
      callback(result);
    });
  };
  const need = (condition, message) => {
    if (!condition) throw new Error(message);
  };
  const person = (emailAddress) => ({ displayName: "", emailAddress });

  const content = (message) => ({
    itemType: "message",
    body: { getAsync: method((type) => (need(type === "text", "Wrong type."), message.text)) },
    loadCustomPropertiesAsync: method(() => {
      const values = { ...standIn.saved };
      return {
        get: (name) => values[name],
        set: (name, value) => void (values[name] = value),
        remove: (name) => void delete values[name],
        saveAsync: method(() => void (standIn.saved = { ...values })),
      };
    }),
  });

  const readItem = (message) => ({
    ...content(message),
    itemId: message.id,
    subject: message.subject,
    internetMessageId: message.messageId,
    from: person(message.from),
    to: [person(message.to)],
    cc: [],
    dateTimeCreated: new Date("2026-03-02T09:15:00Z"),
    attachments: message.attachments.map((name) => ({ name, isInline: false })),
    ...since(8, {
      getAllInternetHeadersAsync: method(() => atob(message.eml).split("\r\n\r\n")[0]),
      categories: {
        addAsync: method((names) => {
          need(names.every((name) => standIn.master.some((each) => each.displayName === name)), "InvalidCategory");
          standIn.categories[message.id] = names;
        }),
      },
    }),
    ...since(14, { getAsFileAsync: method(() => message.eml) }),
  });

  const composeItem = (message) => ({
    ...content(message),
    subject: { getAsync: method(() => message.subject) },
    to: { getAsync: method(() => [person(message.to)]) },
    cc: { getAsync: method(() => []) },
  });

  let selected = SETUP.messages ?? [];
  let isLoaded = false;
  const itemOf = () => (selected.length === 1 ? (SETUP.composing ? composeItem : readItem)(selected[0]) : null);
  const mailbox = {
    item: itemOf(),
    userProfile: { displayName: "Ana Ruiz", emailAddress: "Ana@example.test" },
    // The stand-in for Graph has ids of its own spelling, so each message is told its own.
    convertToRestId: (id) => selected.find((each) => each.id === id).restId,
    ...since(5, { addHandlerAsync: (type, handler) => void (handlers[type] = handler) }),
    ...since(8, {
      masterCategories: {
        getAsync: method(() => standIn.master),
        addAsync: method((more) => {
          need(more.every((x) => standIn.master.every((y) => x.displayName !== y.displayName)), "DuplicateCategory");
          standIn.master.push(...more);
        }),
      },
    }),
    ...since(13, {
      getSelectedItemsAsync: method(() =>
        selected.map(({ id, subject }) => ({ itemId: id, subject, itemMode: "Read", itemType: "message" })),
      ),
    }),
    ...since(15, {
      loadItemByIdAsync: method((id) => {
        need(!isLoaded, "Unload the other item first.");
        isLoaded = true;
        const item = readItem(selected.find((each) => each.id === id));
        return { ...item, categories: {}, unloadAsync: method(() => void (isLoaded = false)) };
      }),
    }),
  };

  standIn.select = (messages) => {
    selected = messages;
    mailbox.item = itemOf();
    handlers.olkItemSelectedChanged?.({});
    handlers.olkSelectedItemsChanged?.({});
  };

  const openDocument = {
    url: SETUP.url,
    getFileAsync: method((type, { sliceSize }) => {
      need(standIn.openFiles < 2 && sliceSize <= 4194304, "Too many files are open, or the slices are too large.");
      need(type === "compressed" || SETUP.host === "Word", "That type of file is not supported.");
      const data = type === "text" ? SETUP.text : Array.from(atob(SETUP.file), (each) => each.charCodeAt(0));
      standIn.openFiles++;
      return {
        size: data.length,
        sliceCount: Math.ceil(data.length / sliceSize),
        getSliceAsync: method((index) => ({ index, data: data.slice(index * sliceSize, (index + 1) * sliceSize) })),
        closeAsync: method(() => void standIn.openFiles--),
      };
    }),
  };

  // As on the web, a dialog is a popup that answers through its opener.
  const ui = {
    displayDialogAsync: method((url) => {
      need(new URL(url).origin === location.origin, "A dialog must start on the add-in's own domain.");
      const popup = window.open(url, "_blank", "width=450,height=600");
      return {
        close: () => popup.close(),
        addEventHandler(type, handler) {
          if (type !== "dialogMessageReceived") return;
          addEventListener("message", ({ source, data, origin }) => source === popup && handler({ message: data, origin }));
        },
      };
    }),
    messageParent: (message, { targetOrigin }) => opener.postMessage(message, targetOrigin),
  };

  window.Office = {
    onReady: (callback) => setTimeout(() => callback?.({ host: SETUP.host, platform: SETUP.platform })),
    actions: { associate: (name, action) => void (standIn[name] = action) },
    context: {
      ui,
      platform: SETUP.platform,
      requirements: { isSetSupported: (set, version) => set === "Mailbox" && has(Number(version.split(".")[1])) },
      ...(SETUP.host === "Outlook" ? { mailbox } : { document: openDocument }),
    },
    AsyncResultStatus: { Succeeded: "succeeded", Failed: "failed" },
    CoercionType: { Text: "text" },
    FileType: { Text: "text", Compressed: "compressed" },
    HostType: { Outlook: "Outlook", Word: "Word", Excel: "Excel", PowerPoint: "PowerPoint" },
    PlatformType: { iOS: "iOS", PC: "PC" },
    MailboxEnums: { RestVersion: { v2_0: "v2.0" }, CategoryColor: { Preset4: "Preset4" } },
    EventType: {
      ItemChanged: "olkItemSelectedChanged",
      SelectedItemsChanged: "olkSelectedItemsChanged",
      DialogMessageReceived: "dialogMessageReceived",
      DialogEventReceived: "dialogEventReceived",
    },
  };
})();
