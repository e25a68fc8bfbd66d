// Moodle's download, as mod/assign/classes/downloader.php names its files.
import { type Layout, namedBy } from "./layout.js";

// Ann Lee_41_assignsubmission_file/, the same with a last "_", or flat as Ann Lee_41_assignsubmission_file_main.py.
// Each kind of hand-in has a folder of its own, such as …_onlinetext. The default team of a group task has no id.
const NAMES = /^(?<name>.+?)(?:_(?<id>\d+))?_assignsubmission_[a-z]+(?:_(?<file>.+)|_?(?:\.zip)?)$/s;

export const moodle: Layout = namedBy("moodle", NAMES, (named) => ({
  claims: named.map(([entry, { name, id = name, file }]) => ({ id, name, entry, fileName: file })),
}));
