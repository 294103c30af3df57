import type { Page } from "@playwright/test";
import { button, expect, open, phone, test } from "./page";

const paper = (page: Page) =>
  page.locator("#screen").evaluate((canvas: HTMLCanvasElement) => canvas.getContext("2d")?.getImageData(0, 0, 1, 1).data[0]);

for (const [name, device] of Object.entries({
  phone,
  tablet: { ...phone, viewport: { width: 820, height: 1180 }, deviceScaleFactor: 2 },
  laptop: { deviceScaleFactor: 1.25 },
  projector: { viewport: { width: 1920, height: 1080 } },
})) {
  test.describe(name, () => {
    test.use(device);
    test("it fills the window in the device's own pixels, dark and light", async ({ page }) => {
      await open(page, "seed=1");
      for (const colorScheme of ["dark", "light"] as const) {
        await page.emulateMedia({ colorScheme });
        await expect.poll(() => paper(page)).toBe(colorScheme === "dark" ? 0x14 : 0xff);
        await page.screenshot({ path: test.info().outputPath(`${name}-${colorScheme}.png`) });
      }
      await page.setViewportSize({ width: 600, height: 500 });
      const width = () => page.locator("#screen").evaluate((canvas) => canvas.getBoundingClientRect().width);
      await expect.poll(async () => Math.abs((await width()) - 590)).toBeLessThanOrEqual(10);
      const pixels = await page.locator("#screen").evaluate((canvas: HTMLCanvasElement) => canvas.width / devicePixelRatio);
      expect(await width()).toBeCloseTo(pixels, 1);
    });
  });
}

test("the browser keeps its shortcuts, and Esc then Tab reaches the buttons", async ({ page }) => {
  await open(page, "paused");
  const taken = (key: { key: string }) =>
    page.evaluate(
      (key) => !document.body.dispatchEvent(new KeyboardEvent("keydown", { ...key, bubbles: true, cancelable: true })),
      key,
    );
  for (const key of [
    { key: "r", ctrlKey: true },
    { key: "+", metaKey: true },
    { key: "F5" },
    { key: "ArrowLeft", altKey: true },
  ]) {
    expect(await taken(key), key.key).toBe(false);
  }
  expect(await taken({ key: "Tab" })).toBe(true);
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(page.locator("nav button:focus")).toBeInViewport();
});

test("after quitting or a crash, it starts again where it was", async ({ page }) => {
  await open(page, "rule=ii&seed=7");
  await page.keyboard.press("q");
  await expect(page.getByRole("dialog")).toContainText("bookscope has stopped");
  const [worker] = await Promise.all([page.waitForEvent("worker"), button(page, "Start again").click()]);
  await expect(page.locator("#loading")).toBeHidden();

  await worker.evaluate(() => setTimeout(() => self.onmessage?.(new MessageEvent("message", { data: { event: "no event" } }))));
  await expect(page.getByRole("dialog")).toContainText("bookscope has crashed");
  await expect(page.locator("#detail")).toContainText("panic");
  await button(page, "Start again").click();
  await page.keyboard.press("5");
  await expect(page).toHaveURL(/rule=v&.*seed=7/);
});

test("flat out, it still answers keys and measures", async ({ page }) => {
  await open(page, "speed=max&seed=1");
  await expect(page.locator("#header")).toContainText(/e[6-9] steps/);
  await page.keyboard.press("Space");
  await expect(page.locator("#header")).toContainText("paused");
});

test("a hidden tab does no work", async ({ page }) => {
  const hide = (value: boolean) =>
    page.evaluate((value) => {
      Object.defineProperty(document, "hidden", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, value);
  await open(page, "preset=sparse&speed=max&plot=map");
  // Go wakes only for a turn or a timer.
  const wakings = () =>
    page.workers()[0].evaluate(async () => {
      const { port1 } = (self as unknown as { host: { turns: MessageChannel } }).host.turns;
      const [wait, timer] = [self.setTimeout.bind(self), self.setTimeout];
      let count = 0;
      port1.addEventListener("message", () => count++);
      Object.assign(self, { setTimeout: (wake: () => void, time: number) => ++count && wait(wake, time) });
      await new Promise((done) => wait(done, 1000));
      Object.assign(self, { setTimeout: timer });
      return count;
    });
  expect(await wakings()).toBeGreaterThan(0);
  await hide(true);
  await expect.poll(wakings).toBe(0);
  await hide(false);
  await expect.poll(wakings).toBeGreaterThan(0);
});

test("a screen reader is told of a result, and not of steps", async ({ page }) => {
  await open(page, "seed=1");
  await expect(page.locator("#news")).toContainText("H peaks at");
  await expect(page.locator("#header")).toContainText(/step \d/);
  await expect(page.locator("[aria-live]").filter({ hasText: /step \d|\d steps/ })).toHaveCount(0);
  await page.keyboard.press("t");
  await expect(page.locator("[aria-live]").filter({ hasText: "A market is a row of offers" })).toHaveCount(1);
  await expect(page.getByRole("button", { name: "leave" })).toHaveCount(1);
});
