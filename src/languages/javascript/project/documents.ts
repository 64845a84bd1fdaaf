/** What a package documents in its source. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Example } from "../../project.ts";
import { filesIn } from "../../project-files.ts";
import { field, parserFor, type SyntaxNode } from "../../syntax.ts";
import { nodesOf } from "../names.ts";

const DOCUMENTS = /(^|\/)(docs?|examples?)\//;
/** Built files repeat the comments of their sources. */
const BUILT = /(^|\/)(dist|build)\/|\.d\.[cm]?ts$/;

function examplesOf(comment: SyntaxNode, file: string): Example[] {
  const lines = comment.text
    .slice(3, -2)
    .split("\n")
    .map((line) => line.replace(/^\s*\* ?/, ""));
  const tags = lines.flatMap((line, index) => (/^\s*@\w/.test(line) ? index : []));
  const declaration = comment.nextNamedSibling;
  const named = declaration && [
    declaration,
    ...nodesOf(declaration, "function_declaration", "class_declaration", "variable_declarator"),
  ];
  return tags.flatMap((start, index) => {
    if (!/^\s*@example\b/.test(lines[start] ?? "")) return [];
    const text = [
      lines[start]?.replace(/^\s*@example\s*(<caption>.*)?/, ""),
      ...lines.slice(start + 1, tags[index + 1]),
    ].join("\n");
    return {
      file,
      line: comment.startPosition.row + start + 1,
      title: named?.map((each) => field(each, "name")?.text).find(Boolean) ?? file,
      code: `${(/```.*\n([\s\S]*?)```/.exec(text)?.[1] ?? text).trim()}\n`,
      labels: [],
      doc: lines.slice(0, tags[0]).join("\n").trim(),
    };
  });
}

/** The `@example`s in a project's files of one language, and those files. */
export async function documentsIn(
  root: string,
  extension: RegExp,
): Promise<{ examples: Example[]; library: string[] }> {
  const parse = await parserFor("typescript");
  const files = filesIn(root).filter((file) => extension.test(file) && !DOCUMENTS.test(file));
  const examples = files.flatMap((file) => {
    const text = BUILT.test(file) ? "" : readFileSync(join(root, file), "utf8").replaceAll("\r\n", "\n");
    if (!text.includes("@example")) return [];
    return parse(text, (tree) =>
      nodesOf(tree, "comment").flatMap((each) => (each.text.startsWith("/**") ? examplesOf(each, file) : [])),
    );
  });
  return { examples, library: files.map((file) => join(root, file)) };
}
