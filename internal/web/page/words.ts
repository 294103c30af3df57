// The screen as text and real controls, for a screen reader and for a thumb.

import { canvas, touch } from "./canvas";
import { element, part, write } from "./dom";
import type { Button, Line, Send, Words } from "./messages";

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

/** Gives each item a child. It keeps those that are there, so that the focus stays put and only changes are read out. */
function fill<T>(id: string, tag: string, items: T[], show: (child: Element, item: T) => void) {
  const parent = part(id);
  while (parent.children.length > items.length) parent.lastChild?.remove();
  for (const [i, item] of items.entries()) show(parent.children[i] ?? parent.appendChild(document.createElement(tag)), item);
}

function showButton(button: Element, { Label, Name, Action }: Button) {
  write(button, Label);
  button.setAttribute("aria-label", Name);
  button.setAttribute("value", Action);
}

function showLine(line: Line | null) {
  const fresh = line?.Label !== last?.Line?.Label;
  if (!line && document.activeElement === field) canvas.focus();
  part("line").hidden = !line;
  if (!line) return;
  field.ariaLabel = field.placeholder = line.Label;
  if (fresh || document.activeElement !== field) typed = field.value = line.Text;
  if (fresh && touch && !line.Optional) field.focus();
}

export function showWords(words: Words) {
  write("header", words.Header);
  write("result", words.Result);
  fill("scene", "p", words.Scene, write);
  write("message", words.Message);
  if (words.Result !== last?.Result) {
    clearTimeout(settling);
    settling = window.setTimeout(() => write("news", words.Result), settleTime);
  }
  fill("buttons", "button", words.Buttons, showButton);
  part("bar").style.setProperty("--half", `${Math.ceil((words.Buttons.length + 1) / 2)}`);
  showLine(words.Line);
  canvas.classList.toggle("scrolls", words.Scrolls);
  last = words;
}
