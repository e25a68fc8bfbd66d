// Turns a tree's leaves into lexemes, using the nodes above them to tell what each one is.
import { Role } from "../../../grammars/grammar.js";
import { hashSet, hashText } from "../../data/hash.js";
import { TokenKind } from "../../data/kinds.js";
import { ARROW, CLOSE_BRACE, COLON, EMPTY_STRING, hashString, OPEN_BRACE } from "../../data/symbols.js";
import type { Language } from "../../languages/language.js";
import { Hint, Lexemes } from "../../languages/lexemes.js";
import type { FlatTree } from "../../languages/tree.js";
import { ERROR_SYMBOL } from "./flat-tree.js";
import { lexPlain } from "./plain-lexemes.js";
import { tableHash } from "./tables.js";

/** An expression of fewer nodes is not worth a name: `b * b - 4 * a * c` has this many. */
const MIN_EXPRESSION_NODES = 13;
/** After these, the names in a binder are read rather than set. */
const ENDS_BINDING = hashSet("= := in : [ += -= *= /= %= //= **= &= |= ^= <<= >>= @=");
const STARTS_WORD = /[\p{L}_]/u;
const MAX_STRING_PREFIX = 3;
/** The one token for what starts a function with no name. */
const LAMBDA = hashText("lambda");
const MODIFIERS = hashText("<modifiers>");
const IMPORT = hashText("import");

export function lexTree(source: string, tree: FlatTree, roles: Uint8Array, language: Language): Lexemes {
  return new TreeLexer(source, tree, roles, language).run();
}

class TreeLexer {
  private readonly out: Lexemes;
  /** Pairs of the node after an open expression, and its first lexeme. */
  private readonly openExpressions: number[] = [];
  /** How far the text has been accounted for. */
  private reached = 0;
  /** While inside a string: the node after it. */
  private afterString = 0;

  constructor(
    private readonly source: string,
    private readonly tree: FlatTree,
    private readonly roles: Uint8Array,
    private readonly language: Language,
  ) {
    this.out = new Lexemes(source, tree.size, language);
  }

  run(): Lexemes {
    const { tree, openExpressions, out } = this;
    for (let node = 1; node < tree.size; ) {
      if (tree.broken[tree.parent[node]]) this.recoverSkippedText(tree.start[node]);
      const next = this.visit(node);
      if (next === tree.after[node] && tree.end[node] > this.reached) this.reached = tree.end[node];
      node = next;
      while (openExpressions.length > 0 && openExpressions[openExpressions.length - 2] <= node) {
        out.expressions.push(openExpressions.pop() as number, out.size);
        openExpressions.pop();
      }
    }
    if (tree.broken[0]) this.recoverSkippedText(this.source.length);
    return out.finish();
  }

  /** Error recovery may pass over text without leaving a node for it. */
  private recoverSkippedText(until: number): void {
    const from = this.reached;
    if (until <= from) return;
    this.reached = until;
    if (until - from > 1 && /\S/.test(this.source.slice(from, until))) {
      lexPlain(this.out, from, until);
    }
  }

  private roleOf(node: number): number {
    return this.roles[this.tree.symbol[node]];
  }

  /** Handles a node and gives the next one to visit. */
  private visit(node: number): number {
    const { tree, out } = this;
    const start = tree.start[node];
    const end = tree.end[node];
    const after = tree.after[node];
    // A token that the parser made up to recover has no width.
    if (start === end) return after;
    const role = this.roleOf(node);
    if (node < this.afterString && this.isStringPart(node, role)) {
      if (role === Role.interpolation) out.pending |= Hint.interpolated;
      return role === Role.string || role === Role.interpolation ? node + 1 : after;
    }
    switch (role) {
      case Role.none:
        if (after === node + 1) this.addLeaf(node);
        break;
      case Role.name:
        if (after === node + 1) out.addWord(this.kindOfName(node), start, end);
        break;
      case Role.typeName:
        out.addWord(TokenKind.Type, start, end);
        return after;
      case Role.number:
        this.addNumber(start, end);
        return after;
      case Role.string:
        return tree.broken[node] ? node + 1 : this.addString(node);
      case Role.comment:
        out.comments.push({ start, end });
        return after;
      case Role.ignored:
      case Role.annotation:
      case Role.import:
        return tree.broken[node] || this.runsAsAnnotation(node, role) ? node + 1 : this.leaveOut(node, role);
      case Role.modifiers:
        return this.addModifiers(node);
      case Role.stringText:
        // Only seen in a string that is never closed, which has swallowed code.
        lexPlain(out, start, end);
        return after;
      case Role.rawCode:
        return this.addMacroBody(node);
      case Role.collection:
        return this.addCollection(node);
      case Role.operation:
      case Role.call:
      case Role.computation:
        if (after - node >= MIN_EXPRESSION_NODES) this.openExpressions.push(after, out.size);
        break;
      case Role.declaration:
        out.pending |= Hint.statement | Hint.declaration;
        break;
      case Role.function:
      case Role.macro:
        out.pending |= Hint.statement | Hint.function;
        break;
      case Role.statement:
      case Role.bindingLoop:
        out.pending |= Hint.statement;
        break;
    }
    return node + 1;
  }

  /** Whether `node` belongs to the string around it, rather than to code that the string interpolates. */
  private isStringPart(node: number, role: number): boolean {
    const parentRole = this.roleOf(this.tree.parent[node]);
    if (parentRole !== Role.interpolation) return parentRole === Role.string;
    return role === Role.stringText || (role === Role.none && this.tree.after[node] === node + 1);
  }

  private addLeaf(node: number): void {
    const { tree, out, source } = this;
    const start = tree.start[node];
    const end = tree.end[node];
    const parent = tree.parent[node];
    const parentRole = this.roleOf(parent);
    const first = source[start];
    if (tree.symbol[node] === ERROR_SYMBOL) lexPlain(out, start, end);
    else if (first >= "A" && STARTS_WORD.test(first)) {
      // A function may be a keyword to the grammar, where it was once a statement of its own.
      const isCalled = parentRole === Role.statement && out.words.talks.has(hashText(source, start, end));
      out.addWord(isCalled ? TokenKind.Callee : TokenKind.Keyword, start, end);
    } else if (first === "-" && source[start + 1] === ">" && this.language.hasLambdaArrows) {
      if (parentRole === Role.computation) out.add(TokenKind.Operator, LAMBDA, start, end);
      else out.add(TokenKind.Punctuation, COLON, start, end);
    } else if (first > " ") {
      if (parentRole === Role.parentheses && this.changesNothing(parent)) out.pending |= Hint.silent;
      else if (first === "{" || first === "}") {
        if (parentRole === Role.collection) out.pending |= Hint.dataBrace;
        // A class with no name, as in `new Task() { … }`, is part of a statement.
        else if (parentRole === Role.members && this.roleOf(tree.parent[parent]) !== Role.call)
          out.pending |= Hint.memberBrace;
      }
      const declares = parentRole === Role.binder && node === parent + 1 && (first === "*" || first === "&");
      out.addSymbol(start, end, declares || parentRole === Role.labelled || parentRole === Role.typeArguments);
    }
  }

  /** Parentheses matter between two operations, and as the syntax of a condition before braces. */
  private changesNothing(parentheses: number): boolean {
    const outer = this.roleOf(this.tree.parent[parentheses]);
    if (outer === Role.statement && this.language.bodies === "braces") return true;
    let inner = parentheses + 2;
    while (this.roleOf(inner) === Role.comment) inner++;
    return outer !== Role.operation || this.tree.after[inner] === inner + 1 || this.roleOf(inner) === Role.call;
  }

  private kindOfName(node: number): number {
    const parent = this.tree.parent[node];
    const role = this.roleOf(parent);
    const isFirst = node === parent + 1;
    if (role === Role.labelled && isFirst) return TokenKind.Label;
    const binds = role === Role.binder || role === Role.bindingLoop || role === Role.declaration;
    return binds && (isFirst || !ENDS_BINDING.has(this.out.previous)) ? TokenKind.Target : TokenKind.Variable;
  }

  /** A grammar may take the sign into the number in `n -1` and `= -1`, but not in `n - 1` or `= - 1`. */
  private addNumber(start: number, end: number): void {
    const signed = this.source[start] === "-" || this.source[start] === "+";
    if (signed) this.out.addSymbol(start, start + 1);
    this.out.addNumber(signed ? start + 1 : start, end);
  }

  private addString(node: number): number {
    const { tree } = this;
    const after = tree.after[node];
    // `L"a"` is not `u"a"`, nor `b"a"` `"a"`.
    const first = this.source[tree.start[node]];
    const encoding = first === '"' || first === "'" ? undefined : this.encodingAt(tree.start[node]);
    let hash = encoding ? hashText(encoding) : EMPTY_STRING;
    // A character's literal may have no parts.
    if (after === node + 1) hash = hashString(this.source, tree.start[node] + 1, tree.end[node] - 1, hash);
    let interpolates = false;
    for (let at = node + 1; at < after; ) {
      const role = this.roleOf(at);
      if (role === Role.stringText) hash = hashString(this.source, tree.start[at], tree.end[at], hash);
      interpolates ||= role === Role.interpolation;
      at = role === Role.string ? at + 1 : tree.after[at];
    }
    this.out.add(TokenKind.String, hash, tree.start[node], tree.end[node]);
    if (!interpolates) return after;
    this.afterString = Math.max(this.afterString, after);
    return node + 1;
  }

  private encodingAt(start: number): string | undefined {
    return this.language.stringEncoding?.exec(this.source.slice(start, start + MAX_STRING_PREFIX))?.[0];
  }

  /** An annotation runs, so one that is a call or an assignment rather than a type is code. */
  private runsAsAnnotation(node: number, role: number): boolean {
    if (role !== Role.annotation) return false;
    const inner = this.roleOf(node + 1) === Role.parentheses ? node + 3 : node + 1;
    const isOutermost = this.roleOf(this.tree.parent[node]) === Role.binder;
    return isOutermost && (this.roleOf(inner) === Role.call || this.roleOf(inner) === Role.binder);
  }

  private leaveOut(node: number, role: number): number {
    const { tree, out } = this;
    if (role === Role.import) {
      out.pending |= Hint.statement | Hint.import;
      out.add(TokenKind.Keyword, IMPORT, tree.start[node], tree.end[node]);
    } else if (role === Role.annotation && (out.previous === COLON || out.previous === ARROW)) out.dropLast();
    return tree.after[node];
  }

  /** One silent lexeme, from the first word that is no annotation. */
  private addModifiers(node: number): number {
    const { tree, out } = this;
    let word = node + 1;
    for (let at = word; at < tree.after[node]; at = tree.after[at]) {
      const role = this.roleOf(at);
      if (role === Role.comment) out.comments.push({ start: tree.start[at], end: tree.end[at] });
      if (at === word && role !== Role.none) word = tree.after[at];
    }
    if (word < tree.after[node]) {
      out.pending |= Hint.silent;
      out.add(TokenKind.Punctuation, MODIFIERS, tree.start[word], tree.end[node]);
    }
    return tree.after[node];
  }

  private addCollection(node: number): number {
    const { tree } = this;
    const hash = tableHash(tree, this.roles, this.source, node);
    if (hash === undefined) return node + 1;
    this.out.add(TokenKind.Table, hash, tree.start[node], tree.end[node]);
    return tree.after[node];
  }

  private addMacroBody(node: number): number {
    const { tree, out } = this;
    out.pending |= Hint.macroBrace;
    out.add(TokenKind.Punctuation, OPEN_BRACE, tree.start[node], tree.start[node]);
    lexPlain(out, tree.start[node], tree.end[node]);
    out.pending |= Hint.macroBrace;
    const end = out.end[out.size - 1];
    out.add(TokenKind.Punctuation, CLOSE_BRACE, end, end);
    return tree.after[node];
  }
}
