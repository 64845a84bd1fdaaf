import type { Element, Format } from "../../element.ts";
import { Blocks } from "./blocks.ts";
import { preprocess } from "./preprocess.ts";

/** Reads AsciiDoc. Asciidoctor can't: since version 4 it is asynchronous, and before that it patches the built-ins. */
export const readAsciidoc: Format = (text, include): Element[] => {
  const { lines, absent } = preprocess(text, include);
  return new Blocks(absent).read(lines);
};
