// File-on-send. The tag is a custom property, which stays in Sent Items and goes to no recipient.
import { ask } from "./asking.js";
import { call } from "./gateway.js";
import { party, textOf } from "./messages.js";

export async function openDraft(item, awaited) {
  const { displayName, emailAddress } = Office.context.mailbox.userProfile;
  const properties = await ask(item, "loadCustomPropertiesAsync");
  const recipients = [...(await ask(item.to, "getAsync")), ...(await ask(item.cc, "getAsync"))];
  const pending = awaited.find((each) => each.tag === properties.get("tag"));

  async function cancel() {
    await call("DELETE", `awaited/${properties.get("tag")}`);
    properties.remove("tag");
    await ask(properties, "saveAsync");
  }

  const promised = (path) => ({ done: `It will be filed in ${path} once it is sent.`, cancel });

  return {
    heading: "File on send",
    action: "File on send",
    title: "",
    titleHint: "The subject, as it is sent",
    hasChoices: true,
    outcome: pending && promised(pending.path ?? "a folder that you can no longer see"),
    glimpse: {
      is_message: true,
      title: await ask(item.subject, "getAsync"),
      sender: party({ displayName, emailAddress }),
      recipients: recipients.slice(0, 100).map(party),
      text: await textOf(item),
    },
    async file(wishes, path) {
      const { tag } = await call("POST", "awaited", { mailbox: emailAddress, ...wishes });
      try {
        properties.set("tag", tag);
        await ask(properties, "saveAsync");
      } catch (error) {
        await call("DELETE", `awaited/${tag}`);
        throw error;
      }
      return promised(path);
    },
  };
}
