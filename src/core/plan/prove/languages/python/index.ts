import type { Column, Dialect, Lookup, LoopHead, Passage, Statements, Use, Wording } from "../../dialect.js";
import { type Edit, indentAt, inserting, replacing, startsLine } from "../../edits.js";
import { nodesIn } from "../../passages.js";
import { quoted, refuse } from "../../refusal.js";
import { holds, type Node, setOf, type Tree, wordsIn } from "../../tree.js";
import { pythonControl } from "./control.js";
import { indentUnit, pythonCallee, pythonSite } from "./functions.js";
import { mayBeUnset, pythonUses } from "./scopes.js";

const BUILTINS =
  "abs all any bool chr dict divmod enumerate filter float format id input int iter len list map max min next object " +
  "open ord pow print range repr reversed round set sorted str sum tuple type zip";
const KEYWORDS =
  "and as assert async await break class continue def del elif else except finally for from global if import in is " +
  "lambda nonlocal not or pass raise return try while with yield self";
const VALUES = setOf(
  "identifier integer float string concatenated_string true false none attribute subscript call list tuple set " +
    "dictionary binary_operator unary_operator boolean_operator not_operator comparison_operator " +
    "conditional_expression parenthesized_expression list_comprehension dictionary_comprehension set_comprehension",
);
/** Every kind of node whose meaning is known not to depend on the function that it is in. */
const MOVABLE = setOf(
  `${[...VALUES].join(" ")} block expression_statement assignment augmented_assignment if_statement elif_clause ` +
    "else_clause for_statement while_statement try_statement except_clause finally_clause with_statement with_clause " +
    "with_item as_pattern as_pattern_target return_statement raise_statement assert_statement pass_statement " +
    "break_statement continue_statement delete_statement argument_list keyword_argument list_splat dictionary_splat " +
    "pair slice ellipsis expression_list pattern_list tuple_pattern list_pattern list_splat_pattern for_in_clause " +
    "if_clause generator_expression lambda lambda_parameters string_start string_content string_end escape_sequence " +
    "escape_interpolation interpolation format_specifier format_expression type_conversion",
);
/** These see a function's variables by name. */
const SEES_VARIABLES = /(?<![\w.])(?:(?:locals|vars|dir)\(\s*\)|(?:eval|exec|globals)\()/;
/** These count frames up the stack. */
const CLIMBS_STACK = setOf("_getframe currentframe stacklevel f_back");
/** These see which function calls them. */
const SEES_CALLER = setOf(
  "warn stack extract_stack print_stack format_stack tb_next namedtuple " + "_deprecated __traceback__ exc_info",
);
/** With these, it shows when an object loses its last name. */
const SEES_LIFETIMES = /\b(?:__del__|weakref|NamedTemporaryFile|TemporaryDirectory|memoryview)\b/;
/** With these, the file's code can run where no call of it is written: in a loop, an operator or a builtin. */
const RUNS_UNCALLED = /\byield\b|property\b|\bdef __(?!init__)\w+__|\b(?:map|filter|iter)\(|\bkey\s*=/;
/** Longer lines of a table are broken up. */
const LINE_LENGTH = 88;

const isFormatted = (node: Node): boolean => node.type === "string" && node.child("interpolation") !== undefined;

function isLiteral(node: Node): boolean {
  const { type, parts } = node;
  if (type === "unary_operator") return /^(?:integer|float)$/.test(parts[0].type);
  if (type === "tuple" || type === "concatenated_string") return parts.every(isLiteral);
  return /^(?:integer|float|true|false|none)$/.test(type) || (type === "string" && !isFormatted(node));
}

function isValue(node: Node): boolean {
  const { type, parent } = node;
  if (type === "string_content") return isFormatted(parent);
  const isFirst = parent.parts[0] === node;
  const isTarget = /assignment|^for_|keyword_argument/.test(parent.type)
    ? isFirst
    : /pattern|delete|expression_statement|concatenated/.test(parent.type) &&
      !(parent.type === "as_pattern" && isFirst);
  const isMethod = parent.type === "call" && isFirst && type !== "identifier";
  const isInTarget = /^(?:tuple|list|expression_list)$/.test(parent.type) && /pattern|delete/.test(parent.parent.type);
  return VALUES.has(type) && !isTarget && !isInTarget && !isMethod && (parent.type !== "attribute" || isFirst);
}

function wordingOf(node: Node): Wording | undefined {
  const string = node.type === "string_content" ? node.parent : node;
  const opening = string.type === "string" ? string.parts[0] : undefined;
  if (!opening || !/^f?["']$/.test(opening.text)) return undefined;
  const isWhole = node === string;
  const isNested = string.ancestors().some(({ type }) => type === "interpolation");
  if (isNested || (isWhole && (opening.text.length > 1 || /[{}]/.test(node.text)))) return undefined;
  return {
    start: isWhole ? node.start + 1 : node.start,
    end: isWhole ? node.end - 1 : node.end,
    quote: opening.text.slice(-1),
    need: isWhole ? "may" : "must",
    splice(core, code: string, isNumber: boolean): Edit[] {
      if (isWhole && !isNumber && core.end - core.start === node.text.length - 2) return [replacing(node, code)];
      return [...(isWhole ? [inserting(node.start, "f")] : []), replacing(core, `{${code}}`)];
    },
  };
}

/** What follows a variable's name where it is given a number or a string. */
const GIVES_KEY =
  /^\s*(?:=\s*(?:(?:int|input|str|len|(?:random\.)?randint)\((?:[^()]|\([^()]*\))*\)(?:\.(?:lower|upper|strip)\(\))*|-?\d+|"[^"]*"|'[^']*')$|in range\()/;

function statementsFor(tree: Tree, variables: ReadonlyMap<Node, Use>): Statements {
  const listing = (opening: string, items: readonly string[], closing: string, indent: string): string => {
    const line = opening + items.join(", ") + closing;
    if ((indent + line).length < LINE_LENGTH) return line;
    return `${opening}${items.map((item) => `\n${indent}${indentUnit(tree)}${item},`).join("")}\n${indent}${closing}`;
  };
  return {
    idleName: "_",
    counting(name: string, first: number, last: number, step: number): string {
      if ([...variables.keys()].some(({ text }) => text === "range")) refuse("this file has a `range` of its own");
      const end = last + Math.sign(step);
      return `for ${name} in range(${step !== 1 ? [first, end, step].join(", ") : first === 0 ? end : `${first}, ${end}`})`;
    },
    over(columns: readonly Column[], _index: string, indent: string): LoopHead {
      const cells = columns.map(({ name }) => name);
      const rows = columns[0].values.map((_, at) => columns.map(({ values }) => values[at]).join(", "));
      const items = columns.length === 1 ? rows : rows.map((row) => `(${row})`);
      return { before: [], header: listing(`for ${cells.join(", ")} in [`, items, "]", indent), cells };
    },
    compound: (header, indent, body): string =>
      `${header}:\n${indent}${indentUnit(tree)}${body(indent + indentUnit(tree))}`,
    lookup({ name, uses }, keys, columns, indent): Lookup {
      // A list cannot be a dictionary's key, though it can be compared with one.
      const isKey = ({ node, access }: Use): boolean =>
        access === "read" || GIVES_KEY.test(node.parent.text.slice(node.end - node.parent.start));
      const areDistinct = new Set(keys.map(({ text }) => text.replace(/['"]/g, ""))).size === keys.length;
      if (
        !uses.every(isKey) ||
        !areDistinct ||
        !keys.every(({ text }) => /^(?:0|-?[1-9]\d*|"[^"\\]*"|'[^'\\]*')$/.test(text))
      )
        refuse(`${quoted(name)} might not do as a dictionary's key`);
      const entries = ({ values }: Column): string[] => values.map((value, at) => `${keys[at].text}: ${value}`);
      return {
        declarations: columns.map((column) => listing(`${column.plural} = {`, entries(column), "}", indent)),
        test: `${name} in ${columns[0].plural}`,
        cell: ({ plural }) => `${plural}[${name}]`,
      };
    },
    test: (condition): string => `if ${condition}`,
    stop: "break",
    loopsHaveElse: true,
    assign: (name, value) => `${name} = ${value}`,
    declare: () => [],
    either: (tests): string =>
      tests
        .map(({ type, text }) => (/conditional|lambda|named/.test(type) || text.includes("\n") ? `(${text})` : text))
        .join(" or "),
    checkRescoped(passage: Passage): void {
      const closure = nodesIn(passage).find(({ type }) => /^(?:lambda|generator_expression)$|_definition$/.test(type));
      if (closure) refuse(`${quoted(closure)} may run later, when the variables around it have changed`);
    },
  };
}

/** A variable that the passage opens a file in, perhaps for writing, and does not close. */
function unclosedFile(passage: Passage, text: string): Node | undefined {
  const code = text.slice(passage.start, passage.end);
  return nodesIn(passage).find(
    ({ type, parts, last }) =>
      type === "assignment" &&
      parts[0].type === "identifier" &&
      /^open\(.*,(?!\s*["']r[bt]?["'])/s.test(last.text) &&
      !code.includes(`${parts[0].text}.close(`),
  )?.parts[0];
}

/** A file that prints or reads at its top level is run, not imported, so nothing else reads its variables. */
function isScript({ root }: Tree): boolean {
  return root.parts.some(
    ({ type, text }) => !/_definition$/.test(type) && /\b(?:print|input)\(/.test(text) && !text.includes("__main__"),
  );
}

/** With the file's own functions that use one of them to look up the stack, at any remove. */
function namesThatSeeCaller({ root, words }: Tree): ReadonlySet<string> {
  const climbing = new Set([...CLIMBS_STACK].filter((word) => words.has(word)));
  const functions = climbing.size > 0 ? root.all().filter(({ type }) => type === "function_definition") : [];
  const bodies = functions.map(({ parts, last }) => ({ name: parts[0].text, uses: new Set(wordsIn(last.text)) }));
  // A set's iterator also visits what is added on the way.
  for (const word of climbing) {
    for (const { name, uses } of bodies) if (uses.has(word) && !name.startsWith("__")) climbing.add(name);
  }
  return new Set([...SEES_CALLER, ...CLIMBS_STACK, ...climbing]);
}

export function python(tree: Tree): Dialect {
  const { text, root } = tree;
  const uses = pythonUses(tree);
  const isImported = !isScript(tree);
  for (const { variable, node, access } of uses.values()) {
    if (variable.owner !== root || access === "read" || !isImported) continue;
    variable.isWatched ||= !/^if __name__ *== *.__main__/.test((node.ancestors().at(-2) ?? node).text);
  }
  const seeCaller = namesThatSeeCaller(tree);
  const seesLifetimes = SEES_LIFETIMES.test(text);
  const runsUncalled = RUNS_UNCALLED.test(text) || root.all().some(({ type }) => type === "generator_expression");
  const builtins = setOf(BUILTINS);

  const dialect: Dialect = {
    tree,
    reserved: setOf(`${KEYWORDS} ${BUILTINS}`),
    needsValues: true,
    prefersCamelCase: false,
    statements: statementsFor(tree, uses),
    isFunction: ({ type }) => type === "function_definition",
    nameOf: (definition) => definition.parts[0].text,
    bodyOf(definition: Node): readonly Node[] {
      if (definition === root) return root.parts;
      const { parts } = definition.last;
      return parts[0].type === "expression_statement" && parts[0].parts[0].type === "string" ? parts.slice(1) : parts;
    },
    statementsIn: (node) => (node.type === "block" || node === root ? node.parts : undefined),
    control: pythonControl,
    useOf: (name) => uses.get(name),
    isValue,
    isAtom: (node) => node.type === "string_content" || (node.type !== "tuple" && isLiteral(node)),
    isLiteral,
    isHarmless: (node) =>
      /^(?:tuple|parenthesized_expression)$/.test(node.type) || (node.type === "identifier" && builtins.has(node.text)),
    isPlainTest: ({ type, parts, children }) =>
      type === "comparison_operator"
        ? parts.length === 2 &&
          parts.some((part) => isLiteral(part) && part.type !== "tuple") &&
          !/in/.test(children[1].type)
        : /^(?:boolean_operator|not_operator|parenthesized_expression)$/.test(type) &&
          parts.every((part) => part.type !== "identifier"),
    isType: () => false,
    assignmentIn(statement: Node) {
      const [assignment] = statement.parts;
      const isPlain =
        assignment?.type === "assignment" && assignment.parts.length === 2 && assignment.parts[0].type === "identifier";
      return isPlain ? { target: assignment.parts[0], value: assignment.last } : undefined;
    },
    wordingOf: (node) =>
      wordingOf(node) ??
      (node.type === "string_content" ? refuse(`the text ${quoted(node)} cannot be passed as it stands`) : undefined),
    typeFor: () => undefined,
    typeOfText: () => undefined,
    reachesFar: (passage) =>
      nodesIn(passage).some(
        ({ type, parts }) =>
          /yield|await/.test(type) ||
          (runsUncalled && type.endsWith("_statement")) ||
          (type === "call" && (uses.has(parts[0]) || !builtins.has(parts[0].text))),
      ),
    namesNear: ({ host }) => wordsIn((host.ancestors().at(-2) ?? host).text),
    checkUnderstood(passage: Passage): void {
      const { host, nodes } = passage;
      if (root.isBroken) refuse("some of this file did not parse");
      const scope =
        nodes[0].ancestors().find(({ type }) => /_definition$|^lambda$|comprehension$|^generator/.test(type)) ?? root;
      if (scope !== host) refuse("the copies are not in the body of a function");
      const seen = SEES_VARIABLES.exec(host.text)?.[0];
      if (seen) refuse(`${quoted(seen.replace(/\(.*/s, ""))} looks variables up by their names`);
      const unknown = host.all().find(({ type }) => /^(?:match|print|exec|type_alias)_statement$/.test(type));
      if (unknown) refuse(`drymeter does not follow ${quoted(wordsIn(unknown.text)[0])} statements`);
      const indents = nodesIn(passage).flatMap((node) =>
        /_statement$|_clause$/.test(node.type) && startsLine(text, node.start) ? indentAt(text, node.start) : [],
      );
      if (/ /.test(indents.join("") + indentUnit(tree)) && /\t/.test(indents.join("") + indentUnit(tree)))
        refuse("the indentation mixes tabs and spaces");
      for (const node of nodesIn(passage)) {
        const variable = uses.get(node)?.variable;
        const isContained = variable?.uses.every((use) =>
          use.node.ancestors().some(({ type }) => type === "except_clause"),
        );
        if (variable && mayBeUnset(variable) && !isContained) refuse(`${quoted(node)} may be deleted`);
        if (node.type === "interpolation" && node.child("=")) refuse(`${quoted(node)} prints its own code`);
      }
    },
    checkMovable(passage: Passage): void {
      if (
        !passage.isExpression &&
        !startsLine(text, passage.start) &&
        text.slice(passage.start, passage.end).includes("\n")
      )
        refuse("a copy begins in the middle of a line");
      const holdsObject = ({ type, parts, last }: Node): boolean =>
        type === "assignment" && parts[0].type !== "attribute" && !isLiteral(last);
      if (seesLifetimes && nodesIn(passage).some(holdsObject))
        refuse("this file cares when its objects are freed, which a function would change");
      const file = unclosedFile(passage, text);
      if (file) refuse(`${quoted(file)} is left open, and a function would close it sooner`);
      for (const node of nodesIn(passage)) {
        const isNamed = node.parent.parts.includes(node);
        if (
          (isNamed && !MOVABLE.has(node.type)) ||
          node.type === "async" ||
          seeCaller.has(node.type === "identifier" ? node.text : "")
        )
          refuse(
            `${quoted(node.type === "yield" || node.type === "await" ? node.type : node)} would mean something else in another function`,
          );
        const variable = uses.get(node)?.variable;
        const isDeleted =
          node.parent.type === "delete_statement" ||
          (node.parent.parent.type === "delete_statement" && node.parent.type === "expression_list");
        if (variable && isDeleted) refuse(`${quoted(node)} may be deleted`);
        const closure =
          variable?.isWatched &&
          variable.owner === passage.host &&
          node.ancestors().find((one) => holds(passage, one) && /^(?:lambda|generator_expression)$/.test(one.type));
        if (closure) refuse(`${quoted(closure)} may run later, when the variables around it have changed`);
      }
    },
    siteFor: (pattern) => pythonSite(dialect, pattern),
    calleeFor: (definition, pattern) => pythonCallee(dialect, definition, pattern),
  };
  return dialect;
}
