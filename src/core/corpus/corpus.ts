import type { DigestedFile } from "../../data/digest.js";
import { hashRange, mix } from "../../data/hash.js";
import { isLiteral, isValue, StatementKind, shapeOf, TokenKind } from "../../data/kinds.js";
import { countAtMost, lineStarts } from "../../data/lines.js";
import { FOR, selects } from "../../data/symbols.js";
import { LIST, WEIGHT } from "../../data/tuning.js";
import { languageNamed } from "../../languages/index.js";
import { findIdioms } from "./idioms.js";
import { findLists } from "./lists.js";
import type { Place, Region } from "./place.js";
import { fixedWeight, printsBlankLine, weightOfToken } from "./weights.js";

/** Many files' digests end to end, so that one integer names any token or statement. */
export class Corpus {
  /** In an order that depends on their content alone. */
  readonly files: readonly DigestedFile[];
  /** How many statements there are. */
  readonly size: number;
  /** Each file's first statement, and after them `size`. */
  readonly fileStart: Int32Array;

  readonly tokenKind: Uint8Array;
  readonly tokenText: Int32Array;
  readonly tokenShape: Int32Array;
  readonly tokenWeight: Float32Array;

  readonly firstToken: Int32Array;
  readonly text: Int32Array;
  readonly shape: Int32Array;
  /** The shape with member names kept: sharp enough to search other files by. */
  readonly namedShape: Int32Array;
  /** The shape with literals kept. */
  readonly literalShape: Int32Array;
  /** The hash of the first token. */
  readonly lead: Int32Array;
  readonly kind: Uint8Array;
  readonly depth: Int32Array;
  readonly given: Uint8Array;
  readonly file: Int32Array;
  /** The first statement of the file or notebook cell, and the first after it. No copy reaches across two. */
  readonly segment: Int32Array;
  readonly segmentEnd: Int32Array;
  /** The first statement after this one and its body. */
  readonly after: Int32Array;
  /** The header that this one stands under, or -1. */
  readonly parent: Int32Array;
  readonly weight: Float32Array;
  /** The part of its tokens' weight that a statement has. */
  readonly share: Float32Array;
  readonly hasCall: Uint8Array;
  /** 1 where the weight is fixed rather than the sum of the tokens'. */
  readonly isFixed: Uint8Array;
  /** The `Idiom` of a statement that is how its language spells a routine thing. */
  readonly idiom: Uint8Array;
  /** 1 for each statement in a long stretch of few forms. */
  readonly isListed: Uint8Array;
  /** The sum of the weights before each statement. */
  private readonly weightBefore: Float64Array;

  constructor(files: readonly DigestedFile[]) {
    this.files = inContentOrder(files);
    const size = files.reduce((sum, { digest }) => sum + digest.depth.length, 0);
    const tokens = files.reduce((sum, { digest }) => sum + digest.tokenKind.length, 0);
    this.size = size;
    this.fileStart = new Int32Array(files.length + 1);
    this.tokenKind = new Uint8Array(tokens);
    this.tokenText = new Int32Array(tokens);
    this.tokenShape = new Int32Array(tokens);
    this.tokenWeight = new Float32Array(tokens);
    this.firstToken = new Int32Array(size + 1);
    this.text = new Int32Array(size);
    this.shape = new Int32Array(size);
    this.namedShape = new Int32Array(size);
    this.literalShape = new Int32Array(size);
    this.lead = new Int32Array(size);
    this.kind = new Uint8Array(size);
    this.depth = new Int32Array(size);
    this.given = new Uint8Array(size);
    this.file = new Int32Array(size);
    this.segment = new Int32Array(size);
    this.segmentEnd = new Int32Array(size);
    this.after = new Int32Array(size);
    this.parent = new Int32Array(size);
    this.weight = new Float32Array(size);
    this.share = new Float32Array(size);
    this.hasCall = new Uint8Array(size);
    this.isFixed = new Uint8Array(size);
    this.weightBefore = new Float64Array(size + 1);
    for (let index = 0; index < files.length; index++) this.append(index);
    for (let end = size; end > 0; end = this.segment[end - 1]) this.segmentEnd.fill(end, this.segment[end - 1], end);
    this.linkBodies();
    for (let statement = 0; statement < size; statement++) this.weigh(statement);
    this.idiom = findIdioms(this);
    this.isListed = findLists(this.shape, this.segment);
  }

  /** Whether two statements are other entries of lists, too far apart to be rounds of one run. */
  areUnrelatedEntries(one: number, other: number): boolean {
    const { isListed, literalShape } = this;
    if (!isListed[one] || !isListed[other]) return false;
    return literalShape[one] !== literalShape[other] && Math.abs(one - other) > LIST.longestRound;
  }

  weightBetween(start: number, end: number): number {
    return this.weightBefore[end] - this.weightBefore[start];
  }

  weightOfTokens(start: number, end: number): number {
    let weight = 0;
    for (let token = start; token < end; token++) weight += this.tokenWeight[token];
    return weight;
  }

  tokensIn({ start, end }: Region): Region {
    return { start: this.firstToken[start], end: this.firstToken[end] };
  }

  /** The tokens of `statement` that belong to `place`. */
  tokensOf(place: Place, statement: number): Region {
    return place.unit === "expression"
      ? place.tokens
      : { start: this.firstToken[statement], end: this.firstToken[statement + 1] };
  }

  /** The statement that holds `token`. */
  statementOf(token: number): number {
    return countAtMost(this.firstToken, token) - 1;
  }

  /** The first token of a file. */
  tokenBase(file: number): number {
    return this.firstToken[this.fileStart[file]];
  }

  /** The statement that follows this one's body under the same header, or -1. */
  nextSibling(statement: number): number {
    const next = this.after[statement];
    return next < this.size && this.areSiblings(statement, next) ? next : -1;
  }

  /** Siblings, though perhaps in two cells of a notebook. */
  areInOneBody(one: number, other: number): boolean {
    return this.parent[one] === this.parent[other] && this.file[one] === this.file[other];
  }

  areSiblings(one: number, other: number): boolean {
    return this.parent[one] === this.parent[other] && this.segment[one] === this.segment[other];
  }

  /** The first statement after the function that `statement` opens or lies in, or else after its file. */
  scopeEnd(statement: number): number {
    let scope = statement;
    while (scope >= 0 && this.kind[scope] !== StatementKind.Function) scope = this.parent[scope];
    return scope < 0 ? this.fileStart[this.file[statement] + 1] : this.after[scope];
  }

  private append(index: number): void {
    const { digest, given, source } = this.files[index];
    const start = this.fileStart[index];
    const end = start + digest.depth.length;
    const base = this.firstToken[start];
    this.fileStart[index + 1] = end;
    this.tokenKind.set(digest.tokenKind, base);
    this.tokenText.set(digest.tokenText, base);
    this.text.set(digest.statementText, start);
    this.shape.set(digest.statementShape, start);
    this.kind.set(digest.statementKind, start);
    this.depth.set(digest.depth, start);
    if (given) this.given.set(given, start);
    this.file.fill(index, start, end);
    this.segment.fill(start, start, end);
    for (let at = start + 1; at <= end; at++) this.firstToken[at] = base + digest.firstToken[at - start];
    if (!source.cells) return;
    const starts = lineStarts(source.text);
    const cellStarts = source.cells.map(({ firstLine }) => starts[firstLine - 1] ?? source.text.length);
    const cellOf = (at: number): number => countAtMost(cellStarts, digest.tokenStart[digest.firstToken[at - start]]);
    for (let at = start + 1; at < end; at++)
      this.segment[at] = cellOf(at) === cellOf(at - 1) ? this.segment[at - 1] : at;
  }

  private linkBodies(): void {
    const { size, depth, segment, after, parent } = this;
    let open = -1;
    for (let statement = 0; statement <= size; statement++) {
      while (
        open >= 0 &&
        (statement === size || depth[open] >= depth[statement] || segment[open] !== segment[statement])
      ) {
        after[open] = statement;
        open = parent[open];
      }
      if (statement < size) parent[statement] = open;
      open = statement;
    }
  }

  private weigh(statement: number): void {
    const { tokenKind, tokenText, tokenShape, tokenWeight, firstToken } = this;
    let sum = 0;
    let share = 1;
    let named = this.shape[statement];
    let literal = named;
    for (let token = firstToken[statement], end = firstToken[statement + 1]; token < end; token++) {
      const kind = tokenKind[token];
      const text = tokenText[token];
      tokenShape[token] = shapeOf(kind, text);
      // `self.count` or `node->next` is one name, and weighs as its last part.
      const isOwner =
        isValue(kind) && token + 2 < end && tokenKind[token + 2] === TokenKind.Member && selects(tokenText[token + 1]);
      const weight = isOwner ? 0 : weightOfToken(kind, text);
      tokenWeight[token] = weight;
      sum += weight;
      if (kind === TokenKind.Member) named = mix(named, text);
      else if (isLiteral(kind)) literal = mix(literal, text);
      else if (kind === TokenKind.Callee) this.hasCall[statement] = 1;
    }
    const lead = tokenText[firstToken[statement]];
    if (lead === FOR && sum > WEIGHT.loopHeader && this.kind[statement] !== StatementKind.Simple)
      share = WEIGHT.loopHeader / sum;
    const prints = languageNamed(this.files[this.file[statement]].source.language)?.words.prints;
    const fixed = printsBlankLine(this, statement, prints)
      ? WEIGHT.scaffolding
      : fixedWeight(this.kind[statement], lead);
    this.lead[statement] = lead;
    this.namedShape[statement] = named;
    this.literalShape[statement] = literal;
    this.isFixed[statement] = fixed === undefined ? 0 : 1;
    this.share[statement] = share;
    this.weight[statement] = fixed ?? toQuarter(share * sum);
    this.weightBefore[statement + 1] = this.weightBefore[statement] + this.weight[statement];
  }
}

/** Quarters add up exactly, so that no sum depends on what came before it. */
const toQuarter = (weight: number): number => Math.round(weight * 4) / 4;

/** The merger breaks ties by position. Ordering files by outline first keeps names, of files or in code, out of that. */
function inContentOrder(files: readonly DigestedFile[]): DigestedFile[] {
  const whole = (values: Int32Array): number => hashRange(values, 0, values.length);
  return files.toSorted(
    ({ digest: one, source: first }, { digest: other, source: second }) =>
      one.tokenKind.length - other.tokenKind.length ||
      whole(one.firstToken) - whole(other.firstToken) ||
      whole(one.statementText) - whole(other.statementText) ||
      (first.path < second.path ? -1 : 1),
  );
}
