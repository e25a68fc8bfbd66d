import type { Control, Rung } from "../semantics.js";
import { type Node, withoutParentheses } from "../tree.js";
import { calledBy } from "./library.js";
import { KINDS } from "./scopes.js";

const sequence = (...parts: (Node | undefined)[]): Control => ({ is: "sequence", parts });

/** A file or a lock lets an exception pass. Any other context manager may swallow it. */
function passesErrors({ parts: [item] }: Node): boolean {
  const value = item.type === "as_pattern" ? item.parts[0] : item;
  const name = value.type === "attribute" ? value.last : value;
  return ["open", ".open"].includes(calledBy(value)) || (name.is("name") && name.text.toLowerCase().endsWith("lock"));
}

export function pythonControl(node: Node): Control | undefined {
  const { parts, type } = node;
  const [first, second, third] = parts;
  switch (type) {
    case "if_statement": {
      const rungOf = (clause: Node): Rung => ({
        test: clause.get("condition"),
        body: clause.get("consequence") ?? clause.get("body"),
      });
      return { is: "choice", rungs: [node, ...node.getAll("alternative")].map(rungOf) };
    }
    case "conditional_expression":
      return { is: "choice", rungs: [{ test: second, body: first }, { body: third }] };
    case "boolean_operator":
    case "assert_statement":
      return { is: "choice", rungs: [{ test: first, body: second }] };
    case "comparison_operator":
      return parts.length > 2 ? { is: "loop", start: [first, second], round: parts.slice(2) } : undefined;
    case "while_statement": {
      const runs = ["True", "1"].includes(withoutParentheses(first).text) ? "always" : undefined;
      return { is: "loop", test: first, round: [second], otherwise: node.get("alternative")?.last, runs };
    }
    case "for_statement":
      return { is: "loop", start: [second], round: [first, third], otherwise: node.get("alternative")?.last };
    case "try_statement": {
      const handlers = parts.filter((part) => part.type === "except_clause");
      const [otherwise, always] = [node.child("else_clause")?.last, node.child("finally_clause")];
      return { is: "guard", body: [first], handlers, otherwise, always };
    }
    case "block": {
      const managers = node.parent.type === "with_statement" ? node.parent.parts[0].parts : [];
      return managers.every(passesErrors) ? undefined : { is: "guard", body: parts, handlers: [undefined] };
    }
    case "assignment":
    case "named_expression":
    case "for_in_clause":
      return sequence(...parts.toReversed());
    case "function_definition":
    case "class_definition":
      return sequence(...parts.slice(1, -1), first);
    case "lambda":
      return { is: "loop", round: parts };
    case "return_statement":
      return { is: "return", parts };
    case "raise_statement":
      return { is: "throw", parts };
    case "break_statement":
      return { is: "break", parts };
    case "continue_statement":
      return { is: "continue", parts };
    default:
      return KINDS.get(type) === "comprehension" ? { is: "loop", round: [...parts.slice(1), first] } : undefined;
  }
}
