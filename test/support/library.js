import { analyze } from "../../dist/index.js";
import { folderWith } from "./run.js";

/** The built library's report on one file. */
export const reportOn = (name, content) => analyze(name, { cwd: folderWith({ [name]: content }) });
