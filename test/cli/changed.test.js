import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { at, invoice, repositoryWith, search, settings } from "../support/repository.js";
import { folderWith } from "../support/run.js";

describe("--changed", () => {
  test("judges staged, unstaged and untracked files, but no ignored one, and alters nothing", () => {
    const repository = repositoryWith({ "a.py": invoice(), "edited.py": search(), ".gitignore": "ignored.py\n" });
    repository.stage({ "staged.py": invoice("one") });
    repository.write({
      "edited.py": search() + invoice("two"),
      "lib/new.py": invoice("three"),
      "ignored.py": invoice(),
    });
    const state = () =>
      readdirSync(repository.root, { recursive: true }).map((path) => [
        path,
        statSync(join(repository.root, path)).mtimeMs,
      ]);
    const before = state();
    expect(repository.added(["--changed"])).toEqual(["edited.py:11", "lib/new.py:1", "staged.py:1"]);
    expect(repository.added(["--changed"], "lib")).toContain("new.py:1");
    expect(state()).toEqual(before);
  });

  test("a file that was moved, or a staged copy that was since undone, adds nothing", () => {
    const repository = repositoryWith({ "a.py": invoice(), "b.py": invoice("bill") });
    repository.stage({ "c.py": invoice("charge") });
    repository.write({ "b.py": null, "moved.py": invoice("bill"), "c.py": settings() });
    expect(repository.added(["--changed"])).toEqual([]);
  });

  test("works before the first commit", () => {
    const repository = repositoryWith();
    repository.write({ "a.py": invoice(), "b.py": invoice("bill") });
    expect(repository.added(["--changed"])).toEqual(["a.py:1", "b.py:1"]);
  });

  test("with --since, takes in the branch's commits too", () => {
    const repository = repositoryWith({ "a.py": invoice() });
    repository.git("checkout", "-b", "feature");
    repository.commit({ "b.py": invoice("bill") });
    repository.write({ "c.py": invoice("charge") });
    expect(repository.added(["--changed"])).toEqual(["c.py:1"]);
    expect(repository.added(["--changed", "--since=main"])).toEqual(["b.py:1", "c.py:1"]);
  });
});

describe("no silent pass", () => {
  test("a change in another language, and no change, are said to be unjudged; prose is not", () => {
    const repository = repositoryWith({ "a.py": invoice() });
    for (const flag of ["--changed", "--since=main"])
      expect(repository.run([flag])).toMatchObject({
        status: 0,
        stderr: expect.stringContaining("nothing was judged"),
      });
    repository.write({ "a.py": search() });
    expect(repository.run(["--staged"]).stderr).toMatch(/nothing was judged.*--changed/);
    repository.stage({ "a.py": invoice(), "README.md": "Hello\n" });
    expect(repository.run(["--staged"]).stderr).toBe("");
    repository.stage({ "b.js": "go();\n" });
    expect(repository.run(["--staged"]).stderr).toMatch(/nothing was judged: \.js .*--include/);
    expect(repository.run(["--staged", "--exclude=*.js"]).stderr).toBe("");
  });

  test("a file with a conflict is named", () => {
    const repository = repositoryWith({ "a.py": "x = 1\n" });
    repository.git("branch", "other");
    repository.commit({ "a.py": invoice() });
    repository.git("checkout", "other");
    repository.commit({ "a.py": invoice("bill") });
    repository.spawn("git", ["merge", "main"]);
    expect(repository.run(["--changed"])).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/a\.py: .*conflict/),
    });
  });

  test("pre-commit's range is judged, wherever HEAD is", () => {
    const repository = repositoryWith({ "a.py": invoice() });
    repository.git("checkout", "-b", "feature");
    repository.commit({ "b.py": invoice("bill") });
    repository.git("checkout", "main");
    Object.assign(repository.env, { PRE_COMMIT_FROM_REF: "main", PRE_COMMIT_TO_REF: "feature" });
    expect(repository.added()).toEqual(["b.py:1"]);
  });

  test("a pattern that matches nothing is named, in a scan, the gate and a class", () => {
    const repository = repositoryWith({
      "site/build/a.py": invoice(),
      "site/b.py": search(),
      "drymeter.toml": 'include = ["*.jz"]',
    });
    for (const args of [["site"], ["--staged"], ["grade", "."]]) {
      const { stderr } = repository.run([...args, "--exclude=build/**", "--exclude=build", "--exclude=!b.py"]);
      expect(stderr.match(/\S+ \S+(?= had no effect)/g)).toEqual(['--exclude "build/**"']);
    }
    expect(repository.run([]).stderr).toContain('include "*.jz" had no effect');
  });
});

describe("no false blame", () => {
  test("a shallow clone that may hide the merge base asks for more history", () => {
    const origin = repositoryWith({ "a.py": invoice() });
    origin.git("branch", "side");
    origin.commit({ "accepted.py": invoice("bill") });
    origin.git("branch", "feature");
    for (const step of [1, 2, 3, 4, 5, 6]) origin.commit({ "main.txt": `${step}` });
    origin.git("checkout", "side");
    origin.commit({ "side.txt": "" });
    origin.git("checkout", "main");
    origin.git("merge", "--no-edit", "side");
    origin.git("checkout", "feature");
    origin.commit({ "k.py": search() });
    const clone = at(folderWith());
    clone.git("clone", "--depth=4", "--no-single-branch", `file://${origin.root}`, ".");
    expect(clone.run(["--since=origin/main"])).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("--unshallow"),
    });
    clone.git("fetch", "--unshallow");
    expect(clone.added(["--since=origin/main"])).toEqual([]);
  });

  test("a path whose deletion is staged may be named", () => {
    const repository = repositoryWith({ "a.py": invoice(), "old/b.py": search() });
    repository.git("rm", "old/b.py");
    expect(repository.run(["--staged", "old/b.py", "old"])).toMatchObject({ status: 0, stderr: "" });
  });

  test("a hook's score leaves out what git does not track: loose files, submodules and linked worktrees", () => {
    const repository = repositoryWith({ "a.py": invoice(), "removed.py": invoice() });
    repository.git("worktree", "add", "linked");
    repository.git(
      "-c",
      "protocol.file.allow=always",
      "submodule",
      "add",
      repositoryWith({ "e.py": invoice() }).root,
      "engine",
    );
    repository.git("rm", "--cached", "removed.py");
    repository.write({ "scratch.py": invoice() });
    const paths = (folder) =>
      JSON.parse(repository.run(["--fail-under-project=80", "--format=json"], folder).stdout).files.map(
        ({ path }) => path,
      );
    repository.env.PRE_COMMIT = undefined;
    expect(paths()).toHaveLength(6);
    repository.env.PRE_COMMIT = "1";
    expect([paths(), paths("linked")]).toEqual([["a.py"], ["a.py", "removed.py"]]);
  });
});
