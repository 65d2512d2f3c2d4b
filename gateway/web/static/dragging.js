// Dragging things of this page onto classes and folders. What is dragged stays in this module,
// so nothing that comes from another page or program can be taken for it.
let carried = null;
let marked = null;

function mark(target) {
  marked?.classList.remove("drop-here");
  marked = target;
  marked?.classList.add("drop-here");
}

function targetOf(event) {
  const target = carried && event.target.closest?.("[data-path]");
  return target && carried.fits(target) ? target : null;
}

// `pickUp` is given the element that a drag starts on. For one of its own it answers with
// { label, fits(target), drop(target) }.
export function offerDragging(pickUp) {
  document.addEventListener("dragstart", (event) => {
    const load = event.target instanceof Element && pickUp(event.target);
    if (!load) return;
    carried = load;
    const label = Object.assign(document.createElement("div"), { className: "carried", textContent: load.label });
    document.body.append(label);
    event.dataTransfer.setData("text/plain", load.label);
    event.dataTransfer.setDragImage(label, -8, -8);
    setTimeout(() => label.remove());
  });
}

// A ticked row takes the other ticked rows with it.
export function boxesCarried(row) {
  const own = row.querySelector(":scope > input[type=checkbox]");
  return own.checked ? [...row.parentElement.querySelectorAll(":scope > li > input:checked")] : [own];
}

for (const name of ["dragenter", "dragover"]) {
  document.addEventListener(name, (event) => {
    mark(targetOf(event));
    if (marked) event.preventDefault();
  });
}
document.addEventListener("drop", (event) => {
  const target = targetOf(event);
  if (!target) return;
  event.preventDefault();
  carried.drop(target);
  carried = null;
  mark(null);
});
document.addEventListener("dragend", () => {
  carried = null;
  mark(null);
});
