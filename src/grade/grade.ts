import { findSlips } from "../core/slips/index.js";
import type { Analysis } from "../data/analysis.js";
import { listed, sumOf } from "../data/collections.js";
import type { DigestedFile } from "../data/digest.js";
import { isMachineFault, messageOf, UsageError } from "../data/errors.js";
import { SCHEMA_VERSION } from "../data/report.js";
import type { Settings } from "../data/settings.js";
import type { Source } from "../data/source.js";
import { TOOL } from "../data/tool.js";
import { isArchive } from "../input/language.js";
import { firstLanguage, languageNamed } from "../languages/index.js";
import { type DigestAllOptions, digestAll } from "../scan/pool/digest-all.js";
import { assignmentOf } from "./assignment.js";
import { changeSince, pairUp } from "./before.js";
import { warnOfCollections } from "./class-copies.js";
import { commonRepeats, type Marked } from "./common.js";
import { type Choice, type Contents, readContents } from "./contents.js";
import { entryNamed, openNamed } from "./download.js";
import { Excuses } from "./excuses.js";
import { type Marking, markOf } from "./gradebook/marks.js";
import { type Division, divide, divideOne, type Override } from "./layouts/detect.js";
import { type SortKey, sorted } from "./order.js";
import { withLoaded } from "./program/loaded.js";
import { NO_PROGRAM, programOf } from "./program/program.js";
import { rosterOf } from "./roster.js";
import { checkStarter, describeStarter, readStarter, withoutLibrariesOf } from "./starter/read.js";
import { sharedNotices, sharedUnits, withSharedGiven } from "./starter/shared.js";
import { starterOf } from "./starter/starter.js";
import { ENOUGH_TOKENS, isStub, judgedScore, warnOfStubs } from "./stubs.js";
import { gradeWork } from "./submission.js";
import { summarise } from "./summary.js";
import type { Excuse, Fairness, GradeSettings, Grading, Submission } from "./types.js";

/** Each submission is read, parsed and compared, and the progress shown gives each stage a third. */
const STAGES = 3;
const MATCHES_NOBODY =
  "--starter matches nobody: no submission has as much as a tenth of it. Check that it is what you handed out for this assignment.";

const SHARED_NEEDS_CLASS =
  "--shared starter needs the whole class, so --single cannot give the same score; name the code that was handed out with --starter";
const STUB_NEEDS_CLASS =
  "with the class, work this small may be too little to judge, and get no mark; stub-tokens fixes that size for both";
/** Some 5,000 lines. Libraries and generated code beyond this are no student's own, and are not parsed. */
const MOST_ASIDE_CHARACTERS = 200_000;

export interface GradeOptions extends Override, Choice, Marking, Omit<DigestAllOptions, "suppressions"> {
  readonly settings: Settings & Pick<GradeSettings, "include" | "exclude">;
  readonly starter?: string;
  readonly assignment?: string;
  readonly slips?: boolean;
  readonly fairness?: Fairness;
  readonly excuses?: readonly Excuse[];
  /** Whether the path is one student's work, and not a class's. */
  readonly single?: boolean;
  /** The path of the same students' earlier work. */
  readonly before?: string;
  /** Paths that are no student's even if they lie in the download. */
  readonly omitted: readonly string[];
  readonly sort: SortKey;
  readonly reverse?: boolean;
}

interface Graded extends Grading {
  readonly notes: string[];
  /** In order of id. */
  readonly marked: readonly Marked[];
}

/** Grades each submission in the folder or zip at `path` alone. `notes` concern the download as a whole. */
export async function grade(path: string, options: GradeOptions): Promise<Graded> {
  if (options.single && options.fairness?.shared === "starter") throw new UsageError(SHARED_NEEDS_CLASS);
  const graded = await gradeAlone(path, options);
  const { marked, notes, report } = graded;
  report.summary.common = commonRepeats(marked);
  if (options.before === undefined) return graded;
  const earlier = (await gradeEarlier("--before", options.before, options)).marked;
  const pairs = options.single ? new Map([[marked[0], earlier[0]]]) : pairUp(marked, earlier);
  for (const [now, then] of pairs) now.submission.before = changeSince(then, now);
  const lacking = marked.filter(({ submission }) => submission.score !== null && !submission.before);
  if (lacking.length > 0)
    notes.push(`--before has no scored work of ${listed(lacking.map(({ submission }) => submission.name))}`);
  return graded;
}

/** Another download, which `flag` names, by the same rules. */
export async function gradeEarlier(flag: string, path: string, options: GradeOptions): Promise<Graded> {
  try {
    return await gradeAlone(path, { ...options, omitted: options.omitted.filter((other) => other !== path) });
  } catch (error) {
    throw error instanceof UsageError ? new UsageError(`${flag} ${error.message}`) : error;
  }
}

async function gradeAlone(path: string, options: GradeOptions): Promise<Graded> {
  const division = await (options.single
    ? divideOne(entryNamed(path, options.omitted), options)
    : divideDownload(path, options));
  const { layout, claims, unassigned, notes } = division;
  const starter = options.starter === undefined ? undefined : readStarter(options.starter, options);
  const students = rosterOf(claims);
  const progress = (stage: number, share: number): void =>
    options.onProgress?.(Math.floor((students.length * (stage + share)) / STAGES), students.length);

  const contents = students.map(({ placed }, at) => {
    progress(0, at / students.length);
    return readContents(placed, options);
  });
  const digested = await digestEach([...contents, ...(starter ? [starter] : [])], {
    ...options,
    suppressions: false,
    onProgress: (done, total) => progress(1, done / total),
  });
  if (starter) checkStarter(starter);
  const { fairness = {} } = options;
  const parsing = { ...options, suppressions: false, onProgress: undefined };
  const handedOut = starter && (await starterOf(digested[students.length], fairness.starterComments ?? true, parsing));
  const programs = contents.map((own, at) =>
    safely(own, digested[at], (files) =>
      files ? programOf(files, own, handedOut, fairness, options.settings.scope) : NO_PROGRAM,
    ),
  );
  const shared = sharedUnits(fairness.shared === "ignore" ? [] : programs.map(({ files }) => files));
  const notices = [
    ...(!options.single && handedOut?.matchesNobody() ? [MATCHES_NOBODY] : []),
    ...(fairness.shared === "starter" ? [] : sharedNotices(shared, starter !== undefined)),
  ];
  const settings = { ...options.settings, suppressions: false };
  const rules = { settings, excuses: new Excuses(options.excuses), only: fairness.only };
  const marked: Marked[] = [];
  for (const [at, student] of students.entries()) {
    progress(2, at / students.length);
    const program = fairness.shared === "starter" ? withSharedGiven(programs[at], shared[at]) : programs[at];
    const own = withoutLibrariesOf(starter, contents[at]);
    const work = { student, contents: own, aside: await digestAside(own, parsing) };
    const graded = safely(contents[at], program.files, (files) =>
      gradeWork({ ...work, ...(files ? program : NO_PROGRAM) }, rules),
    );
    if (options.slips !== false) {
      const { analysis, submission } = graded;
      submission.slips = analysis ? await findSlips(analysis.corpus, analysis.report.settings) : [];
      if (analysis) analysis.report.slips = submission.slips;
    }
    marked.push({ ...graded, files: program.files });
  }
  const analyses = new Map(marked.map(({ submission, analysis }) => [submission, analysis]));

  warnOfStubs([...analyses.keys()], fairness.stubTokens);
  warnOfCollections([...analyses.keys()], digested.slice(0, students.length));
  const { bands, maxMark } = options;
  const marking = bands || maxMark ? { bands, maxMark } : undefined;
  for (const submission of marking ? analyses.keys() : []) {
    const score = judgedScore(submission);
    submission.mark = score === null ? null : markOf(score, options);
  }
  if (!options.single) notices.push(...rules.excuses.notices(students));
  const [{ submission: first }] = marked;
  const mayBeStub = first.status === "ok" && first.tokens < ENOUGH_TOKENS && !isStub(first);
  const needsClass = options.single && mayBeStub && fairness.stubTokens === undefined ? [STUB_NEEDS_CLASS] : [];
  const submissions = sorted([...analyses.keys()], options.sort, options.reverse);
  return {
    report: {
      schemaVersion: SCHEMA_VERSION,
      tool: TOOL,
      settings: {
        ...settings,
        language: options.language ?? null,
        starter: starter ? describeStarter(starter.intake.sources) : null,
        pattern: options.pattern?.source ?? null,
        fairness,
        excuses: options.excuses,
        marking,
      },
      summary: { ...summarise(submissions, layout, unassigned), notices },
      submissions,
    },
    marked,
    assignment: options.assignment ?? assignmentOf(options.single ? undefined : path, division, fairness.only),
    analysis: (submission: Submission): Analysis | undefined => analyses.get(submission),
    code: {
      submissions: new Map(students.map(({ id }, at) => [id, [...programs[at].files, ...programs[at].tests]])),
      starter: digested[students.length] ?? [],
    },
    notes: [
      ...notes,
      ...needsClass,
      ...(starter?.leftOut ?? []).map((one) => `left ${one.path} out of the starter: ${one.reason}`),
    ],
  };
}

async function digestAside({ generated, vendored }: Contents, options: DigestAllOptions): Promise<DigestedFile[]> {
  const sources = [...generated, ...vendored];
  const size = sumOf(sources, ({ text }) => text.length);
  return size > 0 && size <= MOST_ASIDE_CHARACTERS ? (await digestAll(sources, options)).files : [];
}

/** Each file that does not parse, as another language of its family if it parses as that: a header may be C++. */
async function inBestDialect(files: readonly DigestedFile[], options: DigestAllOptions): Promise<DigestedFile[]> {
  const read = [...files];
  for (const [at, { source, digest }] of files.entries()) {
    const family = digest.syntaxErrors && languageNamed(source.language)?.family;
    const language = family && firstLanguage((one) => one.family === family && Boolean(one.claims));
    if (!language || language === source.language) continue;
    const [other] = (await digestAll([{ ...source, language }], { suppressions: options.suppressions })).files;
    if (other && !other.digest.syntaxErrors) read[at] = other;
  }
  return read;
}

async function divideDownload(path: string, options: GradeOptions): Promise<Division> {
  const download = openNamed(path, options.omitted);
  if (download.kind !== "folder") throw new UsageError(`${path}: not a folder or a zip`);
  const division = await divide(download, isArchive(path), options);
  if (division.claims.length > 0) return division;
  const { unassigned } = division;
  throw new UsageError(`${path}: no submissions found${unassigned.length > 0 ? `, only ${listed(unassigned)}` : ""}`);
}

/**
 * The files of each of `all`, parsed in one batch so that threads pay, and then what those bring in.
 * One that fails joins its owner's `skipped`.
 */
async function digestEach(
  all: readonly Contents[],
  options: DigestAllOptions & Pick<Choice, "language">,
): Promise<DigestedFile[][]> {
  const sources = all.flatMap(({ intake }) => intake.sources);
  const { files, skipped } = await digestAll(sources, options);
  const digested: DigestedFile[][] = [];
  let parsed = 0;
  let failed = 0;
  for (const contents of all) {
    const { intake } = contents;
    const own = intake.sources.flatMap((source): DigestedFile[] => {
      if (files[parsed]?.source === source) return [files[parsed++]];
      intake.skipped.push(skipped[failed++]);
      return [];
    });
    const digestOf = async (source: Source): Promise<DigestedFile[]> => {
      const one = await digestAll([source], { suppressions: options.suppressions });
      intake.skipped.push(...one.skipped);
      return one.files;
    };
    digested.push(await withLoaded(options.language ? own : await inBestDialect(own, options), contents, digestOf));
  }
  return digested;
}

/** Whatever one student's code does to the analysis, the rest of the class still gets its marks. */
function safely<Result>(
  { intake }: Contents,
  files: readonly DigestedFile[],
  work: (files?: readonly DigestedFile[]) => Result,
): Result {
  try {
    return work(files);
  } catch (error) {
    if (isMachineFault(error)) throw error;
    for (const { source } of files) intake.skip(source.path, `the analysis failed: ${messageOf(error)}`);
    return work();
  }
}
