import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { test as base, expect, type Page } from "@playwright/test";
import { built } from "./build";

export { expect };

/** Every test also fails if the page asks the network for anything, or logs an error, as it does when its policy stops it. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const faults: string[] = [];
    page.context().on("request", (request) => {
      if (!request.isNavigationRequest() && !/^(blob|data):/.test(request.url())) faults.push(request.url());
    });
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const phone = { viewport: { width: 390, height: 700 }, deviceScaleFactor: 3, hasTouch: true, isMobile: true };

export async function open(page: Page, link = "", file = built("bookscope.html")) {
  await page.goto("about:blank");
  await page.goto(`${pathToFileURL(file)}#${link}`);
  await expect(page.locator("#loading")).toBeHidden();
}

export const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });

export async function drop(page: Page, files: Record<string, string>) {
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.locator("#screen").dispatchEvent("drop", { dataTransfer });
}

/** Does something, and returns the file that is then downloaded with this ending. */
export async function download(page: Page, ending: string, act: () => Promise<void>) {
  const [file] = await Promise.all([page.waitForEvent("download", (file) => file.suggestedFilename().endsWith(ending)), act()]);
  const path = test.info().outputPath(file.suggestedFilename());
  await file.saveAs(path);
  return { path, text: readFileSync(path, "utf8") };
}
