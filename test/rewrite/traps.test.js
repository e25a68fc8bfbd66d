import { expect, test } from "vitest";
import { TRAPS } from "./traps.js";

// test/system/rewrites.test.js runs those that are rewritten.
test.each(TRAPS)("$language: $title", async ({ attempt, expected }) => {
  const { obstacle, before, text } = await attempt();
  const [kind, ...code] = expected.split(" ");
  expect(text === before ? obstacle.kind : "rewritten", text).toBe(kind);
  expect(obstacle?.code ?? []).toEqual(expect.arrayContaining(code));
});
