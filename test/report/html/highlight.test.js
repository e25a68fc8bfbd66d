import { expect, test } from "vitest";
import { highlight, TOKEN_CLASSES } from "../../../src/report/html/highlight.ts";

/** `code` with each coloured run written as `class‹text›`. */
function marked(code, language) {
  const runs = highlight(code, language)
    .join("")
    .matchAll(/(.)\1*/g);
  return Array.from(runs, ({ 0: run, index }) => {
    const [name, text] = [TOKEN_CLASSES[run[0]], code.slice(index, index + run.length)];
    return name ? `${name}‹${text}›` : text;
  }).join("");
}

test.each([
  ["python", `if x1: go("#\\"", 2.5) # it's`, `key‹if› x1: fun‹go›(str‹"#\\""›, num‹2.5›) com‹# it's›`],
  ["python", `f'''a\n"b''' // c`, `str‹f'''a\n"b'''› // c`],
  ["python", `"open\nnext`, `str‹"open›\nnext`],
  ["c", "#define new /* a\nb */ '\"' // c", "key‹#define› new com‹/* a\nb */› str‹'\"'› com‹// c›"],
  ["cpp", "new int[1'000];", "key‹new› key‹int›[num‹1'000›];"],
  ["text", 'if "a" # 1', 'if "a" # 1'],
])("%s: %j", (language, code, expected) => {
  expect(marked(code, language)).toBe(expected);
});

test.each(['"', "/*", '"\\'])("a megabyte of code after an unclosed %s is coloured to its end", (opening) => {
  expect(highlight(opening + "a\\\\b".repeat(250_000), "c").at(-1)).toBeGreaterThan(0);
});
