// Shows that long work is under way, for any form or button with data-progress="Importing…".
// A form that has files also shows how much has been sent. A page that has an element with
// data-follow is fetched again until that element has gone.
import { enhanceFolderFields } from "./folder-field.js";

// The server takes this cookie away when it starts a download, which no event tells a page of.
const WAITING = "capture_gateway_waiting=1";
const FOLLOW_EVERY = 3000;
const busy = new Map();
const takesFiles = (form) => Boolean(form.querySelector('[type="file"]'));

// Puts a bar at the end of `place`. It has no length until `advance` gives it one.
export function showProgress(place, words) {
  const [box, bar, label] = ["div", "progress", "span"].map((name) => document.createElement(name));
  box.className = "progress";
  label.ariaLive = "polite";
  bar.ariaLabel = words;
  box.append(bar, label);
  place.append(box);
  requestAnimationFrame(() => (label.textContent ||= words));
  return {
    advance(share) {
      if (share < 1) bar.value = share;
      else bar.removeAttribute("value");
      const now = share < 1 ? "Sending…" : words;
      if (label.textContent !== now) label.textContent = now;
    },
    end: () => box.remove(),
  };
}

// Resolves to the status and the page of the answer. The status is 0 if none came.
export function send(address, data, progress) {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    const hasFiles = [...data.values()].some((value) => value instanceof File);
    request.open("POST", address);
    request.responseType = "document";
    if (hasFiles) request.upload.onprogress = (event) => progress.advance(event.loaded / event.total);
    request.onloadend = () => resolve({ status: request.status, page: request.response, address: request.responseURL });
    request.send(hasFiles ? data : new URLSearchParams(data));
  });
}

export const NO_ANSWER = "The gateway did not answer. Reload the page to see what was done.";

export function alertOf(words) {
  const made = Object.assign(document.createElement("p"), { className: "callout bad", textContent: words });
  made.setAttribute("role", "alert");
  return made;
}

function show(page) {
  const main = document.querySelector("main");
  document.title = page.title;
  main.className = page.querySelector("main").className;
  main.replaceChildren(...page.querySelector("main").childNodes);
  enhanceFolderFields();
  return main;
}

function finish(form) {
  busy.get(form)?.end();
  busy.delete(form);
}

async function upload(form, button) {
  form.querySelector(":scope > .callout.bad")?.remove();
  const { page, address } = await send(form.action, new FormData(form, button), busy.get(form));
  finish(form);
  if (!page?.querySelector("main")) return form.append(alertOf(NO_ANSWER));
  if (new URL(address).pathname === "/login") return location.reload();
  const main = show(page);
  main.tabIndex = -1;
  (main.querySelector("[autofocus]") ?? main).focus();
}

function awaitDownload(form) {
  document.cookie = `${WAITING}; path=/; samesite=lax`;
  const watch = setInterval(() => {
    if (document.cookie.includes(WAITING)) return;
    clearInterval(watch);
    finish(form);
  }, 300);
}

async function follow() {
  if (!document.querySelector("[data-follow]")) return;
  // Redrawing would take the focus from somebody who is using the page.
  const isInUse = () => document.hidden || document.activeElement.matches("main *");
  const reply = isInUse() ? null : await fetch(location.href, { redirect: "error" }).catch(() => null);
  const text = reply?.ok && (await reply.text());
  if (text && !isInUse()) show(new DOMParser().parseFromString(text, "text/html"));
  setTimeout(follow, FOLLOW_EVERY);
}

document.addEventListener("submit", (event) => {
  const form = event.target;
  const words = event.submitter?.dataset.progress ?? form.dataset.progress;
  if (!words || event.defaultPrevented) return;
  if (busy.has(form)) return event.preventDefault();
  busy.set(form, showProgress(event.submitter?.closest(".card") ?? form, words));
  if (!takesFiles(form)) return awaitDownload(form);
  event.preventDefault();
  upload(form, event.submitter);
});
// Stopping the browser, or coming back to the page, leaves the form ready for another try.
addEventListener("pageshow", () => [...busy.keys()].forEach(finish));
addEventListener("keydown", (event) => {
  if (event.key === "Escape") [...busy.keys()].filter((form) => !takesFiles(form)).forEach(finish);
});
setTimeout(follow, FOLLOW_EVERY);
