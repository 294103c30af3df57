// The screen as text and real controls, for a screen reader and for a thumb.

import { canvas, touch } from "./canvas";
import { element, part, write } from "./dom";
import type { Line, Send, Words } from "./messages";

const field = element("field", HTMLInputElement);
let typed = "";
let last: Words | undefined;
let settling: number | undefined;

/** A result is read out once it has stood for this long, and so not each time that it sharpens. */
const settleTime = 1500;

export function watchControls(send: Send) {
  part("buttons").onclick = ({ target, detail }) => {
    if (!(target instanceof HTMLButtonElement)) return;
    send({ Button: target.value });
    if (detail > 0) canvas.focus(); // after a click, the space bar must pause and not press it again
  };
  field.oninput = () => {
    const [old, now] = [[...typed], [...field.value]];
    const differs = old.findIndex((character, i) => character !== now[i]);
    const kept = differs < 0 ? old.length : differs;
    for (const _ of old.slice(kept)) send({ Key: "backspace" });
    if (now.length > kept) send({ Paste: now.slice(kept).join("") });
    typed = field.value;
  };
  // A sandboxed frame submits no form.
  field.onkeydown = ({ key, isComposing }) => {
    if (!isComposing && (key === "Enter" || key === "Escape")) send({ Key: key === "Enter" ? "enter" : "esc" });
  };
}

/** Keeps the elements that are there, so that the focus stays put. */
function showButtons(labels: string[]) {
  const row = part("buttons");
  while (row.children.length > labels.length) row.lastChild?.remove();
  labels.forEach((label, i) => {
    const button = row.querySelectorAll("button")[i] ?? row.appendChild(document.createElement("button"));
    if (button.value !== label) button.textContent = button.value = label;
  });
}

function showLine(line: Line | null) {
  const fresh = line?.Label !== last?.Line?.Label;
  if (!line && document.activeElement === field) canvas.focus();
  part("line").hidden = !line;
  if (!line) return;
  field.ariaLabel = field.placeholder = line.Label;
  if (fresh || document.activeElement !== field) typed = field.value = line.Text;
  if (fresh && touch.matches && !line.Optional) field.focus();
}

export function showWords(words: Words) {
  write("header", words.Header);
  write("result", words.Result);
  write("scene", words.Scene);
  write("message", words.Message);
  if (words.Result !== last?.Result) {
    clearTimeout(settling);
    settling = window.setTimeout(() => write("news", words.Result), settleTime);
  }
  showButtons(words.Buttons);
  showLine(words.Line);
  canvas.classList.toggle("scrolls", words.Scrolls);
  last = words;
}
