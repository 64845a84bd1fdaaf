import type { SyntaxNode } from "../syntax.ts";

/** Standard packages that code may use without importing. Where two share a name, the commoner one is here. */
const STANDARD_PACKAGES = new Map(
  `bufio bytes cmp container/heap container/list container/ring context crypto/md5 crypto/sha1 crypto/sha256
  database/sql encoding/base64 encoding/binary encoding/csv encoding/gob encoding/hex encoding/json encoding/xml errors
  flag fmt hash/fnv io io/fs io/ioutil iter log log/slog maps math math/big math/bits math/cmplx math/rand net net/http
  net/netip net/url os os/exec path path/filepath reflect regexp runtime runtime/debug slices sort strconv strings
  structs sync sync/atomic testing text/tabwriter text/template time unicode unicode/utf16 unicode/utf8 unique unsafe`
    .split(/\s+/)
    .map((path) => [path.slice(path.lastIndexOf("/") + 1), path]),
);

const DECLARERS = [
  "var_spec",
  "const_spec",
  "parameter_declaration",
  "variadic_parameter_declaration",
  "function_declaration",
  "type_spec",
  "type_alias",
  "type_parameter_declaration",
];

export function importedPaths(root: SyntaxNode): string[] {
  return root.descendantsOfType("import_spec").map((spec) => spec.childForFieldName("path")?.text.slice(1, -1) ?? "");
}

export function declaredNames(root: SyntaxNode): Set<string> {
  const named = root.descendantsOfType(DECLARERS).flatMap((node) => node.childrenForFieldName("name"));
  const assigned = root
    .descendantsOfType(["short_var_declaration", "range_clause", "receive_statement", "type_switch_statement"])
    .flatMap((node) => (node.childForFieldName("left") ?? node.childForFieldName("alias"))?.namedChildren ?? []);
  return new Set([...named, ...assigned].map((node) => node.text));
}

/** The names before a dot that the code does not declare, which can only be packages. */
export function qualifiers(root: SyntaxNode): Set<string> {
  const declared = declaredNames(root);
  const names = root
    .descendantsOfType(["identifier", "package_identifier", "type_identifier"])
    .filter((node) => node.nextSibling?.type === ".")
    .map((node) => node.text);
  return new Set(names.filter((name) => !declared.has(name)));
}

/** The import specs of the standard packages that have these names. */
export function standardImports(names: Iterable<string>): string[] {
  return [...names].flatMap((name) => STANDARD_PACKAGES.get(name) ?? []).map((path) => `"${path}"`);
}

/** The name by which code refers to the package of an import spec. */
export function importedName(spec: string): string {
  return /^[\w.]+/.exec(spec)?.[0] ?? /([^/"]+)"$/.exec(spec.replace(/[/.]v\d+"$/, '"'))?.[1] ?? "";
}

export function importDeclaration(specs: string[]): string {
  const sorted = [...new Set(specs)].sort();
  if (sorted.length <= 1) return sorted.map((spec) => `import ${spec}\n\n`).join("");
  return `import (\n${sorted.map((spec) => `\t${spec}\n`).join("")})\n\n`;
}
