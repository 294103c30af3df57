import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { bookscope, built, lesson, markup } from "./build";
import { button, download, drop, expect, open, test } from "./page";

const series = () => bookscope("run", "--steps", "3000", "--preset", "sparse", "--series", "-");

/** A random walk, in two columns with names that say nothing. */
function prices() {
  const rows = series().trim().split("\n").slice(1);
  return `apples,pears\n${rows.map((row) => `${5000 + Number(row.split(",")[1])},${9000 + Number(row.split(",")[3])}`).join("\n")}`;
}

test("a dropped book is replayed, and keeps the parameters", async ({ page }) => {
  await open(page, "p=0.002&seed=7");
  await drop(page, { "day.csv": series() });
  await expect(page.locator("#header")).toContainText("day.csv");
  await expect(page).toHaveURL(/p=0\.002.*seed=7/);
});

test("prices that are unclear are read again with a flag", async ({ page }) => {
  await open(page);
  await drop(page, { "fruit.csv": prices() });
  await expect(page.getByRole("alert")).toContainText("--column");
  await button(page, "Read it another way").click();
  await page.getByLabel("with any flags").fill('--column "pears"');
  await button(page, "As prices").click();
  await expect(page.locator("#message")).toContainText('fruit.csv: 3,000 prices from column "pears"');
});

test("a file that is too large or of no use is refused, and the book stays", async ({ page }) => {
  await open(page, "paused&seed=7");
  await page.keyboard.press(">");
  const large = test.info().outputPath("large.csv");
  writeFileSync(large, "");
  truncateSync(large, 50_000_001);
  await page.locator("#chooser").setInputFiles(large);
  await expect(page.getByRole("alert")).toContainText("large.csv is over 50 MB");
  await drop(page, { "bad.toml": "alpha = 7" });
  await expect(page.getByRole("alert")).toContainText("bad.toml:1: alpha");
  await drop(page, { [`${markup.slice(2)}\x1b[2J.csv`]: markup });
  await expect(page.getByRole("alert")).toContainText("script><img src=x");
  await expect(page.locator("img")).toHaveCount(0);
  await expect(page.locator("#header")).toContainText("step 100");
});

test("saved settings open in the terminal program, and in the page", async ({ page }) => {
  await open(page, "preset=sparse&p=0.002&seed=7");
  const { path } = await download(page, ".toml", () => page.keyboard.press("w"));
  const run = ["run", "--steps", "200", "--series", "-"];
  expect(bookscope(...run, "--config", path)).toBe(bookscope(...run, "--preset", "sparse", "--p", "0.002", "--seed", "7"));

  await open(page, "rule=i");
  await button(page, "files").click();
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Choose a file").click()]);
  await chooser.setFiles(path);
  await expect(page).toHaveURL(/p=0\.002.*seed=7/);
});

test("a plot is exported as pictures and numbers", async ({ page }) => {
  await open(page, "seed=7");
  await expect(page.locator("#result")).toContainText("H peaks");
  const nothing = async () => {};
  const [svg, png, csv] = await Promise.all([
    download(page, ".svg", nothing),
    download(page, ".png", nothing),
    download(page, ".csv", () => page.keyboard.press("x")),
  ]);
  expect(svg.text).toContain("H peaks");
  expect(readFileSync(png.path).readUint32BE(16)).toBe(1920); // its width
  expect(csv.text.split("\n").length).toBeGreaterThan(20);
});

test("a lesson is built in, dropped, and saved in a copy, and its words stay text", async ({ page }) => {
  async function shows(title: string) {
    await expect(page.locator("#scene")).toContainText(title);
    await expect(page.locator("#scene")).toContainText(markup);
    await expect(page.locator("#scene")).toContainText("after 你好");
    await expect(page.locator("#scene")).not.toContainText("\x1b");
    await expect(page.locator("img")).toHaveCount(0);
    await expect(page).toHaveTitle("bookscope");
  }
  await open(page, "", built("lesson.html"));
  await shows("Built in");
  await expect(page).toHaveURL(/lesson=week/);
  await page.reload();
  await shows("Built in");

  await drop(page, { "mine.toml": lesson("Dropped") });
  await shows("Dropped");
  await button(page, "files").click();
  const copy = await download(page, "mine.html", () => button(page, "Save this page with the open lesson").click());
  await open(page, "", copy.path);
  await shows("Dropped");
});
