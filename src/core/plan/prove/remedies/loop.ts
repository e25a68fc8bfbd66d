// Copies that follow each other become the rounds of a loop: one that counts, or one over a table.
import { argumentsOf } from "../arguments.js";
import type { Argument, Column, Dialect, LoopHead, Passage } from "../dialect.js";
import { type Edit, indentAt, moved, replacing, startsLine } from "../edits.js";
import { flowOf } from "../flow.js";
import { type Names, namesBeside } from "../naming.js";
import { jumpsOutOf, usesIn } from "../passages.js";
import { contrasted, quoted, refuse } from "../refusal.js";
import { hasValueAt } from "../traffic.js";
import { holds, type Node } from "../tree.js";
import { isDeclaredIn, isOneVariable, type Pattern, unify } from "../unify.js";
import type { Draft } from "./draft.js";

/** A wider table is harder to read than the rounds were. */
const MOST_COLUMNS = 4;

export function loop(dialect: Dialect, passages: readonly Passage[]): Draft {
  const { tree } = dialect;
  const [first] = passages;
  const siblings = dialect.statementsIn(first.nodes[0].parent) ?? [];
  const all = passages.flatMap(({ nodes }) => nodes);
  const from = siblings.indexOf(all[0]);
  if (!all.every((node, at) => siblings[from + at] === node)) refuse("other code stands between the rounds");
  if (!startsLine(tree.text, first.start)) refuse("the rounds share their line with other code");
  for (const passage of passages) {
    const jump = jumpsOutOf(dialect, passage).find(({ kind }) => kind !== "return");
    if (jump) refuse(`${quoted(jump.kind)} would belong to the new loop`);
    dialect.statements.checkRescoped(passage);
  }
  const pattern = rounds(dialect, passages);
  checkAssigned(dialect, pattern);
  const supplied = argumentsOf(dialect, pattern);
  if (supplied.length > MOST_COLUMNS) refuse(`a table would need ${supplied.length} columns`);
  const range = { start: first.start, end: passages[passages.length - 1].end };
  const indent = indentAt(tree.text, first.start);
  const names = namesBeside(dialect, first);
  const head =
    counting(dialect, names, supplied, passages.length) ??
    dialect.statements.over(columnsOf(names, supplied), names.take("i", "j", "k", "row"), indent);
  const edits = supplied.flatMap((one, at) => filled(one, head.cells[at]));
  const known = new Set(tree.comments.filter((comment) => holds(first, comment)).map(({ text }) => text));
  const comments = new Set(
    tree.comments.filter((one) => holds(range, one) && !known.has(one.text)).map(({ text }) => text),
  );
  const statement = dialect.statements.compound(head.header, indent, (inner) => moved(tree, first, edits, inner));
  const code = [...comments, ...head.before, statement].join(`\n${indent}`);
  return { edits: [replacing(range, code)], code: indent + code, calls: [], addsNames: true };
}

/** Java's compiler does not count on a loop to run, so a loop cannot give a variable its first value. */
function checkAssigned(dialect: Dialect, { passages, slots }: Pattern): void {
  const [first, last] = [passages[0], passages[passages.length - 1]];
  for (const [variable] of slots.filter(({ isWritten }) => isWritten).map(({ variables }) => variables)) {
    const isOuter = variable.declaration && variable.owner === first.host && !isDeclaredIn(first, variable);
    if (isOuter && !hasValueAt(dialect, first, variable) && flowOf(dialect, last).isReadAfter(last, variable))
      refuse(`${quoted(variable.name)} would get its first value inside the loop`);
  }
}

/** The pattern of the rounds, with the variables that differ as holes, since a table can only hold their values. */
export function rounds(dialect: Dialect, passages: readonly Passage[]): Pattern {
  const pattern = unify(dialect, passages);
  if (pattern.types.length > 0) refuse(`the types ${contrasted(pattern.types[0])} differ`);
  const holes = [...pattern.holes];
  for (const slot of pattern.slots) {
    const isOwn = slot.variables.every(
      (variable, at) =>
        isDeclaredIn(passages[at], variable) && variable.uses.every(({ node }) => holds(passages[at], node)),
    );
    if (isOwn) continue;
    const [variable] = slot.variables;
    const isScratch = (): boolean =>
      variable.uses.every(({ node }) => passages.some((passage) => holds(passage, node))) &&
      passages.every((passage) => !flowOf(dialect, passage).readsFirst(passage, variable));
    if (isDeclaredIn(passages[0], variable) && !isScratch())
      refuse(`${quoted(variable.name)} would be known only inside the loop`);
    if (isOneVariable(slot)) continue;
    if (slot.isWritten)
      refuse(`each round sets a variable of its own, ${contrasted(slot.variables.map(({ name }) => name))}`);
    holes.push({ places: slot.places });
  }
  holes.sort((one, other) => one.places[0][0].start - other.places[0][0].start);
  // The whole table is made before the first round, so no round may bear on it.
  const written = new Set(
    passages.flatMap((one) => usesIn(dialect, one)).flatMap((use) => (use.access === "read" ? [] : use.variable)),
  );
  const isFixed = (node: Node): boolean => {
    if (dialect.isLiteral(node)) return true;
    const variable = dialect.useOf(node)?.variable;
    if (!variable) return dialect.isHarmless(node) && node.parts.every(isFixed);
    return !written.has(variable) && !variable.isVolatile && hasValueAt(dialect, passages[0], variable);
  };
  const isText = (node: Node): boolean => dialect.wordingOf(node) !== undefined;
  const loose = holes.flatMap(({ places }) => places[0]).find((node) => !isText(node) && !isFixed(node));
  if (loose) refuse(`a table is made before the first round, and ${quoted(loose)} may not be the same then`);
  return { ...pattern, holes };
}

/** `code` in the argument's places, in parentheses where it is a sum among other operators. */
export function filled(argument: Argument, code: string): Edit[] {
  if (!/ [-+] \d+$/.test(code)) return argument.edits(code);
  const isAlone = ({ parent }: Node): boolean =>
    /argument|subscript|assignment|init_|declarator|string|array_access/.test(parent.type);
  const isPrinted = ({ parent }: Node): boolean => parent.children[1]?.type === "<<" && /cout/.test(parent.text);
  return argument.edits(argument.places.every((place) => isAlone(place) || isPrinted(place)) ? code : `(${code})`);
}

/** A loop that counts, if all that differs is whole numbers that go up or down by one same step. */
function counting(dialect: Dialect, names: Names, supplied: readonly Argument[], count: number): LoopHead | undefined {
  const rows = supplied.map(({ values }) =>
    values.map((value) => (/^(?:0|-?[1-9]\d{0,8})$/.test(value) ? Number(value) : Number.NaN)),
  );
  const [lead = Array.from({ length: count }, (_, at) => at)] = rows;
  const step = lead[1] - lead[0];
  if (!step || !rows.every((row) => row.every((value, at) => value === row[0] + at * step))) return undefined;
  const name =
    rows.length === 0 && dialect.statements.idleName
      ? names.take(dialect.statements.idleName, "i")
      : names.take("i", "j", "k", "number");
  // A macro pastes its argument among its own operators.
  const isMacroCall = ({ type, parts }: Node): boolean =>
    type === "call_expression" && dialect.reserved.has(parts[0].text);
  const cells = rows.map((row, at) => {
    const offset = row[0] - lead[0];
    if (offset === 0) return name;
    const sum = `${name} ${offset > 0 ? "+" : "-"} ${Math.abs(offset)}`;
    return supplied[at].places.some((place) => place.ancestors().some(isMacroCall)) ? `(${sum})` : sum;
  });
  return { before: [], header: dialect.statements.counting(name, lead[0], lead[count - 1], step), cells };
}

export function columnsOf(names: Names, supplied: readonly Argument[]): Column[] {
  return names.forArguments(supplied).map((name, at) => {
    const plural = names.take(name.replace(/x$/, "xe").replace(/\d*$/, "s$&"));
    return { ...supplied[at], name, plural };
  });
}
