// Each trap is a whole program with its copies between « and ». Its heading gives the remedy to prove, and either
// "rewritten", or the kind of obstacle and perhaps the code that it names.
import { readFileSync } from "node:fs";
import { forced } from "./support.js";

const FRAMES = {
  python: { path: "main.py", around: (text) => text },
  c: { path: "main.c", around: (text) => `#include <stdio.h>\n${text}` },
  cpp: { path: "main.cpp", around: (text) => `#include <cstdio>\n${text}` },
  java: { path: "Main.java", around: (text) => `public class Main {\n${text}}\n` },
};

export const TRAPS = Object.entries(FRAMES).flatMap(([language, { path, around }]) =>
  readFileSync(new URL(`traps/${language}.txt`, import.meta.url), "utf8")
    .split(/^=== /m)
    .slice(1)
    .map((section) => {
      const [, title, remedy, expected, text] = /^(.*) \| (.*) \| (.*)\n((?:.*\n)*)/.exec(section);
      return { language, title, path, expected, attempt: () => forced(path, around(text), ...remedy.split(" ")) };
    }),
);
