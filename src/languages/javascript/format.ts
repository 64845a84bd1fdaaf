import { createRequire } from "node:module";
import { packagePath } from "../../system/folders.ts";
import { joinTxtar, splitTxtar } from "../../text/txtar.ts";
import type { Parse, SyntaxNode } from "../syntax.ts";
import type * as Formatter from "./formatter.ts";

/** Whether a line break is read otherwise than it looks. The formatter would give the answer away. */
export function hangsOnLineBreak(root: SyntaxNode): boolean {
  const startsALine = (node: SyntaxNode | undefined): boolean =>
    node !== undefined && node.startPosition.row > (node.previousSibling?.endPosition.row ?? Infinity);
  return root
    .descendantsOfType(["return_statement", "call_expression", "subscript_expression"])
    .some((node) =>
      node.type === "return_statement"
        ? node.text === "return" && node.nextNamedSibling !== null && node.parent?.type === "statement_block"
        : startsALine(node.children.find(({ type }) => ["arguments", "template_string", "["].includes(type))),
    );
}

/** Each of a program's files in standard form. Undefined if one does not parse. */
export async function formatted(code: string, extension: "js" | "ts", parse: Parse): Promise<string | undefined> {
  const { prettify }: typeof Formatter = createRequire(import.meta.url)(packagePath("dist", "prettier.cjs"));
  const files = splitTxtar(code, `main.${extension}`).map(async (file) => {
    if (!/\.[cm]?[jt]s$/.test(file.name) || parse(file.text, hangsOnLineBreak)) return file;
    return { ...file, text: await prettify(file.text, extension === "js" ? "babel" : "babel-ts") };
  });
  return Promise.all(files).then(joinTxtar, () => undefined);
}
