import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchChromium, launchFirefox } from "../../scripts/browsers.mjs";
import { folderWith } from "./run.js";

/**
 * Starts the browser for this file's tests, and gives a function that opens a page from its chunks.
 * Firefox's pages are Puppeteer's, so a test for both keeps to what that shares with Playwright.
 * A test fails if its page asks for anything else, or logs an error.
 */
export function pageOpener(name = "Chromium") {
  const isFirefox = name === "Firefox";
  let browser;
  beforeAll(async () => {
    browser = await (isFirefox ? launchFirefox() : launchChromium());
  });
  afterAll(() => browser?.close());
  return async (chunks, { hash = "", ...options } = {}) => {
    const url = pathToFileURL(join(folderWith({ "page.html": [...chunks].join("") }), "page.html")).href;
    const page = await browser.newPage(isFirefox ? {} : { offline: true, ...options });
    if (isFirefox) await page.setViewport(options.viewport ?? { width: 1280, height: 720 });
    const faults = [];
    // Firefox draws a fold's marker from a font of its own.
    const isOwn = (address) => address.split("#")[0] === url || (isFirefox && address.startsWith("data:font/"));
    page.on("request", (request) => isOwn(request.url()) || faults.push(request.url()));
    page.on("console", (message) => faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(url + hash);
    return page;
  };
}
