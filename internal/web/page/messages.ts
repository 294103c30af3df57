// What passes between the page and its worker. screen/messages.go explains the types that Go reads and writes.

export type Device = { Columns: number; Rows: number; Cell: number; Light: boolean; Touch: boolean; Hidden: boolean };
export type Gesture = "press" | "drag" | "release" | "wheel-up" | "wheel-down";

export type ScreenEvent =
  | { Device: Device }
  | { Link: string }
  | { Files: { Names: string[]; As: string; Flags: string } }
  | { Key: string }
  | { Paste: string }
  | { Pointer: { Did: Gesture; X: number; Y: number } }
  | { Button: string }
  | { Painted: true };

export type Send = (event: ScreenEvent) => void;

export type Stamp = { Cover: string; Text: string; Span: number; Part: number };
export type Frame = {
  Columns: number;
  Rows: number;
  Cell: number;
  Ink: number;
  Paper: number;
  Fresh: boolean;
  Stamps: Stamp[];
  Cells: string;
};
export type Button = { Label: string; Name: string; Action: string };
export type Line = { Label: string; Text: string; Optional: boolean };
export type Words = {
  Header: string;
  Result: string;
  Scene: string[];
  Message: string;
  Buttons: Button[];
  Line: Line | null;
  Scrolls: boolean;
  Link: string;
  Lesson: string;
};
export type Opened = { Fault: string; Remarks: string; Data: string };
export type Report = { Frame?: Frame; Words?: Words; Opened?: Opened; Quit?: true };

export type Bytes = Uint8Array<ArrayBuffer>;
export type NamedFile = { name: string; bytes: Bytes };
export type ToWorker = { program: string } | { file: NamedFile } | { event: ScreenEvent };
export type FromWorker = { report: string } | { file: NamedFile } | { font: Bytes } | { crash: string };

/** Reads base64, in which Go's JSON has its bytes. */
export function bytesOf(base64: string): Bytes {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
