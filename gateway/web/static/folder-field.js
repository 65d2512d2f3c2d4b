// A page offers only the first folders. As someone types, this fetches the ones that match.
const choices = document.getElementById("folder-choices");
let pending;

document.addEventListener("input", async ({ target }) => {
  if (!choices || target.list !== choices) return;
  pending?.abort();
  pending = new AbortController();
  try {
    const address = `/folder-choices?q=${encodeURIComponent(target.value)}`;
    const paths = await (await fetch(address, { signal: pending.signal })).json();
    choices.replaceChildren(...paths.map((path) => new Option("", path)));
  } catch {
    // Overtaken by more typing, or offline. A path typed in full still works.
  }
});
