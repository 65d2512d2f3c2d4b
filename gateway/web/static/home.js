// In a large file plan, counting all that is due takes a while, so it is done after the page shows.

const link = document.getElementById("count-due");
if (link) {
  const panel = link.closest("section");
  const words = link.textContent;
  link.textContent = "Counting the rest…";
  const text = await fetch(link.href).then((answer) => answer.text(), () => "");
  const counted = new DOMParser().parseFromString(text, "text/html")
    .querySelector(`section[aria-label="${panel.ariaLabel}"]`);
  if (counted && !panel.contains(document.activeElement)) panel.replaceWith(counted);
  else link.textContent = words;
}
