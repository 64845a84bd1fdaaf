import { expect, test } from "vitest";
import { withDocumentsTag, withDocumentsWords } from "../../src/generate/drafts/documents-words.ts";
import { blocksOf } from "../../src/generate/found/read/blocks.ts";
import { cardThat } from "../support/decks.ts";

const base = cardThat("prints", "prints");
const variant = { ...base.variants[0], outcome: { type: "prints", output: "1\n" }, explanation: undefined };
const bare = { ...base, explanation: "", link: undefined, tags: ["go", "declarations"], variants: [variant, variant] };
const CODE = "fmt.Println(1)";
const [FIRST, SECOND] = ["The first fee is fixed.", "The second fee is not."];

async function explained(texts, card = bare) {
  const parts = texts.map((text, line) => ({ type: text === CODE ? "code" : "prose", text, line, labels: ["go"] }));
  const { blocks } = await blocksOf({ place: { path: "a.md", file: "a.md" }, form: "page", parts });
  return blocks.map((block) => withDocumentsWords(card, block));
}

test.each([
  ["before", [FIRST, CODE, SECOND, CODE]],
  ["after", [CODE, FIRST, CODE, SECOND]],
])("a near miss is explained by its own paragraph, where those stand %s their code", async (_, texts) => {
  const cards = await explained(texts);
  expect(cards.map(({ explanation }) => explanation)).toEqual([FIRST, SECOND]);
  expect(cards[0].variants.map(({ explanation }) => explanation)).toEqual([undefined, ""]);
});

test("prose that gets the answer wrong explains nothing, and a passage that was chosen stays", async () => {
  expect(await explained([CODE, "This program prints `2` every time."])).toEqual([bare]);
  const quoting = { ...bare, explanation: "Chosen." };
  expect(await explained([FIRST, CODE], quoting)).toEqual([quoting]);
});

test.each([
  ["wiki/02 Price Rules.md", undefined, ["go", "price-rules"]],
  ["billing/README.md", undefined, ["go", "billing"]],
  ["README.md", undefined, ["go", "declarations"]],
  ["fees.md", "https://go.dev/ref/spec", ["go", "declarations", "fees"]],
])("a card from %s is tagged with its page", (file, link, tags) => {
  expect(withDocumentsTag({ ...bare, link, source: { file, line: 1 } }).tags).toEqual(tags);
});
