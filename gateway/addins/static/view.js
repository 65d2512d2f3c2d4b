// What the pane shows. Everything from a message or from the gateway goes in as text.

export const part = (id) => document.getElementById(id);

export function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

export const callout = (kind, ...children) => element("p", { className: `callout ${kind}` }, ...children);
export const link = (href, words) => element("a", { href, target: "_blank", rel: "noopener" }, words);
export const linkButton = (words, onclick) => element("button", { type: "button", className: "link", onclick }, words);
export const tell = (...callouts) => part("news").replaceChildren(...callouts);
export const label = (name) => name[0].toUpperCase() + name.slice(1).replaceAll("-", " ");

// How filing ended, when the pane had moved on by then. It stays until it has been read.
export function tellOfEarlier(...callouts) {
  for (const each of callouts) each.append(" ", linkButton("Dismiss", () => each.remove()));
  part("earlier").append(...callouts);
}

export function showAccount(account) {
  part("welcome").hidden = Boolean(account);
  part("account").hidden = !account;
  part("user").textContent = account?.user ?? "";
  const markings = account?.markings ?? [];
  part("marking").replaceChildren(...markings.map((name) => new Option(label(name), name)));
  part("marks").hidden = markings.length < 2;
}

export function showForm(thing) {
  part("filing").reset();
  part("filing").hidden = false;
  part("titling").hidden = thing.title === undefined;
  part("title").value = thing.title ?? "";
  part("title").placeholder = thing.titleHint ?? "";
  part("choices").hidden = !thing.hasChoices;
  part("action").textContent = `${thing.action} in`;
  part("file").textContent = thing.action;
}

export function showSuggestions(suggestions, choose) {
  part("suggested").hidden = !suggestions.length;
  part("finding").textContent = suggestions.length ? "Another folder" : "Folder";
  part("suggestions").replaceChildren(
    ...suggestions.map(({ folder_id, path, reason }) =>
      element(
        "button",
        { type: "button", onclick: () => choose({ id: folder_id, path }) },
        element("strong", { dir: "auto" }, path),
        element("small", {}, reason),
      ),
    ),
  );
}

export function showFolders(folders) {
  const choices = folders.map(({ id, path }) =>
    element("label", { className: "check" }, element("input", { type: "radio", name: "folder", value: id, title: path }), path),
  );
  part("folders").replaceChildren(...(choices.length ? choices : [element("p", { className: "hint" }, "No open folder matches.")]));
}

export function chosenFolder() {
  const chosen = part("folders").querySelector(":checked");
  return chosen && { id: chosen.value, path: chosen.title };
}

export function wishesFor(thing, folder) {
  const choices = [...part("choices").querySelectorAll(":checked")].map((each) => each.value);
  if (!choices.length) throw new Error("Tick what to keep first.");
  // With no title given, attachments keep their own names and patterns for titles apply.
  const typed = part("title").value.trim();
  const isDefault = thing.glimpse.is_message && typed === thing.title?.trim();
  return { folder_id: folder.id, title: isDefault ? null : typed || null, marking: part("marking").value, choices };
}
