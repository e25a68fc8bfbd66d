// Writes a plan's remedy, or names what stands in its way. It never picks another remedy. The preconditions follow
// Tsantalis, Mazinanian and Krishnan, "Assessing the Refactorability of Software Clones" (2015).

import { firstOf, obstacle, type Proof } from "../../../data/obstacle.js";
import { isExact, type Plan } from "../../../data/plan.js";
import type { Model } from "../../semantics/model.js";
import type { Draft } from "./draft.js";
import { regionsOf } from "./locate.js";
import { existingFunction } from "./remedies/call.js";
import { newFunction } from "./remedies/function.js";
import { hoist } from "./remedies/hoist.js";
import { loop } from "./remedies/loop.js";
import { merge } from "./remedies/merge.js";
import { sharedPart } from "./remedies/part.js";
import { superclass } from "./remedies/superclass.js";
import { swap } from "./remedies/swap.js";
import { table } from "./remedies/table.js";
import { variable } from "./remedies/variable.js";

/** Matching and checking grow faster than the number of copies. */
const MOST_COPIES = 200;

/** Whether a patch can be sought at all. */
export const hasProof = ({ remedy, isExpression, language }: Plan): boolean =>
  language !== "text" &&
  (isExact(remedy) || remedy.of === "behaviour" || (remedy.of === "part" && !isExpression && !remedy.phrase));

export function* prove(plan: Plan, model: Model): Proof<Draft> {
  const { remedy, copies } = plan;
  if (copies.length > MOST_COPIES) yield obstacle("too-large");
  // The copies of these may be branches, which are no whole statements.
  if (remedy.kind === "merge") return yield* merge(model, plan);
  if (remedy.kind === "superclass") return yield* superclass(model, copies);
  if (remedy.kind === "table" && remedy.of === "branches") return yield* table(model, copies);
  const regions = yield* regionsOf(model, plan);
  switch (remedy.kind) {
    case "call":
      return yield* existingFunction(model, regions, remedy.callee);
    case "hoist":
    case "select":
      return yield* hoist(model, regions);
    case "loop":
    case "table":
      return yield* loop(model, regions);
    case "library":
      return yield* swap(model, regions);
    case "variable":
      return yield* variable(model, regions);
    case "template":
    case "function":
      if (remedy.of === "part") return yield* sharedPart(model, regions);
      return yield* firstOf([
        newFunction(model, regions, remedy.of === "behaviour"),
        ...(plan.isExpression ? [] : [sharedPart(model, regions)]),
      ]);
  }
}
