import { addCode, labelsIn } from "./code.ts";
import { addCaption, readContainer } from "./containers.ts";
import { addDirective, isDirective } from "./myst.ts";
import type { Reading } from "./reading.ts";
import { attributeIn, unquoted } from "./syntax.ts";

/** A fence holds code, except where a dialect has borrowed it for a directive. */
export function addFence(reading: Reading, index: number, info: string, body: string): void {
  const [, name = "", argument = ""] = /^\{([\w:-]+)\}(.*)$/.exec(info) ?? [];
  const title = attributeIn(info, "title", "filename");
  if (isDirective(name)) addDirective(reading, index, name, argument.trim(), body);
  else if (info === "mdx-code-block") reading.read(body, index + 1);
  else if (/^admonish\b/.test(info)) {
    const container = { name: "admonish", title: title ?? unquoted(/".*"/.exec(info)?.[0] ?? "") };
    readContainer(reading, index, { ...container, isFold: attributeIn(info, "collapsible") === "true" }, body);
  } else {
    addCaption(reading, index, title ?? / \[([^[\]]+)\]/.exec(info)?.[1]);
    addCode(reading, index + 1, body, labelsIn(info));
  }
}
