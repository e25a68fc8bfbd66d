// The repeats that several students have. Blocks are matched by the shapes of their statements, in which no name of
// the student's own counts, and each joins the first group whose leader is like it.
import type { Analysis } from "../data/analysis.js";
import { addTo, groupBy, naturally, remembered, sumOf } from "../data/collections.js";
import type { DigestedFile } from "../data/digest.js";
import { hashText, mix } from "../data/hash.js";
import { isValue, StatementKind, TokenKind } from "../data/kinds.js";
import { outlineOf } from "../data/outline.js";
import type { Block } from "../data/report.js";
import { functionsIn } from "./excuses.js";
import { isStub } from "./stubs.js";
import type { CommonRepeat, Submission } from "./types.js";

/** Dice's coefficient of two blocks' tokens: a student may add a statement in three, and mean the same. */
const LEAST_LIKENESS = 0.7;
/** A shape points to no more than this many groups, which keeps the search linear. */
const MOST_LEADERS = 32;
/** More than a lesson could cover. */
const MOST_REPEATS = 20;
const EXAMPLE_LINES = 12;

export interface Marked {
  readonly submission: Submission;
  readonly analysis: Analysis | undefined;
  readonly files: readonly DigestedFile[];
}

interface Member {
  readonly submission: Submission;
  readonly analysis: Analysis;
  readonly block: Block;
  readonly fileAt: (path: string) => DigestedFile;
  /** For each statement's shape, the tokens of all the statements that have it. */
  readonly shapes: Map<number, number>;
  readonly size: number;
  readonly key: number;
}

export function commonRepeats(marked: readonly Marked[]): CommonRepeat[] {
  if (marked.length < 2) return [];
  const exact = [...groupBy(marked.flatMap(membersOf), ({ key }) => key).values()];
  const leaders = new Map<number, Member[][]>();
  const groups: Member[][] = [];
  for (const same of exact.sort((a, b) => b.length - a.length || b[0].size - a[0].size)) {
    const [{ shapes }] = same;
    const candidates = new Set([...shapes.keys()].flatMap((shape) => leaders.get(shape)?.slice(0, MOST_LEADERS) ?? []));
    const group = [...candidates].find(([leader]) => likeness(leader, same[0]) >= LEAST_LIKENESS);
    if (group) for (const member of same) group.push(member);
    else for (const shape of shapes.keys()) addTo(leaders, shape, same);
    if (!group) groups.push(same);
  }
  return groups
    .map((members) => ({ members, students: new Set(members.map(({ submission }) => submission.id)) }))
    .filter(({ students }) => students.size > 1)
    .sort((a, b) => b.students.size - a.students.size || b.members[0].size - a.members[0].size)
    .slice(0, MOST_REPEATS)
    .map(({ members, students }) => described(members, [...students].sort(naturally)));
}

function membersOf({ submission, analysis, files }: Marked): Member[] {
  if (!analysis || submission.blocks.length === 0 || isStub(submission)) return [];
  const byPath = new Map(files.map((file) => [file.source.path, file]));
  const fileAt = (path: string): DigestedFile => byPath.get(path) as DigestedFile;
  const ownNames = new Set(files.flatMap(({ digest }) => outlineOf(digest).defines.map(({ name }) => hashText(name))));
  return submission.blocks.flatMap((block): Member[] => {
    if (block.excused !== undefined) return [];
    const [{ start, end, firstStatement, endStatement }] = analysis.extents(block);
    const { firstToken, tokenKind, tokenText, tokenStart, statementKind } = fileAt(block.occurrences[0].path).digest;
    const shapes = new Map<number, number>();
    for (let statement = firstStatement; statement < endStatement; statement++) {
      // One student's copies are whole functions, and another's only their bodies.
      if (statementKind[statement] >= StatementKind.Function && endStatement - firstStatement > 1) continue;
      let [shape, tokens] = [0, 0];
      for (let token = firstToken[statement]; token < firstToken[statement + 1]; token++) {
        if (block.plan.isExpression && (tokenStart[token] < start || tokenStart[token] >= end)) continue;
        const isFree =
          isValue(tokenKind[token]) || tokenKind[token] === TokenKind.Type || ownNames.has(tokenText[token]);
        [shape, tokens] = [mix(shape, isFree ? 1 : tokenText[token]), tokens + 1];
      }
      shapes.set(shape, (shapes.get(shape) ?? 0) + tokens);
    }
    const key = sumOf(shapes, ([shape, tokens]) => mix(shape, tokens));
    return [{ submission, analysis, block, fileAt, shapes, size: sumOf(shapes.values(), Number), key }];
  });
}

function likeness(one: Member, other: Member): number {
  const shared = sumOf(one.shapes, ([shape, tokens]) => Math.min(tokens, other.shapes.get(shape) ?? 0));
  return (2 * shared) / (one.size + other.size);
}

function described(members: readonly Member[], students: string[]): CommonRepeat {
  const byRemedy = [...groupBy(members, ({ block }) => block.plan.remedy.kind).values()];
  const [{ submission, analysis, block }] = byRemedy.reduce((most, same) => (same.length > most.length ? same : most));
  const points = sumOf(members, (one) => (100 * one.analysis.redundancyOf(one.block).alone) / one.submission.tokens);
  const [{ start, end }] = analysis.extents(block);
  const { text, language } = analysis.source(block.occurrences[0].path);
  const indent = /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", start - 1) + 1, start))?.[0] ?? "";
  const lines = text.slice(start, end).split("\n", EXAMPLE_LINES + 1);
  const code = lines.map((line, at) =>
    at === EXAMPLE_LINES ? "…" : line.slice(line.startsWith(indent) ? indent.length : 0),
  );
  return {
    students,
    remedy: block.plan.remedy.kind,
    points: Math.round((10 * points) / students.length) / 10,
    example: {
      student: submission.id,
      block: block.id,
      occurrences: block.occurrences,
      language,
      code: code.join("\n"),
    },
    excuse: excuseFor(members),
  };
}

/** As TOML. It names each copy's function, or its file if it lies outside any. */
function excuseFor(members: readonly Member[]): string {
  const definedIn = remembered(functionsIn);
  const [functions, files] = [new Set<string>(), new Set<string>()];
  for (const { analysis, block, fileAt } of members) {
    for (const [at, { firstStatement, endStatement }] of analysis.extents(block).entries()) {
      const { path } = block.occurrences[at];
      const { firstToken, tokenStart } = fileAt(path).digest;
      const defined = definedIn(fileAt(path));
      for (let statement = firstStatement; statement < endStatement; statement++) {
        const offset = tokenStart[firstToken[statement + 1] - 1];
        const name = defined.find(({ start, end }) => start <= offset && offset < end)?.name;
        if (name) functions.add(name);
        else files.add(path.slice(path.lastIndexOf("/") + 1).replace(/[\\*?[\]!#]/g, "\\$&"));
      }
    }
  }
  const lists = Object.entries({ functions, files }).filter(([, names]) => names.size > 0);
  const quoted = (names: ReadonlySet<string>): string =>
    [...names]
      .sort(naturally)
      .map((name) => JSON.stringify(name))
      .join(", ");
  const lines = lists.map(([key, names]) => `${key} = [${quoted(names)}]`);
  return ["[[grade.excuse]]", ...lines, 'why = "The assignment asks for this."'].join("\n");
}
