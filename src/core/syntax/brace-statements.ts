// Splits lexemes into statements where braces make bodies. It follows `;`, `{` and `}`, helped by the tree's hints, so
// that macros and missing tokens, which break the tree, cost no more than the statement that they are in.
import { hashSet, hashText } from "../../data/hash.js";
import { isDefinition, StatementKind, TokenKind } from "../../data/kinds.js";
import * as S from "../../data/symbols.js";
import type { Draft } from "../../languages/draft.js";
import { Hint, type Lexemes } from "../../languages/lexemes.js";

const SLASH = hashText("/");
const CATCH = hashText("catch");
const TAKES_CONDITION = hashSet("if for while switch catch try");
const OPENS_CLASS = /\b(?:class|struct|union|enum)\b/;

/** What ends a body. */
type Closer = "statement" | "brace" | "case" | "macro";

interface Body {
  /** None for a bare block or a namespace, which add no depth. */
  readonly header: Draft | undefined;
  /** The header that the statements inside stand under. */
  readonly parent: Draft | undefined;
  closer: Closer;
  /** The keyword that would carry the statement on after this body. */
  readonly sequel: number;
}

export function readBracedStatements(lexemes: Lexemes): Draft[] {
  return new BraceReader(lexemes).run();
}

class BraceReader {
  private readonly drafts: Draft[] = [];
  private readonly bodies: Body[] = [];
  private readonly lacksClosingBrace: boolean;
  private readonly lacksClosingParen: boolean;
  /** The first lexeme of the statement being read. */
  private first = 0;
  private brackets = 0;
  private dataBraces = 0;
  /** The statement being read carries on the one before. */
  private isSequel = false;
  private isLabelled = false;

  constructor(private readonly lexemes: Lexemes) {
    this.lacksClosingBrace = lexemes.surplusBraces > 0;
    this.lacksClosingParen = lexemes.surplusParens > 0;
  }

  run(): Draft[] {
    const { size, kind, hints } = this.lexemes;
    for (let at = 0; at < size; at++) {
      if (at === this.first && this.lexemes.text[at] === SLASH) {
        at = this.skipLine(at);
        continue;
      }
      if (hints[at] & Hint.statement && at > this.first && at !== this.lead()) this.readStart(at);
      if (kind[at] === TokenKind.Punctuation) this.readPunctuation(at);
      else if (kind[at] === TokenKind.Keyword) this.readKeyword(at);
    }
    this.add(StatementKind.Simple, size, size);
    return this.drafts;
  }

  /** No statement starts with `/`: it is a comment that lost half of its mark. Gives the line's last lexeme. */
  private skipLine(at: number): number {
    const { source, size, start } = this.lexemes;
    const lineEnd = source.indexOf("\n", start[at]);
    while (this.first < size && start[this.first] < lineEnd) this.first++;
    return this.first - 1;
  }

  /** The lexeme that says what the statement is: `else if` counts as `if`. */
  private lead(): number {
    return this.lexemes.text[this.first] === S.ELSE ? this.first + 1 : this.first;
  }

  private takesCondition(): boolean {
    const lead = this.lexemes.text[this.lead()];
    return TAKES_CONDITION.has(lead) || this.lexemes.words.takesCondition.has(lead);
  }

  /** The tree says that a statement starts here. */
  private readStart(at: number): void {
    if (this.brackets === 0) this.endStatement(at, at);
    else if (this.isInOpenCondition() && at > this.lead() + 2) {
      this.lexemes.hints[this.lead() + 1] |= Hint.silent;
      this.openHeader(at, at, "statement");
    }
  }

  /** Whether a condition is being read whose `)` may be the one that the file lacks. */
  private isInOpenCondition(): boolean {
    const lead = this.lexemes.text[this.lead()];
    return this.lacksClosingParen && this.brackets > 0 && (lead === S.IF || lead === S.WHILE);
  }

  private readKeyword(at: number): void {
    const { text } = this.lexemes;
    const word = text[at];
    if (word !== S.ELSE && word !== S.DO && word !== S.TRY && word !== S.FINALLY) return;
    // `try (resource)` is read as a condition is.
    if (word === S.TRY && text[at + 1] === S.OPEN_PAREN) return;
    if (at > this.first) this.endStatement(at, at);
    if (word !== S.ELSE || text[at + 1] !== S.IF) this.openHeader(at + 1, at + 1, "statement");
  }

  private readPunctuation(at: number): void {
    const { text } = this.lexemes;
    const symbol = text[at];
    if (symbol === S.OPEN_PAREN || symbol === S.OPEN_BRACKET) this.brackets++;
    else if (symbol === S.CLOSE_PAREN || symbol === S.CLOSE_BRACKET) {
      if (this.brackets === 0 || --this.brackets > 0) return;
      if (this.takesCondition()) this.endCondition(at);
      else if (this.endsLoopMacro(at)) this.openHeader(at + 1, at + 1, "statement");
    } else if (symbol === S.SEMICOLON) {
      if (this.isInOpenCondition()) this.add(StatementKind.Header, at, at + 1);
      else if (this.brackets === 0 || !this.takesCondition()) this.endStatement(at, at + 1);
    } else if (symbol === S.COMMA && at === this.first) this.first++;
    else if (symbol === S.OPEN_BRACE) this.readOpenBrace(at);
    else if (symbol === S.CLOSE_BRACE) this.readCloseBrace(at);
    else if (symbol === S.COLON && this.brackets === 0) this.readColon(at);
  }

  private endsLoopMacro(at: number): boolean {
    if (!this.lexemes.language?.macros?.headsLoop(this.lexemes, this.first, at)) return false;
    const parent = this.bodies.at(-1)?.parent;
    return parent !== undefined && parent.kind !== StatementKind.Class;
  }

  private endCondition(at: number): void {
    const { text, hints } = this.lexemes;
    // Grammars disagree on whether these are an expression's parentheses.
    if (text[this.lead() + 1] === S.OPEN_PAREN) hints[this.lead() + 1] |= Hint.silent;
    hints[at] |= Hint.silent;
    this.openHeader(at + 1, at + 1, "statement");
  }

  private readColon(at: number): void {
    const lead = this.lexemes.text[this.first];
    if (lead === S.CASE || lead === S.DEFAULT) {
      if (this.bodies.at(-1)?.closer === "case") this.bodies.pop();
      this.isSequel = true;
      this.openHeader(at, at + 1, "case");
    } else if (at <= this.first + 1) {
      // A label, or the colon of one that the lexer left out.
      this.first = at + 1;
      this.isLabelled = true;
    }
  }

  private readOpenBrace(at: number): void {
    const { text, hints, language } = this.lexemes;
    const isMacro = (hints[at] & Hint.macroBrace) !== 0;
    if (!isMacro && (hints[at] & Hint.dataBrace || this.dataBraces > 0 || text[at - 1] === S.ASSIGN)) {
      this.brackets++;
      this.dataBraces++;
      return;
    }
    const body = this.bodies.at(-1);
    const closer = isMacro ? "macro" : "brace";
    if (at === this.first && body?.closer === "statement" && !isMacro) {
      body.closer = closer;
      this.first = at + 1;
    } else if (at === this.first && body?.header?.kind === StatementKind.Class && language?.hasInitializerBlocks) {
      // An initializer block runs, unlike the fields around it.
      this.openHeader(at + 1, at + 1, closer, StatementKind.Function);
    } else if (at === this.first || this.opensNamespace(at)) {
      const header =
        at === this.first && !body?.parent ? language?.reopenHeader?.(this.drafts, this.lexemes) : undefined;
      this.bodies.push({ header, parent: header ?? body?.parent, closer, sequel: 0 });
      this.first = at + 1;
    } else {
      const kind = this.kindOfBlock(at);
      if (kind === StatementKind.Function && !isMacro && this.lacksClosingBrace) this.leaveUnclosedFunction();
      this.openHeader(at, at + 1, closer, kind);
    }
  }

  private headerText(brace: number): string {
    const { source, start } = this.lexemes;
    return source.slice(start[this.first], start[brace]);
  }

  private opensNamespace(brace: number): boolean {
    const { kind, text, language } = this.lexemes;
    return (
      kind[this.first] === TokenKind.Type &&
      text[brace - 1] !== S.CLOSE_PAREN &&
      language?.namespace?.test(this.headerText(brace)) === true
    );
  }

  private kindOfBlock(brace: number): number {
    const { text, hints, language } = this.lexemes;
    if (hints[brace] & Hint.macroBrace) return StatementKind.Function;
    if (hints[brace] & Hint.memberBrace) return StatementKind.Class;
    if (this.takesCondition()) return StatementKind.Header;
    const hasParameters = text.subarray(this.first, brace).includes(S.OPEN_PAREN);
    if (!hasParameters) return OPENS_CLASS.test(this.headerText(brace)) ? StatementKind.Class : StatementKind.Header;
    const parent = this.bodies.at(-1)?.parent;
    if (!parent || parent.kind === StatementKind.Class) return StatementKind.Function;
    // Within a function it is a lambda or a loop macro, unless that function was never closed.
    // Without macros the tree is to be believed: it is a method of a class with no name.
    const isDefined = (this.lacksClosingBrace || !language?.macros) && hints[this.first] & Hint.function;
    return isDefined ? StatementKind.Function : StatementKind.Header;
  }

  private leaveUnclosedFunction(): void {
    for (let parent = this.bodies.at(-1)?.parent; parent && parent.kind !== StatementKind.Class; ) {
      this.bodies.pop();
      parent = this.bodies.at(-1)?.parent;
    }
  }

  private readCloseBrace(at: number): void {
    const isMacro = (this.lexemes.hints[at] & Hint.macroBrace) !== 0;
    if (this.dataBraces > 0 && !isMacro) {
      this.dataBraces--;
      this.brackets = Math.max(this.brackets - 1, 0);
      return;
    }
    this.add(StatementKind.Simple, at, at);
    this.first = at + 1;
    for (let body = this.bodies.at(-1); body && (isMacro || body.closer !== "macro"); body = this.bodies.at(-1)) {
      this.bodies.pop();
      if (body.closer !== (isMacro ? "macro" : "brace")) continue;
      if (body.header) body.header.end = this.lexemes.end[at];
      if (!isMacro && !this.continues(body)) this.closeBracelessBodies();
      return;
    }
  }

  private continues(body: Body): boolean {
    const { kind, text } = this.lexemes;
    const word = text[this.first] === S.FINALLY && kind[this.first] === TokenKind.Keyword ? CATCH : text[this.first];
    this.isSequel = body.sequel !== 0 && word === body.sequel;
    return this.isSequel;
  }

  private closeBracelessBodies(): void {
    while (this.bodies.at(-1)?.closer === "statement") {
      if (this.continues(this.bodies.pop() as Body)) return;
    }
  }

  private endStatement(last: number, next: number): void {
    this.add(StatementKind.Simple, last, next);
    this.closeBracelessBodies();
  }

  private openHeader(last: number, next: number, closer: Closer, kind: number = StatementKind.Header): void {
    const { text } = this.lexemes;
    const lead = this.lead() < last ? text[this.lead()] : S.ELSE;
    const isBranch = !isDefinition(kind) && (this.isSequel || text[this.first] === S.ELSE);
    const header = this.add(isBranch ? StatementKind.Branch : kind, last, next);
    this.bodies.push({ header, parent: header, closer, sequel: sequelOf(lead) });
  }

  /** Ends the statement being read at `last`, and starts the next at `next`. */
  private add(kind: number, last: number, next: number): Draft | undefined {
    const { first } = this;
    this.first = next;
    this.brackets = 0;
    this.dataBraces = 0;
    this.isSequel = false;
    if (last <= first) return undefined;
    const { start, end } = this.lexemes;
    const parent = this.bodies.at(-1)?.parent;
    const draft = { first, last, kind, parent, start: start[first], end: end[next - 1], isLabelled: this.isLabelled };
    this.isLabelled = false;
    this.drafts.push(draft);
    return draft;
  }
}

function sequelOf(keyword: number): number {
  if (keyword === S.IF) return S.ELSE;
  if (keyword === S.DO) return S.WHILE;
  return keyword === S.TRY || keyword === CATCH ? CATCH : 0;
}
