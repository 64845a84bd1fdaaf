import { expect, test } from "vitest";
import { substanceOf } from "../../src/generate/found/wording.ts";
import { LANGUAGES } from "../../src/languages/index.ts";
import { BUILT_IN, builtIn } from "../support/decks.ts";

const cards = new Map(BUILT_IN.flatMap((name) => builtIn(name).cards).map((card) => [card.id, card]));

// The messages are the compilers' own, from the built-in cards on the same rules.
test.each([
  ["func-types-are-not-covariant", "Function types match"],
  ["slice-of-t-is-not-slice-of-interface", "Slice types are assignable"],
  ["array-needs-slicing-to-pass-as-slice", "An array is not a slice"],
  ["pointer-to-named-type-not-assignable", "Pointer types are assignable"],
  ["phantom-type-parameter-separates-types", "Instantiations of a generic type"],
  ["defined-string-type-needs-conversion", "needs a conversion"],
  ["assertion-needs-interface-operand", "to have an interface type"],
  ["interface-hides-concrete-fields", "checked against the static type"],
  ["conversion-result-not-addressable", "needs something addressable"],
  ["blank-field-blocks-unkeyed-literals", "without keys"],
  ["no-inference-from-assignment-target", "are inferred from"],
  ["struct-reference-fields-need-lifetimes", "must name the lifetimes"],
  ["static-is-not-a-lifetime-parameter", "can't be declared as a parameter"],
])("an error of %s calls for the rule that says %j", (id, words) => {
  const rules = cards
    .get(id)
    .variants.map(
      ({ language, outcome }) => LANGUAGES[language].rules.errors.find(({ when }) => when.test(outcome.message))?.text,
    );
  expect(rules).toContainEqual(expect.stringContaining(words));
});

test.each([
  "Maps are passed by reference.",
  "Go won't check the type of a variable until run time.",
  "The short declaration shadows your parameter.",
  "append creates a new slice.",
])("a passage loses the myth %j", (myth) => {
  expect(substanceOf(`${myth} The callee sees the same entries.`, LANGUAGES.go.rules.myths)).toBe(
    "The callee sees the same entries.",
  );
});

test("a passage keeps a myth's true form", () => {
  const truth = "append allocates a new array only when the old one is full.";
  expect(substanceOf(truth, LANGUAGES.go.rules.myths)).toBe(truth);
});

test("the rest of a sentence that code cut in two is no passage", () => {
  expect(substanceOf("which is then handed back to the caller")).toBe("");
});

test.each([
  ["wrap-callback-to-widen-result", "a function literal can have"],
  ["defined-string-type-needs-conversion", "A conversion is allowed"],
  ["no-inference-from-assignment-target", "written out needs no inference"],
  ["struct-reference-fields-need-lifetimes", "must name its lifetime"],
])("a program of %s that compiles calls for the rule that says %j", (id, words) => {
  const rules = cards
    .get(id)
    .variants.filter(({ outcome }) => outcome.type !== "compile-error")
    .map(({ language, code }) => LANGUAGES[language].rules.permissions.find(({ when }) => when.test(code))?.text);
  expect(rules).toContainEqual(expect.stringContaining(words));
});

test.each([
  ["func run(job func() any) {\n\tjob()\n}\n\nfunc main() {\n\trun(nil)\n}", "is lost unless"],
  [
    "func first(s []int) int {\n\treturn s[0]\n}\n\nfunc main() {\n\ts := []int{1}\n\ts = nil\n}",
    "pointer, length and capacity",
  ],
  ["func set(p *int) {\n\t*p = 1\n}\n\nfunc main() {\n\tvar p *int\n\tp = new(int)\n}", "somewhere else"],
  ["func put(m table) {\n\tm[0] = 1\n}", "changes nothing for the caller"],
])("%j does not call for the rule that says %j", (code, words) => {
  const rule = LANGUAGES.go.rules.behaviours.find(({ text }) => text.includes(words));
  expect(rule.when.test(code)).toBe(false);
});
