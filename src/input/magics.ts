/** Cell magics whose body is still Python. Any other, such as %%bash or %%writefile, makes the cell something else. */
const PYTHON_CELL_MAGICS = /^(?:time|timeit|capture|prun|debug|python3?|px|memit)$/;

const IPYTHON_LINES = [
  /^\s*[%!?]/,
  // files = !ls
  /^[\s\w.,]+=\s*(?:!|%[a-z])/i,
  // len?
  /^\s*[\w.*]+\?\??\s*$/,
  // Magics that IPython takes without their %.
  /^\s*(?:(?:pip3?|conda) +(?:un)?install\b|cd +[\w~"'])/,
];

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

/** A cell's lines, with those meant for IPython or the shell made blank; undefined if the whole cell is. */
export function withoutMagics(lines: readonly string[]): string[] | undefined {
  const cellMagic = lines.find((line) => line.trim() !== "")?.match(/^\s*%%(\w+)/)?.[1];
  if (cellMagic && !PYTHON_CELL_MAGICS.test(cellMagic)) return undefined;
  const open: Open = { quote: "", brackets: 0, backslash: false };
  let magicGoesOn = false;
  return lines.map((line: string): string => {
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
