// Runs the program on a thread of its own, so that the page never waits for it.

import { fileSystem, put } from "./folder";
import type { Bytes, FromWorker, ToWorker } from "./messages";
import { unpack } from "./unpack";

/** From Go's wasm_exec.js, which the builder puts first. */
declare class Go {
  importObject: WebAssembly.Imports;
  exit: () => void;
  run(instance: WebAssembly.Instance): Promise<void>;
}

const post = (message: FromWorker) => postMessage(message);
const early: string[] = [];
let printed = "";

/** A message to oneself comes after the page's, with none of the delay of a timer. */
const turns = new MessageChannel();

/** What wasm/main.go calls. It replaces receive. */
const host = {
  receive: (event: string): unknown => early.push(event),
  ready(font: Bytes) {
    post({ font });
    queueMicrotask(() => {
      for (const event of early) host.receive(event);
    });
  },
  turns,
  report: (report: string) => post({ report }),
};

async function run(program: string) {
  const fs = fileSystem(
    (file) => post({ file }),
    (bytes) => {
      printed += new TextDecoder().decode(bytes);
    },
  );
  Object.assign(globalThis, { host, fs });
  const go = new Go();
  go.exit = () => post({ crash: printed });
  const response = new Response(unpack(program), { headers: { "Content-Type": "application/wasm" } });
  await go.run((await WebAssembly.instantiateStreaming(response, go.importObject)).instance);
}

self.onmessage = ({ data }: MessageEvent<ToWorker>) => {
  if ("event" in data) host.receive(JSON.stringify(data.event));
  else if ("file" in data) put(data.file);
  else run(data.program).catch((error) => post({ crash: String(error) }));
};
