/** What the checker knows of a project's packages. It runs in the compiler's thread. */
import type TypeScript from "@typescript/typescript6";
import type { Declaration } from "../project.ts";
import type { Description } from "./compiler.ts";

type Compiler = typeof TypeScript;

function signatureOf(
  ts: Compiler,
  checker: TypeScript.TypeChecker,
  symbol: TypeScript.Symbol,
  node: TypeScript.Declaration,
): string {
  const holder = ts.findAncestor(node.parent, (each) => ts.isClassLike(each) || ts.isInterfaceDeclaration(each));
  const owner = holder && ts.getNameOfDeclaration(holder as TypeScript.Declaration)?.getText();
  const name = (owner ? `${owner}.` : "") + (ts.getNameOfDeclaration(node)?.getText() ?? symbol.name);
  if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) {
    const text = ts
      .createPrinter({ removeComments: true })
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
    return text.replace(/^(export |declare )+/, "");
  }
  if (ts.isEnumDeclaration(node)) return `enum ${name}`;
  // A constant's literal type is its value, which stays out of the deck.
  const exact = checker.getTypeOfSymbol(symbol);
  const type = exact.isLiteral() ? checker.getBaseTypeOfLiteralType(exact) : exact;
  const [made] = type.getConstructSignatures();
  if (made) return `new ${name}${checker.signatureToString(made)}`;
  const calls = type
    .getCallSignatures()
    .map((each) => `${owner ? "" : "function "}${name}${checker.signatureToString(each)}`);
  return calls.join("\n") || `${name}: ${checker.typeToString(type)}`;
}

export function describeUses(
  ts: Compiler,
  program: TypeScript.Program,
  sources: TypeScript.SourceFile[],
  packages: string[],
): Description {
  const checker = program.getTypeChecker();
  const isOwn = (node: TypeScript.Node): boolean =>
    !ts.isSourceFile(node) &&
    packages.some((name) => node.getSourceFile().fileName.startsWith(`/node_modules/${name}/`));
  const exports: Description["exports"] = {};
  const used = new Map<string, Declaration>();
  const visit = (node: TypeScript.Node): void => {
    if (ts.isImportDeclaration(node)) {
      const module = checker.getSymbolAtLocation(node.moduleSpecifier);
      if (module)
        exports[node.moduleSpecifier.getText().slice(1, -1)] = checker
          .getExportsOfModule(module)
          .map(({ name }) => name);
      return;
    }
    const named = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    const symbol = named && named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
    const declaration = symbol?.declarations?.find(isOwn);
    if (symbol && declaration) {
      const signature = signatureOf(ts, checker, symbol, declaration);
      used.set(signature, {
        signature,
        doc: ts.displayPartsToString(symbol.getDocumentationComment(checker)) || undefined,
      });
    }
    ts.forEachChild(node, visit);
  };
  sources.forEach(visit);
  return { exports, declarations: [...used.values()] };
}
