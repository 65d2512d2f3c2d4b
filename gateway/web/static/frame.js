// What every page does with a script: tell the server the time zone, and open help and menus.

const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
const secure = location.protocol === "https:" ? "; secure" : "";
document.cookie = `capture_gateway_zone=${zone}; path=/; max-age=31536000; samesite=lax${secure}`;

// Help opens beside the page, so that nothing that has been typed is lost.
const help = document.getElementById("help");
document.getElementById("to-help")?.addEventListener("click", async (event) => {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const address = event.currentTarget.href;
  const text = await fetch(address).then((answer) => answer.text(), () => "");
  const topic = new DOMParser().parseFromString(text, "text/html").getElementById("topic");
  if (!topic) return location.assign(address);
  topic.removeAttribute("id");
  help.lastElementChild.replaceWith(topic);
  help.showModal();
});
help?.addEventListener("click", (event) => event.target === help && help.close());

const openMenus = () => document.querySelectorAll("details.menu[open]");
for (const name of ["click", "focusin"]) {
  document.addEventListener(name, (event) => {
    for (const menu of openMenus()) menu.open = menu.contains(event.target);
  });
}
document.addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  for (const menu of openMenus()) {
    menu.open = false;
    menu.firstElementChild.focus();
  }
});

// On a phone the row of an area's pages is wider than the screen.
const current = document.querySelector(".siblings [aria-current]");
if (current) current.parentElement.scrollLeft = current.offsetLeft - 48;
