// Word, Excel and PowerPoint: the open document, as it is now.
import { ask } from "./asking.js";
import { upload } from "./gateway.js";

const ENDINGS = { Word: "docx", Excel: "xlsx", PowerPoint: "pptx" };

async function slicesOf(type, most = Infinity) {
  const sliceSize = Office.context.platform === Office.PlatformType.iOS ? 65536 : 4194304;
  const file = await ask(Office.context.document, "getFileAsync", type, { sliceSize });
  try {
    const slices = [];
    while (slices.length < Math.min(file.sliceCount, most)) {
      slices.push((await ask(file, "getSliceAsync", slices.length)).data);
    }
    return { slices, size: file.size };
  } finally {
    await ask(file, "closeAsync");
  }
}

function nameIn(url) {
  if (!/^https?:/i.test(url)) return url.split(/[\\/]/).pop();
  const name = new URL(url).pathname.split("/").pop();
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

export async function openDocument(host) {
  const name = nameIn(Office.context.document.url ?? "");
  const stem = name.replace(/\.\w{3,4}$/, "");
  // Office hands over its present-day format, whatever the file was opened from.
  const isModern = /\.(do[ct]|xl[st]|pp[ts]|pot)[xm]$|\.xlsb$/i.test(name);
  let text = "";
  if (host === Office.HostType.Word) {
    text = await slicesOf(Office.FileType.Text, 1).then(({ slices }) => slices[0] ?? "", () => "");
  }
  return {
    heading: "Save to records",
    action: "Save",
    title: stem,
    titleHint: "The document’s own title",
    glimpse: { title: stem, text: text.slice(0, 10000) },
    async file(wishes, path) {
      const { slices, size } = await slicesOf(Office.FileType.Compressed);
      const content = new Blob(slices.map((each) => new Uint8Array(each)));
      if (content.size !== size) throw new Error("Office handed over only part of the document. Nothing was saved.");
      const kept = await upload(content, isModern ? name : `${stem || "Untitled"}.${ENDINGS[host]}`, wishes);
      return { done: `“${kept.title}” is saved in ${path}.`, kept, warnings: kept.warnings };
    },
  };
}
