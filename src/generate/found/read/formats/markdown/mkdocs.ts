import { addFile } from "./code.ts";
import { readContainer } from "./containers.ts";
import { requestOf } from "./includes.ts";
import { type Lines, type Syntax, type Taken, unquoted } from "./syntax.ts";

/** The lines that are indented under the first, moved to the margin. */
export function indentedBody(lines: Lines, length: number): string {
  const first = lines.find(1, (text) => text !== "");
  return lines.text(1, length, Math.min(4, lines.indent(first) - lines.indent(0)));
}

function snippets(targets: string[], length: number): Taken {
  const requests = targets.filter((target) => /^[^;]/.test(target)).map((target) => requestOf(target, "snippet"));
  return {
    length,
    action(reading, index): void {
      for (const request of requests) addFile(reading, index, request);
    },
  };
}

export const mkdocs: Syntax[] = [
  {
    opening: /^(?:(!!!|\?\?\?\+?) ?([A-Za-z][\w -]*)?|===[!+]{0,2} (?="))(".*")?$/,
    take([, marks, kind = "", quoted], lines): Taken {
      const length = lines.indentedEnd();
      const body = indentedBody(lines, length);
      const isFold = marks?.startsWith("?");
      const title = quoted ? unquoted(quoted) : isFold ? kind : "";
      return {
        length,
        action: (reading, index) => readContainer(reading, index, { name: "!!!", title, isFold }, body),
      };
    },
  },
  {
    // The definition of the term above it.
    opening: /^: {1,3}(\S.*)$/,
    take([, first = ""], lines): Taken {
      const length = lines.indentedEnd();
      const text = `${first}\n${indentedBody(lines, length)}`;
      return { length, action: (reading, index) => reading.read(text, index) };
    },
  },
  { opening: /^-+8<-+ +(["'].+["'])$/, take: ([, target = ""]) => snippets([unquoted(target)], 1) },
  {
    opening: /^--8<--$/,
    take([marks], lines): Taken {
      const end = lines.find(1, (text) => text === marks);
      return snippets(lines.text(1, end).split("\n").map(unquoted), end + 1);
    },
  },
  { opening: /^\*\[[^\]]+\]:|^\[(?:TOC|\[toc\]|\[_TOC_\])\]$/, take: () => ({ length: 1 }) },
];
