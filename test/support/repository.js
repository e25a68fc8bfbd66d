import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CLI, drymeter, folderWith } from "./run.js";

/** A real git repository with `files` committed, apart from the user's own git settings. */
export function repositoryWith(files, initFlags = []) {
  const repository = at(folderWith());
  repository.git("init", "--initial-branch=main", ...initFlags);
  if (files) repository.commit(files);
  return repository;
}

export function at(root) {
  const home = folderWith({ gitconfig: "[user]\nname = Test\nemail = test@example.invalid\n" });
  const env = {
    // The tests may themselves run in a hook.
    ...Object.fromEntries(Object.keys(process.env).flatMap((name) => (/^GIT_/.test(name) ? [[name, undefined]] : []))),
    GIT_CONFIG_GLOBAL: join(home, "gitconfig"),
    GIT_CONFIG_NOSYSTEM: "1",
    DRYMETER_CACHE_DIR: join(home, "cache"),
  };
  const spawn = (command, args) =>
    spawnSync(command, args, { cwd: root, encoding: "utf8", env: { ...process.env, ...env } });
  const git = (...args) => {
    const { status, stdout, stderr } = spawn("git", args);
    if (status !== 0) throw new Error(`git ${args.join(" ")}: ${stderr}`);
    return stdout.trim();
  };
  /** null deletes a file. */
  const write = (files) => {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      if (content === null) rmSync(join(root, path));
      else writeFileSync(join(root, path), content);
    }
  };
  const stage = (files) => {
    write(files);
    git("add", "--all", "--force");
  };
  const run = (args, folder = ".") => drymeter(args, { cwd: join(root, folder), env });
  return {
    root,
    env,
    spawn,
    git,
    write,
    stage,
    run,
    commit(files) {
      stage(files);
      git("commit", "--no-verify", "--message=Change");
    },
    hook(name, before = "") {
      const script = `#!/bin/sh\n${before}\nexec "${process.execPath}" "${CLI}" --staged\n`;
      mkdirSync(join(root, ".git/hooks"), { recursive: true });
      writeFileSync(join(root, ".git/hooks", name), script, { mode: 0o755 });
    },
    /** Where each new copy starts, as "path:line". */
    added(args = ["--staged"], folder = ".") {
      const { status, stdout, stderr } = run([...args, "--format=json"], folder);
      if (status > 1) throw new Error(stderr);
      const copies = JSON.parse(stdout).blocks.flatMap(({ occurrences }) => occurrences.filter(({ added }) => added));
      if (status !== Math.sign(copies.length)) throw new Error(`exit ${status} with ${copies.length} new copies`);
      return copies.map(({ path, startLine }) => `${path}:${startLine}`).sort();
    },
  };
}

// Three functions that have nothing in common, each of 10 lines with the blank ones.

export const invoice = (name = "invoice") => `def ${name}(items, rate):
    total = 0
    for item in items:
        if item.quantity > 0 and not item.cancelled:
            total += item.price * item.quantity
    tax = round(total * rate / 100, 2)
    record(total, tax, len(items))
    return total + tax


`;

export const settings = (name = "settings") => `def ${name}(path):
    with open(path, encoding="utf8") as stream:
        rows = [line.strip() for line in stream if "=" in line]
    pairs = dict(row.split("=", 1) for row in rows)
    if "home" not in pairs:
        raise KeyError(os.path.basename(path))
    pairs.setdefault("user", getpass.getuser())
    return sorted(pairs.items())


`;

export const search = (name = "search") => `def ${name}(values, wanted):
    low, high = 0, len(values) - 1
    while low <= high:
        middle = (low + high) // 2
        if values[middle] == wanted: break
        low, high = (middle + 1, high) if values[middle] < wanted else (low, middle - 1)
    assert high >= -1, "went past the start"
    yield from values[low:high + 1]


`;
