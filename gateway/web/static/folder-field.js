// Turns each folder field into a combobox. Empty, it offers the page's own list, which can have
// recent and favourite folders first. As someone types, it fetches the folders that match.
let notes;
let styles;
let serial = 0;

function element(name, attributes, ...children) {
  const made = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
  made.append(...children);
  return made;
}

async function matching(typed, signal) {
  if (!typed.trim()) return [...notes.keys()];
  const reply = await fetch(`/folder-choices?q=${encodeURIComponent(typed)}`, { signal });
  const words = typed.toLowerCase().split(/\s+/);
  const matches = (path) => words.every((word) => path.toLowerCase().includes(word));
  const familiar = [...notes.keys()].filter((path) => notes.get(path) && matches(path));
  return [...new Set([...familiar, ...(await reply.json())])];
}

function enhance(input) {
  const id = `folder-matches-${serial++}`;
  const list = element("ul", { id, role: "listbox", "aria-label": "Matches", tabindex: -1, hidden: "" });
  const spoken = element("span", { "aria-live": "polite" });
  const picker = element("span", { class: "picker" });
  const hadFocus = input === document.activeElement;
  let paths = [];
  let active = -1;
  let pending;

  function activate(place) {
    list.children[active]?.setAttribute("aria-selected", false);
    active = place;
    const option = list.children[active];
    if (!option) return input.removeAttribute("aria-activedescendant");
    option.setAttribute("aria-selected", true);
    option.scrollIntoView({ block: "nearest" });
    input.setAttribute("aria-activedescendant", option.id);
  }

  function show(found) {
    pending?.abort();
    activate(-1);
    paths = found;
    list.replaceChildren(
      ...paths.map((path, place) => {
        const option = element("li", { id: `${id}-${place}`, role: "option", "aria-selected": false });
        option.append(element("bdi", {}, path), element("small", {}, notes.get(path) ?? ""));
        option.addEventListener("click", () => choose(path));
        return option;
      }),
    );
    list.hidden = !paths.length;
    input.setAttribute("aria-expanded", !list.hidden);
  }

  function choose(path) {
    input.value = path;
    show([]);
  }

  async function offer() {
    pending?.abort();
    activate(-1);
    pending = new AbortController();
    try {
      show(await matching(input.value, pending.signal));
      spoken.textContent = `Folders to choose from: ${paths.length || "none"}`;
    } catch {
      // Overtaken by more typing, or offline. A path typed in full still works.
    }
  }

  input.addEventListener("input", offer);
  input.addEventListener("click", offer);
  input.addEventListener("blur", () => show([]));
  input.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && list.hidden) offer();
    else if (step) activate((Math.max(active, step < 0 ? 0 : -1) + step + paths.length) % paths.length);
    else if (event.key === "Escape" && !list.hidden) show([]);
    // Filing cannot be undone, so choosing and sending are two presses.
    else if (event.key === "Enter" && active >= 0) choose(paths[active]);
    else return;
    event.preventDefault();
  });
  list.addEventListener("mousedown", (event) => event.preventDefault());

  input.removeAttribute("list");
  const roles = { role: "combobox", "aria-autocomplete": "list", "aria-expanded": false, "aria-controls": id };
  for (const [key, value] of Object.entries(roles)) input.setAttribute(key, value);
  input.replaceWith(picker);
  picker.append(input, list, spoken);
  if (hadFocus) input.focus();
  // Someone quick may have started typing already.
  if (hadFocus && input.value !== input.defaultValue) offer();
}

// A page that puts folder fields in later calls this again.
export function enhanceFolderFields() {
  const fields = () => document.querySelectorAll('input[list="folder-choices"]');
  if (!fields().length) return;
  const first = [...(document.getElementById("folder-choices")?.options ?? [])];
  notes = new Map(first.map((option) => [option.value, option.getAttribute("label")]));
  if (styles?.sheet) return fields().forEach(enhance);
  // The fields work as they are until the styles have come, so nothing jumps.
  styles ??= element("link", { rel: "stylesheet", href: "/static/folder-field.css" });
  styles.onload = () => fields().forEach(enhance);
  document.head.append(styles);
}

enhanceFolderFields();
