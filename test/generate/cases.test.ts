import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { sentencesOf } from "../../src/generate/found/read/sentences.ts";
import { readSources } from "../../src/generate/sources.ts";
import { hasGo, hasRust } from "../support/needs.ts";
import { generatedFrom } from "./found.ts";

const DOCUMENTS = join(import.meta.dirname, "../fixtures/documents");
const choosing = (name) => generatedFrom([join(DOCUMENTS, "choosing", name)]);
const markup = (name) => generatedFrom([join(DOCUMENTS, "markup", name)]);

describe.skipIf(!hasGo)("choosing, in Go", () => {
  test("a quiz is explained by its key points, and not by its choices", async () => {
    const { written, variants } = await choosing("quiz-with-answer.md");
    expect(written).toEqual(["prints 4 8"]);
    for (const { why } of variants) {
      const sentences = sentencesOf(why.split("\n")[0]);
      expect(sentences).toEqual([...new Set(sentences)]);
    }
    expect(variants[0].passage).toMatch(/^- An array owns its items[\s\S]*lands in the original\.$/);
  });

  test("a whole program that breaks a rule is a card in any human language", async () => {
    const { written, variants } = await choosing("chinese-compile-error.md");
    expect([written, variants[0].passage]).toEqual([["compile-error"], expect.stringContaining("不可寻址")]);
  });

  test("a function that nothing calls gets a main that prints its call", async () => {
    const { written, variants } = await choosing("no-caller.md");
    expect(variants.map(({ outcome }) => outcome.output)).toEqual(["12\n", "4\n"]);
    expect([written, variants[0].code]).toEqual([["prints 12"], expect.stringContaining("fmt.Println(score())")]);
  });

  test("failing lines in a block comment give a failing and a compiling variant", async () => {
    const { cards, answers, variants } = await choosing("block-comment.md");
    expect([cards.length, [...new Set(answers)]]).toEqual([1, ["compile-error", "compiles"]]);
    expect(variants[0].outcome.message).toContain("cannot take address");
  });

  test("a quiz's choices are never quoted", async () => {
    const { written, variants } = await choosing("wrong-choice.md");
    expect(written).toEqual(["panics"]);
    expect(variants.filter(({ reveal }) => /输出|无法编译/.test(reveal))).toEqual([]);
  });

  test.each([
    ["elided-method.md", ["undefined-name"]],
    ["pseudo-code.txt", ["fragment"]],
    ["borrowed-name.md", ["filler", "filler"]],
  ])("%s makes no card", async (name, reasons) => {
    expect(await choosing(name)).toMatchObject({ cards: [], reasons });
  });

  test("each of two fixes stands as it was written", async () => {
    const { written, variants } = await choosing("two-fixes.md");
    expect(written).toEqual(["panics", "prints 2", "prints 2"]);
    expect(variants.find(({ code }) => code.includes("== nil")).code).not.toContain("make(");
  });

  test("the next block's lead-in is not held against this one", async () => {
    const { disagreements, written } = await choosing("lead-in.md");
    expect([disagreements, written.toSorted()]).toEqual([
      [],
      ["compile-error", expect.stringMatching(/^(compiles|prints 3 1)$/)],
    ]);
  });
});

describe.skipIf(!hasRust)("choosing, in Rust", () => {
  test("a program is explained by the file of the same stem", async () => {
    const { written, variants } = await choosing("sibling-file");
    expect([written, variants[0].passage]).toEqual([
      ["prints 231"],
      expect.stringMatching(/^A bare `_` binds nothing/),
    ]);
  });

  test.each(["licence.rs", "demo.md"])("%s has nothing to get wrong", async (name) => {
    expect(await choosing(name)).toMatchObject({ cards: [], reasons: ["filler"] });
  });

  test("a pasted error is no program", async () => {
    const { cards, written, omissions } = await choosing("pasted-error.md");
    expect([cards.length, written]).toEqual([1, ["compile-error"]]);
    expect(omissions).toMatchObject([{ line: 14, reason: "other-language" }]);
  });

  test("a rule that only matches something in the program is not shown", async () => {
    expect(JSON.stringify((await choosing("irrelevant-rule.md")).cards)).not.toMatch(/\b(Rc|Arc)\b/);
  });
});

test
  .skipIf(!hasGo)
  .each([
    "asciidoc-callout.adoc",
    "body-sidebar.html",
    "confluence-storage.html",
    "docusaurus.mdx",
    "hugo-highlight.md",
    "hugo-line-numbers.html",
    "mkdocs-admonition.md",
    "notebook.ipynb",
    "plaintext-class.html",
    "saved-page.mhtml",
    "sphinx.rst",
  ])("%s gives one card on a map element's field, with no markup", async (name) => {
  const { cards, variants, written, disagreements } = await markup(name);
  expect([cards.length, written, disagreements]).toEqual([1, ["compile-error"], []]);
  expect(variants[0].outcome).toMatchObject({
    line: 9,
    message: expect.stringContaining("cannot assign to struct field"),
  });
  expect(variants[0].passage).toMatch(/^A map element is not addressable/);
  expect(`${cards[0].source.title} ${variants[0].passage}`).toMatch(/^Map elements [\w\s,.]+$/);
});

describe.skipIf(!hasRust)("markup, in Rust", () => {
  test("an example that ends in Ok gets a main that may use the question mark", async () => {
    const [failing] = (await markup("doctest-question-mark.md")).variants;
    expect([failing.code, failing.outcome.message]).toEqual([
      expect.stringContaining("fn main() -> Result<(), std::num::ParseIntError>"),
      expect.stringContaining("E0382"),
    ]);
    expect((await markup("doctest-question-mark-valid.md")).written).toEqual(["prints 3"]);
  });

  test("a hash inside a string is no hidden line", async () => {
    expect((await markup("hash-in-string.rs")).written).toEqual(["prints # b"]);
  });

  test.each(["mdbook", "mdbook/include.md"])("an include is followed from %s", async (name) => {
    const { cards, written, reasons } = await markup(name);
    expect([cards.map(({ source }) => source.file), written, reasons]).toEqual([["include.md"], ["compile-error"], []]);
  });
});

test("a lesson's card after a deep list is read", async () => {
  const { sections } = await readSources([join(DOCUMENTS, "markup/nested-list-lesson.md")]);
  expect(sections.map(({ title }) => title)).toEqual(["One", "Two"]);
});
