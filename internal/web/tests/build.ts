import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const root = join(import.meta.dirname, "../../..");

/** Returns the path of something that is built for the tests. */
export const built = (name: string) => join(root, "internal/web/test-results", name);

export const go = (args: string[], env: Record<string, string> = {}) =>
  execFileSync("go", args, { cwd: root, env: { ...process.env, ...env }, encoding: "utf8" });

/** Runs the terminal program. */
export const bookscope = (...args: string[]) =>
  execFileSync(built("bookscope"), args, { encoding: "utf8", stdio: "pipe", maxBuffer: 1e8 });

/** Words that would do harm if they were ever taken for anything but text. */
export const markup = `</script><img src=x onerror="document.title='run'"><!--`;

export const lesson = (title: string) => `format = 1
[[scene]]
title = "${title}"
text = "Before ${markup.replaceAll('"', '\\"')} \\u001b[31m \\u001b]0;run\\u0007 after 你好"
`;

export default function build() {
  mkdirSync(built(""), { recursive: true });
  writeFileSync(built(`week "<1>" & 2.toml`), lesson("Built in"));
  go(["build", "-o", built("bookscope"), "."]);
  go(["run", "./internal/web", "-o", built("bookscope.html")]);
  go(["run", "./internal/web", "-o", built("lesson.html"), "--lesson", built(`week "<1>" & 2.toml`)]);
}
