import { Language as Grammar, type Node, Parser } from "web-tree-sitter";
import type { LanguageName } from "../deck/schema.ts";
import { packagePath } from "../system/folders.ts";

export type SyntaxNode = Node;

/** Parses code and lends its tree to `read`. The tree lives in WebAssembly memory: keep no node past the call. */
export type Parse = <T>(code: string, read: (root: SyntaxNode) => T) => T;

let runtime: Promise<void> | undefined;
const parsers = new Map<LanguageName, Promise<Parse>>();

async function loadParser(language: LanguageName): Promise<Parse> {
  runtime ??= Parser.init({ locateFile: (file: string) => packagePath("dist", file) });
  await runtime;
  const parser = new Parser().setLanguage(await Grammar.load(packagePath("dist", `tree-sitter-${language}.wasm`)));
  return (code, read) => {
    const tree = parser.parse(code);
    if (!tree) throw new Error(`the ${language} parser gave no tree`);
    try {
      return read(tree.rootNode);
    } finally {
      tree.delete();
    }
  };
}

export function parserFor(language: LanguageName): Promise<Parse> {
  const parser = parsers.get(language) ?? loadParser(language);
  parsers.set(language, parser);
  return parser;
}
