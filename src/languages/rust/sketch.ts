import { indented, type Scan, scanTree } from "../scan.ts";
import { chunksOf, mainFunction, type Piece, paragraphs, type Sketch, splitBody } from "../sketch.ts";
import { field, matchesOf, type Parse, type SyntaxNode } from "../syntax.ts";
import { errorTypeOf } from "./rustdoc.ts";

const LEXICON = {
  comments: ["line_comment", "block_comment"],
  literals: ["string_literal", "raw_string_literal", "char_literal"],
};
const ITEM =
  /^\s*(#!?\[.*\]\s*)*(pub(\(.*?\))?\s+)?((unsafe|async|extern( "\w+")?)\s+)*(fn|struct|enum|union|trait|impl|mod|type|const|static|macro_rules|crate)\b/;
const MAIN = /^\s*(pub\s+)?fn\s+main\s*\(\s*\)[^{]*\{[\s\S]*\}$/;

const OWN_NAMES = `[(enum_variant name: (_) @name) (type_parameter name: (_) @name) (struct_item name: (_) @name)
  (enum_item name: (_) @name) (trait_item name: (_) @name) (mod_item name: (_) @name) (associated_type name: (_) @name)
  (type_item name: (_) @name) (use_declaration (_ name: (_) @name)) (use_list (identifier) @name)]`;

/** Standard names that code may use without importing them. */
const STANDARD_NAMES = new Map(
  `any::Any borrow::Cow cell::Cell cell::RefCell cmp::Ordering collections::BTreeMap collections::BTreeSet
  collections::BinaryHeap collections::HashMap collections::HashSet collections::VecDeque fmt fmt::Debug fmt::Display
  fmt::Formatter marker::PhantomData mem ops::Add ops::Deref ops::DerefMut ops::Index ops::Mul ops::Sub pin::Pin ptr
  rc::Rc rc::Weak str::FromStr sync::Arc sync::Mutex sync::RwLock sync::mpsc thread time::Duration`
    .split(/\s+/)
    .map((path) => [path.split("::").at(-1), `use std::${path};`]),
);

export function scanRust(code: string, parse: Parse): Scan {
  return parse(code, (root) => scanTree(root, code, LEXICON));
}

/** A body may end in an expression, so the code is tried as one. */
export function parsesAsRust(code: string, parse: Parse): boolean {
  return parse(`fn main() {\n${code}\n}`, (root) => !root.hasError);
}

function namesIn(node: SyntaxNode | null | undefined): string[] {
  return node?.descendantsOfType(["identifier", "type_identifier"]).map(({ text }) => text) ?? [];
}

/** The variables that a pattern binds. Those in capitals are variants and types. */
function boundBy(node: SyntaxNode): string[] {
  const pattern = node.type === "closure_parameters" ? node : node.childForFieldName("pattern");
  return namesIn(pattern).filter((name) => /^[a-z_]/.test(name));
}

function pieceOf(text: string, parse: Parse): Piece {
  return parse(text, (root) => {
    const top = root.namedChildren.find(({ type }) => type !== "attribute_item");
    const [type] = top?.type === "impl_item" ? namesIn(top.childForFieldName("type")) : [];
    const trait = top?.childForFieldName("trait")?.text;
    const methods = root.descendantsOfType("function_item").flatMap((node) => namesIn(node.childForFieldName("name")));
    const own = top?.type === "let_declaration" ? boundBy(top) : namesIn(top?.childForFieldName("name"));
    const binders = [
      "let_declaration",
      "let_condition",
      "parameter",
      "closure_parameters",
      "for_expression",
      "match_arm",
    ];
    const local = new Set(root.descendantsOfType(binders).flatMap(boundBy));
    const interpolated = [...text.matchAll(/\{(\w+)[}:]/g)].map(([, name = ""]) => name);
    const names = [...namesIn(root), ...interpolated];
    return {
      text,
      declares: type ? (trait ? [trait] : methods).map((name) => `${type}.${name}`) : own,
      uses: names.filter((name) => !local.has(name)),
      // Inside a macro's arguments, a method's name is a plain identifier.
      members: [...names, ...root.descendantsOfType("field_identifier").map((node) => node.text)],
      attached: type ? { type, members: trait ? [] : methods } : undefined,
      wellFormed: !root.hasError,
    };
  });
}

export function sketchRust(code: string, parse: Parse): Sketch {
  const chunks = (text: string): string[] =>
    chunksOf(scanRust(text, parse), (line, next) => !/[;}]$/.test(line) || /^(else\b|\.)/.test(next));
  const sketch: Sketch = { imports: [], declarations: [], statements: [] };
  const attributes = parse(code, (root) =>
    root.namedChildren.filter(({ type }) => type === "inner_attribute_item").map(({ text }) => text),
  );
  // As in rustdoc, a crate's attributes stay outside `main`. Those that only silence warnings change no answer.
  sketch.imports.push(
    ...attributes.filter((text) => !/^#!\[allow\(((unused\w*|dead_code|clippy::\w+),? ?)+\)\]$/.test(text)),
  );
  const all = chunks(attributes.reduce((rest, text) => rest.replace(text, ""), code));
  const main = all.find((chunk) => MAIN.test(chunk));
  for (const chunk of all) {
    if (chunk === main) {
      const { head, body } = splitBody(chunk);
      sketch.entry = head;
      sketch.statements = chunks(body).map((text) => pieceOf(text, parse));
    } else if (/^\s*use\s/.test(chunk)) sketch.imports.push(chunk.trim());
    else (main || ITEM.test(chunk) ? sketch.declarations : sketch.statements).push(pieceOf(chunk, parse));
  }
  const error = main ? undefined : errorTypeOf(sketch.statements.at(-1)?.text ?? "", parse);
  if (!error) return sketch;
  const statements = sketch.statements.with(-1, pieceOf("Ok(())", parse));
  return { ...sketch, statements, entry: `fn main() -> Result<(), ${error}>` };
}

export function callOf({ declarations }: Sketch, call: string, parse: Parse): string | undefined {
  return parse(paragraphs(declarations.map(({ text }) => text)), (root) => {
    const callee = root.namedChildren.find(
      (node) => node.type === "function_item" && call.startsWith(`${field(node, "name")?.text}(`),
    );
    if (!callee || call.endsWith("()") !== (field(callee, "parameters")?.namedChildCount === 0)) return undefined;
    return field(callee, "return_type") ? `println!("{:?}", ${call});` : `${call};`;
  });
}

export function assembleRust(sketch: Sketch, neighbours: Sketch[], parse: Parse): string {
  const pieces = [...sketch.declarations, ...sketch.statements];
  const body = [
    ...sketch.declarations.map(({ text }) => text),
    mainFunction(sketch.entry ?? "fn main()", sketch.statements),
  ];
  const inner = parse(body.join("\n"), (root) => matchesOf(root, OWN_NAMES).map(({ name }) => name?.text));
  const declared = new Set([...pieces.flatMap(({ declares }) => declares), ...inner]);
  const imports = new Set(sketch.imports);
  const elsewhere = neighbours.flatMap((neighbour) => neighbour.imports);
  // Only the first name of a path needs importing, and only if it is a module or a type.
  const heads = scanRust(body.join("\n"), parse).masked.replace(/#\[.*\]/g, "");
  for (const [name] of heads.matchAll(/(?<![\w:.]|::)(?:[A-Z]\w*|[a-z]\w*(?=::))|(?<=[^:]:)[A-Z]\w*/g)) {
    const brings = (line: string): boolean => new RegExp(`\\b${name}(;|,|\\}|::\\{self)`).test(line);
    const line = elsewhere.find(brings) ?? STANDARD_NAMES.get(name);
    if (line && !declared.has(name) && ![...imports].some(brings)) imports.add(line);
  }
  return indented(scanRust(paragraphs([[...imports].join("\n"), ...body]), parse), "    ");
}
