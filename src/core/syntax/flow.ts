// Drops the code that cannot run, and the headers that only wrap code that always runs once, such as `if (1)`.

import { hashSet } from "../../data/hash.js";
import { isDefinition, StatementKind, TokenKind } from "../../data/kinds.js";
import { countAtMost } from "../../data/lines.js";
import * as S from "../../data/symbols.js";
import { afterBody, type Draft } from "../../languages/draft.js";
import type { Lexemes } from "../../languages/lexemes.js";
import { find, NOWHERE } from "../../languages/ranges.js";
import type { Directive } from "../../languages/syntax.js";
import { truthOf } from "./conditions.js";
import { THREE_PART_LOOPS } from "./three-part-loops.js";

const LEAVES_LOOP = hashSet("break continue");
/** Unless the file `isSound`, a lost brace or indent may be all that puts a statement after a `return`. */
export function simplifyFlow(
  drafts: Draft[],
  lexemes: Lexemes,
  directives: readonly Directive[],
  isSound: boolean,
): Draft[] {
  const starts = directives.map(({ start }) => start);
  const simpler = new Flow(drafts, lexemes, starts).simplified(isSound);
  // Once `if (1) return` is unwrapped, what follows it cannot run either.
  return simpler === drafts ? drafts : new Flow(simpler, lexemes, starts).simplified(isSound);
}

class Flow {
  private readonly dropped = new Set<Draft>();
  private readonly hasBraces: boolean;

  constructor(
    private readonly drafts: Draft[],
    private readonly lexemes: Lexemes,
    private readonly directiveStarts: readonly number[],
  ) {
    this.hasBraces = lexemes.language?.bodies === "braces";
  }

  simplified(isSound: boolean): Draft[] {
    const { drafts, dropped, lexemes } = this;
    const { exits } = lexemes.words;
    drafts.forEach((draft, index) => {
      const lead = lexemes.text[draft.first];
      if (draft.kind === StatementKind.Simple) {
        if (isSound && exits.has(lead) && !dropped.has(draft)) this.dropAfterExit(index);
      } else if (draft.kind === StatementKind.Header && !dropped.has(draft)) {
        if (lead === S.IF || lead === S.WHILE) this.readCondition(index);
        else if (lead === S.DO) this.readDo(index);
        else if (lead === S.FOR) this.readFor(index);
        else if (lead === S.TRY) this.readTry(index);
      }
    });
    if (dropped.size === 0) return drafts;
    // In order, so that a dropped parent has been given its own already.
    for (const draft of drafts) if (draft.parent && dropped.has(draft.parent)) draft.parent = draft.parent.parent;
    return drafts.filter((draft) => !dropped.has(draft));
  }

  private readCondition(index: number): void {
    const { drafts, lexemes, dropped } = this;
    const header = drafts[index];
    const truth = truthOf(lexemes, header.first + 1, header.last);
    if (truth === undefined) return;
    const end = afterBody(drafts, index);
    if (!truth) {
      if (this.dropAll(index, end)) this.promote(this.branchAt(end, header));
    } else if (lexemes.text[header.first] === S.IF) {
      let last = end;
      while (this.branchAt(last, header)) last = afterBody(drafts, last);
      if (this.dropAll(end, last)) dropped.add(header);
    } else if (drafts[end - 1].parent === header && lexemes.text[drafts[end - 1].first] === S.BREAK) {
      if (this.runsThrough(index, end - 1) && !this.branchAt(end, header)) dropped.add(header).add(drafts[end - 1]);
    }
  }

  /** The `else` or `elif` at `index`, if it carries on `header`. */
  private branchAt(index: number, header: Draft): Draft | undefined {
    const draft = this.drafts[index];
    if (draft?.kind !== StatementKind.Branch || draft.parent !== header.parent) return undefined;
    const lead = this.lexemes.text[draft.first];
    return lead === S.ELSE || lead === S.ELIF ? draft : undefined;
  }

  /** The branch after one that is never taken comes first. */
  private promote(branch: Draft | undefined): void {
    if (!branch) return;
    if (branch.last - branch.first === 1) this.dropped.add(branch);
    else {
      if (this.lexemes.text[branch.first] === S.ELSE) branch.first++;
      this.lexemes.text[branch.first] = S.IF;
      branch.kind = StatementKind.Header;
    }
  }

  /** `do { … } while (0)`. */
  private readDo(index: number): void {
    const end = afterBody(this.drafts, index);
    const test = this.drafts[end];
    if (test?.kind !== StatementKind.Branch || this.lexemes.text[test.first] !== S.WHILE) return;
    if (truthOf(this.lexemes, test.first + 1, test.last) === false && this.runsThrough(index, end))
      this.dropped.add(this.drafts[index]).add(test);
  }

  /** A `try` with only a `finally` that does nothing. */
  private readTry(index: number): void {
    const { drafts } = this;
    const end = afterBody(drafts, index);
    const leadOf = (draft: Draft): number => this.lexemes.text[draft.first];
    const isBare = drafts[index].last === drafts[index].first + 1;
    if (!isBare || drafts[end]?.parent !== drafts[index].parent || !drafts[end] || leadOf(drafts[end]) !== S.FINALLY)
      return;
    const last = afterBody(drafts, end);
    if (
      drafts.slice(end + 1, last).every((draft) => this.lexemes.words.inert.has(leadOf(draft))) &&
      this.dropAll(end, last)
    )
      this.dropped.add(drafts[index]);
  }

  private readFor(index: number): void {
    const { drafts, lexemes } = this;
    const header = drafts[index];
    const rounds = (lexemes.language?.forLoops ?? THREE_PART_LOOPS).rounds(header, lexemes);
    if (rounds === undefined) return;
    const end = afterBody(drafts, index);
    if (this.branchAt(end, header)) return;
    const item = lexemes.text[header.first + (lexemes.kind[header.first + 1] === TokenKind.Type ? 2 : 1)];
    const readsItem = ({ first, last }: Draft): boolean => find(lexemes, first, last, item) !== NOWHERE;
    if (rounds === 0) this.dropAll(index, end);
    else if (!drafts.slice(index + 1, end).some(readsItem) && this.runsThrough(index, end)) this.dropped.add(header);
  }

  private runsThrough(header: number, end: number): boolean {
    return !this.drafts.slice(header + 1, end).some(({ first }) => LEAVES_LOOP.has(this.lexemes.text[first]));
  }

  private dropAfterExit(index: number): void {
    const { drafts, lexemes } = this;
    const { parent, first } = drafts[index];
    // A notebook's next cell runs all the same.
    if (!parent || lexemes.kind[first] === TokenKind.Target || lexemes.kind[first] === TokenKind.Variable) return;
    if (drafts[index + 1]?.parent !== parent) return;
    // After a macro with no `;`, as in `FOR_EACH(x)`, it may be that macro's body.
    const before = drafts[index - 1];
    if (this.hasBraces && before.kind === StatementKind.Simple && lexemes.source[before.end - 1] !== ";") return;
    for (let next = index + 1; drafts[next]?.parent === parent && !isDefinition(drafts[next].kind); ) {
      const end = afterBody(drafts, next);
      if (this.hasDirective(drafts[next - 1].start, drafts[next].start) || !this.dropAll(next, end)) return;
      next = end;
    }
  }

  /** Drops the statements, unless a label or the preprocessor may give a way in. */
  private dropAll(from: number, to: number): boolean {
    const dead = this.drafts.slice(from, to);
    if (dead.length === 0) return true;
    const isCase = ({ first }: Draft): boolean => [S.CASE, S.DEFAULT].includes(this.lexemes.text[first]);
    const isInSwitch = ({ parent }: Draft): boolean => !!parent && this.lexemes.text[parent.first] === S.SWITCH;
    const isEntry = (draft: Draft): boolean =>
      draft.isLabelled ||
      (this.hasBraces && isCase(draft) && !(isInSwitch(draft) && (draft.parent as Draft).start >= dead[0].start));
    if (dead.some(isEntry) || this.hasDirective(dead[0].start, dead[dead.length - 1].end)) return false;
    for (const draft of dead) this.dropped.add(draft);
    return true;
  }

  private hasDirective(from: number, to: number): boolean {
    return countAtMost(this.directiveStarts, to - 1) > countAtMost(this.directiveStarts, from - 1);
  }
}
