// The names that Canvas's lib/content_zipper.rb and app/models/quizzes/quiz_submission_zipper.rb give.
import { groupBy } from "../../data/collections.js";
import type { Fields } from "./layout.js";

// leeann_41_9001_main.py, leeann_LATE_41_9001_main.py, or anon_x7Yz2_9001_main.py under anonymous grading.
// A typed answer or a link has no file id: leeann_41_text.html.
export const NAMES =
  /^(?:(?:LATE_)?(?<anonymous>anon_[A-Za-z0-9]{5})|(?<name>.+?)(?:_LATE|_late)?_(?<user>\d+))_(?=\d+_.|(?:text|link)\.html$)(?:(?<upload>\d+)_)?(?<file>.+)$/s;
// A quiz runs the name and the id together: lee_ann41_question_700_9001_main.py.
const QUIZ = /^(?<name>[-\w]*?)(?<user>\d+)_question_(?<question>\d+)_(?<upload>\d+)_(?<file>.+)$/s;
// A team's name may end in a number: lab_1_41_9001_main.py.
const NUMBERED_TEAM =
  /^(?<name>\D.*?_\d+)_(?<user>[1-9]\d*)_(?:(?<upload>[1-9]\d*)_|(?=(?:text|link)\.html$))(?<file>.+)$/s;
/** Canvas numbers files as they arrive, so those of one assignment differ by less than this factor. */
const UPLOAD_SPREAD = 2;

/** The fields of each of a download's `names`, all of which match `NAMES`. */
export function fieldsOf(names: readonly string[]): Fields[] {
  const plain = names.map((name): Fields => (QUIZ.exec(name) ?? NAMES.exec(name))?.groups ?? {});
  const asTeams = names.map((name, at): Fields | undefined => {
    const team = NUMBERED_TEAM.exec(name)?.groups;
    return team?.name === `${plain[at].name}_${plain[at].user}` ? team : undefined;
  });
  const certain = plain.flatMap(({ upload }, at) => (upload && !asTeams[at] ? Number(upload) : []));
  const usual = certain.sort((a, b) => a - b)[certain.length >> 1];
  const isUsual = (upload: string): boolean => Math.abs(Math.log(Number(upload) / usual)) < Math.log(UPLOAD_SPREAD);
  const [byUser, byName, byUpload] = ["user", "name", "upload"].map((key) => groupBy(plain, (fields) => fields[key]));

  // In lab_1_41_9001_main.py, user 1 may also have sent 9001_main.py. The rest of the download tells which.
  const isTeam = (team: Fields, { name, user, upload }: Fields): boolean => {
    if (usual && isUsual(upload) !== isUsual(team.upload)) return !isUsual(upload);
    const isImpossible = byUser.get(user)?.some((other) => other.name !== name) || byUpload.get(upload)?.length !== 1;
    if (isImpossible || usual) return Boolean(isImpossible);
    const isSeries = user.length === 1 || byName.get(name)?.some((other) => other.user !== user);
    return Boolean(isSeries) && !(Number(team.upload) < Number(upload));
  };
  return asTeams.map((team, at) => (team && isTeam(team, plain[at]) ? team : plain[at]));
}
