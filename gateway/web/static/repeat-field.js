// A repeatable field always ends in an empty box. Without this, saving the form offers another.
function offerAnother(last) {
  if (!last.dataset.repeat || !last.value) return;
  const boxes = [...last.form.elements].filter((box) => box.name === last.name);
  if (boxes.at(-1) !== last) return;
  const another = last.cloneNode();
  another.value = "";
  another.removeAttribute("id");
  another.setAttribute("aria-label", `${last.dataset.repeat} ${boxes.length + 1}`);
  last.after(another);
}

document.addEventListener("input", ({ target }) => offerAnother(target));
// Somebody may have typed before this script arrived.
document.querySelectorAll("[data-repeat]").forEach(offerAnother);
