// Follows what is open in Office, and files it. Each kind of thing has a `glimpse` and a `file`.
import { ask, supports } from "./asking.js";
import { openDocument } from "./documents.js";
import { openDraft } from "./drafts.js";
import { call, signIn, SignedOut, signOut } from "./gateway.js";
import { openMessage, selectedMessages } from "./messages.js";
import * as view from "./view.js";

const { part, callout, tell } = view;
let host;
let thing;
// A pinned pane moves on while replies are on their way. These tell a late one from the last.
let turn = 0;
let search = 0;

const guarded = (action) => async (event) => {
  event?.preventDefault?.();
  try {
    await action();
  } catch (error) {
    if (!(error instanceof SignedOut)) return tell(callout("bad", error.message));
    part("filing").hidden = true;
    part("troubles").replaceChildren();
    view.showAccount(null);
    tell();
  }
};

async function whatIsOpen(category, awaited) {
  if (host !== Office.HostType.Outlook) return openDocument(host);
  const { mailbox } = Office.context;
  if (mailbox.item && !mailbox.item.itemId) return openDraft(mailbox.item, awaited);
  // Some manifests lack the permission for this.
  const selected = supports("Mailbox", "1.13") ? await ask(mailbox, "getSelectedItemsAsync").catch(() => []) : [];
  // A message that is open in a window of its own need not be in the list's selection.
  const isAmongThem = selected.some((each) => each.itemId === mailbox.item?.itemId);
  if (mailbox.item ? selected.length > 1 && isAmongThem : selected.length) return selectedMessages(selected, category);
  return mailbox.item && openMessage(mailbox.item, category);
}

async function refresh() {
  const mine = ++turn;
  part("filing").hidden = part("welcome").hidden = true;
  tell(callout("", "Loading…"));
  // Somebody who may not file must still be able to sign out.
  part("account").hidden = false;
  const [account, awaited] = await Promise.all([call("GET", "pane"), call("GET", "awaited")]);
  if (mine !== turn) return;
  view.showAccount(account);
  const found = await whatIsOpen(account.category, awaited);
  const [preview, folders] = found
    ? await Promise.all([call("POST", "preview", found.glimpse), call("GET", "folders")])
    : [];
  if (mine !== turn) return;
  thing = found;
  showTroubles(awaited);
  part("heading").textContent = found?.heading ?? "Capture Gateway";
  if (!found) return tell(callout("", "Select a message to file it."));
  if (found.outcome) return tell(...inWords(found.outcome));
  const places = preview.filed_in.flatMap(({ id, path }) => [", ", view.link(`/folders/${id}`, path)]).slice(1);
  tell(...(places.length ? [callout("good", "Already filed in ", ...places, ".")] : []));
  view.showForm(found);
  view.showSuggestions(preview.suggestions, (folder) => guarded(() => file(folder))());
  view.showFolders(folders);
}

function showTroubles(awaited) {
  const troubles = awaited.filter((each) => each.problem).map(({ tag, title, path, asked_at, problem }) => {
    const cancel = guarded(() => call("DELETE", `awaited/${tag}`).then(refresh));
    const which = `${title ? `“${title}”` : "A message"}, tagged ${new Date(asked_at).toLocaleString()}`;
    const words = `${which}, is not filed${path ? ` in ${path}` : ""}. ${problem} `;
    return callout("warned", words, view.linkButton("Forget it", cancel));
  });
  part("troubles").replaceChildren(...troubles);
}

function inWords({ done, kept, cancel, failures = [], warnings = [] }, marking) {
  const more = [];
  if (kept && kept.marking !== marking) more.push(` It is marked ${view.label(kept.marking)}.`);
  if (kept) more.push(" ", view.link(`/go/${kept.item_ids[0]}`, "Open the record"));
  if (cancel) more.push(" ", view.linkButton("Do not file it", guarded(() => cancel().then(refresh))));
  return [
    ...(done ? [callout("good", done, ...more)] : []),
    ...failures.map((words) => callout("bad", words)),
    ...warnings.map((words) => callout("warned", words)),
  ];
}

async function file(folder) {
  if (!folder) throw new Error("Choose a folder first.");
  const [filed, mine, wishes] = [thing, turn, view.wishesFor(thing, folder)];
  const progress = (words) => mine === turn && tell(callout("", words));
  part("controls").disabled = true;
  progress("Filing…");
  try {
    const outcome = await filed.file(wishes, folder.path, progress);
    const words = inWords(outcome, wishes.marking);
    if (mine !== turn) return view.tellOfEarlier(...words);
    part("filing").hidden = !outcome.failures?.length;
    tell(...words);
  } catch (error) {
    if (mine === turn) throw error;
    view.tellOfEarlier(callout("bad", `Filing “${filed.glimpse.title}” failed. ${error.message}`));
  } finally {
    part("controls").disabled = false;
  }
}

async function find() {
  const mine = ++search;
  const folders = await call("GET", `folders?q=${encodeURIComponent(part("find").value.trim())}`);
  if (mine === search) view.showFolders(folders);
}

Office.onReady((info) => {
  host = info.host;
  if (!host) return tell(callout("", "This page works inside Outlook, Word, Excel and PowerPoint."));
  part("sign-in").onclick = guarded(() => signIn().then(refresh));
  part("sign-out").onclick = guarded(() => signOut().then(refresh));
  part("filing").onsubmit = guarded(() => file(view.chosenFolder()));
  part("find").oninput = guarded(find);
  const { mailbox } = Office.context;
  if (host === Office.HostType.Outlook && supports("Mailbox", "1.5")) {
    mailbox.addHandlerAsync(Office.EventType.ItemChanged, guarded(refresh));
    if (supports("Mailbox", "1.13")) mailbox.addHandlerAsync(Office.EventType.SelectedItemsChanged, guarded(refresh));
  }
  guarded(refresh)();
});
