// Paints cells at whole pixels of the device, so that blocks join and letters are sharp.

import { element, part } from "./dom";
import { bytesOf, type Device, type Frame, type Stamp } from "./messages";

export const canvas = element("screen", HTMLCanvasElement);
const context = canvas.getContext("2d", { alpha: false });
const light = matchMedia("(prefers-color-scheme: light)");
export const touch = document.body.classList.toggle("touch", matchMedia("(pointer: coarse)").matches);

let stamps: Uint8Array[] = [];
let image = new ImageData(1, 1);
let cell = 1;

export function device(): Device {
  const { width, height } = part("stage").getBoundingClientRect();
  // Type grows with the display and not with the window, so that the browser's zoom still changes it.
  const short = Math.min(screen.width, screen.height);
  const usual = Math.max(8, touch ? short / 74 : Math.min(screen.width / 142, short / 80));
  // Unless it is upright, it gives up a little to reach 80 columns by 24 rows, and whatever it must to reach 40 by 10.
  const whole = Math.min(width / 80, height / 48);
  const size = width > height && whole >= 0.85 * usual ? Math.min(usual, whole) : Math.min(usual, width / 40, height / 20);
  const Cell = Math.max(4, Math.floor(size * devicePixelRatio + 0.01));
  const count = (length: number) => Math.max(1, Math.floor((length * devicePixelRatio) / Cell));
  return {
    Cell,
    Columns: count(width),
    Rows: count(height / 2),
    Light: light.matches,
    Touch: touch,
    Hidden: document.hidden,
  };
}

export function watchDevice(changed: () => void) {
  new ResizeObserver(changed).observe(part("stage"));
  document.addEventListener("visibilitychange", changed);
  light.addEventListener("change", changed);
  const watchDensity = () => {
    const density = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    density.addEventListener("change", watchDensity, { once: true });
    changed();
  };
  watchDensity();
  // A phone's keyboard covers the page instead of shrinking it.
  visualViewport?.addEventListener("resize", function () {
    document.body.style.height = `${Math.round(this.height * this.scale)}px`;
    if (this.scale === 1) scrollTo(0, 0);
  });
}

export function cellAt({ clientX, clientY }: { clientX: number; clientY: number }) {
  const { left, top } = canvas.getBoundingClientRect();
  const size = cell / devicePixelRatio;
  return { X: Math.floor((clientX - left) / size), Y: Math.floor((clientY - top) / (2 * size)) };
}

function reset(frame: Frame) {
  stamps = [];
  cell = frame.Cell;
  image = new ImageData(frame.Columns * cell, frame.Rows * 2 * cell);
  canvas.width = image.width;
  canvas.height = image.height;
  const spare = part("stage").clientWidth * devicePixelRatio - image.width;
  const css = (pixels: number) => `${pixels / devicePixelRatio}px`;
  Object.assign(canvas.style, { width: css(image.width), height: css(image.height), left: css(Math.max(0, spare >> 1)) });
  const { style } = document.documentElement;
  style.setProperty("--ink", `#${frame.Ink.toString(16).padStart(6, "0")}`);
  style.setProperty("--paper", `#${frame.Paper.toString(16).padStart(6, "0")}`);
  style.colorScheme = frame.Paper > frame.Ink ? "light" : "dark";
}

/** A lesson may be in a script that the built-in fonts lack. */
function coverOf({ Cover, Text, Span, Part }: Stamp): Uint8Array {
  const pen = Text && Object.assign(document.createElement("canvas"), { width: cell, height: 2 * cell }).getContext("2d");
  if (!pen) return bytesOf(Cover);
  pen.font = `${1.7 * cell}px sans-serif`;
  pen.textAlign = "center";
  pen.fillText(Text, (Span / 2 - Part) * cell, 1.6 * cell, Span * cell);
  return Uint8Array.from(pen.getImageData(0, 0, cell, 2 * cell).data.filter((_, i) => i % 4 === 3));
}

/** Returns a pixel of an ImageData, whose red is its low byte. */
function mix(paper: number, ink: number, cover: number): number {
  const channel = (shift: number) => (((paper >> shift) & 255) * (255 - cover) + ((ink >> shift) & 255) * cover + 127) / 255;
  return (255 << 24) | (channel(0) << 16) | (channel(8) << 8) | channel(16);
}

export function paint(frame: Frame) {
  if (frame.Fresh) reset(frame);
  stamps.push(...frame.Stamps.map(coverOf));
  const cells = new Int32Array(bytesOf(frame.Cells).buffer);
  const pixels = new Int32Array(image.data.buffer);
  const { width } = image;
  const rowOf = (i: number) => Math.floor(cells[i] / frame.Columns) * 2 * cell;
  for (let i = 0; i < cells.length; i += 4) {
    const [place, stamp, ink, paper] = cells.subarray(i, i + 4);
    const cover = stamps[stamp];
    const [bare, solid] = [mix(paper, ink, 0), mix(paper, ink, 255)];
    for (let n = 0, start = rowOf(i) * width + (place % frame.Columns) * cell; n < cover.length; start += width) {
      for (let x = 0; x < cell; x++, n++) {
        pixels[start + x] = cover[n] === 0 ? bare : cover[n] === 255 ? solid : mix(paper, ink, cover[n]);
      }
    }
  }
  context?.putImageData(image, 0, 0, 0, rowOf(0), width, rowOf(cells.length - 4) - rowOf(0) + 2 * cell);
}
