import { expect, test } from "vitest";
import { invoice, repositoryWith, search } from "../support/repository.js";
import { folderWith, ROOT } from "../support/run.js";

/** pre-commit builds the hook from a clone, with npm. */
const INSTALL_MS = 600_000;

test("pre-commit installs the hooks from this repository's HEAD, and they gate real commits", {
  timeout: INSTALL_MS,
}, () => {
  const repository = repositoryWith({ "a.py": invoice() });
  repository.env.PRE_COMMIT_HOME = folderWith();
  const rev = repository.git("-C", ROOT, "rev-parse", "HEAD");
  const hooks = [{ id: "drymeter" }, { id: "drymeter-project" }, { id: "drymeter-score", args: ["--fail-under=90"] }];
  // Without this, pre-commit downloads a Node of its own if the installed one lies in the home folder.
  const config = { default_language_version: { node: "system" }, repos: [{ repo: ROOT, rev, hooks }] };
  repository.commit({ ".pre-commit-config.yaml": JSON.stringify(config) });
  const installed = repository.spawn("pre-commit", [
    "install",
    "--install-hooks",
    "-t",
    "pre-commit",
    "-t",
    "commit-msg",
  ]);
  expect(installed.status, installed.error?.message ?? installed.stdout).toBe(0);
  const commit = (files) => {
    repository.stage(files);
    return repository.spawn("git", ["commit", "--message=Change"]);
  };

  const rejected = commit({ "b.py": invoice("bill") });
  expect(rejected.stderr).toMatch(
    /new repetition\)\.+Failed.*b\.py:1.*a\.py:1.*below --fail-under-project 80.*\(score\)\.+Failed.*below --fail-under 90/s,
  );
  expect(rejected.status).toBe(1);

  // No hook scores a file that git does not track.
  repository.write({ "b.py": search(), "scratch.py": invoice("draft") });
  repository.git("add", "b.py");
  const accepted = repository.spawn("git", ["commit", "--message=Change"]);
  // Once each: none runs again at commit-msg.
  expect(accepted.stderr.match(/^drymeter .*/gm)).toEqual(Array(3).fill(expect.stringMatching(/Passed$/)));
  expect(accepted.status).toBe(0);

  const run = (...flags) => repository.spawn("pre-commit", ["run", "drymeter", ...flags]);
  expect(run("--all-files")).toMatchObject({ status: 0, stdout: expect.stringContaining("nothing was judged") });
  repository.commit({});
  const inCi = run("--from-ref", "HEAD^", "--to-ref", "HEAD");
  expect(inCi).toMatchObject({ status: 1, stdout: expect.stringContaining("scratch.py:1") });
});
