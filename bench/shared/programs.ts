// Makes up code of the kind that a beginner writes.
import type { Language } from "./corpora.js";
import type { Random } from "./random.js";

export interface Dialect {
  define(name: string, parameters: readonly string[], body: readonly string[]): string[];
  /** A `keyword` such as `if` or `while`, with its condition and body. */
  branch(keyword: string, condition: string, body: readonly string[]): string[];
  statement(code: string): string;
  print(label: string, value: string): string;
  readonly elseIf: string;
}

const indented = (lines: readonly string[]): string[] => lines.map((line) => `    ${line}`);

const PYTHON: Dialect = {
  define: (name, parameters, body) => [`def ${name}(${parameters.join(", ")}):`, ...indented(body), ""],
  branch: (keyword, condition, body) => [`${keyword} ${condition}:`, ...indented(body)],
  statement: (code) => code,
  print: (label, value) => `print("${label}:", ${value})`,
  elseIf: "elif",
};

const C: Dialect = {
  define: (name, parameters, body) => [`int ${name}(int ${parameters.join(", int ")}) {`, ...indented(body), "}", ""],
  branch: (keyword, condition, body) => [`${keyword} (${condition}) {`, ...indented(body), "}"],
  statement: (code) => `${code};`,
  print: (label, value) => `printf("${label}: %d\\n", ${value});`,
  elseIf: "else if",
};

export const DIALECTS: Record<Language, Dialect> = {
  python: PYTHON,
  c: C,
  cpp: { ...C, print: (label, value) => `std::cout << "${label}: " << ${value} << std::endl;` },
};

const VARIABLES = ["total", "count", "limit", "score", "width", "price", "index", "level"];
const HELPERS = ["abs", "clamp", "digits", "square", "ask", "round_up"];
const PARAMETERS = 4;
const STEPS = 7;

/** A function of about a dozen lines. The same state of `random` gives the same logic. */
export function randomFunction(dialect: Dialect, name: string, random: Random): string[] {
  const variables = random.shuffled(VARIABLES).slice(0, PARAMETERS);
  const variable = (): string => random.pick(variables);
  const term = (): string =>
    random.pick([variable(), variable(), String(random.below(100)), `${random.pick(HELPERS)}(${variable()})`]);
  const sum = (): string => `${term()} ${random.pick(["+", "-", "*", "%"])} ${random.oneIn(3) ? `(${sum()})` : term()}`;
  const simple = (): string =>
    random.oneIn(4)
      ? dialect.print(variable(), sum())
      : dialect.statement(`${variable()} ${random.pick(["=", "+=", "-="])} ${sum()}`);
  const step = (): string[] => {
    if (!random.oneIn(3)) return [simple()];
    const condition = `${variable()} ${random.pick(["<", ">", "==", "!="])} ${term()}`;
    return dialect.branch(random.pick(["if", "while"]), condition, [simple(), simple()]);
  };
  const body = [...Array.from({ length: STEPS }, step).flat(), dialect.statement(`return ${sum()}`)];
  return dialect.define(name, variables, body);
}
