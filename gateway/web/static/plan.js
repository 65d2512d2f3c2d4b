// Ticks every row of a list at once, and offers the classes that match what is being typed.
for (const label of document.querySelectorAll(".select-all")) {
  const all = label.querySelector("input");
  label.hidden = false;
  all.addEventListener("change", () => {
    for (const box of all.form.querySelectorAll("li > input[type=checkbox]")) box.checked = all.checked;
  });
}

const field = document.querySelector("input[list=class-choices]");
field?.addEventListener("input", async () => {
  const typed = field.value;
  const reply = await fetch(`/class-choices?q=${encodeURIComponent(typed)}`).catch(() => null);
  const paths = reply?.ok ? await reply.json() : null;
  if (paths && field.value === typed) field.list.replaceChildren(...paths.map((path) => new Option("", path)));
});
