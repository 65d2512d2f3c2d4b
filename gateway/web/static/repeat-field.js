// A repeatable field always ends in an empty box. Without this, saving the form offers another.
document.addEventListener("input", ({ target }) => {
  if (!target.dataset.repeat || !target.value) return;
  const boxes = [...target.form.elements].filter((box) => box.name === target.name);
  if (boxes.at(-1) !== target) return;
  const another = target.cloneNode();
  another.value = "";
  another.removeAttribute("id");
  another.setAttribute("aria-label", `${target.dataset.repeat} ${boxes.length + 1}`);
  target.after(another);
});
