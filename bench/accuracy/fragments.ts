// The rule for what may be copied. It knows nothing of any tool under test.
import type { Random } from "../shared/random.js";
import type { Host, HostFunction, Lines } from "./hosts.js";
import { codeLines, type Kind, type Outline } from "./outline.js";

/** Six lines and 50 tokens are the usual least size of a clone in the literature, as in BigCloneBench. */
const LEAST_STATEMENTS = 6;
const LEAST_TOKENS = 50;
/** In a longer fragment, one edited line would test nothing. */
const MOST_LINES = 40;
/** Beyond this, a fragment is mostly data. */
const MOST_LINES_PER_STATEMENT = 3;

export const RULE = `A fragment is a function, or a run of statements that is part of one. It parses, has no preprocessor
line and no string of several lines, and has at least ${LEAST_STATEMENTS} statements of logic on as many code lines, at least
${LEAST_TOKENS} tokens, and at most ${MOST_LINES} code lines, ${MOST_LINES_PER_STATEMENT} for each statement. Nothing else in its project is the same but for
names and literals, so the original and its copy are the only pair to find. A code line holds a name, a keyword or a
literal.`;

export function isFit(outline: Outline): boolean {
  const statements = outline.statements.filter(({ isLogic }) => isLogic).length;
  const lines = codeLines(outline).length;
  return (
    Math.min(statements, lines) >= LEAST_STATEMENTS &&
    lines <= Math.min(MOST_LINES, statements * MOST_LINES_PER_STATEMENT) &&
    outline.tokens.length >= LEAST_TOKENS &&
    !outline.tokens.some(({ text }) => text.includes("\n"))
  );
}

/** How many runs of one function are tried. */
const RUNS_TRIED = 4;

/** The stretches of a function that might be fit, judging by their length alone. */
export function candidatesIn(source: HostFunction, kind: Kind, random: Random): Lines[] {
  const isLongEnough = ({ start, end }: Lines): boolean => end - start >= LEAST_STATEMENTS;
  if (kind === "function") return [source].filter(isLongEnough);
  const runs = source.bodies.flatMap((body, index) =>
    body.flatMap(({ start }, first) => {
      const isWholeFunction = (last: number): boolean => index === 0 && last - first + 1 === body.length;
      return body.filter((_, last) => last > first && !isWholeFunction(last)).map(({ end }) => ({ start, end }));
    }),
  );
  const likely = runs.filter((run) => isLongEnough(run) && run.end - run.start <= MOST_LINES);
  return random.shuffled(likely).slice(0, RUNS_TRIED);
}

const COMMENT_OR_WORD = /(#.*|\/\/.*|\/\*[\s\S]*?\*\/|"""[\s\S]*?"""|\s+)|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\w+/g;

/** The punctuation of the code, with a mark for each word or literal. */
function shapeOf(text: string): string {
  return text.replace(COMMENT_OR_WORD, (_, blank) => (blank ? "" : "w"));
}

/** Tells whether a fragment of the hosts occurs only once in them, names and literals aside. */
export function uniquenessIn(hosts: readonly Host[]): (text: string) => boolean {
  const whole = shapeOf(hosts.map(({ lines }) => lines.join("\n")).join("\n"));
  return (text: string): boolean => {
    const shape = shapeOf(text);
    return !whole.includes(shape, whole.indexOf(shape) + 1);
  };
}
