import type { IncomingCard, Sides, TextFile } from "../incoming.ts";
import type { Omissions } from "../omissions.ts";
import { type Block, blocksOf, isPathLike } from "./blocks.ts";
import { type Body, bodyOf } from "./body.ts";
import { clozeCards } from "./clozes.ts";

/** The `name` in hashcards' front matter. */
export function declaredName({ text }: TextFile): string | undefined {
  const frontMatter = /^---[ \t]*\n(.*?)\n---/s.exec(text)?.[1] ?? "";
  return /^name\s*=\s*(["'])(.+?)\1/m.exec(frontMatter)?.[2];
}

/** Headings at the very end of a card belong to the cards after it. */
function markdownOf({ lines }: Block): string {
  return lines
    .join("\n")
    .trimEnd()
    .replace(/(?:\n{2,}#{1,6} .*)+$/, "")
    .replace(/^\n+/, "");
}

function oneLiner({ prose, markup }: Body): Sides[] {
  const at = markup.indexOf("::");
  return at < 0
    ? []
    : [
        {
          front: prose
            .slice(0, at)
            .replace(/^\s*[-*+] /, "")
            .trim(),
          back: prose.slice(at + 2).trim(),
        },
      ];
}

/** The cards of a hashcards or repeater deck: `Q:` with `A:`, `C:` with clozes in brackets, and `front :: back`. */
export function readMarkdown(file: TextFile, omissions: Omissions): IncomingCard[] {
  const blocks = blocksOf(file);
  const group = declaredName(file) ?? file.name.replace(/\.\w+$/, "");
  const body = (block: Block): Body => bodyOf(markdownOf(block), omissions);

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
        const cards = clozeCards(body(block));
        if (cards.length === 0) omissions.add("no-cloze", name);
        return cards;
      }
      case "::": {
        const line = body(block);
        if (!isPathLike(line.markup)) return oneLiner(line);
        omissions.add("path-like", name);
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
