// The inbox: previews, filing and uploading happen in place. Without this, each is a new page.
import { boxesCarried, offerDragging } from "./dragging.js";
import { enhanceFolderFields } from "./folder-field.js";
import { listenForKeys } from "./inbox-keys.js";
import { alertOf, NO_ANSWER, send, showProgress } from "./progress.js";
import { enliven } from "./viewer.js";

// Passing over a row is not reading it, and should not be recorded as that.
const PAUSE_BEFORE_PREVIEW = 150;

const $ = (selector) => document.querySelector(selector);
const rows = () => [...document.querySelectorAll(".inbox > li")];
const boxes = () => [...document.querySelectorAll('[name="accepted"]')];
const rowOf = (id) => document.getElementById(`row-${id}`);
const desk = () => $(".desk:not([hidden])");
const isPreviewInSight = () => Boolean($("#preview")?.offsetParent);
const toast = $("#toast");
const said = Object.assign(document.createElement("p"), { className: "callout good" });
let current;
let loading;
let isBusy = false;

async function preview(id) {
  const pane = $("#pane");
  if (pane.dataset.id === id || !isPreviewInSight()) return;
  loading?.abort();
  const { signal } = (loading = new AbortController());
  pane.dataset.id = id;
  pane.replaceChildren();
  pane.ariaBusy = true;
  await new Promise((resolve) => setTimeout(resolve, PAUSE_BEFORE_PREVIEW));
  const reply = await fetch(`/items/${id}/pane`, { signal, redirect: "error" }).catch(() => null);
  const text = reply?.ok ? await reply.text().catch(() => "") : "";
  if (signal.aborted) return;
  pane.ariaBusy = null;
  const viewer = new DOMParser().parseFromString(text, "text/html").querySelector(".viewer");
  pane.replaceChildren(viewer ?? alertOf("The preview could not be fetched. Open the document to see why."));
  enliven(pane);
}

function choose(row) {
  if (!row) return;
  if (row !== current) $("#preview").scrollTop = 0;
  current = row;
  for (const each of rows()) each.ariaCurrent = each === row ? "true" : null;
  for (const each of document.querySelectorAll(".desk")) each.hidden = each.dataset.id !== row.dataset.id;
  preview(row.dataset.id);
}

function goTo(row, options) {
  if (!row) return;
  choose(row);
  (row.offsetParent ? row : $("#preview")).focus(options);
}

function countTicks() {
  const ticked = boxes().filter((box) => box.checked).length;
  if (!$("#tick-all")) return;
  Object.assign($("#tick-all"), { checked: ticked === boxes().length, indeterminate: ticked % boxes().length > 0 });
  $("#ticked").textContent = `${ticked} selected`;
}

function tick(isWanted) {
  for (const box of boxes()) box.checked = isWanted(box);
  countTicks();
}

function prepare() {
  for (const row of rows()) row.tabIndex = -1;
  for (const each of document.querySelectorAll("[data-scripted]")) each.hidden = false;
  countTicks();
}

const formsByName = () => new Map([...document.querySelectorAll(".desk form, #bulk")].map((form) => [form.id || form.parentElement.dataset.id, form]));

// Somebody quick is already filling in the next form. Returns the field that they are typing in.
function carryOver(earlier, focused, sent) {
  let typingIn;
  for (const [name, { elements }] of formsByName()) {
    const form = earlier.get(name);
    if (!form || form === sent) continue;
    elements.folder.value ||= form.elements.folder.value;
    if (elements.thread) elements.thread.checked = Boolean(form.elements.thread?.checked);
    if (focused === form.elements.folder) typingIn = elements.folder;
  }
  return typingIn;
}

// Takes the new list from `page`, and keeps the place, the ticks and, if it can, the preview.
function redraw(page, sent) {
  const [toTop, earlier, focused] = [sent.id === "upload", formsByName(), document.activeElement];
  const [before, pane, top] = [rows(), $("#pane"), scrollY];
  const place = before.indexOf(current);
  const nearest = [...before.slice(place), ...before.slice(0, place).reverse()].map((row) => row.dataset.id);
  const ticked = new Set(boxes().filter((box) => box.checked).map((box) => box.value));
  const wasShowing = $("#mailroom").classList.contains("showing");
  for (const part of document.querySelectorAll("[data-redrawn]")) part.replaceWith(page.getElementById(part.id));
  // A tick stands for the suggestion that was on show, so it does not pass to a new one.
  for (const box of boxes()) box.checked ||= ticked.has(box.value);
  if (wasShowing) $("#mailroom").classList.add("showing");
  const row = $(".inbox > [aria-current]") ?? (toTop ? null : nearest.map(rowOf).find(Boolean)) ?? rows()[0];
  if (row && pane?.dataset.id === row.dataset.id) $("#pane").replaceWith(pane);
  else if (row) enliven($("#pane"));
  enhanceFolderFields();
  prepare();
  scrollTo(0, toTop || !row?.offsetParent ? 0 : top);
  const typingIn = carryOver(earlier, focused, sent);
  if (focused.isConnected && focused.matches(".masthead *, .rail *, dialog *")) return choose(row);
  goTo(row);
  const wanted = typingIn ?? $("#mailroom [autofocus]") ?? $('#mailroom > [role="alert"]') ?? (row ? null : $("#mailroom .empty"));
  if (wanted && !wanted.matches("input")) wanted.tabIndex = -1;
  wanted?.focus();
}

// False if the answer is a form that asks for more, which the browser must go to itself.
async function post(form, data) {
  const address = new URL(form.action);
  address.searchParams.delete("show");
  isBusy = true;
  hush();
  const progress = showProgress(toast, form.dataset.inPlace);
  const { status, page, address: reached } = await send(address, data, progress);
  progress.end();
  isBusy = false;
  if (page?.getElementById("mailroom")) {
    if (form.id === "upload") history.replaceState(null, "", "/inbox");
    said.textContent = page.querySelector("main > .good")?.textContent ?? "";
    redraw(page, form);
  } else if (reached && new URL(reached).pathname === "/login") location.reload();
  else if (status === 422 && page?.querySelector("main form")) return false;
  else toast.append(alertOf(page?.querySelector("main .empty p")?.textContent ?? NO_ANSWER));
  return true;
}

function hush() {
  said.textContent = "";
  toast.querySelector(".bad")?.remove();
}

async function submit(event) {
  const { target: form, submitter } = event;
  if (!form.dataset.inPlace) return;
  event.preventDefault();
  if (isBusy) return;
  const data = new FormData(form, submitter);
  if (form.id === "upload") form.elements.files.value = "";
  if (await post(form, data)) return;
  if (submitter?.name) form.append(Object.assign(document.createElement("input"), { type: "hidden", name: submitter.name, value: submitter.value }));
  form.submit();
}

function click(event) {
  const row = event.target.closest(".inbox > li");
  // The second half of a double click would land on the next document's button.
  if (event.detail > 1 && event.target.closest("[data-in-place] button")) return event.preventDefault();
  if (event.target.closest("#toast")) return hush();
  if (event.target.id === "tick-likely") {
    event.preventDefault();
    return tick((box) => "likely" in box.dataset);
  }
  if (!row || event.target.closest("input, button") || event.ctrlKey || event.metaKey || event.shiftKey) return;
  const title = row.querySelector(".title");
  if (!isPreviewInSight()) return event.target.closest("a") || title.click();
  event.preventDefault();
  hush();
  goTo(row);
}

function takeDroppedFiles(form) {
  const hasFiles = (event) => event.dataTransfer.types.includes("Files") && !isOwnDrag;
  let isOwnDrag = false; // A picture dragged from the preview is also a file.
  let leaving;
  document.addEventListener("dragstart", () => (isOwnDrag = true));
  for (const name of ["dragend", "pointermove"]) document.addEventListener(name, () => (isOwnDrag = false));
  document.addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    $("#drop-files").hidden = false;
    clearTimeout(leaving);
    leaving = setTimeout(() => ($("#drop-files").hidden = true), 500);
  });
  document.addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    $("#drop-files").hidden = true;
    if (isBusy) return toast.append(alertOf("Those files were not taken. Drop them again when this has finished."));
    if ([...event.dataTransfer.items].some((each) => each.webkitGetAsEntry()?.isDirectory)) {
      return toast.append(alertOf("A directory cannot be uploaded. Open it, and drop its files."));
    }
    form.elements.files.files = event.dataTransfer.files;
    form.requestSubmit();
  });
}

offerDragging((start) => {
  const row = start.closest(".inbox > li[draggable]");
  if (!row) return null;
  const carried = boxesCarried(row);
  return {
    label: carried.length > 1 ? `${carried.length} documents` : row.querySelector(".title").textContent,
    fits: (target) => !isBusy && target.dataset.kind === "folder" && !("closed" in target.dataset),
    drop(target) {
      if (carried.length > 1) {
        $("#bulk").elements.folder.value = target.dataset.path;
        return $("#file-ticked").click();
      }
      const form = $(`.desk[data-id="${row.dataset.id}"] form`);
      form.elements.folder.value = target.dataset.path;
      form.requestSubmit();
    },
  };
});

listenForKeys({
  step(by) {
    hush();
    goTo(rows()[rows().indexOf(current) + by]);
  },
  accept: (key) => [desk(), current].map((place) => place?.querySelector(`[data-key="${key}"]`)).find((button) => button?.offsetParent)?.click(),
  inDesk: (selector) => (isPreviewInSight() ? desk()?.querySelector(selector) : current?.querySelector(".title")),
  row: () => current,
  toRow: () => goTo(current),
});

document.addEventListener("submit", submit);
document.addEventListener("click", click);
document.addEventListener("change", ({ target }) => {
  const isAll = target.checked;
  if (target.id === "tick-all") tick(() => isAll);
  else countTicks();
});
// The keys must act on the row that Tab has reached. A click on its button or box chooses nothing.
document.addEventListener("focusin", ({ target }) => target.matches(":focus-visible") && choose(target.closest(".inbox > li")));
addEventListener("resize", () => current && preview(current.dataset.id));
if ($("#upload")) takeDroppedFiles($("#upload"));

said.setAttribute("role", "status");
toast.append(said);
said.textContent = $("main > .good")?.textContent ?? "";
$("main > .good")?.remove();
prepare();
const first = $(".inbox > [aria-current]") ?? $(".inbox > :target") ?? rows()[0];
if ($('main [role="alert"]')) choose(first);
else goTo(first, { preventScroll: first === rows()[0] });
