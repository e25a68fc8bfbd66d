import type { Control, Rung } from "../../dialect.js";
import type { Node } from "../../tree.js";
import { COMPREHENSIONS } from "./scopes.js";

/** Context managers that are known to let an exception pass. Any other may swallow it. */
const PASSES_ERRORS = /^(?:\w+\.)*open\(|^[\w.]*lock$/i;

const elseOf = (node: Node): Node | undefined => node.child("else_clause")?.last;
const sequence = (...parts: (Node | undefined)[]): Control => ({ is: "sequence", parts });

export function pythonControl(node: Node): Control | undefined {
  const { parts, type } = node;
  const [first, second, third] = parts;
  switch (type) {
    case "if_statement": {
      const rest = parts.slice(2).map((clause): Rung => ({ test: clause.after("elif"), body: clause.last }));
      return { is: "choice", rungs: [{ test: first, body: second }, ...rest] };
    }
    case "conditional_expression":
      return { is: "choice", rungs: [{ test: second, body: first }, { body: third }] };
    case "boolean_operator":
    case "assert_statement":
      return { is: "choice", rungs: [{ test: first, body: second }] };
    case "comparison_operator":
      return parts.length > 2 ? { is: "loop", start: [first, second], round: parts.slice(2) } : undefined;
    case "while_statement": {
      const runs = /^\(?(?:True|1)\)?$/.test(first.text) ? "always" : undefined;
      return { is: "loop", test: first, round: [second], otherwise: elseOf(node), runs };
    }
    case "for_statement":
      return { is: "loop", start: [second], round: [first, third], otherwise: elseOf(node) };
    case "try_statement": {
      const handlers = parts.filter((part) => part.type.startsWith("except"));
      return { is: "guard", body: [first], handlers, otherwise: elseOf(node), always: node.child("finally_clause") };
    }
    case "block": {
      const clause = node.parent.type === "with_statement" ? node.parent.parts[0] : undefined;
      const swallows = clause?.parts.some((item) => !PASSES_ERRORS.test(item.text.replace(/\s+as\s.*/s, "")));
      return swallows ? { is: "guard", body: parts, handlers: [undefined] } : undefined;
    }
    case "assignment":
    case "named_expression":
      return sequence(...parts.toReversed());
    case "function_definition":
    case "class_definition":
    case "lambda":
      return type === "lambda" ? { is: "loop", round: parts } : sequence(...parts.slice(1, -1), first);
    case "return_statement":
      return { is: "return", parts };
    case "raise_statement":
      return { is: "throw", parts };
    case "break_statement":
    case "continue_statement":
      return { is: type === "break_statement" ? "break" : "continue", parts };
    case "for_in_clause":
      return sequence(...parts.toReversed());
    default:
      return COMPREHENSIONS.has(type) ? { is: "loop", round: [...parts.slice(1), first] } : undefined;
  }
}
