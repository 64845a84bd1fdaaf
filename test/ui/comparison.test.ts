import { expect, test } from "vitest";
import { asDiff, inPanes, spotsInWords } from "../../src/ui/content/comparison.ts";
import { textOf } from "../../src/ui/layout/line.ts";

const side = (code, outcome) => ({ code, language: "rust", outcome });
const moved = side("let a = make();\nlet b = a;\nshow(a);\n", {
  type: "compile-error",
  line: 3,
  message: "E0382",
  labels: [{ line: 2, message: "value moved here" }],
});
const borrowed = side("let a = make();\nlet b = &mut a;\nshow(a);\n", { type: "compiles" });
const spots = (line) => textOf(line.filter(({ styles }) => styles.includes("inverse")));

test("a diff marks only the spot that differs, and has the second program's messages at their lines", () => {
  const { lines, firstChange } = asDiff(borrowed, moved, { width: 78 });
  expect(lines.map(spots)).toEqual(["", "&mut", "", "", ""]);
  expect(firstChange).toBe(1);
  expect(lines.map(textOf).slice(1)).toEqual([
    "-   │ let b = &mut a;",
    "+ 2 │ let b = a;  ← value moved here",
    "✗ 3 │ show(a);",
    "    │ └ E0382",
  ]);
});

test("in panes, the lines that both programs have stay level", () => {
  const longer = side("let a = make();\ndrop(1);\ndrop(2);\nlet b = a;\nshow(a);\n");
  const { lines } = inPanes(moved, longer, { width: 118 });
  expect(lines.map(spots).filter(Boolean)).toEqual(["drop(1);", "drop(2);"]);
  expect(textOf(lines[4])).toMatch(/^✗ 3 │ show\(a\); +5 │ show\(a\);$/);
});

test("without styles, the spot is told in words", () => {
  expect(spotsInWords(moved, borrowed)).toEqual(["`&mut` is added"]);
  expect(spotsInWords(side("f(one, 2)\n"), side("f(two, 2)\n"))).toEqual(["`one` becomes `two`"]);
});
