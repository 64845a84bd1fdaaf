import { addCaption, readContainer } from "./containers.ts";
import { indentedBody } from "./mkdocs.ts";
import type { Syntax, Taken } from "./syntax.ts";

const FOOTNOTE = /^\[\^([^\s\]]+)\]:(.*)$/;

export function footnotesIn(text: string): string[] {
  return [...text.matchAll(/\[\^([^\s[\]]+)\]:/g)].map(([, name = ""]) => name);
}

/** Footnotes, and the alerts of GitHub with the titles and folds that Obsidian adds to them. */
export const github: Syntax[] = [
  {
    opening: FOOTNOTE,
    take([, , first = ""], lines): Taken {
      const length = lines.indentedEnd();
      const text = `${first.trim()}\n${indentedBody(lines, length)}`;
      return { length, action: (reading, index) => reading.read(text, index) };
    },
  },
  {
    opening: /^\\?\[![A-Za-z]+\\?\]([+-]?)(?: (.*))?$/,
    needsBlankLine: true,
    take([, fold, title = ""], lines): Taken {
      if (!fold) {
        // GitHub has no titles, so there a sentence on this line is the start of the text.
        const isTitle = title.length < 40 && !/[.!?:。]$/.test(title) && !/^[a-z]/.test(lines.at(1) ?? "");
        if (isTitle) return { length: 1, action: (reading, index) => addCaption(reading, index, title) };
        const length = lines.find(1, (text) => text === "" || /^(?:```|~~~)/.test(text));
        const text = `${title}\n${lines.text(1, length)}`;
        return { length, action: (reading, index) => reading.read(text, index) };
      }
      const length = lines.find(1, () => false);
      const body = lines.text(1, length);
      return {
        length,
        action: (reading, index) => readContainer(reading, index, { name: "alert", title, isFold: true }, body),
      };
    },
  },
];
