// Files that are dropped, chosen or made. None leaves the device.

import { element, part, pristine, write } from "./dom";
import { type Bytes, bytesOf, type NamedFile, type Opened, type ToWorker } from "./messages";

/** A file is held whole, several times over, and a phone has little memory. */
const mostMegabytes = 50;

const dialog = element("files", HTMLDialogElement);
const builtIn = element("lesson", HTMLMetaElement);

/** All that the program's folder holds, so that it can be started again. */
export const folder = new Map<string, Bytes>();
if (builtIn.dataset.source) folder.set(builtIn.content, bytesOf(builtIn.dataset.source));

/** The link that an address without one stands for. */
export const firstLink = builtIn.content && `lesson=${encodeURIComponent(builtIn.content)}`;

let lesson = "";
let data = "";

export function noteLesson(name: string) {
  lesson = name;
  write("save", lesson ? "Save this page with the open lesson" : "Save this page");
}

export function showNotice(text: string, canReread = false) {
  part("notice").hidden = !text;
  part("reread").hidden = !canReread;
  write("notice-text", text.replaceAll("\n", "\n\n"));
}

export function showOpened({ Fault, Remarks, Data }: Opened) {
  data = Data;
  part("reading").hidden = !data;
  write("data", data);
  showNotice(Fault || Remarks, Data !== "");
}

/** Its link stays in the dialog, for a browser that allows one download at a time. */
function download(name: string, content: BlobPart) {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  const link = Object.assign(document.createElement("a"), { href, download: name, textContent: name });
  part("made").hidden = false;
  part("made").appendChild(link).click();
}

export function keep({ name, bytes }: NamedFile) {
  folder.set(name, bytes);
  download(name, bytes);
}

function saveCopy() {
  const copy = pristine.cloneNode(true) as HTMLElement;
  const source = Array.from(folder.get(lesson) ?? [], (byte) => String.fromCharCode(byte)).join("");
  if (lesson) {
    copy.querySelector("#lesson")?.setAttribute("content", lesson);
    copy.querySelector("#lesson")?.setAttribute("data-source", btoa(source));
  }
  download(`${lesson.replace(/\.toml$/i, "") || "bookscope"}.html`, `<!doctype html>\n${copy.outerHTML}`);
}

export function watchFiles(post: (message: ToWorker) => void) {
  function read(Names: string[], As = "", Flags = "") {
    dialog.close();
    showNotice(`Reading ${Names.join(", ")} …`);
    post({ event: { Files: { Names, As, Flags } } });
  }
  async function take(files: File[]) {
    dialog.close();
    for (const file of files) {
      if (file.size <= mostMegabytes * 1e6) continue;
      const mend = "Cut it down, or open it in the terminal program.";
      return showNotice(`${file.name} is over ${mostMegabytes} MB, the most that this page takes. ${mend}`);
    }
    for (const file of files) {
      const buffer = await file.arrayBuffer().catch(() => undefined);
      if (!buffer) return showNotice(`${file.name} cannot be read. If it is a folder, choose the files in it.`);
      const named = { name: file.name, bytes: new Uint8Array(buffer) };
      folder.set(named.name, named.bytes);
      post({ file: named });
    }
    if (files.length > 0) read(files.map((file) => file.name));
  }

  const chooser = element("chooser", HTMLInputElement);
  chooser.onchange = () => {
    take([...(chooser.files ?? [])]);
    chooser.value = ""; // so that a file that has been edited can be chosen again
  };
  addEventListener("dragover", (e) => e.preventDefault());
  addEventListener("drop", (e) => {
    e.preventDefault();
    take([...(e.dataTransfer?.files ?? [])]);
  });
  for (const kind of ["prices", "book"]) {
    part(`as-${kind}`).onclick = () => read([data], kind, element("flags", HTMLInputElement).value);
  }
  write("limit", `${mostMegabytes} MB`);
  part("choose").onclick = () => chooser.click();
  part("save").onclick = saveCopy;
  part("more").onclick = part("reread").onclick = () => dialog.showModal();
  part("close").onclick = () => dialog.close();
  part("dismiss").onclick = () => showNotice("");
  addEventListener("keydown", ({ key }) => key === "Escape" && showNotice(""));
  dialog.onclose = () => part("screen").focus();
}
