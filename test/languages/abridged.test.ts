import { expect, test } from "vitest";
import { abridged } from "../../src/languages/rules/abridged.ts";

test.each([
  ["keep(one, two)", "keep(one, two)"],
  ["outer(((*first)[second])).finish(g(n))", "outer((…)).finish(g(n))"],
  ["send(pack(first, second, third), n)", "send(pack(…), n)"],
  ['show("a ) in some long text").len()', "show(…).len()"],
  ["show('a ) in some long text').size", "show(…).size"],
  ["pick::<'a>(first, second, third as &'a u8)", "pick::<'a>(…)"],
  ["first_long_name + second_long_name", "first_long_name + second_long_name"],
])("%s is shown as %s", (code, short) => {
  expect(abridged(code, 24)).toBe(short);
});

test("each body is emptied by itself", () => {
  expect(abridged("equal(Pair{1, 2, 3}, Span{4, 5, 6})", 0, "{")).toBe("equal(Pair{…}, Span{…})");
});
