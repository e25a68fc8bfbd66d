// What is known of the built-in names and the standard library.
import type { Purpose } from "../semantics.js";
import { type Node, setOf } from "../tree.js";

export const BUILTINS = setOf(
  "abs all any bool chr dict divmod enumerate filter float format id input int iter len list map max min next object " +
    "open ord pow print range repr reversed round set sorted str sum tuple type zip",
);
/** These use a generator up at once, so that it is no closure. */
export const CONSUMERS = setOf("sum any all min max sorted list tuple set frozenset dict .join .extend");
/** These call their `key` before they return. */
export const SORTERS = setOf("sorted min max .sort");
/** These call what they are given later. */
export const LAZY = setOf("map filter iter");
/** These see a function's variables by name; the second kind only without an argument. */
export const EVALUATORS = setOf("eval exec globals");
export const INSPECTORS = setOf("locals vars dir");
/** These count frames up the stack. */
export const CLIMBS_STACK = setOf("_getframe currentframe stacklevel f_back");
/** These see which function calls them. */
export const SEES_CALLER = setOf(
  "warn stack extract_stack print_stack format_stack tb_next namedtuple _deprecated __traceback__ exc_info",
);
/** With these, it shows when an object loses its last name. */
export const SEES_LIFETIMES = setOf("__del__ weakref NamedTemporaryFile TemporaryDirectory memoryview");
/** Nothing happens when an object of one of these is freed. */
export const PLAIN_CLASSES = setOf("Counter OrderedDict Decimal Fraction Path PurePath Random StringIO BytesIO Turtle");
/** These only work out a value. */
export const COMPUTES = setOf("abs sqrt pow exp log sin cos tan floor ceil round min max hypot len sum int float str");
/** These give a number or a string. */
export const GIVES_KEY = setOf("int input str len randint .randint");
export const KEEPS_TEXT = setOf(".lower .upper .strip");

export const PURPOSES = new Map<string, Purpose>([
  ["input", "reads"],
  ["print", "prints"],
  ["open", "opens"],
  ["range", "counts"],
  ["len", "collection"],
  ["append", "collection"],
  ["add", "collection"],
]);

/** What a call calls: `sorted`, or `.sort` for a method. Empty for anything else. */
export function calledBy(node: Node | undefined): string {
  const callee = node?.type === "call" ? node.get("function") : undefined;
  if (callee?.type === "attribute") return `.${callee.last.text}`;
  return callee?.type === "identifier" ? callee.text : "";
}

export const isSpecialName = (name: string): boolean => name.startsWith("__") && name.endsWith("__");
