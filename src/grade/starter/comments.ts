import type { Source } from "../../data/source.js";

/** A run of comment lines, and how to tell a line of code in it from a line of prose. */
interface CommentStyle {
  /** Runs of whole lines that do not run. */
  readonly runs: RegExp;
  /** What makes each of them a comment. */
  marksOf(run: string): RegExp;
  readonly statement: RegExp;
}

const PYTHON: CommentStyle = {
  runs: /(?:^[ \t]*#.*\n?)+|"""[\s\S]*?(?:"""|(?![\s\S]))|'''[\s\S]*?(?:'''|(?![\s\S]))/gm,
  marksOf: (run) => (run.trimStart().startsWith("#") ? /^([ \t]*)#+/gm : /()(?:"""|''')/g),
  statement:
    /^\s*(?:(?:(?:async )?(?:def|for|with)|class|if|elif|while|except|else|try|finally)\b.*:\s*(?:#.*)?$|(?:return|raise|assert|yield|del|import|from)\b|(?:pass|break|continue)\s*$|@?[\w.]+\(|[\w.]+(?:\[.*\])?(?:, ?[\w.]+)*\s*(?:[-+*/%|&]|\/\/|\*\*)?=[^=])/,
};
const C_FAMILY: CommentStyle = {
  runs: /(?:^[ \t]*\/\/.*\n?)+|^[ \t]*\/\*[\s\S]*?(?:\*\/|(?![\s\S]))|^[ \t]*#[ \t]*if[ \t]+0\b[^#]*#[ \t]*endif/gm,
  marksOf: (run) => (run.trimStart().startsWith("//") ? /^([ \t]*)\/\/+/gm : /()(?:\/\*+|\*+\/|^[ \t]*(?:\* |#.*))/gm),
  statement:
    /(?:[;{}]|^\s*(?:else|do|(?:case .*|default):|(?:else )?(?:if|for|while|switch)\s*\(.*|[\w:<>*& ]+\(.*[,)]))\s*(?:\/\/.*)?$/,
};

/** The source as it would be once a student has uncommented the code in it; undefined if its comments hold none. */
export function uncommented(source: Source): Source | undefined {
  if (source.language === "text") return undefined;
  const style = source.language === "python" ? PYTHON : C_FAMILY;
  const text = source.text.replace(style.runs, (run: string, at: number): string => {
    // A string that is a value, as in `menu = """`.
    const before = source.text.slice(source.text.lastIndexOf("\n", at) + 1, at);
    return before.trim() === "" ? codeOf(run, style, before) : run;
  });
  return text === source.text ? undefined : { ...source, text };
}

/** The run with its code bare and its prose blank, or as it is if it has no code. */
function codeOf(run: string, { marksOf, statement }: CommentStyle, indent: string): string {
  let open = 0;
  const lines = (indent + run.replace(marksOf(run), "$1")).split("\n").map((line: string): string => {
    if (open === 0 && !statement.test(line)) return "";
    const bare = line.replace(/"[^"]*"|'[^']*'|(?:#|\/\/ ).*/g, "");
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
  return `${indent && "\n"}${lines.map((line) => (hasGap ? line.replace(/^(\t*) /, "$1") : line)).join("\n")}`;
}
