import { Language as Grammar, type Node, Parser, Query, type Tree } from "web-tree-sitter";
import type { LanguageName } from "../deck/schema.ts";
import { packagePath } from "../system/folders.ts";

export type SyntaxNode = Node;

/** Parses code and lends its tree to `read`. The tree lives in WebAssembly memory: keep no node past the call. */
export type Parse = <T>(code: string, read: (root: SyntaxNode) => T) => T;

let runtime: Promise<void> | undefined;
const parsers = new Map<LanguageName, Promise<Parse>>();

/** Every rule looks at the same program in turn, so its tree is kept a while. */
const KEPT_TREES = 64;

function forgetOldest(trees: Map<string, Tree>): void {
  for (const [code, tree] of trees) {
    if (trees.size <= KEPT_TREES) return;
    trees.delete(code);
    tree.delete();
  }
}

async function loadParser(language: LanguageName): Promise<Parse> {
  runtime ??= Parser.init({ locateFile: (file: string) => packagePath("dist", file) });
  await runtime;
  const parser = new Parser().setLanguage(await Grammar.load(packagePath("dist", `tree-sitter-${language}.wasm`)));
  const recent = new Map<string, Tree>();
  let borrowers = 0;
  return (code, read) => {
    const tree = recent.get(code) ?? parser.parse(code);
    if (!tree) throw new Error(`the ${language} parser gave no tree`);
    recent.delete(code);
    recent.set(code, tree);
    borrowers++;
    try {
      return read(tree.rootNode);
    } finally {
      if (--borrowers === 0) forgetOldest(recent);
    }
  };
}

export function parserFor(language: LanguageName): Promise<Parse> {
  const parser = parsers.get(language) ?? loadParser(language);
  parsers.set(language, parser);
  return parser;
}

/** A query's captures, by name. One that repeats gives its first node. */
export type Captures = Record<string, SyntaxNode>;

const queries = new WeakMap<Grammar, Map<string, Query>>();

/** The matches of a tree-sitter query at or below a node, in the order of the code. */
export function matchesOf(node: SyntaxNode, source: string): Captures[] {
  const { language } = node.tree;
  const compiled = queries.get(language) ?? new Map<string, Query>();
  queries.set(language, compiled);
  const query = compiled.get(source) ?? new Query(language, source);
  compiled.set(source, query);
  return query
    .matches(node)
    .map(({ captures }) => Object.fromEntries(captures.toReversed().map((each) => [each.name, each.node])));
}

export function field(node: SyntaxNode | null | undefined, name: string): SyntaxNode | undefined {
  return node?.childForFieldName(name) ?? undefined;
}

/** The nearest node above this one that has one of these types. */
export function enclosing(node: SyntaxNode | null | undefined, ...types: string[]): SyntaxNode | undefined {
  const parent = node?.parent ?? undefined;
  return !parent || types.includes(parent.type) ? parent : enclosing(parent, ...types);
}

export function contains(outer: SyntaxNode, inner: SyntaxNode): boolean {
  return outer.startIndex <= inner.startIndex && inner.endIndex <= outer.endIndex;
}

/** Whether a node lies on a line, which is counted from 1 as a compiler does. */
export function isOnLine(node: SyntaxNode, line: number): boolean {
  return node.startPosition.row < line && line <= node.endPosition.row + 1;
}
