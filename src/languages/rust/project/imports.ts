import { field, type Parse, type SyntaxNode } from "../../syntax.ts";
import { tokensOf } from "../words.ts";

/** A project's own would hide the prelude's, which is what a program that imports none means. */
const PRELUDE = /^(Result|Option|Box|String|Vec|Iterator|Default|From|Into|Ok|Err|Some|None)$/;

/** The first words of a program's paths, and the crates that it declares. Any crate that it uses is among them. */
export function pathHeadsOf(root: SyntaxNode): string[] {
  const tokens = tokensOf(root).map(({ text }) => text);
  const modules = root.descendantsOfType("mod_item").map((node) => field(node, "name")?.text);
  return tokens.filter((text, index) => {
    const [earlier = "", before = "", after] = [tokens[index - 2], tokens[index - 1], tokens[index + 1]];
    if (before === "::") return after === "::" && (earlier === "use" || !/^[\w>]/.test(earlier));
    return !modules.includes(text) && (before === "use" || before === "crate" || (after === "::" && before !== "."));
  });
}

/** The types that a crate's root declares or gives out by name. */
function typesAtTop(root: SyntaxNode): string[] {
  const open = root.namedChildren.filter((node) => node.firstNamedChild?.text === "pub");
  const names = open.flatMap((node) => {
    if (node.type !== "use_declaration") return field(node, "name")?.text ?? [];
    const tokens = tokensOf(node).map(({ text }) => text);
    return tokens.filter((_, index) => /^[;,}]$/.test(tokens[index + 1] ?? ""));
  });
  return names.filter((name) => /^[A-Z]/.test(name) && !PRELUDE.test(name));
}

/** The capitalised names that a program uses bare, and neither declares nor imports. None if it imports a glob. */
function unknownTypesIn(root: SyntaxNode): string[] {
  if (root.descendantsOfType("use_wildcard").length > 0) return [];
  const tokens = tokensOf(root);
  const imported = root.descendantsOfType("use_declaration").flatMap(tokensOf);
  const declared = tokens.filter(
    (token) =>
      /_item$|^(enum_variant|type_parameter)$/.test(token.parent?.type ?? "") &&
      field(token.parent, "name")?.id === token.id,
  );
  const known = new Set([...imported, ...declared].map(({ text }) => text));
  const bare = tokens.filter(({ text }, index) => /^[A-Z]\w*$/.test(text) && tokens[index - 1]?.text !== "::");
  return [...new Set(bare.map(({ text }) => text))].filter((name) => !known.has(name));
}

/** `libraries` has the text of the root file of each of the project's crates. */
export function withProjectImports(
  code: string,
  libraries: Map<string, string>,
  edition: string,
  parse: Parse,
): string {
  const cratesOf = (type: string): string[] =>
    [...libraries].flatMap(([name, text]) => (parse(text, typesAtTop).includes(type) ? name : []));
  const uses = parse(code, unknownTypesIn).flatMap((type) => {
    const [crate, other] = cratesOf(type);
    return crate && !other ? `use ${crate}::${type};\n` : [];
  });
  // As rustdoc does for a doctest.
  const heads = edition === "2015" ? new Set(parse(uses.join("") + code, pathHeadsOf)) : [];
  const undeclared = [...heads].filter((name) => libraries.has(name) && !code.includes(`extern crate ${name}`));
  const added = [...undeclared.map((name) => `extern crate ${name};\n`), ...uses].join("");
  if (!added) return code;
  const start = parse(
    code,
    (root) => root.namedChildren.find(({ type }) => type !== "inner_attribute_item")?.startIndex,
  );
  const rest = code.slice(start);
  return `${code.slice(0, start ?? 0)}${added}${rest.startsWith("use ") ? "" : "\n"}${rest}`;
}
