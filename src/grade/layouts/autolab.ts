// Autolab's download, as app/models/submission.rb names its files.
import { type Claim, type Layout, namedBy } from "./layout.js";

const EMAIL = String.raw`[^@\s]+@[^@\s_]+\.[^@\s_]+`;
// ann@example.edu_2_handin.py. If the hand-in's name holds a "_", the version leads: 2_ann@example.edu_my_lab.py.
const NAMES = new RegExp(
  `^(?:(?<first>${EMAIL})_(?<later>\\d+)|(?<version>\\d+)_(?<email>${EMAIL}))_(?<file>.+)$`,
  "s",
);

export const autolab: Layout = namedBy("autolab", NAMES, (named) => ({
  claims: named.map(
    ([entry, { first, later, email = first, version = later, file }]): Claim => ({
      id: email,
      name: email,
      entry,
      fileName: file,
      attempt: { label: `version ${version}`, order: version },
    }),
  ),
}));
