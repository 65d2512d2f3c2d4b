// The inbox's keys. Those that are characters can be switched off, and never act while typing.
const SWITCHED_OFF = "inbox-keys-off";
const TYPING = 'input:not([type="checkbox"], [type="file"]), textarea, select';
const help = document.getElementById("keys");
const switched = document.getElementById("keys-on");

function press(control) {
  control?.focus();
  control?.click();
}

function follow() {
  document.body.classList.toggle("keys-on", switched.checked);
}

export function listenForKeys(inbox) {
  const byId = (id) => document.getElementById(id);
  const characters = {
    1: inbox.accept,
    2: inbox.accept,
    3: inbox.accept,
    j: () => inbox.step(1),
    k: () => inbox.step(-1),
    f: () => press(inbox.inDesk('[name="folder"]')),
    t: () => inbox.inDesk('[name="thread"]')?.click(),
    o: () => inbox.inDesk("h2 a")?.click(),
    x: () => inbox.row()?.querySelector('[name="accepted"]')?.click(),
    a: () => byId("tick-all")?.click(),
    b: () => byId("bulk")?.elements.folder.focus(),
    u: () => byId("upload")?.elements.files.focus(),
    "/": () => document.querySelector('.masthead [type="search"]').focus(),
    "?": () => help.showModal(),
  };
  const onRow = {
    ArrowDown: characters.j,
    ArrowUp: characters.k,
    Enter: () => (byId("preview").offsetParent ? byId("preview").focus() : inbox.row().querySelector(".title").click()),
    " ": characters.x,
  };

  function actionFor({ key, target }) {
    if (key === "Escape") return inbox.toRow;
    if (target.matches(".inbox > li") && onRow[key]) return onRow[key];
    return switched.checked && !target.matches(TYPING) && characters[key.toLowerCase()];
  }

  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented || event.isComposing || help.open) return;
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    // A key that is held down must not file one document after another.
    if (!event.repeat || action === characters.j || action === characters.k) action(event.key);
  });

  byId("show-keys").addEventListener("click", () => help.showModal());
  switched.checked = !localStorage.getItem(SWITCHED_OFF);
  switched.addEventListener("change", () => {
    if (switched.checked) localStorage.removeItem(SWITCHED_OFF);
    else localStorage.setItem(SWITCHED_OFF, "yes");
    follow();
  });
  follow();
}
