// Control flow in the languages with braces. Their grammars name most nodes alike.
import type { Control } from "../../dialect.js";
import { type Node, withoutParentheses } from "../../tree.js";

const isEndless = (test: Node | undefined): boolean => !test || /^(?:1|true)$/.test(withoutParentheses(test).text);

/** The three parts of `for (start; test; step)`. A declaration brings its own `;`. */
function forLoop(node: Node): Control {
  const sections: Node[][] = [[]];
  for (const child of node.children.slice(2, -2)) {
    if (child.type !== ";" && child.type !== ",") sections[sections.length - 1].push(child);
    if (child.text.endsWith(";")) sections.push([]);
  }
  const [start, [test] = [], step] = sections;
  return { is: "loop", start, test, round: [node.last], step, runs: isEndless(test) ? "always" : undefined };
}

export function bracedControl(node: Node): Control | undefined {
  const { parts, type } = node;
  const [first, second, third] = parts;
  switch (type) {
    case "if_statement": {
      const otherwise = third?.type === "else_clause" ? third.last : third;
      return { is: "choice", rungs: [{ test: first, body: second }, ...(otherwise ? [{ body: otherwise }] : [])] };
    }
    case "conditional_expression":
    case "ternary_expression":
      return { is: "choice", rungs: [{ test: first, body: second }, { body: third }] };
    case "binary_expression":
      return /^(?:&&|\|\||and|or)$/.test(node.children[1].type)
        ? { is: "choice", rungs: [{ test: first, body: second }] }
        : undefined;
    case "while_statement":
      return { is: "loop", test: first, round: [second], runs: isEndless(first) ? "always" : undefined };
    case "do_statement":
      return isEndless(second)
        ? { is: "loop", round: [first], runs: "always" }
        : { is: "loop", test: second, round: [first], runs: "once at least" };
    case "for_statement":
      return forLoop(node);
    case "for_range_loop":
    case "enhanced_for_statement": {
      const source = node.after(":") as Node;
      return { is: "loop", start: [source], round: parts.filter((part) => part !== source) };
    }
    case "switch_statement":
    case "switch_expression":
      return {
        is: "switch",
        subject: first,
        cases: second.parts,
        hasDefault: second.parts.some(({ text }) => text.startsWith("default")),
      };
    case "try_statement":
    case "try_with_resources_statement": {
      const [handlers, always] = [parts.filter((part) => part.type === "catch_clause"), node.child("finally_clause")];
      return { is: "guard", body: parts.filter((part) => !part.type.endsWith("_clause")), handlers, always };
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
    case "return_statement":
    case "throw_statement":
    case "break_statement":
    case "continue_statement":
      return { is: type.replace("_statement", "") as "return", parts };
    default:
      return undefined;
  }
}
