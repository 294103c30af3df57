import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { built, go } from "./build";
import { open, test } from "./page";

const quantile = (values: number[], q: number) => values.toSorted((a, b) => a - b)[Math.ceil(q * values.length) - 1];

function report(work: string, times: number[], target: string) {
  const [median, most] = [0.5, 0.99].map((q) => quantile(times, q).toFixed(0));
  console.log(`${work}: median ${median} ms, 99th percentile ${most} ms, of ${times.length}; target ${target}`);
}

/** Presses a key, and returns the time until an element's text changes to match. The frame is painted before that. */
const timeKey = (page: Page, key: string, id: string, pattern: RegExp) =>
  page.evaluate(
    ([key, id, pattern]) =>
      new Promise<number>((done) => {
        const [start, element] = [performance.now(), document.getElementById(id) as HTMLElement];
        const observer = new MutationObserver(() => {
          if (!pattern.test(element.textContent ?? "")) return;
          observer.disconnect();
          done(performance.now() - start);
        });
        observer.observe(element, { childList: true });
        dispatchEvent(new KeyboardEvent("keydown", { key }));
      }),
    [key, id, pattern] as const,
  );

test("load to first frame", async ({ browser }) => {
  const times = [];
  for (let i = 0; i < 10; i++) {
    const page = await browser.newPage(); // in a new context, with nothing cached
    await open(page, "seed=1");
    times.push(await page.evaluate(() => performance.getEntriesByName("first frame")[0].startTime));
    await page.close();
  }
  report("load to first frame", times, "1000 ms");
});

for (const [work, plot] of Object.entries({ "a long run": "", "a filling map": "&plot=map" })) {
  test(`key to changed frame beside ${work}`, async ({ page }) => {
    const times = [];
    for (let seed = 1; seed <= 10; seed++) {
      await open(page, `preset=sparse&seed=${seed}${plot}`);
      for (let i = 0; i < 30; i++) {
        await page.waitForTimeout(40 + ((i * 7) % 30));
        times.push(await (i % 2 ? timeKey(page, "-", "header", /\b30\/s/) : timeKey(page, "+", "header", /\b100\/s/)));
      }
    }
    report(`key to changed frame beside ${work}`, times, "50 ms at the 99th percentile");
  });
}

test("key to a dense curve of a million steps", async ({ page }) => {
  await open(page, "seed=1");
  const times = [];
  for (let i = 0; i < 20; i++) {
    await page.waitForTimeout(500);
    times.push(await timeKey(page, `${3 + (i % 2)}`, "header", i % 2 ? /rule iv.*e[6-9] steps/ : /rule iii.*e[6-9] steps/));
  }
  report("key to a dense curve of a million steps", times, "300 ms");
});

test("the engine against native", async ({ page }) => {
  go(["test", "-c", "-o", built("engine"), "./sim/stats"]);
  go(["test", "-c", "-o", built("engine.wasm"), "./sim/stats"], { GOOS: "js", GOARCH: "wasm" });
  await page.addScriptTag({ path: join(go(["env", "GOROOT"]).trim(), "lib/wasm/wasm_exec.js") });
  let printed = "";
  page.on("console", (message) => {
    printed += `${message.text()}\n`;
  });
  const median = (text: string) =>
    quantile(
      [...text.matchAll(/([\d.]+) ns\/op/g)].map((found) => Number(found[1])),
      0.5,
    );
  for (const book of ["iv", "figure6"]) {
    const flags = ["-test.run=^$", `-test.bench=Step/^${book}$/engine`, "-test.count=5"];
    const native = median(execFileSync(built("engine"), flags, { encoding: "utf8" }));
    printed = "";
    await page.evaluate(`(async () => {
      const go = Object.assign(new Go(), { argv: ${JSON.stringify(["engine", ...flags])} });
      const program = Uint8Array.from(atob("${readFileSync(built("engine.wasm"), "base64")}"), (c) => c.charCodeAt(0));
      await go.run((await WebAssembly.instantiate(program, go.importObject)).instance);
    })()`);
    const here = median(printed);
    console.log(`a step of ${book}: ${here} ns against ${native} ns, ${(here / native).toFixed(1)}×; target 3×`);
  }
});
