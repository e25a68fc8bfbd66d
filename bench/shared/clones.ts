// Clones of public repositories. Their code is data: never run, and never committed.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { Option } from "commander";
import { inClone, typedPath } from "./files.js";

export function clonesFlag(): Option {
  return new Option("--clones <folder>", "holds the repositories as owner+name; what it lacks is cloned there")
    .env("DRYMETER_CLONES")
    .default(inClone("bench/corpora"), "bench/corpora");
}

export function git(clones: string, name: string, args: readonly string[], input?: string): Buffer {
  const folder = join(typedPath(clones), name.replace("/", "+"));
  const found = ["repo/.git", "repo", ".git", "."].find((end) => existsSync(join(folder, end, "objects")));
  if (!found) execFileSync("git", ["clone", "--mirror", `https://github.com/${name}.git`, folder], { stdio: "ignore" });
  return execFileSync("git", ["--git-dir", join(folder, found ?? "."), ...args], { input, maxBuffer: 2 ** 28 });
}
