// Where the names of C and C++ belong.
import type { ScopeKind, ScopeTable } from "../semantics.js";
import { setOf } from "../tree.js";
import type { Declarations } from "./declarations.js";

const BLOCKS =
  "compound_statement declaration_list catch_clause for_range_loop for_statement if_statement while_statement switch_statement";
const KINDS = new Map<string, ScopeKind>([
  ["function_definition", "function"],
  ["lambda_expression", "closure"],
  ["field_declaration_list", "class"],
  ...BLOCKS.split(" ").map((type) => [type, "block"] as const),
]);
/** A name in these is a type's, or another scope's. */
const NAMING = setOf(
  "qualified_identifier struct_specifier class_specifier union_specifier enum_specifier sized_type_specifier",
);

export const cScopes = (declarations: Declarations): ScopeTable => ({
  kinds: KINDS,
  isOrdered: true,
  seesMembers: true,
  isOutside: (node) => node.parent.type === "for_range_loop" && node.field === "right",
  // The grammar takes some variables for types.
  isName: ({ type, parent }) => (type === "identifier" || type === "type_identifier") && !NAMING.has(parent.type),
  declaredBy: (node, isVariable) => declarations.declaredBy(node, isVariable),
  inheritedBy(scope) {
    const name = scope.is("function") ? declarations.prototypesOf(scope)[0]?.name : undefined;
    if (name?.type === "qualified_identifier") return [declarations.classNamedBy(name)];
    const bases = scope.type === "field_declaration_list" ? scope.parent.child("base_class_clause")?.parts : undefined;
    return (
      bases?.filter(({ type }) => type !== "access_specifier").map(({ text }) => declarations.records.get(text)) ?? []
    );
  },
});
