import type { Links } from "../../data/outline.js";
import {
  type Declared,
  ENTRY_POINT,
  FOUND_BY_TEST_RUNNER,
  nodesOf,
  type OutlineRules,
  type Owner,
  pathsIn,
} from "../outline.js";
import { type Node, setOf } from "../tree.js";

const SPECIAL_NAME = /^__\w+__$/;
/** Any other decorator may register what it stands on. */
const PLAIN_DECORATORS = setOf("staticmethod classmethod property");
const LOADS_CODE = /^(?:imp\.load_\w+|builtins\.exec)$/;
const STARTS_PROGRAM = /^(?:os\.(?:system|popen|exec\w+)|sys\.path|pytest\.main)$/;
const READS_FILE = /^(?:open|read)/;
/** How many nodes into a call of `eval` to look for that. Calls may nest, and each is searched. */
const MOST_SEARCHED = 64;
const INTERPRETER = /^python[\d.]*$/;

export const pythonOutline: OutlineRules = {
  names: "identifier",
  strings: "string_content",
  assignments: "assignment",
  literals: "false integer",
  defines: {
    class_definition: (node) => {
      const parents = (node.get("superclasses")?.parts ?? []).flatMap(parentName).filter((name) => name !== "object");
      const isTestCase = parents.some((name) => name.endsWith("TestCase"));
      return [{ kind: "class", name: node.get("name"), parents, isImplied: isTestCase || isImplied(node) }];
    },
    function_definition: (node, owner) => {
      const name = node.get("name");
      const kind = owner?.kind === "class" && name?.text === "__init__" ? "constructor" : "function";
      return [{ kind, name, isImplied: isImplied(node) }];
    },
    assignment: fieldsSetBy,
  },
  links: {
    "import_statement import_from_statement": (node, { imports }) => {
      const from = node.get("module_name");
      const names = node.getAll("name").map((name) => dotted(name.get("name") ?? name));
      const module = from && dotted(from);
      if (module) imports.push(module);
      for (const name of names) imports.push(module ? `${module}/${name}` : name);
    },
    // Python 2's.
    exec_statement: loadsCode,
  },
  signs: {
    "exec execfile __import__": (name, links) => name.field !== "attribute" && loadsCode(name, links),
    "importlib runpy zipimport pkgutil": loadsCode,
    // It runs every file of that folder.
    streamlit: (_, { mentions }) => mentions.push("pages"),
    __name__: (name, links) => {
      links.starts ||= name.parent.type === "comparison_operator";
    },
    eval: (name, links) => name.field === "function" && readsFile(name.parent) && loadsCode(name, links),
    subprocess: runsFiles,
    "os sys imp builtins pytest": noteMember,
    "input raw_input": (name, links) => {
      links.asksUser ||= name.field === "function";
    },
  },
};

const dotted = (module: Node): string =>
  nodesOf("identifier", module)
    .map(({ text }) => text)
    .join("/");

/** `Dog` for `zoo.Dog[T]`; nothing for `metaclass=Meta`. */
function parentName(node: Node): string[] {
  if (node.type === "keyword_argument") return [];
  let name = node;
  while (name.type === "subscript" || name.type === "call") name = name.parts[0];
  return [(name.get("attribute") ?? name).text];
}

function isImplied(node: Node): boolean {
  const name = node.get("name")?.text ?? "";
  const decorators = node.field === "definition" ? node.parent.parts.slice(0, -1) : [];
  return (
    [ENTRY_POINT, SPECIAL_NAME, FOUND_BY_TEST_RUNNER].some((pattern) => pattern.test(name)) ||
    decorators.some(({ last }) => !PLAIN_DECORATORS.has(last?.text))
  );
}

/** `legs = 4` in a class, or `self.legs = 4` in a method. */
function fieldsSetBy({ tree, index }: Node, owner: Owner | undefined): Declared[] {
  if (!owner || owner.kind === "function") return [];
  const left = tree.node(index + 1);
  return (left.type === "pattern_list" ? left.parts : [left]).flatMap((target): Declared[] => {
    if (owner.kind === "class") return target.type === "identifier" ? [{ kind: "field", name: target }] : [];
    const isOwn = target.type === "attribute" && target.get("object")?.text === "self";
    return isOwn ? [{ kind: "field", name: target.get("attribute") }] : [];
  });
}

function noteMember(module: Node, links: Links): void {
  if (module.field !== "object") return;
  const member = `${module.text}.${module.parent.last.text}`;
  if (member === "sys.executable") links.loadsCode = true;
  if (LOADS_CODE.test(member)) loadsCode(module, links);
  if (STARTS_PROGRAM.test(member)) runsFiles(module, links);
  // A zip on the module path is imported from, whatever its ending.
  const statement = member === "sys.path" && module.closest(({ type }) => type === "expression_statement");
  if (statement) for (const word of newWordsIn(statement)) links.imports.push(word);
}

function loadsCode(node: Node, links: Links): void {
  links.loadsCode = true;
  runsFiles(node, links);
}

function runsFiles({ tree }: Node, links: Links): void {
  const words = newWordsIn(tree.root);
  for (const word of new Set([...words, ...words.map((one) => one.replaceAll(".", "/"))])) links.mentions.push(word);
  links.loadsCode ||= words.some((word) => INTERPRETER.test(word.toLowerCase()));
}

const searched = new WeakSet<Node>();

/** The words of the strings in `node`, the first time that it is asked. */
function newWordsIn(node: Node): string[] {
  if (searched.has(node)) return [];
  searched.add(node);
  return [...new Set(nodesOf("string_content", node).flatMap(({ text }) => pathsIn(text)))];
}

function readsFile({ tree, index }: Node): boolean {
  const length = Math.min(tree.flat.after[index] - index, MOST_SEARCHED);
  const nodes = Array.from({ length }, (_, at) => tree.node(index + at));
  return nodes.some(({ type, text }) => type === "identifier" && READS_FILE.test(text));
}
