import { readFileSync } from "node:fs";
import { bookscope, built, markup } from "./build";
import { expect, open, test } from "./page";

for (const flags of ["preset=trend", "preset=sparse", "preset=fat-tails", "model=maslov", "model=bak", "model=willmann"]) {
  test(`a seed gives the terminal's prices with ${flags}`, async ({ page }) => {
    const rows = bookscope("run", `--${flags}`, "--seed=7", "--burn=0", "--steps=2000", "--series=-").split("\n");
    await open(page, `${flags}&seed=7&paused`);
    for (let step = 100; step <= 2000; step += 100) {
      await page.keyboard.press(">");
      await expect(page.locator("#header")).toContainText(`step ${step.toLocaleString("en-GB")}`);
      const header = await page.locator("#header").innerText();
      const ticks = (name: string) => Math.round(100 * (Number(header.match(`${name} (-?[\\d.]*\\d)`)?.[1]) - 100));
      const [, , , bid, ask] = rows[step].split(",").map(Number);
      expect([ticks("bid"), ticks("ask")], header).toEqual([bid, ask]);
    }
  });
}

test("the address follows the state, and gives the same run", async ({ page }) => {
  async function quotesAfter100() {
    await page.keyboard.press(">");
    await expect(page.locator("#header")).toContainText("step 100");
    return (await page.locator("#header").innerText()).match(/spread.*ask [\d.]+/)?.[0];
  }
  await open(page, "preset=sparse&paused");
  await page.keyboard.press("2");
  await page.keyboard.press("r"); // a link starts afresh
  await expect(page).toHaveURL(/rule=ii&.*seed=\d+/);
  const [link, first] = [page.url().split("#")[1], await quotesAfter100()];
  await open(page, link);
  expect(first).toContain("Best bid");
  expect(await quotesAfter100()).toBe(first);

  await page.evaluate(() => location.assign("#lesson=tour"));
  await expect(page.locator("#scene")).toContainText("A market is a row of offers");
});

test("a bad link names its fault, as text, and opens the defaults", async ({ page }) => {
  await open(page, "rule=ii&alhpa=0.3");
  await expect(page.getByRole("alert")).toContainText("did you mean --alpha?");
  await expect(page.locator("#header")).toContainText("rule iv");
  await open(page, `preset=${encodeURIComponent(`${markup}\x1b[2J`)}`);
  await expect(page.getByRole("alert")).toContainText("</script><img src=x");
  await expect(page.getByRole("alert")).not.toContainText("\x1b");
  await expect(page.locator("img")).toHaveCount(0);
});

for (const sandbox of ["", 'sandbox="allow-scripts"']) {
  test(`it runs in a course site's <iframe ${sandbox}>`, async ({ page }) => {
    // The test answers these requests itself.
    const course = `<link rel="icon" href="data:,"><iframe ${sandbox} src="https://files.test/#rule=ii" width="900" height="600">`;
    await page.route("https://course.test/", (route) => route.fulfill({ contentType: "text/html", body: course }));
    const body = readFileSync(built("bookscope.html"));
    await page.route("https://files.test/", (route) => route.fulfill({ contentType: "text/html; charset=iso-8859-1", body }));
    await page.goto("https://course.test/");
    const frame = page.frameLocator("iframe");
    await expect(frame.locator("#header")).toContainText("rule ii");
    await frame.locator("#screen").click({ position: { x: 300, y: 5 } });
    await page.keyboard.press("5");
    await expect(frame.locator("#header")).toContainText("rule v");
    await expect.poll(() => page.frames()[1].evaluate(() => location.hash)).toContain("rule=v");
    await expect(frame.getByRole("dialog")).toHaveCount(0);
  });
}
