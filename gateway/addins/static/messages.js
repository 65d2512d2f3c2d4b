// Received and sent mail: the open message, or several that are selected.
import { ask, supports } from "./asking.js";
import { call, SignedOut, upload } from "./gateway.js";

const mailbox = () => Office.context.mailbox;

export const party = (person) => ({ name: person.displayName ?? "", address: person.emailAddress ?? "" });

export async function textOf(item) {
  const text = await ask(item.body, "getAsync", Office.CoercionType.Text).catch(() => "");
  return text.slice(0, 10000);
}

async function referencesOf(item) {
  if (!supports("Mailbox", "1.8")) return [];
  const headers = await ask(item, "getAllInternetHeadersAsync").catch(() => "");
  const lines = headers.replace(/\r?\n[ \t]/g, " ").match(/^(references|in-reply-to):.*/gim) ?? [];
  return (lines.join(" ").match(/<[^<>\s]+>/g) ?? []).slice(-100);
}

function idsOf(itemId) {
  const rest_id = mailbox().convertToRestId(itemId, Office.MailboxEnums.RestVersion.v2_0);
  return { mailbox: mailbox().userProfile.emailAddress, ews_id: itemId, rest_id };
}

function fileContent(base64, wishes) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return upload(new Blob([bytes]), "Message.eml", wishes);
}

const fileById = (itemId, wishes) => call("POST", "messages", { ...idsOf(itemId), ...wishes });

async function setCategory(itemId, category) {
  // A pinned pane may have moved on, and Outlook would then mark the message that is open now.
  const isOpen = () => mailbox().item?.itemId === itemId;
  if (supports("Mailbox", "1.8") && isOpen()) {
    const known = (await ask(mailbox().masterCategories, "getAsync")) ?? [];
    if (!known.some((each) => each.displayName.toLowerCase() === category.toLowerCase())) {
      const color = Office.MailboxEnums.CategoryColor.Preset4;
      await ask(mailbox().masterCategories, "addAsync", [{ displayName: category, color }]);
    }
    if (isOpen()) return ask(mailbox().item.categories, "addAsync", [category]);
  }
  return call("POST", "category", idsOf(itemId));
}

const tryCategory = (itemId, category) =>
  setCategory(itemId, category).then(
    () => [],
    (error) => [`The category could not be set. ${error.message}`],
  );

export async function openMessage(item, category) {
  const { itemId, subject = "" } = item;
  return {
    heading: "File this message",
    action: "File",
    title: subject,
    hasChoices: item.attachments.length > 0,
    glimpse: {
      is_message: true,
      title: subject.slice(0, 2000),
      message_id: item.internetMessageId ?? "",
      sender: item.from ? party(item.from) : null,
      recipients: [...(item.to ?? []), ...(item.cc ?? [])].slice(0, 100).map(party),
      dated: item.dateTimeCreated,
      text: await textOf(item),
      references: await referencesOf(item),
    },
    async file(wishes, path) {
      const kept = supports("Mailbox", "1.14")
        ? await fileContent(await ask(item, "getAsFileAsync"), wishes)
        : await fileById(itemId, wishes);
      const warnings = [...kept.warnings, ...(await tryCategory(itemId, category))];
      return { done: `“${kept.title}” is filed in ${path}.`, kept, warnings };
    },
  };
}

async function fileSelected(itemId, wishes) {
  if (!supports("Mailbox", "1.15")) return fileById(itemId, wishes);
  const loaded = await ask(mailbox(), "loadItemByIdAsync", itemId);
  const content = await ask(loaded, "getAsFileAsync").finally(() => ask(loaded, "unloadAsync"));
  return fileContent(content, wishes);
}

const counted = (count) => `${count} ${count === 1 ? "message" : "messages"}`;

export function selectedMessages(selected, category) {
  let left = selected;
  return {
    heading: `File ${counted(selected.length)}`,
    action: "File",
    hasChoices: true,
    glimpse: { is_message: true, title: selected[0].subject ?? "", text: selected.map((each) => each.subject).join("\n") },
    async file(wishes, path, progress) {
      const [due, failed, failures, warnings] = [left, [], [], new Set()];
      for (const [index, each] of due.entries()) {
        progress(`Filing ${index + 1} of ${due.length}…`);
        try {
          if (each.itemMode.toLowerCase() !== "read") throw new Error("It has not been sent.");
          const kept = await fileSelected(each.itemId, wishes);
          for (const words of [...kept.warnings, ...(await tryCategory(each.itemId, category))]) warnings.add(words);
        } catch (error) {
          if (error instanceof SignedOut) throw error;
          failed.push(each);
          failures.push(`“${each.subject}” was not filed. ${error.message}`);
        }
      }
      left = failed;
      const count = due.length - failed.length;
      return { done: count ? `Filed ${counted(count)} in ${path}.` : null, failures, warnings: [...warnings] };
    },
  };
}
