// Joins the page to the program in its worker. Whatever the screen shows, and where, is decided in Go.

import { canvas, device, paint, watchDevice } from "./canvas";
import { element, part, write } from "./dom";
import { firstLink, folder, keep, noteLesson, showOpened, watchFiles } from "./files";
import { watchKeys, watchPointer } from "./input";
import type { FromWorker, Report, Send, ToWorker } from "./messages";
import { showWords, watchControls } from "./words";

const stopped = element("stopped", HTMLDialogElement);
let worker: Worker | undefined;
let link = location.hash.slice(1);
let linking = 0;

const post = (message: ToWorker) => worker?.postMessage(message);
const send: Send = (event) => post({ event });

function start() {
  if (!globalThis.WebAssembly || !globalThis.DecompressionStream) {
    return stop("This browser cannot run bookscope.", "It needs WebAssembly and DecompressionStream. Try a newer one.");
  }
  part("loading").hidden = false;
  const source = element("worker", HTMLMetaElement).content;
  worker = new Worker(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
  worker.onerror = (e) => crash(e.message ?? "The browser, or the site that shows this page, did not let it start.");
  worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
    if ("report" in data) show(JSON.parse(data.report));
    else if ("file" in data) keep(data.file);
    else if ("font" in data) document.fonts.add(new FontFace("bookscope", data.font));
    else crash(data.crash);
  };
  post({ program: part("program").textContent ?? "" });
  for (const [name, bytes] of folder) post({ file: { name, bytes } });
  send({ Device: device() });
  send({ Link: link || firstLink });
}

function stop(heading: string, detail = "") {
  worker?.terminate();
  worker = undefined;
  part("loading").hidden = true;
  write("why", heading);
  write("detail", detail);
  part("report").hidden = !detail;
  if (!stopped.open) stopped.showModal();
}

function crash(detail: string) {
  if (worker) stop("bookscope has crashed.", `#${link}\n${detail}`);
}

function show({ Frame, Words, Opened, Quit }: Report) {
  if (Frame) {
    paint(Frame);
    if (!part("loading").hidden) performance.mark("first frame");
    part("loading").hidden = true;
    send({ Painted: true });
  }
  if (Words) {
    showWords(Words);
    noteLesson(Words.Lesson);
    follow(Words.Link);
  }
  if (Opened) showOpened(Opened);
  if (Quit) stop("bookscope has stopped.");
}

/** Browsers refuse an address that changes many times a second, as it would while a slider is dragged. */
function follow(latest: string) {
  if (latest === link) return;
  link = latest;
  clearTimeout(linking);
  linking = window.setTimeout(() => {
    // A frame that was given the page as text has no address to change.
    if (location.protocol !== "about:") history.replaceState(null, "", `#${link}`);
  }, 300);
}

addEventListener("hashchange", () => {
  link = location.hash.slice(1);
  send({ Link: link || firstLink });
  stopped.close();
});
addEventListener("error", (e) => e.error && crash(e.message));
part("again").onclick = stopped.onclose = () => {
  stopped.close();
  if (!worker) start();
  canvas.focus();
};
watchDevice(() => send({ Device: device() }));
watchKeys(send);
watchPointer(send);
watchControls(send);
watchFiles(post);
start();
