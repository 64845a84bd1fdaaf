/**
 * A package often keeps a setting or its starting time in a variable. That spoils only the programs that can come to
 * read the variable, which is worked out from names alone, and so errs towards refusing.
 */
import { groupBy } from "../../../system/group.ts";
import { field, isOnLine, type Parse, type SyntaxNode } from "../../syntax.ts";
import type { Layout } from "../packages.ts";
import { type Listed, textsOf } from "./packages.ts";
import { OWN_FOLDER, type StartUpRead } from "./watches.ts";

interface Declared {
  /** Mentioning any of these may run it or read it. A method may be called through an interface, so its type's is one. */
  names: string[];
  mentions: string[];
  /** It runs whether or not anything names it. */
  isAlwaysRun: boolean;
}

function wordsIn(node: SyntaxNode | undefined): string[] {
  return node?.descendantsOfType(["identifier", "type_identifier", "field_identifier"]).map(({ text }) => text) ?? [];
}

function namesOf(node: SyntaxNode): string[] {
  return node.childrenForFieldName("name").flatMap(wordsIn);
}

function specsOf(root: SyntaxNode): SyntaxNode[] {
  const opened = (node: SyntaxNode): SyntaxNode[] =>
    /^(var|const|type)_(declaration|spec_list)$/.test(node.type) ? node.namedChildren.flatMap(opened) : [node];
  return root.namedChildren.flatMap(opened);
}

function declaredIn(root: SyntaxNode): Declared[] {
  return specsOf(root).map((node) => {
    const names = [...namesOf(node), ...wordsIn(field(node, "receiver")?.descendantsOfType("type_identifier")[0])];
    const calls = node.type === "var_spec" && node.descendantsOfType("call_expression").length > 0;
    const mentions =
      node.type === "var_spec" ? [field(node, "type"), field(node, "value")].flatMap(wordsIn) : wordsIn(node);
    return { names, mentions, isAlwaysRun: calls || names[0] === "init" };
  });
}

/** The first of these reads whose variable the program may come to use. `closure` has the packages that it needs. */
export function readThatMatters(
  reads: StartUpRead[],
  layout: Layout,
  closure: Listed[],
  parse: Parse,
): StartUpRead | undefined {
  const own = closure.filter(({ Module }) => Module?.Main);
  const files = new Map<string, string>(
    own.flatMap((listed) => {
      const texts = textsOf(listed, listed.GoFiles);
      return (listed.GoFiles ?? []).map(
        (name, index) => [`${OWN_FOLDER}${listed.ImportPath}/${name}`, texts[index] ?? ""] as const,
      );
    }),
  );
  const declared = [...files.values()].flatMap((text) => parse(text, declaredIn));
  const byName = groupBy(
    declared.flatMap(({ names, mentions }) => names.map((name) => ({ name, mentions }))),
    ({ name }) => name,
  );
  const reached = new Set([
    ...layout.packages.flatMap((each) => each.files.flatMap(({ text }) => parse(text, wordsIn))),
    ...declared.flatMap(({ isAlwaysRun, mentions }) => (isAlwaysRun ? mentions : [])),
  ]);
  for (const name of reached) {
    for (const word of byName.get(name)?.flatMap(({ mentions }) => mentions) ?? []) reached.add(word);
  }
  return reads.find(({ file, line }) => {
    const variables = parse(files.get(file) ?? "", (root) =>
      root.hasError
        ? []
        : specsOf(root)
            .filter((node) => isOnLine(node, line))
            .flatMap(namesOf),
    );
    return variables.length === 0 || variables.some((name) => name === "_" || reached.has(name));
  });
}
