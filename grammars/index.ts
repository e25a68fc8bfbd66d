import { c } from "./c.js";
import { cpp } from "./cpp.js";
import { python } from "./python.js";

export const GRAMMARS = { python, c, cpp } as const;
