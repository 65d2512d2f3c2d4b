// Masking with the pointer. It only writes lines in the form's own boxes, and draws what they say.
const { areas, phrases } = document.getElementById("masks").elements;
const tools = document.getElementById("tools");
const [here, everywhere] = tools.querySelectorAll("button");
const papers = [...document.querySelectorAll(".paper")];
const EDGES = ["left", "top", "right", "bottom"];
const AREA = /^((?:file \d+ )?page \d+):?((?: [\d.]+){4})?$/;
const words = new Map();

const linesOf = (box) => box.value.split("\n").filter((line) => line.trim());
const say = (news) => (tools.querySelector('[role="status"]').textContent = news);

function write(box, lines) {
  box.value = lines.join("\n");
  drawAreas();
}

function addArea(paper, area) {
  const edges = EDGES.map((edge) => Math.min(100, Math.max(0, area[edge])).toFixed(2));
  write(areas, [...linesOf(areas), `${paper.dataset.place}: ${edges.map(Number).join(" ")}`]);
}

function place(element, { left, top, right, bottom }) {
  const sizes = { left, top, width: right - left, height: bottom - top };
  for (const [name, size] of Object.entries(sizes)) element.style[name] = `${size}%`;
}

function drawAreas() {
  for (const old of document.querySelectorAll("button.area")) old.remove();
  linesOf(areas).forEach((line, index) => {
    const [, name, edges] = AREA.exec(line.trim().toLowerCase().replace(/[\s,;%]+/g, " ")) ?? [];
    const [left, top, right, bottom] = (edges ?? "0 0 100 100").trim().split(" ").map(Number);
    const button = Object.assign(document.createElement("button"), { className: "area" });
    button.title = button.ariaLabel = `Remove the area ${line}`;
    button.addEventListener("click", () => {
      write(areas, linesOf(areas).filter((_, other) => other !== index));
      say("The area is removed.");
    });
    place(button, { left, top, right, bottom });
    papers.find((paper) => paper.dataset.place === name)?.append(button);
  });
}

// Unseen words lie over the picture's, so that the browser's own selecting works.
async function addWords(paper) {
  const reply = await fetch(paper.dataset.words);
  const spans = (reply.ok ? await reply.json() : []).map((word) => {
    const span = Object.assign(document.createElement("span"), { className: "word" });
    span.textContent = `${word.text} `;
    Object.assign(span.style, { left: `${word.left}%`, top: `${word.top}%` });
    words.set(span, word);
    return span;
  });
  paper.firstElementChild.after(...spans);
  const widths = spans.map((span) => span.offsetWidth || 1);
  new ResizeObserver(() => {
    spans.forEach((span, index) => {
      const [{ left, top, right, bottom }, next] = [words.get(span), words.get(spans[index + 1])];
      const end = next?.top === top && next.left > right && next.left < right + 2 ? next.left : right;
      const across = ((end - left) * paper.clientWidth) / widths[index];
      span.style.scale = `${across / 100} ${((bottom - top) * paper.clientHeight) / 10000}`;
    });
  }).observe(paper);
}

function selected() {
  const selection = getSelection();
  if (selection.isCollapsed) return [];
  const range = selection.getRangeAt(0);
  const onlyTouches = ({ firstChild: text }) =>
    (range.startContainer === text && range.startOffset >= text.length - 1) ||
    (range.endContainer === text && range.endOffset === 0);
  return [...words.keys()].filter((span) => range.intersectsNode(span) && !onlyTouches(span));
}

function maskHere() {
  const bars = [];
  for (const span of selected()) {
    const [word, bar] = [words.get(span), bars.at(-1)];
    if (bar?.paper === span.parentElement && Math.abs(bar.top - word.top) < 0.4) {
      for (const edge of ["left", "top"]) bar[edge] = Math.min(bar[edge], word[edge]);
      for (const edge of ["right", "bottom"]) bar[edge] = Math.max(bar[edge], word[edge]);
    } else bars.push({ ...word, paper: span.parentElement });
  }
  for (const bar of bars) addArea(bar.paper, bar);
  say("Masked. Choose a mask to remove it.");
}

function maskEverywhere() {
  const phrase = selected().map((span) => words.get(span).text).join(" ");
  write(phrases, [...linesOf(phrases), phrase]);
  say("Added to the phrases. The preview shows where it occurs.");
}

function draw(paper, start) {
  const at = ({ clientX, clientY }) => {
    const { x, y, width, height } = paper.getBoundingClientRect();
    return [(100 * (clientX - x)) / width, (100 * (clientY - y)) / height];
  };
  const [x1, y1] = at(start);
  const areaTo = ([x2, y2]) => ({
    left: Math.min(x1, x2), top: Math.min(y1, y2), right: Math.max(x1, x2), bottom: Math.max(y1, y2),
  });
  const outline = Object.assign(document.createElement("div"), { className: "area" });
  paper.append(outline);
  paper.setPointerCapture(start.pointerId);
  paper.onpointermove = (event) => place(outline, areaTo(at(event)));
  paper.onpointerup = paper.onpointercancel = (event) => {
    paper.onpointermove = paper.onpointerup = paper.onpointercancel = null;
    outline.remove();
    const area = areaTo(at(event));
    if (event.type === "pointerup" && area.right - area.left > 0.3 && area.bottom - area.top > 0.3) {
      addArea(paper, area);
      say("Masked. Choose a mask to remove it.");
    }
  };
}

const isDrawing = () => tools.querySelector(":checked").value === "draw";
const showTool = () => tools.parentElement.classList.toggle("drawing", isDrawing());

for (const paper of papers) {
  const picture = paper.firstElementChild;
  if (picture.complete && picture.naturalWidth) addWords(paper);
  else picture.addEventListener("load", () => addWords(paper), { once: true });
  paper.addEventListener("pointerdown", (event) => {
    if (isDrawing() && event.button === 0 && event.target === picture) draw(paper, event);
  });
}
for (const [button, mask] of [[here, maskHere], [everywhere, maskEverywhere]]) {
  // Pressing it must not clear the selection that it acts on.
  button.addEventListener("mousedown", (event) => event.preventDefault());
  button.addEventListener("click", () => {
    mask();
    getSelection().removeAllRanges();
  });
}
document.addEventListener("selectionchange", () => {
  here.disabled = everywhere.disabled = !selected().length;
});
tools.addEventListener("change", showTool);
areas.addEventListener("input", drawAreas);
tools.hidden = !papers.length;
showTool();
drawAreas();
