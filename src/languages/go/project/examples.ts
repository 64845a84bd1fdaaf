/** Makes a program of each `Example` function in a project's tests. */
import { realpathSync } from "node:fs";
import { join, posix } from "node:path";
import { groupBy } from "../../../system/group.ts";
import type { Example } from "../../project.ts";
import { filesIn, foldersAround, sourceText } from "../../project-files.ts";
import type { Item } from "../../project-items.ts";
import type { Piece } from "../../sketch.ts";
import { field, type Parse, type SyntaxNode } from "../../syntax.ts";
import { withImports } from "../assemble.ts";
import { modulePathOf } from "../go-mod.ts";
import { declaredNames, importDeclaration } from "../imports.ts";
import { isFieldKey, sketchGo } from "../sketch.ts";
import { docOf, itemsIn } from "./items.ts";

interface Package {
  name: string;
  path: string;
  doc?: string;
  items: Item[];
}

const EXAMPLE = /^Example(?:([\p{Lu}][^_]*)(?:_(\p{Lu}[^_]*))?)?(?:_.*)?$/u;
/** The go command passes over these. */
const NOT_BUILT = /(^|\/)(testdata\/|_)/;

function clauseOf(root: SyntaxNode): SyntaxNode | undefined {
  return root.namedChildren.find(({ type }) => type === "package_clause");
}

/** An example inside the package names its declarations bare, where a program needs the package's name before them. */
function qualified(code: string, { name, items }: Package, parse: Parse): string {
  const names = new Set(items.flatMap((item) => (item.owner ? [] : item.name)));
  const starts = parse(code, (root) => {
    const local = declaredNames(root);
    return root
      .descendantsOfType(["identifier", "type_identifier"])
      .filter((node) => names.has(node.text) && !local.has(node.text))
      .filter((node) => !isFieldKey(node) && node.parent?.type !== "qualified_type")
      .map(({ startIndex }) => startIndex);
  });
  return starts.reduceRight((text, start) => `${text.slice(0, start)}${name}.${text.slice(start)}`, code);
}

/** The declarations of a test file that some code needs, in their order. */
function helpersFor(code: string, pieces: Piece[], parse: Parse): string[] {
  const names = new Set(sketchGo(code, parse).statements.flatMap(({ uses }) => uses));
  const needed = new Set<Piece>();
  for (const name of names) {
    for (const piece of pieces.filter(({ declares, attached }) => declares.includes(name) || attached?.type === name)) {
      needed.add(piece);
      for (const used of piece.uses) names.add(used);
    }
  }
  return pieces.filter((piece) => needed.has(piece)).map(({ text }) => text);
}

function examplesIn(root: SyntaxNode, file: string, own: Package, parse: Parse): Example[] {
  const isInside = clauseOf(root)?.firstNamedChild?.text === own.name;
  const specs = root.descendantsOfType("import_spec").map(({ text }) => text);
  const helpers = root.namedChildren
    .filter(
      ({ type, text }) => /(?<!import)_declaration$/.test(type) && !/^func (Example|Test|Benchmark|Fuzz)/.test(text),
    )
    .flatMap(({ text }) => sketchGo(`package p\n${text}\n`, parse).declarations);
  return root.namedChildren.flatMap((node) => {
    const match = node.type === "function_declaration" ? EXAMPLE.exec(field(node, "name")?.text ?? "") : null;
    if (!match || field(node, "parameters")?.namedChildCount !== 0) return [];
    const [, first, second] = match;
    const main = `func main() ${field(node, "body")?.text}\n`;
    const body = [...helpersFor(main, helpers, parse), main].join("\n\n");
    const imports = importDeclaration(isInside ? [...specs, `"${own.path}"`] : specs);
    const subject = own.items.find(({ name, owner }) => name === (second ?? first) && owner === (second && first));
    return {
      file,
      line: node.startPosition.row + 1,
      title: [own.name, first, second].filter(Boolean).join("."),
      code: withImports(`package main\n\n${imports}${isInside ? qualified(body, own, parse) : body}`, parse),
      labels: [],
      doc: (first ? [docOf(node), subject?.doc] : [docOf(node) ?? own.doc]).filter(Boolean).join("\n\n"),
    };
  });
}

function importPathOf(folder: string): string {
  for (const top of foldersAround(folder)) {
    const module = modulePathOf(top);
    if (module) return posix.join(module, folder.slice(top.length).replaceAll("\\", "/"));
  }
  return "";
}

export function goDocuments(root: string, parse: Parse): { examples: Example[]; library: string[] } {
  const files = filesIn(root).filter((file) => file.endsWith(".go") && !NOT_BUILT.test(file));
  const documents = { examples: [] as Example[], library: [] as string[] };
  for (const [folder, names] of groupBy(files, (file) => posix.dirname(file))) {
    const all = names.map((file) => ({
      file,
      text: sourceText(join(root, file)),
    }));
    const isTest = ({ file }: { file: string }): boolean => file.endsWith("_test.go");
    const library = all.filter((each) => isTest(each) || !/^package main\b/m.test(each.text));
    documents.library.push(...library.map(({ file }) => realpathSync(join(root, file))));
    const tests = all.filter((each) => isTest(each) && each.text.includes("func Example"));
    if (tests.length === 0 || /(^|\/)vendor(\/|$)/.test(folder)) continue;
    const own: Package = { name: "", path: importPathOf(join(root, folder)), items: [] };
    for (const { text } of library.filter((each) => !isTest(each))) {
      parse(text, (file) => {
        const clause = clauseOf(file);
        own.name ||= clause?.firstNamedChild?.text ?? "";
        own.doc ??= clause && docOf(clause);
        own.items.push(...itemsIn(file));
      });
    }
    for (const { file, text } of tests) {
      documents.examples.push(...parse(text, (tree) => examplesIn(tree, file, own, parse)));
    }
  }
  return documents;
}
