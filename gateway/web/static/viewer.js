// Fits each body's frame to its content, and swaps an office file's text for its pages.
// A page that puts a viewer in later calls `enliven` on it.

const TALLEST = 30000;
const SMALLEST_ZOOM = 0.5;

function fit(frame) {
  const root = frame.contentDocument?.documentElement;
  const content = root?.querySelector("body > div");
  if (!content) return;
  // Mail that was laid out for a wide window shrinks to fit, and past that it scrolls.
  content.style.zoom = "";
  if (root.scrollWidth > root.clientWidth) {
    content.style.zoom = Math.max(SMALLEST_ZOOM, (root.clientWidth - 24) / (root.scrollWidth - 12));
  }
  const scrollbar = frame.clientHeight - root.clientHeight;
  frame.style.height = `${Math.min(TALLEST, Math.ceil(root.getBoundingClientRect().height) + scrollbar)}px`;
}

function keepFitted(frame) {
  let width;
  frame.addEventListener("load", () => fit(frame));
  new ResizeObserver(() => {
    if (width !== frame.offsetWidth) requestAnimationFrame(() => fit(frame));
    width = frame.offsetWidth;
  }).observe(frame);
}

async function prepare(shown) {
  const status = shown.querySelector(".preparing");
  const before = [...status.childNodes];
  status.textContent = "Laying out its pages…";
  try {
    const reply = await fetch(shown.dataset.prepare, { redirect: "error" });
    const pane = new DOMParser().parseFromString(await reply.text(), "text/html");
    const made = pane.querySelector(".shown");
    if (reply.ok && made) return shown.replaceWith(made);
  } catch {
    // The link below does the same, and says what is wrong.
  }
  status.replaceChildren(...before);
}

export async function enliven(root) {
  root.querySelectorAll(".viewer iframe").forEach(keepFitted);
  for (const shown of root.querySelectorAll("[data-prepare]")) {
    if (shown.isConnected) await prepare(shown);
  }
}

enliven(document);
