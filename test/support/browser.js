import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchChromium, launchFirefox } from "../../scripts/browsers.mjs";
import { folderWith } from "./run.js";

/**
 * Starts the browser for this file's tests, and gives a function that opens a page from its chunks.
 * A test fails if its page asks for anything else, or logs an error.
 */
export function pageOpener(name = "Chromium") {
  const isFirefox = name === "Firefox";
  // A stock Firefox cannot be told to emulate these.
  const usual = isFirefox
    ? { colorScheme: null, reducedMotion: null, forcedColors: null, contrast: null }
    : { offline: true };
  let browser;
  beforeAll(async () => {
    browser = await (isFirefox ? launchFirefox() : launchChromium());
  });
  afterAll(() => browser?.close());
  return async (chunks, { hash = "", ...options } = {}) => {
    const url = pathToFileURL(join(folderWith({ "page.html": [...chunks].join("") }), "page.html")).href;
    const page = await browser.newPage({ ...usual, ...options });
    const faults = [];
    page.on("request", (request) => request.url() === url || faults.push(request.url()));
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
