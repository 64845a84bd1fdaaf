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
];

export function importedPaths(root: SyntaxNode): string[] {
  return root.descendantsOfType("import_spec").map((spec) => spec.childForFieldName("path")?.text.slice(1, -1) ?? "");
}

function declaredNames(root: SyntaxNode): Set<string> {
  const named = root.descendantsOfType(DECLARERS).flatMap((node) => node.childrenForFieldName("name"));
  const assigned = root
    .descendantsOfType(["short_var_declaration", "range_clause"])
    .flatMap((node) => node.childForFieldName("left")?.namedChildren ?? []);
  return new Set([...named, ...assigned].map((node) => node.text));
}

/** The paths of the standard packages that the code refers to, sorted. */
export function usedStandardPackages(root: SyntaxNode): string[] {
  const declared = declaredNames(root);
  const paths = root
    .descendantsOfType(["selector_expression", "qualified_type"])
    .map((node) => node.firstChild?.text ?? "")
    .filter((name) => !declared.has(name))
    .flatMap((name) => STANDARD_PACKAGES.get(name) ?? []);
  return [...new Set(paths)].sort();
}

export function importDeclaration(paths: string[]): string {
  if (paths.length <= 1) return paths.map((path) => `import "${path}"\n\n`).join("");
  return `import (\n${paths.map((path) => `\t"${path}"\n`).join("")})\n\n`;
}
