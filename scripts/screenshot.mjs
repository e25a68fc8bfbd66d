// Remakes docs/report.png from the sample class. Needs a build, and Chromium.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium } from "./browsers.mjs";

const PICTURE = "docs/report.png";
const LARGEST_BYTES = 200_000;
const VIEW = { width: 1000, height: 820 };

const folder = mkdtempSync(join(tmpdir(), "drymeter-"));
const browser = await launchChromium();
try {
  const report = join(folder, "class.html");
  const flags = ["--starter", "samples/class-starter", "--max-mark", "10", "--format", "html", "--output", report];
  execFileSync(process.execPath, ["dist/drymeter.js", "grade", "samples/class", ...flags], { stdio: "inherit" });

  const page = await browser.newPage({ viewport: VIEW });
  await page.goto(pathToFileURL(report).href);
  const overview = await page.screenshot();
  await page.getByRole("button", { name: "DRY score" }).click();
  await page.locator("tbody a").first().click();
  await page.locator(".lesson").first().waitFor();
  await page.getByRole("button", { name: "Light / dark" }).click();
  const weakest = await page.screenshot();

  const both = await browser.newPage({ viewport: { ...VIEW, width: 2 * VIEW.width } });
  const images = [overview, weakest].map((png) => `<img src="data:image/png;base64,${png.toString("base64")}">`);
  await both.setContent(`<body style="margin: 0; display: flex">${images.join("")}`);
  await both.screenshot({ path: PICTURE });
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}

const { size } = statSync(PICTURE);
if (size > LARGEST_BYTES) throw new Error(`${PICTURE} has ${size} bytes, and may have ${LARGEST_BYTES}.`);
