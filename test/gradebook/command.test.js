import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { assignmentOf } from "../../src/grade/assignment.js";
import { MEAN, PASTED, WORDS, zipOf } from "../grade/support.js";
import { drymeter, folderWith } from "../support/run.js";

const DOWNLOAD = "CS1-Lab 4-123.zip";
const sheet = (...marks) =>
  `Identifier,Full name,Status,Grade,Maximum Grade,Grade can be changed,Last modified (grade)\n${["Ann Lee", "Zoë Ek", "Cy Null"].map((name, at) => `Participant 4${at},${name},,${marks[at] ?? ""},10.00,Yes,-\n`).join("")}`;
const course = () =>
  folderWith({
    "sheet.csv": sheet(),
    [DOWNLOAD]: zipOf({
      "Ann Lee_40_assignsubmission_file/main.py": MEAN + WORDS,
      "Zoë_Ek_41_assignsubmission_file/main.py": PASTED,
      "by mail.py": MEAN + WORDS,
    }),
  });

test("a Moodle download becomes a filled worksheet, and a zip that the bulk upload takes", () => {
  const cwd = course();
  const flags = ["--gradebook", "sheet.csv", "--bands", "0=4,90=10", "-o", "filled.csv", "--feedback", "out/pages.zip"];
  const { status, stderr } = drymeter(["grade", DOWNLOAD, ...flags], { cwd });
  expect(status).toBe(0);
  expect(readFileSync(join(cwd, "filled.csv"), "utf8")).toBe(sheet(10, 4));
  expect(stderr).toContain("only in the sheet: Cy Null (Participant 42)\ndrymeter: only in the download: by mail\n");
  expect(stderr).toContain("no id in the download: by mail\n");
  expect(stderr).not.toContain("plain text");

  const pages = unzipSync(readFileSync(join(cwd, "out/pages.zip")));
  expect(Object.keys(pages)).toEqual([
    "Ann Lee_40_assignsubmission_file_drymeter-feedback.html",
    "by-mail.html",
    "Zoë Ek_41_assignsubmission_file_drymeter-feedback.html",
  ]);
  const page = strFromU8(Object.values(pages)[0]);
  expect(page).toContain("<title>Ann Lee · CS1-Lab 4 · drymeter</title>");
  expect(page).toContain('<p class="assignment"><bdi>CS1-Lab 4</bdi></p>');
  expect(page).not.toContain("Zoë");
  expect(drymeter(["grade", DOWNLOAD, "--feedback", "out/pages.zip"], { cwd }).status).toBe(0);
});

test.each([
  [["--feedback", DOWNLOAD], "that zip holds more than feedback pages"],
  [["--gradebook", "sheet.csv", "-o", "sheet.csv"], "cannot write to sheet.csv"],
  [["--gradebook", "sheet.csv", "--format", "json"], "cannot go with --format json"],
  [["--gradebook", "none.csv"], "none.csv: no such file or directory"],
  [["--id-column", "Name"], "--id-column needs --gradebook"],
])("%j is refused", (flags, message) => {
  const result = drymeter(["grade", DOWNLOAD, ...flags], { cwd: course() });
  expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test.each([
  ["in/lab-4.zip", { layout: "moodle" }, undefined, "lab-4"],
  ["Lab 4 Download Mar 2, 2025 205 PM.zip", { layout: "brightspace" }, undefined, "Lab 4"],
  ["gradebook_77.zip", { layout: "blackboard", assignment: "Lab 4" }, undefined, "Lab 4"],
  ["submissions (2).zip", { layout: "canvas" }, undefined, undefined],
  ["CS1/", { layout: "plain" }, "week2", "CS1: week2"],
])("the assignment of %s", (path, division, only, name) => expect(assignmentOf(path, division, only)).toBe(name));
