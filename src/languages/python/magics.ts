// What IPython adds to the Python of a notebook.
import type { Aside, NotebookRules } from "../files.js";

/** Cell magics whose body is still Python. Any other, such as %%bash or %%writefile, makes the cell something else. */
const PYTHON_CELL_MAGIC = /^(?:time|timeit|capture|prun|debug|px|memit|(?:script +)?(?:python[\d.]*|pypy3?))(?!\w)/;

/** The magics and shell aliases that people type without their %. */
const AUTOMAGICS =
  "cat|cd|clear|conda|cp|env|history|less|ll|load|load_ext|ls|lsmagic|mamba|man|matplotlib|mkdir|more|mv|pip3?|popd|pushd|pwd|pylab|reset|rm|rmdir|run|uv|whos?";
/** What may follow one: a word, an option or a path. Not what would make a variable of it, as `= 1` or `- 1` does. */
const ARGUMENT = String.raw`(?!(?:if|and|or|in|is|not|for)\b)(?:[\w~"'$]|--?[a-z-]|\.[./]|[.\/-]\s*$|[/*][\w.])`;

const IPYTHON_LINES = [
  /^\s*[%!?]/,
  // files = !ls, and found["py"] = !ls
  /^[\s\w.,()*]+(?:\[[^=#]*\][\s\w.]*)?=\s*(?:!|%[a-z])/i,
  // len?
  /^\s*[\w.*]+\?\??\s*$/,
  new RegExp(String.raw`^(?:${AUTOMAGICS})\s*$|^\s*(?:${AUTOMAGICS}) +${ARGUMENT}(?:[^("]|"[^"]*")*$|^\s*cd +["']`),
  /^time(?:it)? +(?!(?:if|and|or|in|is|not)\b)\w/,
];

const WRITES_FILE = /^(?:writefile|file)\s+(?:-\S+\s+)*["']?([^"']*[^"'\s])/;
const IS_PROSE = /^(?:html|markdown|latex|svg|plaintext|raw)\b/i;
/** A line such as `%time f()` or `!python -c "f()"`. */
const RUNS_STATEMENT = /^\s*(?:\w+\s*=\s*)?%?(?:time|timeit|prun|memit|debug)\s|\bpython[\d.]*\s+-c\b/;

export const notebooks: NotebookRules = {
  ending: ".ipynb",
  kernel: /python/i,
  boundary: "# %%",
  foreignMagicOf,
  withoutMagics,
  fileWrittenBy({ kind = "", lines }: Aside) {
    const name = WRITES_FILE.exec(kind)?.[1].split(/[/\\]/).at(-1);
    return name ? { name, text: lines.join("\n").replace(/%%.*/, "") } : undefined;
  },
  codeLinesIn({ kind = "", lines }: Aside) {
    if (WRITES_FILE.test(kind) || IS_PROSE.test(kind)) return 0;
    return lines.filter((line) => (kind ? /^\s*(?!%%)\S/ : RUNS_STATEMENT).test(line)).length;
  },
};

const QUOTES_AND_BRACKETS = /\\.?|"""|'''|["'#()[\]{}]/g;

/** What a line of Python leaves open for the next. */
interface Open {
  quote: string;
  brackets: number;
  backslash: boolean;
}

function advance(open: Open, line: string): void {
  open.backslash = false;
  for (const [mark] of line.matchAll(QUOTES_AND_BRACKETS)) {
    if (mark.startsWith("\\")) open.backslash = mark.length === 1;
    else if (open.quote) open.quote = mark.startsWith(open.quote) ? "" : open.quote;
    else if (mark === "#") break;
    else if ("([{".includes(mark)) open.brackets++;
    else if (")]}".includes(mark)) open.brackets = Math.max(0, open.brackets - 1);
    else open.quote = mark;
  }
  if (open.quote.length === 1 && !open.backslash) open.quote = "";
}

function foreignMagicOf(lines: readonly string[]): string | undefined {
  const magic = lines.find((line) => line.trim() !== "")?.match(/^\s*%%(\w.*)/)?.[1];
  return magic && !PYTHON_CELL_MAGIC.test(magic) ? magic : undefined;
}

/** A cell that begins with one of these prompts was pasted from a session, and IPython takes them off every line. */
const PROMPTS = [
  { first: /^\s*>>>(?: |$)/, any: /^\s*(?:>>>|\.\.\.)(?: |$)/ },
  { first: /^\s*In \[\d+\]: /, any: /^\s*(?:In \[\d+\]: |\.{3,}: ?)/ },
];

function withoutPrompts(lines: readonly string[]): readonly string[] {
  const opening = lines.find((line) => line.trim() !== "") ?? "";
  const prompt = PROMPTS.find(({ first }) => first.test(opening));
  return prompt ? lines.map((line) => line.replace(prompt.any, "")) : lines;
}

function withoutMagics(lines: readonly string[]): string[] {
  const open: Open = { quote: "", brackets: 0, backslash: false };
  let magicGoesOn = false;
  return withoutPrompts(lines).map((line: string): string => {
    // Within a statement, a line may well begin with the operator % or !=.
    const beginsStatement = !open.quote && open.brackets === 0 && !open.backslash;
    if (magicGoesOn || (beginsStatement && IPYTHON_LINES.some((form) => form.test(line)))) {
      magicGoesOn = line.endsWith("\\");
      return "";
    }
    advance(open, line);
    return line;
  });
}
