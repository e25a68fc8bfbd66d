import fc from "fast-check";
import { expect, test } from "vitest";
import { feedbackNames } from "../../src/grade/feedback-names.js";

const named = (...ids) => ids.map((id) => ({ id, name: id }));

test("a page is named after its student", () => {
  expect(feedbackNames([{ id: "41", name: "Zoë O'Lee" }, ...named("../bo")])).toEqual(["Zoë-O-Lee_41.html", "bo.html"]);
});

test("a name does not pass to a namesake when the order changes", () => {
  expect(feedbackNames(named("ann", "Ann"))).toEqual(feedbackNames(named("Ann", "ann")).reverse());
});

test("names are safe on Windows, and unique whatever the case and the form of accents", () => {
  const awkward = fc.constantFrom(
    "con",
    "NUL",
    "COM¹",
    "ann",
    "Ann",
    "ann.",
    "Zoë",
    "Zoe\u0308",
    "ß",
    "ẞ",
    "SS",
    "..",
    "𠀀".repeat(200),
  );
  const text = fc.oneof(awkward, fc.string({ unit: "binary", minLength: 1 }));
  const student = fc.oneof(
    fc.record({ id: text, name: text }),
    text.map((id) => ({ id, name: id })),
  );
  const check = (students) => {
    const names = feedbackNames(students);
    expect(new Set(names.map((name) => name.toLowerCase().toUpperCase().normalize("NFD"))).size).toBe(students.length);
    for (const name of names) {
      expect(name).toMatch(/^[^-.\s\p{Cc}<>:"/\\|?*][^.\p{Cc}<>:"/\\|?*]*\.html$/u);
      expect(name).not.toMatch(/^(con|nul|com¹)\./i);
      expect(Buffer.byteLength(name)).toBeLessThan(256);
    }
  };
  fc.assert(fc.property(fc.uniqueArray(student, { selector: ({ id }) => id }), check), { seed: 1 });
});
