import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { analyze } from "../../dist/index.js";
import { invoice, repositoryWith, search, settings } from "../support/repository.js";
import { ROOT } from "../support/run.js";

const STRICT = ["--staged", "--min-saving=0", "--gate-roles=source,test"];
const inBoth = (edit) => ({ "a.py": edit(invoice()) + settings(), "b.py": edit(invoice("bill")) });
const TWINS = inBoth((code) => code);
const renamed = (code) => code.replace(/\b(total|item|items|tax|rate)\b/g, "my_$1");
const inserting = (lines) => (code) =>
  code.replace("    tax =", `${lines.map((line) => `    ${line}\n`).join("")}    tax =`);
const withLoop = (lines) => (code) =>
  code.replace(/ {4}total = 0\n.*\n.*\n.*\n/, lines.map((line) => `    ${line}\n`).join(""));
const AUDIT = [
  "entry = Entry(now(), current_user().name)",
  "while not journal.try_lock(timeout=2):",
  "    sleep(backoff.next() / 1000)",
  "journal.append(entry.serialise(), flush=True)",
  "del pending[entry.key]",
  'metrics["audits"].increment(1, source=__name__)',
  "journal.unlock()",
  'notify(f"audited {entry}", level=INFO or DEBUG)',
];
const rounds = (names, call = "draw") =>
  names.map((name) => `${name} = load("${name}.png", scale * 2)\n${call}(screen, ${name}, offset + margin)\n`).join("");
const clamp = (name) => `int ${name}(int *values, int count, int limit) {
    int changed = 0;
    for (int i = 0; i < count; i++) {
        if (values[i] > limit) {
            values[i] = limit;
            changed += report(i, limit);
        }
    }
    return changed * 100 / count;
}
`;

function staging(before, change) {
  const repository = repositoryWith(before);
  repository.stage(change);
  return repository;
}

describe("old repetition passes", () => {
  test.each([
    ["moving a copy within its file", TWINS, { "a.py": settings() + invoice() }],
    ["moving a copy to another file", TWINS, { "a.py": settings(), "c.py": search() + invoice() }],
    ["moving a copy and renaming its variables", TWINS, { "b.py": null, "c.py": renamed(invoice("cost")) }],
    [
      "moving a copy out of the tests",
      { "a.py": invoice(), "tests/b.py": invoice("bill") + search() },
      { "tests/b.py": search(), "b.py": invoice("bill") },
    ],
    ["renaming a file", TWINS, { "b.py": null, "lib/c.py": TWINS["b.py"] }],
    ["renaming variables", TWINS, { "b.py": renamed(TWINS["b.py"]) }],
    ["reformatting", TWINS, inBoth((code) => code.replaceAll(", ", ",  # why\n   ").replaceAll("    ", "\t"))],
    ["new code beside a copy", TWINS, { "b.py": search() + TWINS["b.py"] }],
    ["an edit inside one copy", TWINS, { "b.py": inserting(AUDIT.slice(0, 1))(TWINS["b.py"]) }],
    ["the same small edit in every copy", TWINS, inBoth((code) => code.replace("record(", "ledger.log("))],
    ["the same line put into every copy", TWINS, inBoth(inserting(AUDIT.slice(3, 4)))],
    ["the same unlike statements in place of the same old ones", TWINS, inBoth(withLoop(AUDIT.slice(0, 4)))],
    [
      "an edit that brings two copies closer",
      { ...TWINS, "b.py": inserting(AUDIT.slice(0, 1))(invoice("bill")) },
      TWINS,
    ],
    ["deleting one of three copies", { ...TWINS, "c.py": invoice("cost") }, { "c.py": search() }],
    ["reordering a run", { "a.py": rounds(["a", "b", "c", "d"]) }, { "a.py": rounds(["d", "b", "a", "c"]) }],
    [
      "rewording every line of a run",
      { "a.py": rounds(["a", "b", "c", "d"]) },
      { "a.py": rounds(["a", "b", "c", "d"], "blit").replaceAll("load", "fetch") },
    ],
    [
      "moving braces in C",
      { "a.c": clamp("f") + clamp("g") },
      { "a.c": (clamp("f") + clamp("g")).replaceAll(" {", "\n{") },
    ],
    [
      "bringing a file out of an excluded folder",
      { "a.py": invoice(), "venv/b.py": invoice() },
      { "venv/b.py": null, "b.py": invoice() },
    ],
  ])("%s", async (_, before, change) => {
    const repository = staging(before, change);
    expect((await analyze(".", { cwd: repository.root })).blocks).not.toEqual([]);
    expect(repository.added(["--staged", "--min-saving=0"])).toEqual([]);
  });
});

describe("new repetition fails, and the new copy is named", () => {
  const ONE = { "a.py": invoice() };
  test.each([
    ["a copy of an untouched file", ONE, { "b.py": invoice() }, ["b.py:1"]],
    ["a copy with other names", ONE, { "b.py": search() + renamed(invoice("bill")) }, ["b.py:11"]],
    ["a copy above its original", ONE, { "a.py": invoice("bill") + invoice() }, ["a.py:1"]],
    ["a copy below its original", ONE, { "a.py": invoice() + invoice("bill") }, ["a.py:11"]],
    ["a copy with an edit", ONE, { "b.py": inserting(AUDIT.slice(0, 1))(invoice("bill")) }, ["b.py:1"]],
    ["a copy in place of other code", { ...ONE, "b.py": search() }, { "b.py": invoice("search") }, ["b.py:1"]],
    ["two copies of new code", ONE, { "b.py": search(), "c.py": search("find") }, ["b.py:1", "c.py:1"]],
    ["a third copy", TWINS, { "c.py": invoice("cost") }, ["c.py:1"]],
    ["a third copy while the old ones are edited", TWINS, { ...inBoth(renamed), "c.py": invoice("cost") }, ["c.py:1"]],
    ["a move that leaves two copies", ONE, { "a.py": null, "b.py": invoice("bill"), "c.py": invoice() }, ["b.py:1"]],
    [
      "a copied function next to an old copy",
      TWINS,
      { "b.py": invoice("bill") + settings() },
      [expect.stringMatching(/^b\.py/)],
    ],
    [
      "a new block in exchange for an old one",
      { "a.py": invoice() + invoice("bill") },
      { "a.py": search() + search("find") },
      ["a.py:1", "a.py:11"],
    ],
    ["one stretch pasted into each old copy", TWINS, inBoth(inserting(AUDIT)), ["a.py:6", "b.py:6"]],
    [
      "a copy in place of statements that were no repeat",
      { "a.py": invoice(), "b.py": `def audit():\n${AUDIT.map((line) => `    ${line}\n`).join("")}` },
      { "a.py": withLoop(AUDIT)(invoice()) },
      ["a.py:2"],
    ],
    [
      "a copy below its original, in a file with other edits",
      { "a.py": `start(1)\n${invoice()}` },
      { "a.py": `begin = 2\n${invoice()}${invoice("bill")}` },
      ["a.py:12"],
    ],
    ["C copied into C++", { "a.c": clamp("f") }, { "b.cpp": clamp("g") }, ["b.cpp:1"]],
  ])("%s", (_, before, change, expected) => {
    expect(staging(before, change).added()).toEqual(expected);
  });
});

describe("by default the gate asks only for what a reviewer would", () => {
  test("a small repeat passes, however many old copies it has, until --min-saving is lowered", () => {
    const names = [..."abcdefgh"];
    const repository = staging({ "a.py": rounds(names) }, { "a.py": rounds(names.toSpliced(2, 0, "x")) });
    expect(repository.added()).toEqual([]);
    expect(repository.added(["--staged", "--min-saving=1"])).toEqual(["a.py:5"]);
  });

  test("a pasted function of seven lines fails, however few statements fill them", () => {
    const code = (name, rows) => `def ${name}(${rows}, limit):
    kept = sorted(
        (row for row in ${rows} if row.weight > limit and not row.hidden),
        key=lambda row: (row.group.rank, -row.weight),
    )
    log.info("kept %d of %d", len(kept), len(${rows}))
    return kept[: limit * 2 + 1]
`;
    expect(staging({ "a.py": code("heavy", "rows") }, { "b.py": code("large", "items") }).added()).toEqual(["b.py:1"]);
  });

  test("a pasted function fails even if it is told as the small repeats inside it", () => {
    const step = (kind) => `    if hasattr(plugin, "${kind}"):
        self.handlers["${kind}"].append(plugin.${kind})
        self.check_arguments(plugin.${kind})
`;
    const code = (name) => `def ${name}(self, plugin):\n${["opened", "closed", "failed"].map(step).join("")}\n`;
    expect(staging({ "a.py": code("add") }, { "a.py": code("add") + code("register") }).added()).not.toEqual([]);
  });

  test("tests and vendored code count only if --gate-roles or its setting names them, also from the cache", () => {
    const change = { "tests/b.py": invoice("bill"), "vendor/c.py": invoice("cost"), "d.py": search("find") };
    const repository = staging({ "a.py": invoice(), "tests/e.py": search() }, change);
    expect([1, 2].map(() => repository.run(["--staged"]).status)).toEqual([0, 0]);
    expect(repository.added()).toEqual([]);
    expect(repository.added(["--staged", "--gate-roles=source,vendored"])).toEqual(["vendor/c.py:1"]);
    repository.write({ "drymeter.toml": 'gate-roles = ["source", "test"]\n' });
    expect(repository.added()).toEqual(["d.py:1", "tests/b.py:1"]);
  });

  test("the message leads with the block to which the change adds most", () => {
    const old = rounds([..."abcdefghijklmnop"]);
    const repository = staging({ "a.py": old, "b.py": invoice() }, { "a.py": old + rounds(["x"]), "c.py": invoice() });
    expect(repository.run(STRICT).stdout).toMatch(/^c\.py:1-8 .*a\.py:33-34/s);
  });
});

describe("commits like those of real projects, at the strictest setting", () => {
  const filesOf = (name, side) => {
    const folder = join(ROOT, "test/change/commits", name, side);
    return Object.fromEntries(readdirSync(folder).map((file) => [file, readFileSync(join(folder, file))]));
  };
  const replayed = (name) => staging(filesOf(name, "before"), filesOf(name, "after"));
  const newLines = (name) =>
    JSON.parse(replayed(name).run([...STRICT, "--format=json"]).stdout)
      .blocks.flatMap(({ occurrences }) => occurrences.filter(({ added }) => added))
      .map(({ startLine, endLine }) => [startLine, endLine]);

  test.each(["same-edit-in-every-copy", "local-alias", "inlined-temporary", "respelled-statement"])(
    "%s passes",
    (name) => {
      expect(replayed(name).run(STRICT)).toMatchObject({ status: 0, stdout: "" });
    },
  );

  test("a stretch that is pasted into each old copy fails", () => {
    expect(newLines("paste-into-each-old-copy").map(([, last]) => last)).toEqual([11, 27, 43]);
  });

  test.each([
    ["untouched-copy-blamed", 49],
    ["straddles-old-function", 21],
  ])("%s calls only added lines new", (name, firstAdded) => {
    const places = newLines(name);
    expect(places).not.toEqual([]);
    expect(places.filter(([first]) => first < firstAdded)).toEqual([]);
  });
});

describe("the files and settings are those of a scan", () => {
  test("a suppressed copy passes", () => {
    const repository = staging({ "a.py": invoice() }, { "b.py": `# drymeter: off\n${invoice()}# drymeter: on\n` });
    expect(repository.added()).toEqual([]);
  });

  test("clutter, excluded, ignored and generated files are left out", () => {
    const rules = { "drymeter.toml": 'exclude = ["old/"]\n', "lib/.gitignore": "out/\n", "env/pyvenv.cfg": "" };
    const paths = ["old/a.py", "lib/out/a.py", "node_modules/a.py", "env/a.py", "notes.txt"];
    const copies = Object.fromEntries(paths.map((path) => [path, invoice()]));
    const generated = `# Code generated by a tool. DO NOT EDIT.\n${invoice()}`;
    const repository = staging({ "a.py": invoice(), ...rules }, { ...copies, "made.py": generated });
    expect(repository.added()).toEqual([]);
    expect(repository.added(["--staged", "--no-ignore"])).toEqual(["lib/out/a.py:1"]);
    expect(repository.added(["--staged", "--include=*.txt", "--language=python"])).toEqual(["notes.txt:1"]);
  });

  test("--scope file and --min-lines apply", () => {
    const repository = staging({ "a.py": invoice() }, { "b.py": invoice() });
    expect(repository.added(["--staged", "--scope=file"])).toEqual([]);
    expect(repository.added(["--staged", "--min-lines=20"])).toEqual([]);
  });

  test("scripts and notebooks count, also from the cache", () => {
    const cells = [
      { cell_type: "markdown", source: "Hello" },
      { cell_type: "code", source: invoice() },
    ];
    const notebook = JSON.stringify({ nbformat: 4, metadata: {}, cells });
    const repository = staging({ "a.ipynb": notebook }, { tool: `#!/usr/bin/env python3\n${invoice()}` });
    const [cold, warm] = [1, 2].map(() => repository.run(["--staged", "--format=json"]).stdout);
    expect(JSON.parse(cold).blocks[0].occurrences).toMatchObject([
      { path: "a.ipynb", cell: 2, added: false },
      { path: "tool", added: true },
    ]);
    expect(warm).toBe(cold);
  });
});
