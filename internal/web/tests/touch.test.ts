import type { Page } from "@playwright/test";
import { button, download, expect, open, phone, test } from "./page";

test.use(phone);

/** Taps a button, once it is seen to be wholly on screen and big enough for a thumb. */
async function tap(page: Page, name: string | RegExp) {
  const target = button(page, name);
  await expect(target).toBeInViewport({ ratio: 1 });
  const box = await target.boundingBox();
  expect(Math.min(box?.width ?? 0, box?.height ?? 0)).toBeGreaterThanOrEqual(44);
  await target.tap();
}

test("the tour is finished by touch, with every task done", async ({ page }) => {
  await open(page);
  await tap(page, "tour");
  const [title, task] = [page.locator("#scene p").first(), page.locator("#scene p").last()];
  await expect(title).toContainText("1 of");
  const scenes = Number((await title.innerText()).split(" ").pop());
  let tasks = 0;
  for (let scene = 1; scene <= scenes; scene++) {
    await expect(title).toContainText(`, ${scene} of`);
    const tasked = scene < scenes && (await task.innerText()).includes("Tap [");
    tasks += Number(tasked);
    // The first other button does the task, and "answer" gives way to "next" once it is done.
    await expect(async () => {
      if (!tasked) return;
      const labels = await page.locator("nav button").allInnerTexts();
      await tap(page, labels.includes("place") ? "place" : labels.filter((label) => !["answer", "next"].includes(label))[0]);
      await expect(button(page, "next")).toBeVisible({ timeout: 1000 });
    }).toPass({ intervals: [0], timeout: 90_000 });
    if (await button(page, "answer").count()) await tap(page, "answer");
    await page.screenshot({ path: test.info().outputPath(`scene-${scene}.png`), scale: "css" });
    await tap(page, scene < scenes ? "next" : "finish");
  }
  await expect(page.locator("#message")).toContainText("The lesson has ended");
  expect(tasks).toBeGreaterThan(scenes / 2);
});

test("the menu is searched and tapped, and a value typed on the device's keyboard", async ({ page }) => {
  await open(page, "paused");
  await tap(page, "menu");
  const field = page.getByRole("textbox");
  await expect(field).not.toBeFocused();
  await field.tap();
  await page.keyboard.insertText("alpha");
  await expect(page.locator("#message")).toContainText("α");
  await tap(page, "do it");
  await expect(page.getByLabel("α")).toBeFocused();
  await page.keyboard.insertText("0,35");
  await field.fill("0,25");
  await tap(page, "set");
  await expect(page).toHaveURL(/alpha=0\.25&/);
  await expect(field).toBeHidden();
});

test("a finger drags the slider, and scrolls the menu", async ({ page }) => {
  const fingers = await page.context().newCDPSession(page);
  async function swipe(x: number, y: number, across: number, down: number) {
    for (let i = 0; i <= 10; i++) {
      const touchPoints = [{ x: x + (across * i) / 10, y: y + (down * i) / 10 }];
      await fingers.send("Input.dispatchTouchEvent", { type: i ? "touchMove" : "touchStart", touchPoints });
    }
    await fingers.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }
  await open(page, "paused");
  const screen = await page.locator("#screen").boundingBox();
  await swipe(170, (screen?.y ?? 0) + (screen?.height ?? 0) - 40, -100, 0); // above the two rows of its meaning
  await expect(page).toHaveURL(/alpha=0\.1\d*&/);

  await tap(page, "menu");
  await expect(page.locator("#message")).toContainText("Lessons.");
  await swipe(200, 400, 0, -200);
  await expect(page.locator("#message")).not.toContainText("Lessons.");
  await expect(button(page, "open")).toBeVisible();
});

/** Does the menu's first match. */
async function choose(page: Page, words: string) {
  await tap(page, "menu");
  await page.getByRole("textbox").fill(words);
  await tap(page, "do it");
}

test("a student types a price, and finds the ladder and the account", async ({ page }) => {
  const [message, result] = [page.locator("#message"), page.locator("#result")];
  await open(page, "paused");
  await choose(page, "buy");
  await choose(page, "limit order");
  await tap(page, "type it");
  await page.getByLabel("Price of 1 share").fill("100,03");
  await tap(page, "place");
  await expect(message).toContainText("Your bid at 100.03 rests");
  await choose(page, "ladder");
  await expect(result).toContainText("Spread: 5 empty ticks");
  await page.screenshot({ path: test.info().outputPath("ladder.png"), scale: "css" });
  await choose(page, "your account");
  await expect(result).toContainText("Position +8, profit -0.640");
  await page.screenshot({ path: test.info().outputPath("account.png"), scale: "css" });
  await tap(page, "close out");
  await expect(result).toContainText("Position 0, profit -0.640");
  await choose(page, "zoom the lattice");
  await tap(page, "in");
  await tap(page, "done");
});

test("a lecturer adds a scene with its words, and plays it from the menu", async ({ page }) => {
  await open(page, "paused&pin=p=0.1");
  await choose(page, "add a scene");
  await page.getByLabel("The scene's words").fill("Compare the two.");
  const { text } = await download(page, ".toml", () => tap(page, "set"));
  expect(text).toMatch(/text = "Compare the two\."[\s\S]*beside = [\s\S]*p = 0\.1/);
  await choose(page, "bookscope-lesson");
  await expect(page.locator("#scene")).toContainText("Compare the two.");
});
