/** Tree-sitter leaves a macro's arguments as flat tokens. This reads those of the standard macros as expressions. */

import { Parser, type Tree } from "web-tree-sitter";
import type { Change, Edit } from "../../rules/rule.ts";
import { enclosing, field, matchesOf, type SyntaxNode } from "../../syntax.ts";

const PRINTING = ["print", "println", "format", "write", "writeln", "panic"];
const LIKE_CALLS = [...PRINTING, "assert", "assert_eq", "assert_ne", "dbg", "vec"];

let parser: Parser | undefined;
/** A tree must be freed by hand, so just the last one is kept. */
let last: { code: string; tree: Tree } | undefined;

/** The code with `name!(..)` and `name![..]` spelt `name_(..)`, which moves nothing. */
function asCalls(root: SyntaxNode, code: string): string {
  const letters = code.split("");
  for (const bang of root.descendantsOfType("!")) {
    const tokens = bang.nextSibling;
    const isCall = tokens?.type === "token_tree" && LIKE_CALLS.includes(bang.previousSibling?.text ?? "");
    if (!isCall || tokens.firstChild?.type === "{" || enclosing(bang, "macro_definition")) continue;
    letters[bang.startIndex] = "_";
    letters[tokens.startIndex] = "(";
    letters[tokens.endIndex - 1] = ")";
    for (const { type, startIndex } of tokens.children) if (type === ";") letters[startIndex] = ",";
  }
  return letters.join("");
}

/** The same program, with each standard macro as a call of a function such as `println!`. Keep no node of it. */
export function withMacrosOpened(root: SyntaxNode): SyntaxNode {
  const code = " ".repeat(root.startIndex) + root.text;
  if (last?.code === code) return last.tree.rootNode;
  parser ??= new Parser().setLanguage(root.tree.language);
  let source = asCalls(root, code);
  const tree = parser.parse((index) => source.slice(index));
  if (!tree) return root;
  // Nodes read their text through the same callback, and should give it as it was written.
  source = code;
  last?.tree.delete();
  last = { code, tree };
  return tree.rootNode;
}

/**
 * An edit that sees into macros too. Its query captures one token as `@at`,
 * and `token` is a pattern that finds that token with or without a macro around it.
 */
export function alsoInMacros(token: string, edit: Edit): Edit {
  return {
    ...edit,
    query: `${token} @token`,
    change({ token: found }, { root, faults }): Change | undefined {
      const opened = withMacrosOpened(root);
      const captures = matchesOf(opened, edit.query).find(({ at }) => at?.startIndex === found?.startIndex);
      return captures && edit.change(captures, { root: opened, faults });
    },
  };
}

/** Whether an expression of an opened program is itself an argument of `println!` or the like. */
export function isFormatted(node: SyntaxNode): boolean {
  const callee = node.parent?.type === "arguments" ? field(node.parent.parent, "function") : undefined;
  return PRINTING.some((name) => callee?.text === `${name}!`);
}
