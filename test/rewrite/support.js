import { findBlocks } from "../../src/core/find-blocks.js";
import { withRewrites } from "../../src/core/plan/prove/index.js";
import { rewriteOf } from "../../src/core/plan/prove/patch.js";
import { prove } from "../../src/core/plan/prove/prove.js";
import { modellerFor } from "../../src/core/semantics/model.js";
import { DEFAULT_SETTINGS } from "../../src/data/settings.js";
import { toSource } from "../../src/input/source.js";
import { printed } from "../../src/report/printed.js";
import { digestText } from "../../src/scan/pool/digest-text.js";

async function analysisOf(path, text) {
  const { source } = toSource(path, Buffer.from(text));
  const digest = await digestText(source.text, source.language, { suppressions: true });
  return findBlocks([{ source, digest }], DEFAULT_SETTINGS);
}

function edited(text, edits) {
  const lines = text.match(/.*\n/g);
  for (const edit of edits.toReversed()) lines.splice(edit.startLine - 1, edit.deletedLines, edit.text);
  return lines.join("");
}

/** The file's blocks, each with its rewrite or obstacle, and its text with the patch applied. */
export async function rewritten(path, text) {
  const { report, rewrites } = await withRewrites(await analysisOf(path, text));
  const blocks = printed(report, rewrites.of).blocks;
  return { blocks, text: edited(text, rewrites.patch(path)) };
}

const REMEDIES = {
  function: { kind: "function", of: "statements" },
  expression: { kind: "function", of: "expression" },
  call: { kind: "call", of: "function" },
  merge: { kind: "merge", of: "conditions" },
  cases: { kind: "merge", of: "cases" },
  handlers: { kind: "merge", of: "handlers" },
  swap: { kind: "library", of: "swap" },
  variable: { kind: "variable", of: "expression" },
  superclass: { kind: "superclass", of: "members" },
  behaviour: { kind: "function", of: "behaviour" },
  hoist: { kind: "hoist", of: "end" },
  loop: { kind: "loop", of: "values" },
  table: { kind: "table", of: "branches" },
};

/** Proves the remedy given for the copies between « and », so that neither the detectors nor its length have a say. */
export async function forced(path, marked, form = "function", callee = undefined) {
  const ranges = [...marked.matchAll(/«([^»]*)»/g)].map(({ index, 1: inner }, at) => ({
    start: index - 2 * at,
    end: index - 2 * at + inner.length,
  }));
  const text = marked.replace(/[«»]/g, "");
  const { source } = toSource(path, Buffer.from(text));
  const { language } = source;
  const plan = {
    language,
    copies: ranges,
    isExpression: REMEDIES[form].of === "expression",
    remedy: { ...REMEDIES[form], callee },
  };
  const model = (await modellerFor(language))(source.text);
  const { done, value } = prove(plan, model).next();
  if (!done) return { obstacle: value, before: text, text };
  const rewrite = rewriteOf(source, model, value);
  return { rewrite, before: text, text: edited(text, rewrite.edits) };
}
