import type { Syntax } from "../../data/digest.js";
import { lineAt, lineStarts } from "../../data/lines.js";
import type { LanguageName } from "../../data/source.js";
import type { Draft } from "../../languages/draft.js";
import { languageNamed } from "../../languages/index.js";
import type { Language } from "../../languages/language.js";
import { Lexemes } from "../../languages/lexemes.js";
import { assemble } from "./assemble.js";
import { readBracedStatements } from "./brace-statements.js";
import { simplifyFlow } from "./flow.js";
import { lex, type OnParse } from "./lex.js";
import { readLineStatements } from "./line-statements.js";
import { keepLogic } from "./logic.js";
import { join, respell } from "./normalize/index.js";
import { type GrammarParser, parserFor } from "./parser.js";
import { lexPlain } from "./plain-lexemes.js";
import { readSuppressions } from "./suppressions.js";

interface Logic {
  readonly lexemes: Lexemes;
  readonly drafts: Draft[];
  /** The offset of what could not be parsed. */
  readonly stumble?: number;
}

export async function readSyntax(
  text: string,
  name: LanguageName,
  suppressions: boolean,
  onParse?: OnParse,
): Promise<Syntax> {
  const language = languageNamed(name);
  // Nothing is awaited after this, since the next file's lexemes take the place of this one's.
  const { lexemes, drafts, stumble } = language
    ? readCode(text, language, await parserFor(language), onParse)
    : readPlain(text);
  const { present, hidden } = readSuppressions(lexemes);
  let range = 0;
  const shown = !present
    ? drafts
    : drafts.filter(({ start }) => {
        while (range < hidden.length && hidden[range].end <= start) range++;
        return !suppressions || range === hidden.length || start < hidden[range].start;
      });
  return {
    ...assemble(language ? join(shown, lexemes) : shown, lexemes),
    lines: lineCount(text),
    syntaxErrors: stumble !== undefined,
    unparsedLine: stumble === undefined ? 0 : lineAt(lineStarts(text), stumble),
    hiddenLines: drafts.length - shown.length,
    hasSuppressions: present,
  };
}

function lineCount(text: string): number {
  let count = text === "" || text.endsWith("\n") ? 0 : 1;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

function readPlain(text: string): Logic {
  const lexemes = new Lexemes(text, 0);
  lexPlain(lexemes, 0, text.length);
  return { lexemes, drafts: readLineStatements(lexemes.finish()) };
}

function readCode(text: string, language: Language, parser: GrammarParser, onParse?: OnParse): Logic {
  const { lexemes, stumbles, directives, aliases, redefinesFlow } = lex(text, language, parser, onParse);
  const drafts = (language.readStatements ?? readBracedStatements)(lexemes);
  for (const draft of drafts) lexemes.dropSilent(draft);
  const live = redefinesFlow ? drafts : simplifyFlow(drafts, lexemes, directives, stumbles.length === 0);
  const written = language.withoutBoilerplate?.(live, lexemes) ?? live;
  const logic = keepLogic(respell(written, lexemes, aliases), lexemes);
  // One in a banner at the top of the file matters less than one in its code.
  const begins = logic[0]?.start ?? 0;
  const inLogic = stumbles.find(({ end }) => end > begins);
  return { lexemes, drafts: logic, stumble: inLogic ? Math.max(inLogic.start, begins) : stumbles[0]?.start };
}
