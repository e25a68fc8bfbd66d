import { bracedPrinter } from "../braces/printer.js";
import { unqualified } from "../braces/types.js";
import { type Edit, indentAt, inserting, lineStart, replacing } from "../edits.js";
import type { Definition, Parameter, Printer, Signature, Variable, Wording } from "../printer.js";
import type { Type } from "../semantics.js";
import { reservedWordsOf } from "../syntax.js";
import { type Node, operatorOf, setOf } from "../tree.js";
import { calledName, isPrinted, READERS, STREAM_STATE } from "./library.js";
import type { Program } from "./program.js";
import { cppSyntax } from "./syntax.js";

const CONVERSION = /%[-+ #\d.]*[hlzjtL]*[a-zA-Z]/g;
/** By the place of their format. */
const FORMATTERS = ["printf", "fprintf"];

/** As a declaration writes it; without a name, as a message does. */
export function declaring({ type, name }: Variable): string {
  if (!type) return `void ${name}`;
  const { isConst, base, pointer, dimensions } = type;
  return `${isConst ? "const " : ""}${base} ${pointer}${pointer.endsWith("const") ? " " : ""}${name}${dimensions.join("")}`.trimEnd();
}

const byReference = (type: Type): Type => (type.kind === "object" ? { ...type, pointer: "&" } : type);

function parameterText({ type: given, name, passing, isWritten }: Parameter, isCpp: boolean): string {
  const type = given as Type;
  if (passing === "argument")
    return declaring({ type: byReference({ ...type, isConst: type.isConst || type.kind === "object" }), name });
  if (passing === "value") {
    const dimensions = type.dimensions.map((size, at) => (at === 0 ? "[]" : size));
    return declaring({
      type: type.pointer || dimensions.length > 0 ? { ...type, dimensions } : unqualified(type),
      name,
    });
  }
  const isConst = type.isConst || !(isWritten || type.pointer || (type.kind === "scalar" && isCpp));
  return declaring({ type: { ...type, isConst, pointer: type.pointer + (isCpp ? "&" : "*") }, name });
}

export function headerOf({ name, parameters, result }: Signature, isCpp: boolean): string {
  const list = parameters.map((parameter) => parameterText(parameter, isCpp)).join(", ") || (isCpp ? "" : "void");
  return declaring({ type: result && !result.pointer ? unqualified(result) : result, name: `${name}(${list})` });
}

/** Adds a private member at the end of a class. */
export function insertingMember(body: Node, member: string): Definition {
  const { text } = body.tree;
  const labels = body.parts.filter(({ type }) => type === "access_specifier");
  const code = indentAt(text, (body.parts.findLast((part) => !labels.includes(part)) as Node).start) + member;
  const needsLabel = body.parent.type === "class_specifier" && (labels.at(-1)?.text ?? "private") !== "private";
  const label = needsLabel ? `${indentAt(text, labels[0].start)}private:\n` : "";
  return { code, edits: [inserting(lineStart(text, body.end - 1), `\n${label}${code}\n`)] };
}

function wordingOf(program: Program, node: Node): Wording | undefined {
  const { text } = program.tree;
  if (node.type !== "string_literal" || operatorOf(node) !== '"') return undefined;
  const range = { start: node.start + 1, end: node.end - 1, quote: '"' };
  if (isPrinted(node) && ![...STREAM_STATE].some((name) => program.mentions.has(name))) {
    const piece = (start: number, end: number): string[] => (end > start ? [`"${text.slice(start, end)}"`] : []);
    const splice: Wording["splice"] = (core, code) => [
      replacing(node, [...piece(range.start, core.start), code, ...piece(core.end, range.end)].join(" << ")),
    ];
    return { ...range, need: "may", splice };
  }
  const { parts, parent: call } = node.parent;
  const at = parts.indexOf(node);
  if (!program.isLibrary(call, READERS) || FORMATTERS[at] !== calledName(call) || /%[^a-zA-Z%]*[*$]/.test(node.text))
    return undefined;
  const conversionsBefore = (end: number): number =>
    text.slice(range.start, end).replaceAll("%%", "").match(CONVERSION)?.length ?? 0;
  if (conversionsBefore(range.end) !== parts.length - at - 1) return undefined;
  return {
    ...range,
    need: "format",
    splice: (core, code, isNumber) => [
      replacing(core, isNumber ? "%d" : "%s"),
      inserting(parts[at + conversionsBefore(core.start)].end, `, ${code}`),
    ],
  };
}

function dereference(program: Program, place: Node, name: string): Edit {
  const { parent } = place;
  if (parent.type === "pointer_expression" && operatorOf(parent) === "&") return replacing(parent, name);
  if (parent.is("member") && operatorOf(parent) === ".")
    return { start: place.start, end: parent.last.start, text: `${name}->` };
  const isPostfixed =
    parent.parts[0] === place &&
    (parent.type === "update_expression" || parent.is("index") || parent.is("member") || parent.is("call"));
  // `/*` would open a comment.
  const needsParentheses = isPostfixed || program.isInMacro(place) || program.tree.text[place.start - 1] === "/";
  return replacing(place, needsParentheses ? `(*${name})` : `*${name}`);
}

function swapFor({ directives, macros, tree, mentions }: Program): Printer["swap"] {
  const isIncluded = macros.headers.some((header) => ["<utility>", "<algorithm>", "<bits/stdc++.h>"].includes(header));
  const isOpen = tree.root.parts.some(
    (node) =>
      node.type === "using_declaration" &&
      node.last.text === "std" &&
      node.end <= (tree.every("function")[0]?.start ?? 0),
  );
  const name = isOpen && !mentions.has("swap") ? "swap" : "std::swap";
  const at = directives[0]?.name === "include" ? directives[0].start : 0;
  return {
    line: (one, other) => `${name}(${one}, ${other});`,
    needs: isIncluded ? [] : [inserting(at, "#include <utility>\n")],
  };
}

export function cPrinter(program: Program): Printer {
  const { tree, isCpp, macros } = program;
  const words = `${reservedWordsOf(cppSyntax)} errno stdin stdout stderr`;
  return {
    ...bracedPrinter(tree, {
      declaring,
      array: (type, name) =>
        declaring({ type: { ...type, isConst: type.isConst || !type.pointer, dimensions: ["[]"] }, name }),
      element: (type, name) => (isCpp ? parameterText({ type, name, passing: "argument" }, isCpp) : undefined),
    }),
    reserved: new Set([...setOf(words), ...macros.defined.keys()]),
    ...(!isCpp && {
      reference: (name: string) => `&${name}`,
      dereference: (place: Node, name: string) => dereference(program, place, name),
    }),
    swap: swapFor(program),
    takesSum: (place) => (program.isInMacro(place) ? false : isPrinted(place) || undefined),
    wordingOf: (node) => wordingOf(program, node),
  };
}
