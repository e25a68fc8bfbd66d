import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { expect, test } from "vitest";
import { TRAPS } from "../rewrite/traps.js";
import { drymeter, folderWith, ROOT } from "../support/run.js";

const PROGRAMS = join(ROOT, "test/rewrite/programs");
const STRICT = ["-Werror=return-type", "-fsanitize=address,undefined", "-fno-sanitize-recover=all", "-o", "program"];
const COMMANDS = {
  ".py": (name) => ({ run: ["python3", name] }),
  ".java": (name) => ({ build: ["javac", name], run: ["java", name.replace(".java", "")] }),
  ".c": (name) => ({ build: ["gcc", "-std=c17", "-pedantic-errors", ...STRICT, name, "-lm"], run: ["./program"] }),
  ".cpp": (name) => ({ build: ["g++", "-std=c++17", ...STRICT, name], run: ["./program"] }),
};

function outputsOf(cwd, name, inputs = [""]) {
  const { build, run } = COMMANDS[extname(name)](name);
  const env = { ...process.env, ASAN_OPTIONS: "detect_leaks=0" };
  const start = ([command, ...args], input) => execFileSync(command, args, { cwd, env, input, encoding: "utf8" });
  if (build) start(build);
  return inputs.map((input) => start(run, input));
}

const programs = readFileSync(join(PROGRAMS, "programs.jsonl"), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

// A plain program must get a patch. A trap may, if it is a right one.
test.each(programs)("$name prints the same once patched", ({ name, kind, inputs }) => {
  const cwd = folderWith({ [name]: readFileSync(join(PROGRAMS, name), "utf8") });
  const { status, stdout: patch } = drymeter(["--format", "diff", name], { cwd });
  expect(status).toBe(0);
  if (kind === "plain") expect(patch).toContain("@@");
  if (patch === "") return;
  const before = outputsOf(cwd, name, inputs);
  execFileSync("git", ["apply"], { cwd, input: patch });
  expect(outputsOf(cwd, name, inputs)).toEqual(before);
});

test.each(TRAPS.filter(({ expected }) => expected === "rewritten"))("$language: $title", async ({ path, attempt }) => {
  const { before, text } = await attempt();
  const [expected, actual] = [before, text].map((version) => outputsOf(folderWith({ [path]: version }), path));
  expect(expected).not.toEqual([""]);
  expect(actual, text).toEqual(expected);
});
