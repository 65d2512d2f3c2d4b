// A scanner types wherever the focus is. Digits that would be lost go to the barcode's field.

const code = document.getElementById("code");

document.addEventListener("keydown", (event) => {
  const isDigit = /^\d$/.test(event.key) && !(event.ctrlKey || event.metaKey || event.altKey);
  if (isDigit && !event.target.matches("input, textarea")) code.focus();
});
