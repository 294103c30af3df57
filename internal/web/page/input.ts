// Turns keys, the mouse and fingers into the screen's events.

import { canvas, cellAt } from "./canvas";
import type { Gesture, Send } from "./messages";

const keyNames: Record<string, string> = {
  ArrowUp: "up",
  ArrowDown: "down",
  ArrowLeft: "left",
  ArrowRight: "right",
  PageUp: "pgup",
  PageDown: "pgdown",
  Home: "home",
  End: "end",
  Tab: "tab",
  Enter: "enter",
  Escape: "esc",
  Backspace: "backspace",
  Delete: "delete",
};

/** Returns a key's name, or "" if it is the browser's. */
function nameOf(e: KeyboardEvent): string {
  const character = [...e.key].length === 1;
  // AltGr, which some systems report as Ctrl and Alt, and a Mac's Option key type signs.
  const typesSign = character && e.altKey && !/^[a-z0-9 ]$/i.test(e.key);
  if (e.metaKey || ((e.ctrlKey || e.altKey) && !typesSign)) return "";
  if (character) return e.key;
  return e.key === "Tab" && e.shiftKey ? "shift+tab" : (keyNames[e.key] ?? "");
}

export function watchKeys(send: Send) {
  const ours = (e: Event) => !(e.target instanceof HTMLInputElement || document.querySelector("dialog[open]"));
  let last = "";
  addEventListener("keydown", (e) => {
    const key = nameOf(e);
    if (!key || !ours(e)) return;
    // Tab changes the plot. Straight after Esc it moves the focus, so that a keyboard can reach the buttons and leave.
    const onButton = e.target instanceof HTMLButtonElement;
    const browsers = e.key === "Tab" ? onButton || last === "esc" : onButton && (key === "enter" || key === " ");
    last = key;
    if (browsers) return;
    e.preventDefault();
    if (key === "esc") canvas.focus();
    if (!onButton || key !== "esc") send({ Key: key });
  });
  addEventListener("paste", (e) => {
    if (ours(e)) send({ Paste: e.clipboardData?.getData("text") ?? "" });
  });
}

/** How far a finger may stray in a tap, and how far it or a wheel goes for one turn, in CSS pixels. */
const slack = 10;
const notch = 40;

export function watchPointer(send: Send) {
  const did = (Did: Gesture, e: MouseEvent) => send({ Pointer: { Did, ...cellAt(e) } });
  let held: { start: PointerEvent; y: number; as: "tap" | "drag" | "scroll" } | undefined;
  let rolled = 0;
  function roll(distance: number, e: MouseEvent) {
    rolled += distance;
    if (Math.abs(rolled) < notch) return;
    did(rolled < 0 ? "wheel-up" : "wheel-down", e);
    rolled = 0;
  }

  // A finger presses only once it is known not to be scrolling.
  canvas.onpointerdown = (e) => {
    if (e.button !== 0 || !e.isPrimary) return;
    canvas.setPointerCapture(e.pointerId);
    held = { start: e, y: e.clientY, as: e.pointerType === "mouse" ? "drag" : "tap" };
    if (held.as === "drag") did("press", e);
  };
  canvas.onpointermove = (e) => {
    if (!held || !e.isPrimary) return;
    const [across, down] = [e.clientX - held.start.clientX, e.clientY - held.start.clientY];
    if (held.as === "tap" && Math.hypot(across, down) > slack) {
      held.as = Math.abs(across) > Math.abs(down) ? "drag" : "scroll";
      if (held.as === "drag") did("press", held.start);
    }
    if (held.as === "drag") did("drag", e);
    if (held.as === "scroll" && canvas.classList.contains("scrolls")) roll(held.y - e.clientY, held.start);
    held.y = e.clientY;
  };
  canvas.onpointerup = canvas.onpointercancel = (e) => {
    if (!held || !e.isPrimary) return;
    if (held.as === "tap" && e.type === "pointerup") did("press", held.start);
    did("release", e);
    held = undefined;
  };
  canvas.onwheel = (e) => {
    if (e.ctrlKey || e.metaKey) return; // the browser's zoom
    e.preventDefault();
    roll(e.deltaMode === e.DOM_DELTA_PIXEL ? e.deltaY : e.deltaY * notch, e);
  };
}
