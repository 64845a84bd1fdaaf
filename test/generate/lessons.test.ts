import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { lessonCards } from "../../src/generate/lessons/deck.ts";
import { isLesson, readLesson } from "../../src/generate/lessons/read.ts";
import { Tally } from "../../src/generate/tally.ts";
import { sharedJudge } from "../languages/judges.ts";
import { hasGo } from "../support/needs.ts";

const judge = await sharedJudge();
const documentOf = (text) => ({ path: "a.md", file: "a.md", text });
const cardsOf = (text) => lessonCards(readLesson(documentOf(text)).sections, judge, new Tally(0, () => {}));

test("a page is a lesson only if a heading has fields under it", () => {
  expect(isLesson(documentOf("## A\n\n- id: a\n- tags: b\n"))).toBe(true);
  expect(isLesson(documentOf("---\nid: a\ntags: b\n---\n\n# A\n\n```yaml\nid: a\nkind: b\n```\n"))).toBe(false);
});

test("a quote with no options is a recall card, and its wrapped lines are joined", async () => {
  const [card] = await cardsOf("## A\n\n- id: a\n- tags: b\n\n> What is\n> `*p`?\n\nWhat p\npoints to.\n");
  expect(card).toMatchObject({ kind: "recall", front: "What is `*p`?", back: "What p points to." });
});

test("every mistake is listed with its line", async () => {
  const lesson = [
    "- id: a\n- kind: quiz",
    "- id: a\n- kind: prints",
    "- id: c\n- colour: red",
    "- id: d\n- kind: prints\n\n```text\n3\n```",
  ];
  const error = await cardsOf(lesson.map((fields) => `## A\n${fields}\n`).join("")).catch((thrown) => thrown);
  expect(error.message.split("\n")).toEqual([
    "The lessons have 5 mistakes, so no deck was written.",
    expect.stringMatching(/^a.md:1: "quiz" is not a kind/),
    expect.stringMatching(/^a.md:4: the id "a" is also used at a.md:1/),
    expect.stringMatching(/^a.md:4: a prints card needs a program/),
    expect.stringMatching(/^a.md:7: "colour" is not a field/),
    expect.stringMatching(/^a.md:14: .*answers are never typed/),
  ]);
});

describe.skipIf(!hasGo)("with Go", () => {
  test("the example in the manual makes its two cards", async () => {
    const [, example] = /^````markdown\n([\s\S]*?)^````$/m.exec(
      readFileSync("docs/lessons.md", "utf8").replaceAll("\r", ""),
    );
    const [code, choice] = await cardsOf(example);
    expect(readLesson(documentOf(example)).description).toBe("How slices share their arrays.");
    expect(code).toMatchObject({ id: "slice-shares-array", tags: ["slices", "copying"], level: 1 });
    expect(code.variants.map(({ outcome, why }) => [outcome.output, why])).toEqual([
      ["[9 2]\n", "`backup` is a second view of the same array."],
      ["[1 2]\n", "`backup` has elements of its own."],
    ]);
    expect(choice.options.map(({ correct, why }) => [correct, Boolean(why)])).toEqual([
      [true, false],
      [false, true],
      [false, true],
    ]);
  });

  test("a prints card can ask for its exact output", async () => {
    const lesson = (fields) => `## A\n- id: a\n${fields}\n\`\`\`go\nfunc main() { print(1) }\n\`\`\`\n`;
    expect(await cardsOf(lesson("- exact: true"))).toMatchObject([{ exact: true }]);
    expect((await cardsOf(lesson("- exact: false")))[0]).not.toHaveProperty("exact");
    await expect(cardsOf(lesson("- exact: very"))).rejects.toThrow("a.md:1: exact is true or false");
    await expect(cardsOf(lesson("- kind: compiles\n- exact: true"))).rejects.toThrow("only a prints card");
  });

  test("programs that read the clock or print in map order are both refused", async () => {
    const bodies = ["print(time.Now().Year() > 0)", "for k := range map[int]int{1: 1, 2: 2} { print(k) }"];
    const lesson = `## A\n- id: a\n- kind: prints\n${bodies.map((body) => `\`\`\`go\nfunc main() { ${body} }\n\`\`\`\n`).join("")}`;
    await expect(cardsOf(lesson)).rejects.toThrow(
      /a.md:4: this program reads the clock.*\na.md:7: this program prints something different/,
    );
  });
});
