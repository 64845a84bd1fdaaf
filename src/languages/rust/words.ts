import type { SyntaxNode } from "../syntax.ts";

/** The tokens at or below a node, those in the arguments of macros too. A comment or a string counts as one. */
export function tokensOf(node: SyntaxNode): SyntaxNode[] {
  if (node.childCount === 0 || /comment$|string_literal$/.test(node.type)) return [node];
  return node.children.flatMap((child) => (child ? tokensOf(child) : []));
}

/**
 * Tells whether a program has any of some words. It is one file that has only the standard library, and no macro there
 * makes up a name, so whatever it uses it must name somewhere, though only in a `use ... as`.
 */
export function wordsOf(root: SyntaxNode): (words: string[]) => boolean {
  const found = new Set(tokensOf(root).map(({ text }) => text.replace(/^r#/, "")));
  return (words) => words.some((word) => found.has(word));
}

export function mainOf(root: SyntaxNode): SyntaxNode | undefined {
  const isMain = (item: SyntaxNode | null): boolean =>
    item?.type === "function_item" && item.childForFieldName("name")?.text === "main";
  return root.children.find(isMain) ?? undefined;
}
