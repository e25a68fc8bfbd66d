// What each use of a C or C++ variable may do to it: read it, write it, or let its address or a reference escape.
import { isNumber, scalar } from "../braces/types.js";
import type { Binding, Facts, Type, Use } from "../semantics.js";
import { type Node, operatorOf, setOf } from "../tree.js";
import { hasSpecifier, shapeOf } from "./declarators.js";
import {
  bareName,
  CONST_METHODS,
  calledMethod,
  calledName,
  GIVE_ADDRESS,
  HOLD_ARGUMENT,
  READERS,
  RETURN_ARGUMENT,
  WRITERS,
} from "./library.js";
import { isSequence, type Program } from "./program.js";

/** What the code around an expression does with it. "bind": it may keep a reference. */
type Treatment = "read" | "set" | "change" | "bind";

const BINDING = setOf(
  "lambda_capture_specifier lambda_capture_initializer gnu_asm_output_operand gnu_asm_input_operand",
);
/** These only look at an address. */
const LOOKING = setOf("condition_clause sizeof_expression unary_expression");

const isFirst = (node: Node): boolean => node.parent.parts[0] === node;
const namesSequence = (type: Node | undefined): boolean => type !== undefined && isSequence(scalar(bareName(type)));

export class Accesses {
  /** Parameters whose uses are being looked at, so that recursion ends. */
  private readonly asking = new Set<Binding>();

  constructor(private readonly program: Program) {}

  of({ node, binding, isDeclaration, isCaptured }: Use): ReturnType<Facts["accessOf"]> {
    const { type, value, declaration } = binding;
    if (isDeclaration)
      return { access: value || declaration?.type !== "declaration" || type?.kind === "object" ? "set" : "declare" };
    if (isCaptured && node.closest((outer) => outer.is("closure"))) return { access: "change", exposes: "set" };
    const part = type?.kind === "scalar" ? node : this.partAt(node);
    const treatment = this.treatmentOf(part);
    const exposes = treatment === "bind" || (this.mayBeAddress(part) && this.isKept(part)) ? "set" : undefined;
    if (type?.kind === "scalar") return { access: treatment === "bind" ? "change" : treatment, exposes };
    const partType = this.program.typeOf(part);
    const isRead = treatment === "read" && (isNumber(partType) || this.isLookedAt(part, partType));
    return { access: type?.kind === "array" || isRead ? "read" : "change", exposes };
  }

  /** How the code around it treats an expression that names a place. */
  treatmentOf(place: Node): Treatment {
    const { program } = this;
    const { parent } = place;
    switch (parent.type) {
      case "parenthesized_expression":
      case "comma_expression":
      case "conditional_expression": {
        const outer = place.field === "condition" ? "read" : this.treatmentOf(parent);
        return outer === "set" ? "change" : outer;
      }
      case "assignment_expression":
        return place.field !== "left" ? "read" : operatorOf(parent) === "=" ? "set" : "change";
      case "update_expression":
        return "change";
      case "pointer_expression":
        return operatorOf(parent) === "*" ? "read" : this.isKept(parent) ? "bind" : "change";
      case "binary_expression": {
        const isFilled = program.isCpp && operatorOf(parent) === ">>" && place.field === "right";
        return isFilled && !isNumber(program.typeOf(parent.parts[0])) ? "change" : "read";
      }
      case "cast_expression":
        return program.declarations.parameter(parent.parts[0]).isAlias ? "bind" : "read";
      case "init_declarator":
        return parent.parts[0].type === "reference_declarator" ? "bind" : "read";
      case "initializer_list":
        return program.isCpp && program.declarations.mayHoldReferences ? "bind" : "read";
      case "argument_list":
        return this.argumentTreatment(place);
      // A constructor's argument that the grammar took for a type.
      case "parameter_declaration":
        return namesSequence(parent.closest((node) => node.is("declaration"))?.get("type")) ? "read" : "bind";
      default:
        return BINDING.has(parent.type) ? "bind" : "read";
    }
  }

  /** The largest expression that is still a part of the same object: `shelf.books[2].title`. */
  private partAt(node: Node): Node {
    const { parent } = node;
    const isMethod = parent.is("member") && parent.field === "function";
    if (isMethod && !CONST_METHODS.has(parent.last.text)) return parent.parent;
    const selects =
      parent.type === "parenthesized_expression" || ((parent.is("member") || parent.is("index")) && isFirst(node));
    return selects && !isMethod && this.program.typeOf(node)?.kind !== "scalar" ? this.partAt(parent) : node;
  }

  private mayBeAddress(part: Node): boolean {
    return part.is("call")
      ? GIVE_ADDRESS.has(calledMethod(part))
      : (this.program.typeOf(part)?.kind ?? "array") === "array";
  }

  /** Whether a standard string or vector is only printed, compared, measured or gone through by value. */
  private isLookedAt({ parent }: Node, type: Type | undefined): boolean {
    if (!isSequence(type)) return false;
    if (parent.type === "for_range_loop")
      return !shapeOf(parent.get("declarator")).isAlias || hasSpecifier(parent, "const");
    return parent.is("member") || (parent.type === "binary_expression" && type?.name === "string");
  }

  /** Whether an address may be stored anywhere. */
  private isKept(address: Node): boolean {
    const { parent } = address;
    switch (parent.type) {
      case "parenthesized_expression":
      case "cast_expression":
      case "update_expression":
        return this.isKept(parent);
      case "binary_expression":
        return ["+", "-"].includes(operatorOf(parent)) && this.isKept(parent);
      case "pointer_expression":
      case "subscript_expression":
      case "field_expression": {
        const part = this.partAt(parent);
        return (
          operatorOf(parent) === "&" ||
          this.treatmentOf(part) === "bind" ||
          (this.mayBeAddress(part) && this.isKept(part))
        );
      }
      case "assignment_expression":
        return address.field !== "left";
      case "argument_list": {
        const call = parent.parent;
        if (!this.program.isLibrary(call, READERS, WRITERS))
          return this.someParameter(address, ({ node }) => this.isKept(node));
        return HOLD_ARGUMENT.has(calledName(call)) || (RETURN_ARGUMENT.has(calledName(call)) && this.isKept(call));
      }
      default:
        return parent.type === "return_statement" || !(parent.is("statement") || LOOKING.has(parent.type));
    }
  }

  private argumentTreatment(argument: Node): Treatment {
    const { program } = this;
    const { macros, declarations } = program;
    const list = argument.parent;
    const call = list.parent;
    const takers = program.takersOf(argument);
    const isAlias = (parameter: Node | undefined): boolean =>
      parameter !== undefined && declarations.parameter(parameter).isAlias;
    if (!call.is("call")) {
      const made = program.madeBy(list);
      const isByValue = takers.length > 0 && !takers.some(({ parameters }) => parameters.some(isAlias));
      return isByValue || namesSequence(made) || made?.type === "primitive_type" ? "read" : "bind";
    }
    const name = calledName(call);
    if (macros.has(name)) return macros.isPure(name) ? "read" : "bind";
    if (!program.isCpp)
      return takers.length > 0 || !macros.hasOtherHeaders || program.isLibrary(call, READERS, WRITERS)
        ? "read"
        : "bind";
    // `min` and `max` give back a reference to an argument.
    if (program.isLibrary(call, READERS))
      return ["min", "max"].includes(name) && this.treatmentOf(call) === "bind" ? "bind" : "read";
    if (program.isLibraryMethod(call) || call.parts[0].type === "primitive_type") return "read";
    if (program.isLibrary(call, WRITERS)) return ["swap", "getline"].includes(name) ? "change" : "read";
    if (takers.length > 0 && !takers.some(({ parameters }) => isAlias(parameters[list.parts.indexOf(argument)])))
      return "read";
    const escapes =
      takers.some(({ returnsAlias }) => returnsAlias) ||
      this.someParameter(argument, (use) => this.of(use).exposes !== undefined);
    return escapes ? "bind" : "change";
  }

  /** Whether `test` may hold for a use of the parameter that takes `argument`. True if its function is not here. */
  private someParameter(argument: Node, test: (use: Use) => boolean): boolean {
    const { program } = this;
    const [only, other] = argument.parent.parent.is("call")
      ? program.takersOf(argument).filter(({ node }) => node.is("function"))
      : [];
    const parameter = other ? undefined : only?.parameters[argument.parent.parts.indexOf(argument)];
    const name = parameter && program.declarations.parameter(parameter).name;
    const binding = name && program.names.use(name)?.binding;
    if (!binding || this.asking.has(binding)) return true;
    this.asking.add(binding);
    const found = binding.uses.some((use) => !use.isDeclaration && test(use));
    this.asking.delete(binding);
    return found;
  }
}
