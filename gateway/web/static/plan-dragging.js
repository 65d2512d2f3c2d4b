// Dropping records on a folder, or folders and classes on a class, opens the form that moves them.
import { boxesCarried, offerDragging } from "./dragging.js";

const NOUNS = { item: "records", folder: "folders", class: "classes" };

function load(kind, ids, title, form) {
  const isFolder = (target) => target.dataset.kind === "folder";
  return {
    label: ids.length > 1 ? `${ids.length} ${NOUNS[kind]}` : title.trim(),
    fits(target) {
      if (ids.includes(target.dataset.id)) return false;
      if (kind === "item") return isFolder(target) && !("closed" in target.dataset) && !target.ariaCurrent;
      return kind === "folder" || !isFolder(target);
    },
    drop(target) {
      const { path } = target.dataset;
      // Folders do not nest, so one that is dropped on another goes beside it.
      const to = kind === "folder" && isFolder(target) ? path.slice(0, path.lastIndexOf("/")) : path;
      location.assign(`${form}?${new URLSearchParams([...ids.map((id) => [kind, id]), ["to", to]])}`);
    },
  };
}

offerDragging((start) => {
  const node = start.closest("[data-movable] a[data-path]");
  if (node) return load(node.dataset.kind, [node.dataset.id], node.textContent, "/plan-move");
  const row = start.closest(".selectable > li[draggable]");
  if (!row) return null;
  const boxes = boxesCarried(row);
  const ids = boxes.map((box) => box.value);
  return load(boxes[0].name, ids, row.querySelector(".title").textContent, boxes[0].form.getAttribute("action"));
});
