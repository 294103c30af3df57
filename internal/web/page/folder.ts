// The program's current folder, in memory, behind the calls that Go makes for files. With it the
// page reads and writes files through the same code as the terminal program.

import type { Bytes, NamedFile } from "./messages";

type Entry = { bytes: Bytes; id: number };
type Done = (error: { code: string } | null, result?: unknown) => void;

const constants = { O_WRONLY: 1, O_RDWR: 2, O_CREAT: 64, O_EXCL: 128, O_TRUNC: 512, O_APPEND: 1024, O_DIRECTORY: 65536 };
const here: Entry = { bytes: new Uint8Array(), id: 0 };
const entries = new Map([[".", here]]);
const handles = new Map<number, { entry: Entry; at: number }>();
let count = 2; // of entries and handles; the first are the standard streams

const nameOf = (path: string) => path.replace(/^\.?\/+/, "") || ".";

function find(path: string): Entry {
  const entry = entries.get(nameOf(path));
  if (!entry) throw { code: "ENOENT" };
  return entry;
}

function handle(fd: number) {
  const found = handles.get(fd);
  if (!found) throw { code: "EBADF" };
  return found;
}

function status(entry: Entry) {
  const unused = { dev: 0, nlink: 1, uid: 0, gid: 0, rdev: 0, blksize: 0, blocks: 0, atimeMs: 0, ctimeMs: 0 };
  const mode = entry === here ? 0o40777 : 0o100666;
  return { ...unused, mode, ino: entry.id, mtimeMs: entry.id, size: entry.bytes.length, isDirectory: () => entry === here };
}

export function put({ name, bytes }: NamedFile) {
  entries.set(nameOf(name), { bytes, id: ++count });
}

/** Returns what Go takes for Node's fs. The program gives a file its name once it is whole, and then it is `made`. */
export function fileSystem(made: (file: NamedFile) => void, print: (bytes: Bytes) => void) {
  function link(from: string, to: string) {
    entries.set(nameOf(to), find(from));
    made({ name: nameOf(to), bytes: find(to).bytes });
  }
  const calls: Record<string, (...args: never[]) => unknown> = {
    open(path: string, flags: number) {
      if (flags & constants.O_CREAT) put({ name: path, bytes: new Uint8Array() });
      handles.set(++count, { entry: find(path), at: 0 });
      return count;
    },
    read(fd: number, into: Bytes, offset: number, length: number, position: number | null) {
      const file = handle(fd);
      const part = file.entry.bytes.subarray(position ?? file.at).subarray(0, length);
      into.set(part, offset);
      if (position === null) file.at += part.length;
      return part.length;
    },
    write(fd: number, more: Bytes) {
      if (fd <= 2) {
        print(more);
        return more.length;
      }
      const { entry } = handle(fd);
      const bytes = new Uint8Array(entry.bytes.length + more.length);
      bytes.set(entry.bytes);
      bytes.set(more, entry.bytes.length);
      entry.bytes = bytes;
      return more.length;
    },
    close: (fd: number) => handles.delete(fd),
    fstat: (fd: number) => status(handle(fd).entry),
    stat: (path: string) => status(find(path)),
    lstat: (path: string) => status(find(path)),
    readdir: () => [...entries.keys()].slice(1),
    unlink: (path: string) => entries.delete(nameOf(path)),
    link,
    rename(from: string, to: string) {
      link(from, to);
      entries.delete(nameOf(from));
    },
    fsync() {},
  };
  const atOnce: Record<string, unknown> = { constants, writeSync: calls.write };
  const withCallback =
    (name: string) =>
    (...args: unknown[]) => {
      const done = args.pop() as Done;
      let result: unknown;
      try {
        if (!calls[name]) throw { code: "ENOSYS" };
        result = calls[name](...(args as never[]));
      } catch (error) {
        return done(error as { code: string });
      }
      done(null, result);
    };
  return new Proxy({}, { get: (_, name: string) => atOnce[name] ?? withCallback(name) });
}
