import type { Element, Format } from "../../element.ts";
import { guarded } from "../inclusion.ts";
import { checkDepth, linesOf } from "../source-lines.ts";
import { readBlocks } from "./blocks.ts";
import { plainText } from "./inline.ts";
import type { Reader } from "./reader.ts";

const SUBSTITUTION = /^[ \t]*\.\. \|([^|\n]+)\| +([\w-]+):: *(.*(?:\n[ \t]+[^\s:.].*)*)/gm;

/** Reads reStructuredText, with the directives of Sphinx and its common extensions. */
export const readRst: Format = (text, include): Element[] => {
  const substitutions = new Map<string, string>();
  function learn(source: string): void {
    for (const [, name = "", kind, value = ""] of source.matchAll(SUBSTITUTION)) {
      substitutions.set(name, kind === "replace" ? value.slice(0, 1000) : kind === "unicode" ? characters(value) : "");
    }
  }
  let depth = 0;
  const reader: Reader = {
    blocks(lines): Element[] {
      checkDepth(++depth);
      const elements = readBlocks(lines, reader);
      depth--;
      return elements;
    },
    plain: (source): string => plainText(source, substitutions),
    include: guarded((path) => {
      const found = include(path);
      if ("text" in found) learn(found.text);
      return found;
    }),
    within: [],
    language: "",
    adornments: [],
  };
  learn(text);
  return reader.blocks(linesOf(text));
};

function characters(codes: string): string {
  const points = [...codes.matchAll(/(?:0x|U\+)([\da-f]{1,5})/gi)].map(([, hex = ""]) => Number.parseInt(hex, 16));
  return points.map((point) => String.fromCodePoint(point)).join("");
}
