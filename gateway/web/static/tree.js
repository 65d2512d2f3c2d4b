// Makes the nested links of the file plan an ARIA tree, whose levels are fetched as they are opened.
const tree = document.querySelector(".tree");
const HOVER_TO_OPEN = 700;
const fetching = new WeakSet();
let serial = 0;

const groupOf = (node) => node.nextElementSibling;
const parentOf = (node) => (node.closest("ul") === tree ? null : node.closest("ul").previousElementSibling);
const inSight = () => [...tree.querySelectorAll("a")].filter((node) => !node.closest("[hidden]"));

function giveRoles() {
  for (const group of tree.querySelectorAll("ul:not([role])")) {
    group.setAttribute("role", "group");
    group.id = `tree-level-${serial++}`;
    group.previousElementSibling.setAttribute("aria-owns", group.id);
  }
  for (const node of tree.querySelectorAll("a:not([role])")) {
    node.setAttribute("role", "treeitem");
    node.parentElement.setAttribute("role", "none");
    node.tabIndex = -1;
    if (node.dataset.level) node.ariaExpanded = Boolean(groupOf(node));
  }
}

// Null if it is on its way already, or did not come.
async function levelFor(node, address) {
  if (fetching.has(node)) return null;
  fetching.add(node);
  node.ariaBusy = true;
  const reply = await fetch(address, { redirect: "error" }).catch(() => null);
  const text = reply?.ok ? await reply.text() : "";
  fetching.delete(node);
  node.ariaBusy = null;
  node.classList.toggle("failed", !text);
  return new DOMParser().parseFromString(text, "text/html").querySelector("ul");
}

async function setOpen(node, isOpen) {
  if (isOpen && !groupOf(node)) {
    const level = await levelFor(node, node.dataset.level);
    if (!level) return;
    node.after(level);
    giveRoles();
  }
  groupOf(node).hidden = !isOpen;
  node.ariaExpanded = isOpen;
  if (!isOpen && groupOf(node).querySelector('[tabindex="0"]')) makeStop(node);
}

async function showMore(node) {
  const level = await levelFor(node, node.dataset.more);
  if (!level) return;
  const row = node.parentElement;
  // The way to the current page is shown ahead of its turn, and now takes its proper place.
  const early = row.previousElementSibling;
  const again = level.querySelector(`[data-id="${early.firstElementChild.dataset.id}"]`);
  again?.parentElement.replaceWith(early);
  const first = level.querySelector("a");
  row.replaceWith(...level.children);
  giveRoles();
  first.focus();
}

function makeStop(node) {
  tree.querySelector('[tabindex="0"]')?.setAttribute("tabindex", -1);
  node.tabIndex = 0;
}

function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const node = event.target;
  const nodes = inSight();
  const place = nodes.indexOf(node);
  const isOpen = node.ariaExpanded === "true";
  const startingWith = (letter) =>
    [...nodes.slice(place + 1), ...nodes].find((each) => each.textContent.trim().toLowerCase().startsWith(letter));
  const actions = {
    ArrowDown: () => nodes[place + 1]?.focus(),
    ArrowUp: () => nodes[place - 1]?.focus(),
    ArrowRight: () => (isOpen ? nodes[place + 1]?.focus() : node.dataset.level && setOpen(node, true)),
    ArrowLeft: () => (isOpen ? setOpen(node, false) : parentOf(node)?.focus()),
    Home: () => nodes[0].focus(),
    End: () => nodes.at(-1).focus(),
    " ": () => node.click(),
  };
  if (actions[event.key]) actions[event.key]();
  else if (/^[\p{L}\p{N}]$/u.test(event.key)) startingWith(event.key.toLowerCase())?.focus();
  else return;
  event.preventDefault();
}

function onClick(event) {
  const node = event.target.closest("a");
  if (node?.dataset.more) showMore(node);
  else if (node?.dataset.level && event.target.matches(".twist")) setOpen(node, node.ariaExpanded !== "true");
  else return;
  event.preventDefault();
}

if (tree) {
  let hovering;
  tree.setAttribute("role", "tree");
  giveRoles();
  const current = tree.querySelector("[aria-current]") ?? tree.querySelector("a");
  makeStop(current);
  tree.scrollTop = current.offsetTop - tree.clientHeight / 2;
  tree.addEventListener("focusin", (event) => event.target.matches("a") && makeStop(event.target));
  tree.addEventListener("keydown", onKey);
  tree.addEventListener("click", onClick);
  document.addEventListener("dragenter", (event) => {
    const node = event.target.closest?.('.tree [aria-expanded="false"]');
    clearTimeout(hovering);
    if (node) hovering = setTimeout(() => setOpen(node, true), HOVER_TO_OPEN);
  });
  document.addEventListener("dragend", () => clearTimeout(hovering));
}
