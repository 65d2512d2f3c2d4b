// Offers the Print button once every page has been drawn, and shrinks mail that is too wide.

const PRINTED_WIDTH = 680; // 180 mm

function fit(box) {
  const content = box.firstElementChild;
  const room = Math.min(box.clientWidth, PRINTED_WIDTH);
  content.style.zoom = "";
  if (box.scrollWidth > room + 1) content.style.zoom = room / box.scrollWidth;
}

const button = document.getElementById("print");
const pictures = [...document.images];
let waiting = pictures.length;

function report() {
  button.disabled = waiting > 0;
  button.textContent = waiting ? `Drawing pages: ${waiting} to go` : "Print";
}

for (const picture of pictures) {
  const settle = () => {
    if (!picture.naturalWidth) picture.replaceWith(`${picture.alt} could not be drawn.`);
    waiting -= 1;
    report();
  };
  if (picture.complete) settle();
  else for (const name of ["load", "error"]) picture.addEventListener(name, settle);
}
report();
button.hidden = false;
button.addEventListener("click", () => print());
for (const name of ["load", "beforeprint"]) {
  addEventListener(name, () => document.querySelectorAll(".markup").forEach(fit));
}
