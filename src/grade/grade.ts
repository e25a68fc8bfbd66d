import type { Analysis } from "../data/analysis.js";
import { listed } from "../data/collections.js";
import type { DigestedFile } from "../data/digest.js";
import { isMachineFault, messageOf, UsageError } from "../data/errors.js";
import { SCHEMA_VERSION } from "../data/report.js";
import type { Settings } from "../data/settings.js";
import type { Source } from "../data/source.js";
import { TOOL } from "../data/tool.js";
import { isArchive } from "../input/language.js";
import { type DigestAllOptions, digestAll } from "../scan/pool/digest-all.js";
import { assignmentOf } from "./assignment.js";
import { type Choice, type Contents, readContents } from "./contents.js";
import { openNamed } from "./download.js";
import { type Division, divide, type Override } from "./layouts/detect.js";
import { type SortKey, sorted } from "./order.js";
import { withLoaded } from "./program/loaded.js";
import { NO_PROGRAM, programOf } from "./program/program.js";
import { rosterOf } from "./roster.js";
import { checkStarter, describeStarter, readStarter, withoutLibrariesOf } from "./starter/read.js";
import { sharedNotices, sharedUnits, withSharedGiven } from "./starter/shared.js";
import { starterOf } from "./starter/starter.js";
import { warnOfStubs } from "./stubs.js";
import { gradeWork } from "./submission.js";
import { summarise } from "./summary.js";
import type { Fairness, GradeSettings, Grading, Submission } from "./types.js";

/** Each submission is read, parsed and compared, and the progress shown gives each stage a third. */
const STAGES = 3;
const MATCHES_NOBODY =
  "--starter matches nobody: no submission has as much as a tenth of it. Check that it is what you handed out for this assignment.";

export interface GradeOptions extends Override, Choice, Omit<DigestAllOptions, "suppressions"> {
  readonly settings: Settings & Pick<GradeSettings, "include" | "exclude">;
  readonly starter?: string;
  readonly assignment?: string;
  readonly fairness?: Fairness;
  /** Paths that are no student's even if they lie in the download. */
  readonly omitted: readonly string[];
  readonly sort: SortKey;
  readonly reverse?: boolean;
}

/** Grades each submission in the folder or zip at `path` alone. `notes` concern the download as a whole. */
export async function grade(path: string, options: GradeOptions): Promise<Grading & { notes: string[] }> {
  const division = await divideDownload(path, options);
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
    safely(own, digested[at], (files) => (files ? programOf(files, own, handedOut, fairness) : NO_PROGRAM)),
  );
  const shared = sharedUnits(fairness.shared === "ignore" ? [] : programs.map(({ files }) => files));
  const notices = [
    ...(handedOut?.matchesNobody() ? [MATCHES_NOBODY] : []),
    ...(fairness.shared === "starter" ? [] : sharedNotices(shared)),
  ];
  const settings = { ...options.settings, suppressions: false };
  const analyses = new Map<Submission, Analysis | undefined>();
  students.forEach((student, at) => {
    progress(2, at / students.length);
    const program = fairness.shared === "starter" ? withSharedGiven(programs[at], shared[at]) : programs[at];
    const work = { student, contents: withoutLibrariesOf(starter, contents[at]) };
    const { submission, analysis } = safely(contents[at], program.files, (files) =>
      gradeWork({ ...work, ...(files ? program : NO_PROGRAM) }, settings),
    );
    analyses.set(submission, analysis);
  });

  warnOfStubs([...analyses.keys()], fairness.stubTokens);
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
      },
      summary: { ...summarise(submissions, layout, unassigned), notices },
      submissions,
    },
    assignment: options.assignment ?? assignmentOf(path, division, fairness.only),
    analysis: (submission: Submission): Analysis | undefined => analyses.get(submission),
    code: {
      submissions: new Map(students.map(({ id }, at) => [id, [...programs[at].files, ...programs[at].tests]])),
      starter: digested[students.length] ?? [],
    },
    notes: [...notes, ...(starter?.leftOut ?? []).map((one) => `left ${one.path} out of the starter: ${one.reason}`)],
  };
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
async function digestEach(all: readonly Contents[], options: DigestAllOptions): Promise<DigestedFile[][]> {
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
    digested.push(await withLoaded(own, contents, digestOf));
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
