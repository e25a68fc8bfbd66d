import { describe, expect, test } from "vitest";
import { hashText } from "../../src/data/hash.js";
import { allUses, outlineOf } from "../../src/data/outline.js";
import { pack, unpack } from "../../src/data/packed-digest.js";
import { digestText } from "../../src/scan/pool/digest-text.js";

/** By way of a packed digest, as from a worker or the cache. */
const outline = async (language, text) => outlineOf(unpack(pack(await digestText(text, language, {}))));
const rowsOf = ({ defines }) =>
  defines.map(({ kind, qualifiedName, parents, lacksBody, isImplied }) =>
    [kind, qualifiedName, ...parents.map((name) => `<${name}`), lacksBody && "bodiless", isImplied && "implied"]
      .filter(Boolean)
      .join(" "),
  );
const named = ({ defines }, name) => defines.findLast(({ qualifiedName }) => qualifiedName === name);
/** Those of the `names` that are among `uses`. */
const among = (uses, names) =>
  names
    .split(" ")
    .filter((name) => uses.includes(hashText(name)))
    .join(" ");

describe("Python", () => {
  const TEXT = `import os.path, numpy as np
from ..zoo.pens import (Pen, gate as door)
DEBUG = False
class Dog(zoo.Animal[T], object, metaclass=Meta):
    legs = 4
    def __init__(self, name):
        self.name, self.age = name, 0
        other.size = 1
    @property
    def label(self):
        # bark()
        self.name = f"{title(self)} growl"
        def inner(): return getattr(self, "wag")
@app.route
def feed(): pass
`;

  test("defines", async () => {
    const found = await outline("python", TEXT);
    expect(rowsOf(found)).toEqual([
      "class Dog <Animal",
      "field Dog.legs",
      "constructor Dog.__init__ implied",
      "field Dog.name",
      "field Dog.age",
      "method Dog.label",
      "function Dog.label.inner",
      "function feed implied",
    ]);
    const { start, end, members } = named(found, "Dog");
    expect(TEXT.slice(start, end)).toMatch(/^class Dog.*"wag"\)$/s);
    expect(members.map(({ name }) => name)).toEqual(["legs", "__init__", "name", "age", "label"]);
    expect(named(found, "Dog.label.inner").owner.name).toBe("label");
  });

  test("uses and imports", async () => {
    const found = await outline("python", TEXT);
    expect(among(named(found, "Dog.label").uses, "label title bark growl wag")).toBe("title");
    expect(among(named(found, "Dog.label.inner").uses, "getattr wag")).toBe("getattr wag");
    expect(among(found.uses, "Pen app feed Dog title")).toBe("Pen app");
    expect(found).toMatchObject({
      imports: ["os/path", "numpy", "zoo/pens", "zoo/pens/Pen", "zoo/pens/gate"],
      zeroed: ["DEBUG"],
      mentions: [],
    });
  });

  test.each([
    ['exec(open("a.txt").read())', { loadsCode: true, mentions: ["a.txt", "a/txt"] }],
    ['eval(open("a").read())', { loadsCode: true }],
    ['os.system("python3 a")', { loadsCode: true }],
    ['os.system("ls a")', { loadsCode: false, mentions: ["ls", "a"] }],
    ['sys.path.append("lib.dat")', { imports: ["lib.dat"] }],
    ["n = eval(input())", { loadsCode: false, asksUser: true }],
    ['app.exec("import a") # exec(b); input()', { loadsCode: false, asksUser: false, imports: [], mentions: [] }],
    ["def f(input): return input", { asksUser: false }],
  ])("links of %s", async (text, links) => expect(await outline("python", text)).toMatchObject(links));
});

describe("Java", () => {
  const TEXT = `package zoo.pets;
import java.util.*;
import farm.Cow;
import static farm.Barn.open;
abstract class Dog extends farm.Animal<Dog> implements Pet, Comparable<Dog> {
  static boolean DEBUG = false, loud;
  Dog() { /* bark(); */ new Scanner(System.in); }
  abstract Bone dig();
  @Override public void feed() { later(new Task() { void run() { eat(); } }); }
  record Tag(int id) {}
}
interface Pet extends Friend { static void main(String[] words) {} }
`;

  test("defines", async () =>
    expect(rowsOf(await outline("java", TEXT))).toEqual([
      "class zoo.pets.Dog <Animal <Pet <Comparable",
      "field zoo.pets.Dog.DEBUG",
      "field zoo.pets.Dog.loud",
      "constructor zoo.pets.Dog.Dog",
      "method zoo.pets.Dog.dig bodiless",
      "method zoo.pets.Dog.feed implied",
      "class zoo.pets.Dog.feed. <Task implied",
      "method zoo.pets.Dog.feed..run",
      "class zoo.pets.Dog.Tag",
      "field zoo.pets.Dog.Tag.id",
      "class zoo.pets.Pet <Friend implied",
      "method zoo.pets.Pet.main implied",
    ]));

  test("uses and imports", async () => {
    const found = await outline("java", TEXT);
    expect(among(named(found, "zoo.pets.Dog.feed").uses, "later Task eat run")).toBe("later Task");
    expect(among(allUses(found), "bark dig Bone eat")).toBe("Bone eat");
    expect(found).toMatchObject({
      package: "zoo.pets",
      imports: ["java/util/*", "farm/Cow", "farm/Barn", "farm/Animal"],
      zeroed: ["DEBUG"],
      asksUser: true,
    });
  });
});

describe("C", () => {
  const TEXT = `#include <stdio.h>
# include "../tank.h" // #include "no.h"
#define QUIET 0
#define FILL pour
#define TWICE(x) (step(x), step(x))
typedef struct { int level, *marks[3]; void (*spill)(int); } Tank;
char *label(struct Pipe *pipe), *unit;
int (*choose(int n))(int) { Tank tank; return n ? rise : 0; }
int main(void) {
#ifdef TRACE
  show();
#else
  scanf("%d", &n);
#endif
}
`;

  test("defines", async () =>
    expect(rowsOf(await outline("c", TEXT))).toEqual([
      "function TWICE",
      "class Tank",
      "field Tank.level",
      "field Tank.marks",
      "field Tank.spill",
      "function label bodiless",
      "function choose",
      "function main implied",
    ]));

  test("uses and directives", async () => {
    const found = await outline("c", TEXT);
    expect(among(found.uses, "pour step label Pipe rise stdio")).toBe("pour Pipe");
    expect(among(named(found, "TWICE").uses, "step")).toBe("step");
    expect(found).toMatchObject({
      imports: ["stdio.h", "../tank.h"],
      zeroed: ["QUIET"],
      macros: ["FILL", "TWICE"],
      loadsCode: false,
      asksUser: true,
    });
    expect(found.guarded.map(({ start, end, macro }) => [macro, TEXT.slice(start, end)])).toEqual([
      ["TRACE", "#ifdef TRACE\n  show();\n"],
    ]);
  });

  test("an include that is computed", async () =>
    expect(await outline("c", '#define REST "rest.txt"\n#include REST\n')).toMatchObject({
      loadsCode: true,
      mentions: expect.arrayContaining(["rest.txt"]),
    }));
});

test("C++ defines", async () => {
  const found = await outline(
    "cpp",
    `namespace zoo::pets {
class Cat;
class Dog : public farm::Animal<Dog>, Pet {
  int &age;
public:
  Dog(int n);
  ~Dog() {}
  virtual void dig() = 0;
  bool operator<(const Dog &other) const { return true; }
};
Dog::Dog(int n) : age(n) { Bone bone(size); }
}
template <class T> const T &Box<T>::top() { return items[0]; }
TEST(Dog, Digs) { dig(); }
`,
  );
  expect(rowsOf(found)).toEqual([
    "class zoo.pets.Dog <Animal <Pet",
    "field zoo.pets.Dog.age",
    "constructor zoo.pets.Dog.Dog bodiless",
    "destructor zoo.pets.Dog.Dog",
    "method zoo.pets.Dog.dig bodiless",
    "method zoo.pets.Dog.operator< implied",
    "constructor zoo.pets.Dog.Dog",
    "method Box.top",
    "function TEST implied",
  ]);
  expect(named(found, "Box.top")).toMatchObject({ qualifier: "Box", owner: undefined });
});

test("a broken file has an outline of what could be parsed, and plain text has an empty one", async () => {
  expect(rowsOf(await outline("python", "def good(): pass\n)) = = (\n"))).toEqual(["function good"]);
  expect(await outline("text", "def good(): pass\n")).toMatchObject({ defines: [], uses: [], imports: [] });
});

test("nesting of any depth gives an outline of bounded depth, which still has every use", async () => {
  const found = await outline("cpp", `${"struct A { ".repeat(3000)}Core core;${" };".repeat(3000)}`);
  expect(found.defines).toHaveLength(64);
  expect(among(allUses(found), "Core")).toBe("Core");
});
