// Real classes, read from clones of public repositories. They are data: never run, and never committed.
import { git } from "../shared/clones.js";
import type { PlantedLanguage } from "../shared/corpora.js";

export interface RealClass {
  readonly language: PlantedLanguage;
  /** Each student's program. Of identical ones there is only the first, and there are no stubs. */
  readonly programs: ReadonlyMap<string, string>;
  /** The groups that the course's staff marked as copied. */
  readonly marked: readonly (readonly string[])[];
}

/** Holds Vedran Ljubovic's Programming Homework Dataset for Plagiarism Detection. */
const HOMEWORK = "vfrunza/GPLAG-Plagerism-Detection";
const HOMEWORK_DATA = "04035c7d12e25d05eb706e499f88e91a5dcb5f93:GPLAG-Backend/GPLAG-Backend/Data";
const PYTHON_COURSE = "UWPCE-PythonCert-ClassRepos/SP_Online_PY210";
const PYTHON_DATA = "76224d0fb871d0bf0b838f3fccf01022edd70f82:students";
const JAVA_COURSE = "mmasias/prg1-22-23";
/** A program with fewer lines of code is a stub. */
const FEWEST_LINES = 8;
const CODE_LINE = /^[ \t]*[a-z_].*[;:)=].*$/gim;

/** Of the files in `trees` that `pattern` matches, the longest of each student, whom its first group names. */
function programsIn(clones: string, repository: string, trees: string[], pattern: RegExp): Map<string, string> {
  const blobs = new Map<string, string>();
  for (const line of trees.flatMap((tree) => String(git(clones, repository, ["ls-tree", "-rz", tree])).split("\0"))) {
    const [about, path = ""] = line.split("\t");
    const student = pattern.exec(path)?.[1];
    if (student) blobs.set(`${about.split(" ")[2]} ${student}`, student);
  }
  const names = [...blobs.keys()].map((key) => key.split(" ")[0]);
  const batch = git(clones, repository, ["cat-file", "--batch"], names.join("\n"));
  const programs = new Map<string, string>();
  let at = 0;
  for (const student of blobs.values()) {
    const start = batch.indexOf("\n", at) + 1;
    // A blob that the clone lacks has no size, and no content follows.
    const size = Number(batch.toString("utf8", at, start).split(" ")[2] ?? -1);
    const text = batch.toString("utf8", start, start + size).replace(/\r\n?/g, "\n");
    if (text.length > (programs.get(student)?.length ?? 0)) programs.set(student, text);
    at = start + size + 1;
  }
  return new Map([...programs].filter(([, text]) => (text.match(CODE_LINE) ?? []).length >= FEWEST_LINES));
}

/** The folders bear the students' names, which are not passed on. */
function numbered(programs: ReadonlyMap<string, string>): Map<string, string> {
  return new Map([...new Set(programs.values())].map((text, at) => [`student${at + 1}`, text]));
}

/** `assignment` is a folder of the data set, such as A2016/Z1/Z3. Course A is in C, and B in C++. */
export function homeworkClass(clones: string, assignment: string): RealClass {
  const all = programsIn(clones, HOMEWORK, [`${HOMEWORK_DATA}/src/${assignment}`], /^(\w+)\.c(?:pp)?$/);
  const truth = String(git(clones, HOMEWORK, ["show", `${HOMEWORK_DATA}/ground-truth-anon.txt`]));
  const section = truth.split("- ").find((part) => part.startsWith(assignment)) ?? "";
  // The first of identical files stands for them all, and takes their marks.
  const firsts = new Map([...all].reverse().map(([student, text]) => [text, student]));
  const programs = new Map([...all].filter(([student, text]) => firsts.get(text) === student));
  const groups = section
    .split(/\s+/)
    .map((line) => [...new Set(line.split(",").flatMap((student) => firsts.get(all.get(student) ?? "") ?? []))]);
  const language = assignment.startsWith("A") ? "c" : "cpp";
  return { language, programs, marked: groups.filter(({ length }) => length > 1) };
}

/** The mailroom exercise of the fourth lesson. */
export function pythonClass(clones: string): RealClass {
  const pattern = /^([^/]+)\/[^/]*4\/(?:.*\/)?mail_?room[^/]*\.py$/i;
  return {
    language: "python",
    programs: numbered(programsIn(clones, PYTHON_COURSE, [PYTHON_DATA], pattern)),
    marked: [],
  };
}

/** The work was handed in as pull requests. No one exercise has enough of them, so the class is of mixed exercises. */
export function javaClass(clones: string): RealClass {
  const heads = String(git(clones, JAVA_COURSE, ["for-each-ref", "--format=%(refname)", "refs/pull/*/head"]));
  const programs = programsIn(clones, JAVA_COURSE, heads.trim().split("\n"), /^retos\/entregas\/([^/]+)\/.*\.java$/);
  return { language: "java", programs: numbered(programs), marked: [] };
}
