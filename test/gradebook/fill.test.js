import { join } from "node:path";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { fillGradebook } from "../../src/grade/gradebook/fill.js";
import { openGradebook } from "../../src/grade/gradebook/gradebook.js";
import { readBands } from "../../src/grade/gradebook/marks.js";
import { folderWith } from "../support/run.js";

const student = (id, name, score, more) => ({ id, name, score, status: "ok", warnings: [], ...more });
const ANN = student("41", "Ann Lee", 73.3);
const ZOE = student("42", "Zoë Ek", 100);

function fill(sheet, layout, submissions, options = {}) {
  const book = openGradebook(join(folderWith({ "sheet.csv": sheet }), "sheet.csv"), options);
  const { bytes, notes } = fillGradebook(book, { summary: { layout }, submissions });
  return { bytes: Buffer.from(bytes), text: Buffer.from(bytes).toString(), notes };
}

/** In `sheet`, «7» is a blank cell that must get 7, and «3→7» one that holds 3. */
const before = (sheet) => sheet.replace(/«(?:([^»]*)→)?[^»]*»/g, "$1");
const after = (sheet) => sheet.replace(/«(?:[^»]*→)?([^»]*)»/g, "$1");

function expectFilled(sheet, ...rest) {
  const { text, notes } = fill(before(sheet), ...rest);
  expect(text).toBe(after(sheet));
  return notes;
}

const moodle = (rows, { team = "", maximum = "10.00" } = {}) =>
  `\ufeffIdentifier,"Full name","Email address",Status,${team}Grade,"Maximum Grade","Grade can be changed","Last modified (grade)","Feedback comments"\n${rows
    .map((row) => `"Participant ${row},${maximum},Yes,-,"Said ""well done"",\r\nonce"\n`)
    .join("")}`;
const worksheet = (first, second, options) =>
  moodle(
    [`41","Ann Lee",ann@example.edu,Submitted,${first}`, `42","Zoë Ek",zek@example.edu,Submitted,${second}`],
    options,
  );

const canvas = (first, second) => `Student,ID,SIS User ID,SIS Login ID,Section,Essay (7),Lab 1 (8),Current Score\r
,,,,,,Manual Posting,\r
    Points Possible,,,,,"1,000.00",20.00,(read only)\r
"Lee, Ann",41,007,alee,A,12.50,${first},90.00\r
"Ek, Zoë",42,41,zek,A,,${second},\r
`;
const LAB = { markColumn: "Lab 1" };

describe("Moodle's worksheet", () => {
  test("gets each score's share of the maximum", () => {
    expect(expectFilled(worksheet("«7.33»", "«10»"), "moodle", [ANN, ZOE])).toEqual([
      'marked 2 of 2 rows in "Grade", out of 10; found by "Identifier"',
    ]);
  });

  test("may have its own columns named", () => {
    expectFilled(worksheet("«7.33»", "«10»"), "moodle", [ANN, ZOE], { idColumn: "Identifier", markColumn: "Grade" });
  });

  test("tells namesakes apart by id, and lists whoever needs a look", () => {
    const rows = [
      '41","Ann Lee",,,«2.00→7.33»',
      '43","Ann Lee",,,',
      '44","Bo Null",,,4.00',
      '45","Cy Null",,,',
      '46","Di Null",,,',
    ];
    const submissions = [
      ANN,
      student("44", "Bo Null", null, { status: "empty" }),
      student("45", "Cy Null", 100, { warnings: [{ kind: "too-little-code" }] }),
      student("46", "Di Null", null, { status: "error" }),
      student("47", "Ann Lee", 50),
    ];
    expect(expectFilled(moodle(rows), "moodle", submissions).slice(1)).toEqual([
      "an earlier mark was replaced: Ann Lee (Participant 41) [was 2.00]",
      "only in the sheet: Ann Lee (Participant 43)",
      "no mark, no code to score: Bo Null (Participant 44) [keeps 4.00]",
      "no mark, too little code: Cy Null (Participant 45)",
      "no mark, unreadable work: Di Null (Participant 46)",
      "only in the download: Ann Lee (47)",
    ]);
  });

  const TEAMS = [student("41", "R amp;D 2", 50), student("42", "Owls", 80)];
  const members = [
    '41","Ann Lee",,,Owls,«8»',
    '42","Zoë Ek",,,Larks,',
    '43","Bo Null",,,R&D_2,«5»',
    '44","Cy Null",,,Owls,«8»',
  ];

  test.each(["Group,", "Gruppe,"])("gives each member the team's mark, whoever shares its number (%s)", (team) => {
    expectFilled(moodle(members, { team }), "moodle", TEAMS);
  });

  test("without its column of teams is refused, though the numbers agree", () => {
    expect(() => fill(worksheet("", ""), "moodle", TEAMS)).toThrow("no row fits any submission");
  });

  test("fits an older download, with a folder for each member", () => {
    const copies = [student("41", "Owls-Ann Lee", 80), student("44", "Owls-Cy Null", 80)];
    expectFilled(moodle(members.toSpliced(2, 1), { team: "Group," }), "moodle", copies);
  });

  test("is known by its shape in German, and gets decimal commas", () => {
    const row = (id, name, mark) => `Teilnehmer/in${id},${name},2025,Abgegeben,${mark},"10,00",Ja,-,-\n`;
    const titles = "ID,Vollständiger Name,Jahr,Status,Bewertung,Bestwertung,Änderbar,Abgabe,Geändert\n";
    expectFilled(titles + row(41, "Ann Lee", '«"7,33"»') + row(42, "Zoë Ek", "«10»"), "moodle", [ANN, ZOE]);
  });

  test("works under anonymous marking, and leaves a locked grade", () => {
    const sheet = `Identifier,Status,Grade,Maximum Grade,Grade can be changed,Last modified (grade)
Participant 41,Submitted,«7.33»,10.00,Yes,-\nParticipant 42,Submitted,,10.00,No,-`;
    const notes = expectFilled(
      sheet,
      "moodle",
      [ANN, ZOE].map((one) => ({ ...one, name: "Participant" })),
    );
    expect(notes[1]).toBe("no mark, the grade is locked: Participant 42");
  });

  test("with a scale takes bands of its steps alone", () => {
    const sheet = worksheet("«Fair»", "«Très bien»", { maximum: '"Fair\nTrès bien"' }).replace(
      '"Maximum Grade"',
      "Scale",
    );
    expectFilled(sheet, "moodle", [ANN, ZOE], { bands: readBands("0=Fair,90=Très bien") });
    expect(() => fill(before(sheet), "moodle", [ANN])).toThrow("--bands must give marks among: Fair, Très bien");
  });

  test("finds work that the teacher added, by name or address", () => {
    const added = [student("lee_ann", "lee_ann", 50), student("zek", "zek", 80)];
    expectFilled(worksheet("«5»", "«8»"), "moodle", added);
  });
});

describe("Canvas's gradebook", () => {
  test.each(["Lab 1", "lab 1 (8)", "8"])("gets the marks in the column %s", (markColumn) => {
    expect(expectFilled(canvas("«14.66»", "«20»"), "canvas", [ANN, ZOE], { markColumn })).toHaveLength(1);
  });

  test("reads a maximum with thousands", () => {
    expect(fill(canvas("", ""), "canvas", [ZOE], { markColumn: "Essay" }).text).toContain("zek,A,1000,,");
  });

  test("keeps an excuse", () => {
    expect(expectFilled(canvas("EX", "«20»"), "canvas", [ANN, ZOE], LAB)[1]).toBe(
      "no mark, excused: Lee, Ann (41) [keeps EX]",
    );
  });

  test("takes a Gradescope team by its members' numbers and addresses, never by the submission's id", () => {
    const team = student("42", "Team", 50, { members: [{ name: "A. Lee", number: "7" }] });
    expectFilled(canvas("«10»", ""), "gradescope", [team], LAB);
    team.members.push({ name: "Z. Ek", email: "ZEK@example.edu" }, { name: "Cy Null", number: "9" });
    expect(expectFilled(canvas("«10»", "«10»"), "gradescope", [team], LAB)[1]).toBe(
      "only in the download: Cy Null (9)",
    );
  });

  test("does not give a missing student's mark to a namesake", () => {
    const by = (name, number) => student(number, name, 50, { members: [{ name, number }] });
    expectFilled(canvas("«10»", ""), "gradescope", [by("Ann Lee", "007"), by("Zoë Ek", "999")], LAB);
  });

  test("spreads a mark over --team-column", () => {
    expectFilled(canvas("«14.66»", "«14.66»"), "canvas", [ANN], { ...LAB, teamColumn: "Section" });
  });
});

describe("any other sheet", () => {
  test("is filled by the columns that the teacher names", () => {
    const sheet = "Lab marks\n\nNr;Wer;Punkte;Notiz\n41;Lee, Ann;«4,4»;=1+1\n\n042;Ek, Zoë«;6»\n";
    expectFilled(sheet, "moodle", [ANN, ZOE], { idColumn: "nr", markColumn: "Punkte", maxMark: 6 });
  });

  test("is not matched by a course system's own numbers unasked", () => {
    const sheet = "ID,Name,Mark\n42,Ann Lee,«73.3»\n41,Zoe Ek,«100»\n";
    expectFilled(sheet, "moodle", [ANN, ZOE]);
    expectFilled(sheet, "canvas", [
      { ...ANN, name: "leeann" },
      { ...ZOE, name: "ekzoë" },
    ]);
  });

  test("gives neither namesake a mark, nor a row that two submissions fit", () => {
    const folders = ["Ann Lee", "bo ek", "Ek_Bo"].map((name) => student(name, name, 50));
    expect(expectFilled("Name,Mark\nAnn Lee,\nAnn Lee,\nBo Ek,\n", "plain", folders).slice(1)).toEqual([
      "no mark, a namesake has a row too: Ann Lee; Ann Lee",
      "no mark, several submissions: Bo Ek",
      "several rows fit; try --id-column: Ann Lee",
    ]);
  });

  test("with a row that lacks the maximum marks it like the others", () => {
    expectFilled("Name,Mark,Max\nAnn Lee,«7.33»,\nZoë Ek,«10»,10\n", "plain", [ANN, ZOE]);
  });

  test("keeps addresses at two domains apart", () => {
    const folders = ["ann@example.edu", "bo@example.edu"].map((name) => student(name, name, 50));
    expectFilled("Email,Mark\nann@example.org,\nbo@example.edu,«50»\n", "autolab", folders);
  });

  test.each([
    [
      "blackboard",
      '"Last Name"\t"Username"\t"Lab 1 [Total Pts: 10 Score] |77"\n"Lee"\t"alee"\t«""→"7.33"»\n',
      "alee",
      "A",
    ],
    [
      "brightspace",
      "Username,Lab 1 Points Grade <Numeric MaxPoints:10>,End-of-Line Indicator\n#alee,«7.33»,#\n",
      "41",
      "alee - Ann Lee",
    ],
  ])("from %s has its maximum in the title", (layout, sheet, id, name) => {
    expectFilled(sheet, layout, [{ ...ANN, id, name }]);
  });
});

describe.each([",", ";", "\t"])("with %j between cells", (separator) => {
  test.each([
    ["utf8", "", "\n", "Zoë Ek"],
    ["utf8", "\ufeff", "\r\n", "Zoë Ek"],
    ["utf-16le", "\ufeff", "\r\n", "Zoë Ek"],
    ["utf-16be", "", "\n", "Zoë Ek"],
    ["windows-1252", "", "\r", "Zoë Ek"],
    ["windows-1251", "", "\r\n", "Зоя Примерова"],
    ["shift_jis", "", "\r\n", "見本 花子"],
  ])("every other byte of %s comes back", (encoding, mark, lineEnd, name) => {
    const rows = [
      ["Name", "Mark", "Max", " Note "],
      [name, "«7.33»", "10.00", '" a,;\t""b"" "'],
      ["Ann Lee", "", "10.00", "\u00a0".slice(0, encoding.startsWith("utf"))],
    ];
    const sheet = mark + rows.map((row) => row.join(separator)).join(lineEnd);
    const { bytes } = fill(iconv.encode(before(sheet), encoding), "plain", [student(name, name, 73.3)]);
    expect(bytes).toEqual(iconv.encode(after(sheet), encoding));
  });
});

test("a code page that is guessed wrongly spoils nothing", () => {
  const sheet = worksheet("«7.33»", "«10»").slice(1).replace("Ann Lee", "Άννα").replace("Zoë Ek", "Ζωή");
  const greek = [
    { ...ANN, name: "Άννα" },
    { ...ZOE, name: "Ζωή" },
  ];
  expect(fill(iconv.encode(before(sheet), "windows-1253"), "moodle", greek).bytes).toEqual(
    iconv.encode(after(sheet), "windows-1253"),
  );
});

test("a band begins at its score", () => {
  expectFilled(worksheet("«8.5»", "«10»"), "moodle", [ANN, ZOE], { bands: readBands("0=5, 100=10, 73.3=8.5") });
});

test.each([
  ["90=10", "add a band from 0"],
  ["0=1,0=2", "two bands begin at the same score"],
  ["0=1,90=7,5", '"5" is not a score up to 100 and its mark'],
  ["0==1+1", "is not a score"],
])("--bands %s is refused", (bands, message) => expect(() => readBands(bands)).toThrow(message));

test.each([
  [canvas("", ""), {}, 'with --mark-column, one of "Essay (7)", "Lab 1 (8)"'],
  [canvas("", ""), { markColumn: "Lab 2" }, 'it has no column "Lab 2", only "Student"'],
  [canvas("", ""), { markColumn: "Current Score" }, 'its maximum is "(read only)"'],
  [canvas("", ""), { markColumn: "ID" }, "tells who a student is"],
  [canvas("", "").replace("20.00", ""), LAB, "its maximum is missing"],
  [worksheet("", ""), { maxMark: 20 }, "its maximum is 10, so it cannot take a mark of 20"],
  [worksheet("", ""), { bands: readBands("0=F") }, 'it takes numbers, and --bands gives "F"'],
  ['Name,Mark\nAnn Lee,\n"Bo,\n', {}, "a quotation mark on line 3 is never closed"],
  ["Name,Mark\n", {}, "no row for any student"],
  ["Name,Mark\nBo Ek,\n", {}, "the download has Ann Lee (41), and the sheet has Bo Ek"],
  ["", {}, "no row of column titles"],
  ["PK\x03\x04", {}, "save it, as CSV"],
])("a sheet that cannot be filled is named, with the cause (%#)", (sheet, options, message) => {
  expect(() => fill(sheet, "moodle", [ANN], options)).toThrow(message);
  expect(() => fill(sheet, "moodle", [ANN], options)).toThrow("sheet.csv: ");
});

describe("a sheet's numbers", () => {
  const sheet = (maximum, mark, other = "") =>
    `Name,Mark,Out of,Note\nAnn Lee,${mark},"${maximum}","2,5"\nBo Ek,${other},,\n`;

  test.each(["1,000.00", "1.000,00", "1 000", "1\u00a0000", "1\u202f000,0", "1'000", "1’000.0", "1000", "1.00E+03"])(
    "%s is a thousand",
    (maximum) => expectFilled(sheet(maximum, "«733»"), "plain", [ANN]),
  );

  test.each(["1,000,000", "1.000.000", "10,00,000"])("%s is a million", (maximum) =>
    expectFilled(sheet(maximum, "«733000»"), "plain", [ANN]),
  );

  test("a maximum with two readings stops the run, until a flag or a mark settles it", () => {
    expect(() => fill(sheet("1,000", ""), "plain", [ANN])).toThrow(
      'the maximum "1,000" (line 2, "Out of") can be read in two ways; give --decimal-point for 1000, or --decimal-comma for 1',
    );
    expectFilled(sheet("1,000", "«733»"), "plain", [ANN], { decimalPoint: true });
    expectFilled(sheet("1,000", '«"0,73"»'), "plain", [ANN], { decimalComma: true });
    expectFilled(sheet("1.000", "«733»"), "plain", [ANN], { decimalComma: true });
    expectFilled(sheet("1,000", "«733»", "512.5"), "plain", [ANN]);
    expectFilled(sheet("1.000", "«733»", '"512,5"'), "plain", [ANN]);
  });

  test("a maximum in a title has its thousands too", () =>
    expectFilled("Name,Lab [Total Pts: 1 000 Score] |7\nAnn Lee,«733»\n", "plain", [ANN]));

  test("marks that disagree on the decimal mark stop the run", () =>
    expect(() => fill(sheet("10", "7.5", '"8,5"'), "plain", [ANN])).toThrow(
      /"7.5" \(line 2.*"8,5" \(line 3.*--decimal/,
    ));

  test("no other cell has a say", () => expectFilled(sheet("10", "«7.33»"), "plain", [ANN]));

  test("an English Moodle gets a point, and a warning if a comma is asked for", () => {
    expectFilled(worksheet("«7.33»", '"2,5"', { maximum: "10" }), "moodle", [ANN]);
    const notes = expectFilled(worksheet('«"7,33"»', ""), "moodle", [ANN], { decimalComma: true });
    expect(notes.at(-1)).toContain("an English Moodle reads 6,84 as 6");
  });
});
