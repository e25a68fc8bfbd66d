// What a helper does with each variable, and how its body and its calls read, in the languages with declarations.
import type { Dialect, Handling, Helper, Passage, Traffic, Type, Variable } from "../../dialect.js";
import { applied, type Edit, inserting, moved, removing, replacing } from "../../edits.js";
import { quoted, refuse } from "../../refusal.js";
import { directReturn, inOrderOfUse, type NamedHandling, renamings } from "../../signature.js";
import { holds, type Node, wordsIn } from "../../tree.js";
import { isDeclaredIn, type Pattern, type Slot } from "../../unify.js";
import { declaring, withoutConst } from "./types.js";

export interface HelperRules {
  /** The one type that stands for all the slot's variables. */
  typeOf(slot: Slot): Type;
  /** Whether a value of the type can be handed back, and can end sooner than it did, without that showing. */
  isPlain(type: Type | undefined): boolean;
  /** How the helper's body names a variable that is passed by reference. */
  dereferenced(place: Node, name: string): Edit;
  /** How a call passes one. */
  referenced(name: string): string;
}

const isOwn = (passage: Passage, variable: Variable): boolean =>
  isDeclaredIn(passage, variable) && variable.uses.every(({ node }) => holds(passage, node));

const endsItsBlock = ({ nodes }: Passage): boolean => nodes[0].parent.last === nodes.at(-1);

export function handlingsOf(
  dialect: Dialect,
  rules: HelperRules,
  { passages }: Pattern,
  traffic: readonly Traffic[],
  isResultTaken: boolean,
): Handling[] {
  const handlings = traffic.map(({ slot, isInput, isResult, isExposed }): Handling => {
    const { variables } = slot;
    const name = quoted(variables[0].name);
    const declared = variables.map((variable, at) => isDeclaredIn(passages[at], variable));
    if (variables.every((variable, at) => isOwn(passages[at], variable))) {
      const outlives = variables.some(
        (variable, at) =>
          passages[at].nodes.some((node) => node === variable.declaration && node.type.endsWith("declaration")) &&
          !endsItsBlock(passages[at]) &&
          !variable.isAlias &&
          (variable.isWatched || !rules.isPlain(variable.type)),
      );
      if (outlives) refuse(`it may matter that ${name} would end with the function`);
      return { slot, passing: "local", isReturned: false, type: variables[0].type };
    }
    const type = rules.typeOf(slot);
    const as = (passing: Handling["passing"], isReturned = false): Handling => ({ slot, passing, isReturned, type });
    if (declared.includes(true)) {
      const isFixed = type.base !== withoutConst(type.base) && !type.pointer;
      const canReturn =
        type.kind === "scalar" || (type.kind === "object" && !declared.includes(false) && rules.isPlain(type));
      if (!canReturn || variables.some(({ isAlias }) => isAlias) || isFixed || (isExposed && type.kind !== "scalar"))
        refuse(`${name} is declared in a copy, and is needed after it`);
      if (type.kind === "object") return as("local", true);
    }
    if (type.kind === "array") return as("value");
    if (type.kind === "object" || isExposed || variables.some(({ isAlias }) => isAlias)) return as("reference");
    const mayChange = variables.some(({ isVolatile }, at) => isVolatile && dialect.reachesFar(passages[at]));
    return mayChange ? as("reference") : as(isInput ? "value" : "local", isResult);
  });
  // A function returns one thing. Several results all go by reference, so that none looks like the main one.
  const results = handlings.filter(({ isReturned }) => isReturned);
  if (results.length + Number(isResultTaken) <= 1) return handlings;
  const objects = results.filter(({ type }) => type?.kind === "object");
  if (objects.length + Number(isResultTaken) > 1)
    refuse(`${quoted(objects[0].slot.variables[0].name)} would be a second result`);
  return handlings.map((one) =>
    one.isReturned && !objects.includes(one) ? { ...one, passing: "reference", isReturned: false } : one,
  );
}

/** Declares the variables, those of one plain type together. */
function declarations(variables: readonly Pick<Variable, "type" | "name">[]): string[] {
  const groups = new Map<string, string[]>();
  for (const { type, name } of variables) {
    const isPlain = !type?.pointer && type?.dimensions.length === 0;
    const key = isPlain ? type.base : name;
    groups.set(key, groups.get(key)?.concat(name) ?? [declaring(type as Type, name)]);
  }
  return [...groups.values()].map((names) => `${names.join(", ")};`);
}

/** The helper's statements, from the first copy, for the indentation `indent`. */
export function helperBody(
  dialect: Dialect,
  rules: HelperRules,
  helper: Helper,
  extra: readonly Edit[],
  indent: string,
): string {
  const { tree } = dialect;
  const [first] = helper.pattern.passages;
  const rename = (place: Node, { passing, name }: NamedHandling): Edit =>
    passing === "reference" ? rules.dereferenced(place, name) : replacing(place, name);
  const direct = directReturn(dialect, helper);
  const edits = [...extra, ...renamings(helper, rename), ...(direct ? [direct] : [])];
  const bare: Pick<Variable, "type" | "name">[] = [];
  for (const { slot, passing, name, type, isReturned } of helper.handlings) {
    if (passing !== "local" || (isReturned && direct) || isDeclaredIn(first, slot.variables[0])) continue;
    // A variable is best declared where it first gets its value.
    const [[place], ...rest] = slot.places;
    const statement = first.nodes.find((node) => dialect.assignmentIn(node)?.target === place);
    const isFirstUse = statement && !rest.some((row) => holds(statement, row[0]));
    if (isFirstUse) edits.unshift(inserting(place.start, declaring(type as Type, "\0").split("\0")[0]));
    else bare.push({ type, name });
  }
  const lines = declarations(bare);
  for (const statement of first.nodes) edits.push(...undeclared(dialect, helper, statement, edits, indent));
  const code = moved(tree, first, edits, indent).replace(/^\s+/, "");
  const result = !direct && helper.handlings.find(({ isReturned }) => isReturned);
  lines.push(helper.gives === "expression" ? `return ${code};` : code, ...(result ? [`return ${result.name};`] : []));
  return lines.join(`\n${indent}`);
}

/** Turns a declaration of variables that are now parameters into assignments. */
function undeclared(
  { tree: { text } }: Dialect,
  helper: Helper,
  statement: Node,
  edits: readonly Edit[],
  indent: string,
): Edit[] {
  const own = helper.handlings.filter(({ slot }) => slot.variables[0].declaration === statement);
  if (own.every(({ passing }) => passing === "local")) return [];
  const declarators = own.map(({ slot }) => slot.variables[0].declarator as Node);
  const specifiers = applied(
    text,
    { start: statement.start, end: Math.min(...declarators.map(({ start }) => start)) },
    edits,
  );
  const lines = own.flatMap(({ slot, passing }, at): string[] => {
    if (passing === "local") return [`${specifiers.trimEnd()} ${applied(text, declarators[at], edits)};`];
    const value = declarators[at].after("=");
    if (!value && declarators[at].type !== "init_declarator") return [];
    if (!value || /initializer/.test(value.type)) refuse(`${quoted(statement)} cannot become an assignment`);
    return [`${applied(text, { start: slot.places[0][0].start, end: value.end }, edits)};`];
  });
  return [
    lines.length > 0
      ? replacing(statement, lines.join(`\n${indent}`))
      : {
          ...removing(text, statement),
          ...(helper.pattern.passages[0].nodes[0] === statement ? { start: statement.start } : {}),
        },
  ];
}

/** The lines in place of the copy at `index`: what it declared and is still needed, and then the call of `callee`. */
export function callLines(
  rules: HelperRules,
  helper: Helper,
  index: number,
  callee: string,
  isVoid: boolean,
): string[] {
  const passage = helper.pattern.passages[index];
  const values = inOrderOfUse(helper).map((one) => {
    if ("values" in one) return one.values[index];
    const { name } = one.slot.variables[index];
    return one.passing === "reference" ? rules.referenced(name) : name;
  });
  const call = `${callee}(${values.join(", ")})`;
  if (helper.gives === "expression") return [call];
  const needed = helper.handlings.flatMap(({ slot, isReturned, passing }) => {
    const variable = slot.variables[index];
    const isNeeded =
      passage.nodes.includes(variable.declaration as Node) && (passing !== "local" || helper.isStillUsed(variable));
    return isNeeded && (!isReturned || passing === "value") ? [variable] : [];
  });
  const result = helper.handlings.find(({ isReturned }) => isReturned)?.slot.variables[index];
  const declared = [...needed, ...(result && isDeclaredIn(passage, result) ? [result] : [])];
  const clash = declared.find(
    ({ name }) =>
      values.flatMap(wordsIn).filter((word) => word === name).length > Number(needed.some((one) => one.name === name)),
  );
  if (clash) refuse(`${quoted(clash.name)} is the name of two variables`);
  if (declared.length > 0 && passage.nodes[0].parent.type === "case_statement")
    refuse("a `case` without braces cannot declare a result");
  if (helper.gives === "return") return [...declarations(needed), ...returning(passage, call, isVoid)];
  return [
    ...declarations(needed),
    assigning(
      passage,
      needed.includes(result as Variable) ? { ...(result as Variable), declaration: undefined } : result,
      call,
    ),
  ];
}

export function returning({ host, nodes }: Passage, call: string, isVoid: boolean): string[] {
  if (!isVoid) return [`return ${call};`];
  if (
    !/^(?:compound_statement|block|constructor_body|case_statement|switch_block_statement_group)$/.test(
      nodes[0].parent.type,
    )
  )
    return [`{ ${call}; return; }`];
  return host.last.last === nodes.at(-1) ? [`${call};`] : [`${call};`, "return;"];
}

export function assigning(passage: Passage, result: Variable | undefined, call: string): string {
  if (!result) return `${call};`;
  if (!isDeclaredIn(passage, result)) return `${result.name} = ${call};`;
  return isOwn(passage, result) ? `${call};` : `${declaring(result.type as Type, result.name)} = ${call};`;
}

/** Inserts a function's text above the line at `at`, with a blank line on either side. */
export function insertingFunction(text: string, at: number, code: string): Edit {
  const isApart = at === 0 || /(?:\n[ \t]*|[{:][ \t]*)\n$/.test(text.slice(Math.max(0, at - 80), at));
  return inserting(at, `${isApart ? "" : "\n"}${code}\n\n`);
}
