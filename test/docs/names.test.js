// The lists of names that a reader takes to be whole.
import { expect, test } from "vitest";
import { RULES } from "../../src/data/options.js";
import { LANGUAGE_NAMES } from "../../src/data/source.js";
import { textOf } from "./pages.js";

const report = JSON.parse(textOf("schema/report.schema.json"));
const { submission } = JSON.parse(textOf("schema/grade.schema.json")).$defs;
const fieldsOf = (...schemas) => schemas.flatMap(({ properties }) => Object.keys(properties));
const keys = Object.keys(RULES).map((name) => name.replaceAll(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));

test.each([
  ["reports", "field", fieldsOf(report, report.$defs.file, report.$defs.block, report.$defs.occurrence)],
  ["grading", "warning", submission.properties.warnings.items.properties.kind.enum],
  ["settings", "key", keys],
  ["settings", "language", LANGUAGE_NAMES],
  ["inputs", "language", LANGUAGE_NAMES],
])("%s.md names every %s", (page, _kind, names) => {
  const text = textOf(`docs/${page}.md`);
  expect(names).not.toEqual([]);
  expect(names.filter((name) => !text.includes(`\`${name}\``))).toEqual([]);
});
