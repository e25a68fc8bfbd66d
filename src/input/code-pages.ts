// A legacy code page is not marked in the file, so each candidate decodes a sample and the least surprising reading
// wins. Costs are roughly bits. A letter always costs less than a symbol, so that a wrong guess keeps names whole.
import { load } from "./packages.js";

export interface CodePage {
  readonly name: string;
  /** Settles near ties in favour of the pages that are met most. */
  readonly handicap: number;
  /** Of a non-ASCII character. */
  cost(character: string, previous: string): number;
}

const COST = {
  ascii: 5,
  commonLetter: 5,
  commonSymbol: 7,
  rareLetter: 8,
  rareSymbol: 11,
  kanaOrPunctuation: 7,
  // Its codes are a part of those of everyday Chinese, so a text that keeps to them is Korean.
  hangul: 10,
  commonIdeograph: 11,
  rareIdeograph: 20,
  accentAfterAccent: 4,
  capitalAfterSmall: 6,
  mixedScripts: 8,
  brokenSyntax: 14,
  undecodable: 40,
} as const;

const LETTER = /\p{L}/u;
const ASCII_LETTER = /[a-z]/i;
const COMMON_SYMBOLS = "\u00a0‘’“”„«»–—…•°€£©±×²¿¡№§";
const CYRILLIC = "абвгдежзийклмнопрстуфхцчшщъыьэюяёіїє";
const WESTERN = "áàâãäåæçéèêëíìîïñóòôõöøœúùüß";
const CENTRAL = "áâăäąćčçďđéěęíîłńňóőöřśšşťţúůűüýźżž";

function alphabet(name: string, handicap: number, letters: string): CodePage {
  return {
    name,
    handicap,
    cost(character: string, previous: string): number {
      if (!LETTER.test(character)) return COMMON_SYMBOLS.includes(character) ? COST.commonSymbol : COST.rareSymbol;
      const own = letters.includes(character.toLowerCase()) ? COST.commonLetter : COST.rareLetter;
      return own + (isLatin(character) && !isAscii(previous) && LETTER.test(previous) ? COST.accentAfterAccent : 0);
    },
  };
}

type CodeRange = readonly [first: number, last: number];

/** The national standards put their everyday characters in one range of codes, and kana and punctuation in another. */
function doubleByte(
  name: string,
  handicap: number,
  everyday: CodeRange,
  signs: CodeRange,
  everydayCost: number = COST.commonIdeograph,
): CodePage {
  const costs = new Map<string, number>();
  const costOf = (character: string): number => {
    const bytes = load("iconv-lite").encode(character, name);
    const code = bytes.length === 2 ? bytes.readUInt16BE() : 0;
    // The EUC pages share their ranges with later extensions, which have low second bytes.
    const isExtension = everyday[0] >= 0xb0a1 && bytes[1] < 0xa1;
    const isIn = ([first, last]: CodeRange): boolean => !isExtension && code >= first && code <= last;
    if (isIn(signs)) return COST.kanaOrPunctuation;
    return isIn(everyday) ? everydayCost : COST.rareIdeograph;
  };
  return {
    name,
    handicap,
    cost(character: string): number {
      const cost = costs.get(character) ?? costOf(character);
      costs.set(character, cost);
      return cost;
    },
  };
}

export const WINDOWS_PAGES: readonly CodePage[] = [
  alphabet("windows-1252", 0, WESTERN),
  alphabet("windows-1250", 0.5, CENTRAL),
  alphabet("windows-1251", 1, CYRILLIC),
  doubleByte("gb18030", 0, [0xb0a1, 0xd7f9], [0xa1a1, 0xa3bf]),
  doubleByte("shift_jis", 0, [0x889f, 0x9872], [0x8140, 0x8396]),
  doubleByte("big5", 3, [0xa440, 0xc67e], [0xa140, 0xa17e]),
  doubleByte("euc-kr", 3, [0xb0a1, 0xc8fe], [0xa1a1, 0xa1bf], COST.hangul),
];

/** Windows writes the names in a zip in its DOS code page. */
export const FILE_NAME_PAGES: readonly CodePage[] = [
  alphabet("cp850", -0.5, WESTERN),
  alphabet("cp852", 0.5, CENTRAL),
  alphabet("cp866", 1, CYRILLIC),
  ...WINDOWS_PAGES,
];

/** Legacy text is seldom valid UTF-8 by chance, so any character is about as likely as an everyday ideograph. */
export const UTF8: CodePage = { name: "utf8", handicap: 0, cost: (): number => COST.commonIdeograph + 1 };

function isAscii(character: string): boolean {
  return character < "\x80";
}

function isLatin(character: string): boolean {
  return character < "\u0250";
}

/** Words keep to one script, and to small letters after the first. */
function costOfPair(previous: string, character: string): number {
  if ((isAscii(previous) && isAscii(character)) || !LETTER.test(previous) || !LETTER.test(character)) return 0;
  const mixed = ASCII_LETTER.test(previous + character) && isLatin(previous) !== isLatin(character);
  const capital = previous !== previous.toUpperCase() && character !== character.toLowerCase();
  return (mixed ? COST.mixedScripts : 0) + (capital ? COST.capitalAfterSmall : 0);
}

const STRINGS_AND_COMMENTS = /"[^"]*"?|'[^']*'?|(?:#|\/[/*]|^\s*\*).*/g;

/**
 * The second byte of a character may equal a backslash or a bracket. Read wrongly, it unbalances its line.
 * And outside strings and comments, code has non-ASCII characters only in names.
 */
function costOfSyntax(line: string): number {
  const bare = line.replace(/\\./g, "");
  const count = (mark: string): number => bare.split(mark).length - 1;
  const faults = [
    count('"') % 2 === 1,
    count("'") % 2 === 1,
    count("[") !== count("]"),
    count("{") !== count("}"),
    /[^ -~\s]\\(?![nrt0"'\\])/.test(line),
    /[^ -~\s\p{XID_Continue}]/u.test(bare.replace(STRINGS_AND_COMMENTS, "")),
  ];
  return faults.filter(Boolean).length * COST.brokenSyntax;
}

/** How surprising `sample` is when read in `page`. */
export function costIn(page: CodePage, sample: Buffer): number {
  let total = page.handicap;
  for (const line of decodeIn(page.name, sample).split("\n")) {
    let previous = " ";
    // The letter of an escape such as \n is no part of the word after it.
    for (const character of line.replace(/\\[nrt]/g, "  ")) {
      if (character === "\ufffd") total += COST.undecodable;
      else total += isAscii(character) ? COST.ascii : page.cost(character, previous);
      total += costOfPair(previous, character);
      previous = character;
    }
    total += costOfSyntax(line);
  }
  return total;
}

/** Some hundreds of characters leave no doubt. */
const SAMPLE_BYTES = 8192;
/** What is kept on each side of a long line's non-ASCII part. */
const CONTEXT_BYTES = 200;

/** The start of `lines`, each of which has a non-ASCII byte, joined. */
export function sampleOf(lines: readonly Uint8Array[]): Buffer {
  const parts: Uint8Array[] = [];
  let size = 0;
  for (const line of lines) {
    if (size >= SAMPLE_BYTES) break;
    const start = Math.max(0, line.findIndex((byte) => byte >= 0x80) - CONTEXT_BYTES);
    const part = line.subarray(start, start + SAMPLE_BYTES);
    parts.push(part, Uint8Array.of(0x0a));
    size += part.length;
  }
  return Buffer.concat(parts);
}

export function likeliestPage(sample: Buffer, pages: readonly CodePage[]): CodePage {
  const costs = pages.map((page) => costIn(page, sample));
  return pages[costs.indexOf(Math.min(...costs))];
}

export function decodeIn(encoding: string, bytes: Buffer): string {
  return load("iconv-lite").decode(bytes, encoding);
}
