import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = {
  CHROMIUM: ["chromium", "chromium-browser", "google-chrome", "chrome.exe"],
  FIREFOX: ["firefox-esr", "firefox", "firefox.exe"],
};

/** The browser that the environment's `variable` names, or else the first of its kind on PATH. */
function pathOf(variable) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = folders.flatMap((folder) => NAMES[variable].map((name) => join(folder, name)));
  const path = process.env[variable] || onPath.find((one) => existsSync(one));
  if (!path) throw new Error(`${NAMES[variable][0]} is not on PATH. Install it, or set ${variable} to its path.`);
  return path;
}

/** Playwright needs its own build of Firefox, and Puppeteer drives the one that is installed. */
export async function launchFirefox() {
  const { launch } = await import("puppeteer-core");
  return launch({ browser: "firefox", executablePath: pathOf("FIREFOX") });
}

export function launchChromium() {
  const executablePath = pathOf("CHROMIUM");
  // Text without coloured fringes makes a smaller and cleaner screenshot.
  return chromium.launch({ executablePath, args: ["--disable-lcd-text"] });
}
