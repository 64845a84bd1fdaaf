import { type Scan, scanTree } from "../scan.ts";
import { chunksOf, type Piece, type Sketch, splitBody } from "../sketch.ts";
import type { Parse, SyntaxNode } from "../syntax.ts";
import { declaredNames } from "./imports.ts";

const LEXICON = {
  comments: ["comment"],
  literals: ["interpreted_string_literal", "raw_string_literal", "rune_literal"],
  directive: /^\/\/go:(embed|linkname|debug)/,
};
const DECLARATION = /^\s*(\/\/go:.*\s*)?(type\b|const\b|func\s+\w|func\s*\([^()]*\)\s*\w+\s*[([])/;
const VARIABLE = /^\s*(\/\/go:.*\s*)?var\b/;
const MAIN = /^\s*func\s+main\s*\(\s*\)\s*\{[\s\S]*\}$/;
/** Documents show a type by itself, which needs a name to be a declaration. */
const BARE_TYPE = /^\s*(?=(struct|interface)\s*\{\n[^{}]*\}$)/;

export function scanGo(code: string, parse: Parse): Scan {
  return parse(code, (root) => scanTree(root, code, LEXICON));
}

/** The grammar takes only a type after `new`, but Go 1.26 takes an expression too, as any other call does. */
export function withNewOfExpression(parse: Parse): Parse {
  const isSound = (text: string): boolean => parse(text, (root) => !root.hasError);
  return (code, read) => {
    const asCall = code.replace(/\bnew\(/g, "New(");
    return parse(asCall !== code && !isSound(code) && isSound(asCall) ? asCall : code, read);
  };
}

function topLevelNames(node: SyntaxNode): SyntaxNode[] {
  if (node.type === "short_var_declaration") return node.childForFieldName("left")?.namedChildren ?? [];
  if (/^(var|const|type)_(declaration|spec_list)$/.test(node.type)) return node.namedChildren.flatMap(topLevelNames);
  return /_spec$|^type_alias$|^function_declaration$/.test(node.type) ? node.childrenForFieldName("name") : [];
}

export function isFieldKey(node: SyntaxNode): boolean {
  const element = node.parent?.parent;
  return element?.type === "keyed_element" && element.firstChild?.startIndex === node.startIndex;
}

function pieceOf(text: string, parse: Parse): Piece {
  return parse(`${text}\n`, (root) => {
    const local = declaredNames(root);
    const method = root.namedChildren.find(({ type }) => type === "method_declaration");
    const name = method?.childForFieldName("name")?.text ?? "";
    const type = method?.childForFieldName("receiver")?.descendantsOfType("type_identifier")[0]?.text;
    const names = root.descendantsOfType(["identifier", "type_identifier", "package_identifier"]);
    return {
      text,
      declares: type ? [`${type}.${name}`] : root.namedChildren.flatMap(topLevelNames).map((node) => node.text),
      uses: names.filter((node) => !local.has(node.text) && !isFieldKey(node)).map((node) => node.text),
      members: root.descendantsOfType("field_identifier").map((node) => node.text),
      // fmt calls String and Error without their being mentioned.
      attached: type ? { type, members: name === "String" || name === "Error" ? [] : [name] } : undefined,
      wellFormed: !root.hasError && !/^\s*func\b[^{]*$/.test(text),
    };
  });
}

export function sketchGo(code: string, parse: Parse): Sketch {
  const chunks = (text: string): string[] =>
    chunksOf(scanGo(text, parse), (line) => /(?<![+-])[-+*/,.=|&]$|^\/\/go:|^\w+:$/.test(line));
  const sketch: Sketch = { imports: [], declarations: [], statements: [] };
  const pieces: Piece[] = [];
  for (const chunk of chunks(code)) {
    const unit = /^\s*package\s+(\w+);?$/.exec(chunk)?.[1];
    if (unit) sketch.unit = unit;
    else if (/^\s*import\b/.test(chunk)) {
      sketch.imports.push(...(chunk.replace("import", "").match(/(?:[\w.]+ +)?"[^"\n]*"/g) ?? []));
    } else if (MAIN.test(chunk) && !sketch.entry) {
      sketch.entry = "func main()";
      sketch.statements = chunks(splitBody(chunk).body).map((text) => pieceOf(text, parse));
    } else pieces.push(pieceOf(chunk.replace(BARE_TYPE, "type T "), parse));
  }
  // Beside a package clause or a main function, everything was meant to stand where it does.
  if (sketch.entry || sketch.unit) return { ...sketch, declarations: pieces };
  const declarations = pieces.filter(({ text }) => DECLARATION.test(text));
  const onlyDeclares = pieces.every(({ text }) => DECLARATION.test(text) || VARIABLE.test(text));
  const isGlobal = ({ text, declares }: Piece): boolean =>
    VARIABLE.test(text) && (onlyDeclares || declarations.some(({ uses }) => uses.some((n) => declares.includes(n))));
  for (const piece of pieces) {
    (declarations.includes(piece) || isGlobal(piece) ? sketch.declarations : sketch.statements).push(piece);
  }
  return sketch;
}
