import { expect, test } from "vitest";
import type { CodeCard, Variant } from "../../src/deck/schema.ts";
import { variantIdOf } from "../../src/deck/variant-id.ts";

function variant(code: string, languageVersion = "1.26"): Variant {
  return { language: "go", languageVersion, code, outcome: { type: "compiles" } };
}

function idsOf(...variants: Variant[]) {
  const source = { file: "a.md", line: 1 };
  const card: CodeCard = { id: "a", kind: "compiles", tags: [], source, explanation: "", variants };
  return variants.map((_, index) => variantIdOf(card, index));
}

test("a variant keeps its id when others are added, removed or reordered", () => {
  const [a, b] = idsOf(variant("a"), variant("b"), variant("c"));
  expect(a).not.toBe(b);
  expect(idsOf(variant("d"), variant("b"), variant("a")).slice(1)).toEqual([b, a]);
});

test("a variant keeps its id under a newer compiler and with new wording", () => {
  expect(idsOf({ ...variant("a", "1.27"), why: "Because." })).toEqual(["ca978112"]);
});

test("one program under several language versions has an id for each, in any order", () => {
  const variants = [variant("a", "1.9"), variant("a", "1.26"), variant("a", "1.21")];
  expect(idsOf(...variants)).toEqual(["ca978112-3", "ca978112", "ca978112-2"]);
  expect(idsOf(...variants.toReversed())).toEqual(["ca978112-2", "ca978112", "ca978112-3"]);
});

test("variants that are alike in everything still have ids of their own", () => {
  expect(new Set(idsOf(variant("a"), variant("a"))).size).toBe(2);
});
