// The gateway's API, and the token for it. A framed pane gets no cookies, and sends none.
import { ask } from "./asking.js";

export class SignedOut extends Error {}

// Mailboxes that share a browser each have their own sign-in.
const key = () => `pass ${Office.context.partitionKey ?? ""} ${Office.context.mailbox?.userProfile.emailAddress ?? ""}`;
let held = null;

function pass() {
  try {
    return held ?? JSON.parse(localStorage.getItem(key()));
  } catch {
    return null;
  }
}

function keep(given) {
  held = given;
  try {
    if (given) localStorage.setItem(key(), JSON.stringify(given));
    else localStorage.removeItem(key());
  } catch {
    // Some browsers give a frame no storage. The sign-in then lasts while the pane is open.
  }
}

export async function call(method, path, body) {
  if (!pass()) throw new SignedOut();
  const headers = { Authorization: `Bearer ${pass().token}` };
  if (body && !(body instanceof FormData)) {
    headers["Content-Type"] = "application/json";
    // Text that was cut short can end in half of a character.
    body = JSON.stringify(body, (_, value) => (typeof value === "string" ? value.replace(/\p{Cs}/gu, "") : value));
  }
  const reply = await fetch(`/api/v1/add-in/${path}`, { method, headers, body, credentials: "omit" }).catch(() => {
    throw new Error("The gateway did not answer. Check your connection, and try again.");
  });
  if (reply.status === 401) {
    keep(null);
    throw new SignedOut();
  }
  if (reply.ok) return reply.status === 204 ? null : reply.json();
  const problem = await reply.json().catch(() => ({}));
  throw new Error(problem.detail ?? `The gateway answered with status ${reply.status}.`);
}

export function upload(content, name, { choices = [], ...fields }) {
  const form = new FormData();
  for (const [field, value] of Object.entries(fields)) if (value) form.append(field, value);
  for (const choice of choices) form.append("choices", choice);
  form.append("file", content, name);
  return call("POST", "files", form);
}

export async function signIn() {
  const size = { width: 35, height: 65 };
  const dialog = await ask(Office.context.ui, "displayDialogAsync", `${location.origin}/addins/connect`, size);
  await new Promise((resolve, reject) => {
    dialog.addEventHandler(Office.EventType.DialogMessageReceived, ({ message, origin }) => {
      if (origin && origin !== location.origin) return;
      keep(JSON.parse(message));
      dialog.close();
      resolve();
    });
    dialog.addEventHandler(Office.EventType.DialogEventReceived, () => {
      reject(new Error("The sign-in window closed before it had finished."));
    });
  });
}

export async function signOut() {
  await call("DELETE", `tokens/${pass().id}`);
  keep(null);
}
