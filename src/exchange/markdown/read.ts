import type { IncomingCard, Sides, TextFile } from "../incoming.ts";
import { withinLimit } from "../nesting.ts";
import type { Omissions } from "../omissions.ts";
import { type Block, blocksOf } from "./blocks.ts";
import { type Body, bodyOf } from "./body.ts";
import { clozeCards } from "./clozes.ts";
import { dividerIn, oneLinerCards } from "./one-liners.ts";

/** The `name` in hashcards' front matter. */
export function declaredName({ text }: TextFile): string | undefined {
  const frontMatter = /^---[ \t]*\n(.*?)\n---/s.exec(text)?.[1] ?? "";
  return /^name\s*=\s*(["'])(.+?)\1/m.exec(frontMatter)?.[2];
}

/** Headings at the very end of a card belong to the cards after it. */
function markdownOf({ lines }: Block): string {
  return lines
    .map(({ text }) => text)
    .join("\n")
    .trimEnd()
    .replace(/(?:\n{2,}#{1,6} .*)+$/, "")
    .replace(/^\n+/, "");
}

/** The cards of a hashcards or repeater deck: `Q:` with `A:`, `C:` with clozes in brackets, and `front :: back`. */
export function readMarkdown(file: TextFile, omissions: Omissions): IncomingCard[] {
  const blocks = blocksOf(file, omissions);
  const group = declaredName(file) ?? file.name.replace(/\.\w+$/, "");

  function body(block: Block): Body {
    const place = (linesDown: number): string =>
      `${file.path}:${block.lines[block.lines.findIndex(({ text }) => text) + linesDown]?.number ?? block.line}`;
    return withinLimit(place, () => bodyOf(markdownOf(block), omissions));
  }

  function sidesOf(block: Block, index: number, name: string): Sides[] {
    switch (block.marker) {
      case "Q": {
        const answer = blocks[index + 1];
        return [{ front: body(block).prose, back: answer?.marker === "A" ? body(answer).prose : "" }];
      }
      case "A":
        if (blocks[index - 1]?.marker !== "Q") omissions.add("no-front", name);
        return [];
      case "C": {
        const { cards, isGuess } = clozeCards(body(block));
        if (isGuess) omissions.add("code-brackets", name);
        if (cards.length === 0) omissions.add("no-cloze", name);
        return cards;
      }
      case "::": {
        const line = body(block);
        const divider = dividerIn(line.markup);
        if (divider) return oneLinerCards(line, divider);
        if (line.markup.includes("::")) omissions.add("path-like", name);
        return [];
      }
      case "---":
        return [];
    }
  }

  return blocks.flatMap((block, index) => {
    const name = `${file.name}:${block.line}`;
    return sidesOf(block, index, name)
      .filter((sides) => omissions.admits(sides, name))
      .map((sides) => ({ ...sides, tags: [], group, source: { file: file.name, line: block.line } }));
  });
}
