// The inbox's keys. They act on the row that has the focus, and never while text is being typed.
const rows = [...document.querySelectorAll(".inbox > li:has(form)")];
const boxes = [...document.querySelectorAll('[name="accepted"]')];
const PLACE = "inbox-place";

function actionsOn(row) {
  const find = (selector) => row.querySelector(selector);
  const move = (step) => rows[rows.indexOf(row) + step]?.focus();
  const accept = (key) => find(`[aria-keyshortcuts="${key}"]`)?.click();
  const pick = (field) => (field.focus(), field.click());
  return {
    1: accept,
    2: accept,
    3: accept,
    j: () => move(1),
    k: () => move(-1),
    f: () => pick(find('[name="folder"]')),
    t: () => find('[name="thread"]')?.click(),
    x: () => find('[name="accepted"]')?.click(),
  };
}

for (const row of rows) {
  row.tabIndex = -1;
  row.addEventListener("submit", () => sessionStorage.setItem(PLACE, rows.indexOf(row)));
  row.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
    const key = event.key.toLowerCase();
    if (event.target.name === "folder") {
      if (key === "escape") row.focus();
      return;
    }
    const action = actionsOn(row)[key];
    // A key that is held down must not file one document after another.
    if (!action || (event.repeat && !"jk".includes(key))) return;
    event.preventDefault();
    action(key);
  });
}

const all = document.getElementById("tick-all");
if (all) {
  const follow = () => (all.checked = boxes.every((box) => box.checked));
  all.parentElement.hidden = false;
  all.addEventListener("change", () => boxes.forEach((box) => (box.checked = all.checked)));
  boxes.forEach((box) => box.addEventListener("change", follow));
  follow();
}

document.querySelectorAll("#keys, .inbox kbd").forEach((hint) => (hint.hidden = false));
const place = Math.min(Number(sessionStorage.getItem(PLACE)), rows.length - 1);
sessionStorage.removeItem(PLACE);
if (!document.querySelector('[role="alert"]')) rows[place]?.focus({ preventScroll: place === 0 });
