import { expect, test } from "vitest";
import { ankiPackage } from "./anki/packages.ts";
import { read } from "./samples.ts";

const list = (depth) => Array.from({ length: depth }, (_, level) => `${"  ".repeat(level)}- x`).join("\n");
const wrapped = (open, close) => (depth) => `${open.repeat(depth)}x${close.repeat(depth)}`;
const markdown = (nest) => (depth) => read("a.md", `Q: q\nA:\n${nest(depth)}\n`);
const table = (nest) => (depth) => read("a.txt", `#html:true\n${nest(depth)}\tb\n`);

test.each([
  ["lists", markdown(list), "a.md:103"],
  ["quotes", markdown(wrapped("> ", "")), "a.md:3"],
  ["emphasis", markdown(wrapped("*a ", " a*")), "a.md:3"],
  ["brackets", markdown(wrapped("![", "](a.png) x")), "a.md:3"],
  ["clozes", table(wrapped("{{c1::a ", "}}")), "a.txt:2"],
  ["HTML lists", table(wrapped("<ul><li>", "</li></ul>")), "a.txt:2"],
  [
    "a package's quotes",
    async (depth) => read("a.apkg", await ankiPackage(["q", wrapped("<blockquote>", "")(depth)])),
    "a.apkg: cid:0",
  ],
])("%s may nest 100 deep, and are refused past that", async (_, readAt, place) => {
  expect((await readAt(100)).cards).toHaveLength(1);
  for (const depth of [101, 1000])
    await expect(readAt(depth)).rejects.toThrow(`${place}: this card is nested more than 100`);
});

test("code and the wrappers of Anki's editor are no nesting", async () => {
  expect((await markdown((depth) => `\`\`\`\n${list(depth)}\n\`\`\``)(200)).cards).toHaveLength(1);
  expect((await table(wrapped("<div><b>", "</b></div>"))(500)).sides).toEqual([["x", "b"]]);
});
