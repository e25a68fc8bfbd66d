// Control flow and operators in the languages with braces. Their grammars name most nodes alike.
import type { Control, Facts, Type } from "../semantics.js";
import { type Node, operatorOf, setOf, withoutParentheses } from "../tree.js";

export const SUMS = setOf("+ - *");
export const ARITHMETIC = setOf("+ - * / %");
export const CONNECTIVES = setOf("&& || and or");
export const TESTS = setOf("< > <= >= == != ! not && || and or");
const JUMPS = new Map<string, "return" | "throw" | "break" | "continue">([
  ["return_statement", "return"],
  ["throw_statement", "throw"],
  ["break_statement", "break"],
  ["continue_statement", "continue"],
]);

export const isOperation = ({ type }: Node): boolean => type === "binary_expression" || type === "unary_expression";

/** What can be known of an operation whose operands are all `isSimple`. */
export function operationFacts(
  typeOf: Facts["typeOf"],
  isSimple: (type: Type | undefined) => boolean,
): Pick<Facts, "isHarmless" | "isPlainTest"> {
  const isAmong = (node: Node, operators: ReadonlySet<string>): boolean =>
    isOperation(node) && operators.has(operatorOf(node)) && node.parts.every((part) => isSimple(typeOf(part)));
  const isHarmless = (node: Node): boolean => node.type === "parenthesized_expression" || isAmong(node, SUMS);
  return { isHarmless, isPlainTest: (node) => isHarmless(node) || isAmong(node, TESTS) };
}

function loop(node: Node, runs?: "once at least"): Control {
  const test = node.get("condition");
  const isEndless = !test || ["1", "true"].includes(withoutParentheses(test).text);
  const start = [...node.getAll("initializer"), ...node.getAll("init")];
  return {
    is: "loop",
    start,
    test,
    round: [node.get("body")],
    step: node.getAll("update"),
    runs: isEndless ? "always" : runs,
  };
}

export function bracedControl(
  node: Node,
  labelsOf: (branch: Node) => readonly (Node | undefined)[],
): Control | undefined {
  const { parts, type } = node;
  switch (type) {
    case "if_statement":
    case "conditional_expression":
    case "ternary_expression": {
      const rest = node.getAll("alternative").map((one) => ({ body: one.type === "else_clause" ? one.last : one }));
      return { is: "choice", rungs: [{ test: node.get("condition"), body: node.get("consequence") }, ...rest] };
    }
    case "binary_expression":
      return CONNECTIVES.has(operatorOf(node))
        ? { is: "choice", rungs: [{ test: parts[0], body: parts[1] }] }
        : undefined;
    case "while_statement":
    case "for_statement":
      return loop(node);
    case "do_statement":
      return loop(node, "once at least");
    case "for_range_loop":
    case "enhanced_for_statement": {
      const source = node.get("right") ?? node.get("value");
      return { is: "loop", start: [source], round: parts.filter((part) => part !== source) };
    }
    case "switch_statement":
    case "switch_expression": {
      const cases = node.last.parts;
      return { is: "switch", subject: parts[0], cases, hasDefault: cases.flatMap(labelsOf).includes(undefined) };
    }
    case "try_statement":
    case "try_with_resources_statement": {
      const [handlers, always] = [parts.filter((part) => part.type === "catch_clause"), node.child("finally_clause")];
      return { is: "guard", body: [node.get("resources"), node.get("body")], handlers, always };
    }
    case "assignment_expression":
    case "init_declarator":
    case "variable_declarator":
      return { is: "sequence", parts: parts.toReversed() };
    // What is in these runs later or never, and its jumps are its own.
    case "lambda_expression":
    case "class_body":
    case "field_declaration_list":
      return { is: "sequence", parts: [] };
    case "sizeof_expression":
    case "assert_statement":
      return { is: "loop", round: parts };
    // An arrow's case never runs on into the next.
    case "switch_rule":
      return { is: "break", parts };
    default: {
      const jump = JUMPS.get(type);
      return jump && { is: jump, parts };
    }
  }
}
