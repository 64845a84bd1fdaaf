/** What a program uses of the team's project. */
import type { Variant } from "../../deck/schema.ts";
import { gap, hang, type Line } from "../layout/line.ts";
import { gutteredLines, highlightedLines } from "./code.ts";
import { proseLines, sentence } from "./prose.ts";

const DOC_INDENT = 5;

/** Before the answer there are no doc comments, since one may give it away. */
export function declarationLines({ declarations = [], language }: Variant, width: number, withDocs: boolean): Line[] {
  const lines = declarations.flatMap(({ signature, doc }) => [
    ...highlightedLines(signature, language).flatMap((line) => gutteredLines([], line, width)),
    ...(withDocs ? hang([gap(DOC_INDENT)], proseLines(doc, width - DOC_INDENT)) : []),
  ]);
  return lines.length > 0 ? [...sentence("From the project:", width, "dim"), ...lines] : [];
}
