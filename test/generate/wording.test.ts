import { expect, test } from "vitest";
import { beyond, closed, passageOf } from "../../src/generate/found/wording.ts";

test.each([
  ["A map is a reference. So write:", "A map is a reference."],
  ["Methods need a named type. The rule that applies to your program is:", "Methods need a named type."],
  ["Wrap it in a closure, like this:", "Wrap it in a closure."],
  ["Use a pointer:", "Use a pointer."],
])("the lead-in %j, without its code, ends as %j", (text, ended) => {
  expect(closed(text)).toBe(ended);
});

test("a passage says each sentence once, and keeps a lead-in whose code it holds", () => {
  const code = "```\nn := 1\n\nn++\n```";
  expect(passageOf(["Ints are copied. So write:", code, "Ints are copied."])).toBe(
    `Ints are copied. So write:\n\n${code}`,
  );
});

test("a variant's reason leaves out what the card's explanation has said", () => {
  expect(beyond("Arrays are values.", "Arrays are values. Slices share them.")).toBe("Slices share them.");
});

test("a lone sentence that breaks off before a list is dropped, not given a full stop", () => {
  expect(closed("The choice of method depends on")).toBe("");
});
