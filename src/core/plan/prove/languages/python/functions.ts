// Writes a Python function or method, and calls of it.
import type { Callee, Dialect, Handling, Helper, Passage, Site, Traffic, Variable } from "../../dialect.js";
import { aboveComments, type Edit, indentAt, inserting, moved, replacing } from "../../edits.js";
import { nodesIn } from "../../passages.js";
import { quoted, refuse } from "../../refusal.js";
import { directReturn, inOrderOfUse, renamings } from "../../signature.js";
import { hasValueAt } from "../../traffic.js";
import { allSame, holds, type Node, type Tree } from "../../tree.js";
import { isOneVariable, type Pattern, type Slot } from "../../unify.js";
import { COMPREHENSIONS } from "./scopes.js";

/** One level of indentation, as the author writes it. */
export function indentUnit({ text, bodies }: Tree): string {
  const block = bodies.find((node) => indentAt(text, node.start).length > indentAt(text, node.parent.start).length);
  return block ? indentAt(text, block.start).slice(indentAt(text, block.parent.start).length) : "    ";
}

const isDefinition = ({ type }: Node): boolean => /_definition$/.test(type);
const isPreamble = (node: Node): boolean =>
  isDefinition(node) || /import/.test(node.type) || /^(?:[rR]?["']|_*[A-Z][A-Z\d_]*\s*=|__\w+__\s*=)/.test(node.text);
const outermost = (node: Node): Node => [node, ...node.ancestors()].at(-2) as Node;
const withDecorators = (node: Node): Node => (node.parent.type === "decorated_definition" ? node.parent : node);

/** The class that a function is an ordinary method of. */
function classOf(host: Node): Node | undefined {
  const whole = withDecorators(host);
  const isPlain = whole.parts.every(
    ({ type, text }) => type !== "decorator" || /^@(?:property|\w+\.setter)$/.test(text),
  );
  const isMethod = host.type === "function_definition" && whole.parent.parent.type === "class_definition";
  const hasSelf = isMethod && host.parts[1].parts[0]?.text === "self" && host.parts[0].text !== "__getattribute__";
  return hasSelf && isPlain ? whole.parent.parent : undefined;
}

/** A name with two underscores before it means something else in each class. */
function checkPrivateNames(passages: readonly Passage[], staysInClass: boolean): void {
  const names = passages.flatMap(nodesIn).filter(({ type }) => type === "identifier");
  const bound = names.find(({ text }) => /^(?:super|__class__|__\w*[^_]_?)$/.test(text));
  if (bound && !staysInClass) refuse(`${quoted(bound)} means something else outside its class`);
}

const callLine = (call: string, results: readonly string[], gives: Helper["gives"]): string =>
  gives === "return" ? `return ${call}` : results.length > 0 ? `${results.join(", ")} = ${call}` : call;

/** Whether the module has an `__all__`, and either defines nothing private or deletes names when it is done. */
function keepsNamesTidy({ root, words, text }: Tree): boolean {
  const deletes = (node: Node): boolean => !isDefinition(node) && /^\s*del\b/m.test(node.text);
  return words.has("__all__") && (!/^(?:def|class) _(?!_)/m.test(text) || root.parts.some(deletes));
}

export function pythonSite(dialect: Dialect, pattern: Pattern): Site {
  const { tree } = dialect;
  const { text, root } = tree;
  const { passages, slots } = pattern;
  const [first] = passages;
  const owner = allSame(passages.map(({ host }) => classOf(host))) ? classOf(first.host) : undefined;
  const isSelf = ({ variables }: Slot): boolean =>
    variables.every(
      ({ name, isParameter, uses }) =>
        name === "self" && isParameter && uses.filter(({ access }) => access !== "read").length === 1,
    );
  const isMethod =
    owner !== undefined && (slots.some(isSelf) || passages.flatMap(nodesIn).some((node) => node.text === "super"));
  checkPrivateNames(passages, isMethod);
  for (const { variables } of slots) {
    const borrowed = variables.find(
      ({ owner: scope }, at) => scope !== root && scope !== passages[at].host && !holds(passages[at], scope),
    );
    if (borrowed) refuse(`${quoted(borrowed.name)} belongs to an enclosing function`);
  }
  const isInner = ({ variables: [{ owner: scope }] }: Slot): boolean =>
    COMPREHENSIONS.has(scope.type) || scope.type === "lambda";
  let anchor = isMethod ? withDecorators(first.host) : outermost(first.nodes[0]);
  if (!isMethod && first.host === root)
    anchor = root.parts.find((node) => node === anchor || !isPreamble(node)) as Node;
  if (isMethod && dialect.nameOf(first.host) === "__init__")
    anchor = anchor.parent.parts[anchor.parent.parts.indexOf(anchor) + 1] ?? anchor;
  if (!isMethod && keepsNamesTidy(tree)) refuse("this module lists its public names, and keeps no others");
  // A module that lists its public names gains none.
  const prefix = isMethod || tree.words.has("__all__") ? "_" : "";

  return {
    sees(slot: Slot): boolean {
      if (isMethod && isSelf(slot)) return true;
      const [variable] = slot.variables;
      if (slot.isWritten || !isOneVariable(slot) || variable.owner !== root) return false;
      // A script's own variables are better passed; its constants, functions and imports need not be.
      const isPassable = (passage: Passage): boolean =>
        passage.host === root && hasValueAt(dialect, passage, variable, passages);
      const isSettled = variable.uses.some(({ node, access }) => access === "set" && isPreamble(outermost(node)));
      return isSettled || !!variable.isVolatile || !passages.every(isPassable);
    },
    handle(traffic: readonly Traffic[], isResultTaken: boolean): Handling[] {
      return traffic.map(({ slot, isInput, isResult, isExposed }): Handling => {
        if (isInner(slot)) return { slot, passing: "local", isReturned: false };
        const name = quoted(slot.variables[0].name);
        if (isExposed) refuse(`other code may read ${name} before a function could hand it back`);
        if (isResult && isResultTaken) refuse(`${name} is needed afterwards, as well as the copy's own result`);
        return { slot, passing: isInput ? "value" : "local", isReturned: isResult };
      });
    },
    define(helper: Helper): Edit[] {
      const indent = indentAt(text, anchor.start);
      const inner = indent + indentUnit(tree);
      const parameters = [...(isMethod ? ["self"] : []), ...inOrderOfUse(helper).map(({ name }) => name)];
      const results = helper.handlings.filter(({ isReturned }) => isReturned).map(({ name }) => name);
      const edits = renamings(helper, (place, { name }) => replacing(place, name));
      const direct = directReturn(dialect, helper);
      let body = moved(tree, first, direct ? [direct, ...edits] : edits, inner);
      if (helper.gives === "expression") body = `return ${body.includes("\n") ? `(${body})` : body}`;
      if (results.length > 0 && !direct) body += `\n${inner}return ${results.join(", ")}`;
      const at = aboveComments(tree, anchor.start);
      const gap = !isMethod && /\n\n\n(?:def|class) /.test(text) ? "\n\n" : "\n";
      const lead = at === 0 || text.endsWith("\n\n", at) || text.endsWith(":\n", at) ? "" : gap;
      return [
        inserting(
          at,
          `${lead}${indent}def ${prefix}${helper.name}(${parameters.join(", ")}):\n${inner}${body}\n${gap}`,
        ),
      ];
    },
    call(helper: Helper, index: number): string[] {
      const values = inOrderOfUse(helper).map((one) =>
        "values" in one ? one.values[index] : one.slot.variables[index].name,
      );
      const results = helper.handlings
        .filter(({ isReturned }) => isReturned)
        .map(({ slot }) => slot.variables[index].name);
      return [
        callLine(`${isMethod ? "self." : ""}${prefix}${helper.name}(${values.join(", ")})`, results, helper.gives),
      ];
    },
  };
}

export function pythonCallee(dialect: Dialect, definition: Node, { passages }: Pattern): Callee {
  const [name, list] = definition.parts;
  const variable = dialect.useOf(name)?.variable;
  if (definition.parent !== dialect.tree.root || definition.child("async") || !variable)
    refuse(`${quoted(name)} is a method or is decorated, so a call of it may run other code`);
  checkPrivateNames(passages, false);
  if (variable.uses.filter(({ access }) => access !== "read").length > 1)
    refuse(`${quoted(name)} is defined more than once`);
  const parameters = list.parts.map((part): Variable => {
    const own =
      part.type === "identifier" ? part : /^(?:typed_)?(?:default_)?parameter$/.test(part.type) && part.parts[0];
    return (own && dialect.useOf(own)?.variable) || refuse(`${quoted(name)} takes its arguments in a special way`);
  });
  return {
    parameters,
    check(): void {},
    checkSameType(): void {},
    call(passage: Passage, values: readonly string[], result: Variable | "return" | undefined): string[] {
      const hides = ({ type, text }: Node): boolean => type === "identifier" && text === name.text;
      const isHidden = outermost(passage.nodes[0])
        .all()
        .some((node) => hides(node) && dialect.useOf(node) && dialect.useOf(node)?.variable !== variable);
      if (isHidden) refuse(`${quoted(name)} means something else where the other copy is`);
      if (passage.start < definition.start && !isSafeLater(definition, passage))
        refuse(`${quoted(name)} is defined after the other copy`);
      const results = typeof result === "object" ? [result.name] : [];
      return [callLine(`${name.text}(${values.join(", ")})`, results, result === "return" ? "return" : "results")];
    },
  };
}

/** Whether nothing runs between the passage's own function being defined and `definition`. */
function isSafeLater(definition: Node, passage: Passage): boolean {
  const { parts } = definition.parent;
  return parts
    .slice(parts.indexOf(outermost(passage.nodes[0])), parts.indexOf(definition))
    .every(({ type }) => type === "function_definition");
}
