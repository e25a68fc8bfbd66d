import type { Source, TextRange } from "../../data/source.js";
import { languageNamed } from "../../languages/index.js";
import type { Language } from "../../languages/language.js";
import { replaceProse, tokensOf } from "../../languages/lexer.js";

/** What numbers a step in a list of hints: `1)`, `(a)`, `Step 2:` or a bullet. */
const LIST_MARK = /^([ \t]*)(?:(?:step |hint )?\(?\d+[.):]|\(?[a-z][.)]|[-*•]) /i;

/** Whole lines that do not run, and what makes them so. */
interface Run extends TextRange {
  readonly marks: RegExp;
  end: number;
}

/** The source as it would be once a student has uncommented the code in it; undefined if its comments hold none. */
export function uncommented(source: Source): Source | undefined {
  const language = languageNamed(source.language);
  if (!language) return undefined;
  let text = "";
  let copied = 0;
  for (const { start, end, marks } of runsIn(source.text, language)) {
    if (start < copied) continue;
    text += source.text.slice(copied, start) + codeOf(source.text.slice(start, end), marks, language);
    copied = end;
  }
  text += source.text.slice(copied);
  return text === source.text ? undefined : { ...source, text };
}

function runsIn(text: string, { lexical, commentedCode }: Language): Run[] {
  const { lineMarks, blockStart, blockMarks, disabledIn } = commentedCode;
  const runs: Run[] = disabledIn?.(text).map((range) => ({ ...range, marks: blockMarks })) ?? [];
  for (const { kind, start, end } of tokensOf(text, lexical)) {
    const isBlock = blockStart.test(text.slice(start, end));
    if (!isBlock && kind !== "comment") continue;
    const line = text.lastIndexOf("\n", start) + 1;
    // It follows code, as the string in `menu = """` does.
    if (text.slice(line, start).trim() !== "") continue;
    const last = runs.at(-1);
    if (!isBlock && last?.marks === lineMarks && last.end + 1 === line) last.end = end;
    else runs.push({ start: line, end, marks: isBlock ? blockMarks : lineMarks });
  }
  return runs.sort((one, other) => one.start - other.start);
}

/** The run with its code bare and its prose blank, or as it is if it has no code. */
function codeOf(run: string, marks: RegExp, { lexical, commentedCode }: Language): string {
  let open = 0;
  const unmarked = run.replace(marks, marks === commentedCode.lineMarks ? "$1" : "");
  const lines = unmarked.split("\n").map((marked: string): string => {
    const line = open === 0 ? marked.replace(LIST_MARK, "$1") : marked;
    if (open === 0 && !commentedCode.statement.test(line)) return "";
    const bare = replaceProse(line, lexical, () => "");
    const opened =
      (bare.match(/[([]|[=:,] *\{/g)?.length ?? 0) -
      (bare.match(open > 0 || /[=:,] *\{/.test(bare) ? /[)\]}]/g : /[)\]]/g)?.length ?? 0);
    open = Math.max(0, open + opened);
    return line;
  });
  const first = lines.find(Boolean);
  if (first === undefined) return run;
  // Indentation comes in even steps, so an odd space is the one that follows the comment's mark.
  const hasGap = (/^[ \t]*/.exec(first)?.[0].replaceAll("\t", "").length ?? 0) % 2 === 1;
  return lines.map((line) => (hasGap ? line.replace(/^(\t*) /, "$1") : line)).join("\n");
}
