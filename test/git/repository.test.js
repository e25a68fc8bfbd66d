import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { at, invoice, repositoryWith, search, settings } from "../support/repository.js";
import { drymeter, folderWith } from "../support/run.js";

const ORIGINAL = { "a.py": invoice() };
const COPY = { "b.py": invoice("bill") };
const QUIET = { status: 0, stdout: "", stderr: "" };
const refusal = (pattern) => ({ status: 2, stdout: "", stderr: expect.stringMatching(pattern) });

function cloneOf(repository, ...flags) {
  const clone = at(folderWith());
  repository.git("config", "uploadpack.allowFilter", "true");
  clone.git("clone", ...flags, pathToFileURL(repository.root).href, ".");
  return clone;
}

describe("--staged", () => {
  test("is quiet when nothing relevant is staged", () => {
    const repository = repositoryWith({ ...ORIGINAL, ...COPY });
    expect(repository.run(["--staged"])).toMatchObject(QUIET);
    repository.stage({ "README.md": "Hello\n", Makefile: "all:\n" });
    expect(repository.run(["--staged"])).toMatchObject(QUIET);
  });

  test("checks the first commit", () => {
    const repository = repositoryWith();
    expect(repository.run(["--staged"])).toMatchObject(QUIET);
    repository.stage({ ...ORIGINAL, ...COPY });
    expect(repository.added()).toEqual(["a.py:1", "b.py:1"]);
  });

  test("reads the index, and changes neither it nor the working tree", () => {
    const repository = repositoryWith(ORIGINAL);
    repository.stage({ "b.py": search() });
    repository.write({ "b.py": search() + invoice("bill") });
    expect(repository.added()).toEqual([]);
    repository.stage({});
    repository.write({ "b.py": search(), "a.py": null });
    const state = () => ["b.py", ".git/index"].map((path) => readFileSync(join(repository.root, path)));
    const before = state();
    expect(repository.added()).toEqual(["b.py:11"]);
    expect(state()).toEqual(before);
  });

  test("sees the whole repository from a subfolder, whatever the paths hold", () => {
    const repository = repositoryWith({ "größe 1/a.py": invoice(), "sub/notes.txt": "" });
    repository.stage({ "日本 語/-b.py": invoice() });
    expect(repository.added(["--staged"], "sub")).toEqual(["../日本 語/-b.py:1"]);
  });

  test("works with SHA-256 object ids", () => {
    const repository = repositoryWith(ORIGINAL, ["--object-format=sha256"]);
    repository.stage(COPY);
    expect(repository.added()).toEqual(["b.py:1"]);
  });

  test("takes no harm from symbolic links, submodules and intent-to-add", () => {
    const repository = repositoryWith(ORIGINAL);
    symlinkSync("a.py", join(repository.root, "link.py"));
    repository.stage({ "c.py": search() });
    repository.git("update-index", "--add", "--cacheinfo", `160000,${"1".repeat(40)},module.py`);
    repository.write(COPY);
    repository.git("add", "--intent-to-add", "b.py");
    expect(repository.run(["--staged"])).toMatchObject(QUIET);
  });

  test("names a changed file that it cannot read", () => {
    const repository = repositoryWith({ ...ORIGINAL, "old.c": Buffer.from([0, 1, 2, 0, 0, 0, 255, 3]) });
    repository.stage({ "huge.c": Buffer.alloc(17 * 2 ** 20, "\n"), "c.py": search() });
    const stderr = "drymeter: skipped huge.c: larger than the limit of 16 MB\n";
    expect(repository.run(["--staged"])).toMatchObject({ ...QUIET, stderr });
  });
});

describe("as a hook", () => {
  test("judges what git commit -a and git commit PATH would commit", () => {
    const repository = repositoryWith({ ...ORIGINAL, "b.py": search(), "c.py": "" });
    repository.hook("pre-commit");
    repository.write({ ...COPY, "c.py": settings() });
    expect(repository.spawn("git", ["commit", "-am", "Copy"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("b.py:1"),
    });
    expect(repository.spawn("git", ["commit", "-m", "No copy", "c.py"]).status).toBe(0);
  });

  test("works in a linked worktree, also when the hook enters a subfolder", () => {
    const repository = repositoryWith({ ...ORIGINAL, "sub/notes.txt": "" });
    repository.hook("pre-commit", "cd sub");
    const linked = at(folderWith());
    repository.git("worktree", "add", "-b", "side", linked.root);
    linked.stage(COPY);
    expect(linked.added()).toEqual(["b.py:1"]);
    expect(repository.added()).toEqual([]);
    const { status, stderr } = linked.spawn("git", ["commit", "-m", "Copy"]);
    expect(status).toBe(1);
    expect(stderr).toContain("../b.py:1");
  });
});

describe("in a merge", () => {
  function diverged(theirs, ours) {
    const repository = repositoryWith(ORIGINAL);
    repository.git("switch", "-c", "side");
    repository.commit(theirs);
    repository.git("switch", "main");
    repository.commit(ours);
    return repository;
  }

  test("only what neither parent has is new", () => {
    const repository = diverged({ ...COPY, "x.py": search() }, { "c.py": invoice("cost"), "x.py": settings() });
    expect(repository.spawn("git", ["merge", "side"]).stdout).toContain("CONFLICT");
    expect(repository.run(["--staged"])).toMatchObject(QUIET);
    repository.stage({ "x.py": search() + settings() });
    expect(repository.added()).toEqual([]);
    repository.stage({ "d.py": search("find") });
    expect(repository.added()).toEqual(["d.py:1"]);
  });

  test("a pre-merge-commit hook knows the other parent", () => {
    const repository = diverged(COPY, { "x.py": search() });
    repository.hook("pre-merge-commit");
    expect(repository.spawn("git", ["merge", "--no-edit", "side"])).toMatchObject({ status: 0, stderr: "" });
  });
});

describe("--since", () => {
  function branched() {
    const repository = repositoryWith({ ...ORIGINAL, "old.py": settings() + settings("options") });
    repository.git("switch", "-c", "side");
    repository.commit({ "old.py": settings() });
    repository.git("switch", "main");
    repository.commit(COPY);
    repository.commit({ "old.py": settings() + settings("options") + search() });
    return repository;
  }

  test("judges the commits after the merge base", () => {
    const repository = branched();
    repository.stage({ "uncommitted.py": invoice() });
    expect(repository.added(["--since", "side"])).toEqual(["b.py:1"]);
    expect(repository.run(["--since", "HEAD~"])).toMatchObject(QUIET);
  });

  test.each(["nowhere", "--all", "^HEAD", "HEAD:a.py", "HEAD..HEAD", ""])("refuses %j", (ref) => {
    expect(repositoryWith(ORIGINAL).run([`--since=${ref}`])).toMatchObject(refusal(/no such branch, tag or commit/));
  });

  test("says how to deepen a shallow clone", () => {
    const clone = cloneOf(branched(), "--depth=1", "--no-single-branch");
    expect(clone.run(["--since", "origin/side"])).toMatchObject(refusal(/no commit in common.*--unshallow/));
    expect(clone.run(["--since", "HEAD~"])).toMatchObject(refusal(/no such branch.*--unshallow/));
  });

  test("fetches nothing for a partial clone", () => {
    const clone = cloneOf(branched(), "--filter=blob:none");
    expect(clone.run(["--since", "origin/side"])).toMatchObject(refusal(/old\.py: .*not in this clone/));
  });

  test("needs a commit", () => {
    expect(repositoryWith().run(["--since", "main"])).toMatchObject(refusal(/no commits yet/));
  });
});

test.each([["--staged"], ["--since=main"]])("%s needs git and a repository", (flag) => {
  const { root, run } = at(folderWith(ORIGINAL));
  expect(run([flag])).toMatchObject(refusal(/^drymeter: .*need a git repository.*\n$/));
  expect(drymeter([flag], { cwd: root, env: { PATH: root } })).toMatchObject(refusal(/need git, which did not start/));
});
