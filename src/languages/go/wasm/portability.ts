/** What a program's text shows of its tie to a platform. Only what is known to be the same everywhere is let through. */
import { field, type SyntaxNode } from "../../syntax.ts";

const PORTABLE_PACKAGES = new Set(
  `bufio bytes cmp compress/flate compress/gzip container/heap container/list container/ring context crypto/hmac
  crypto/md5 crypto/rand crypto/sha1 crypto/sha256 crypto/sha512 crypto/subtle encoding encoding/base32 encoding/base64
  encoding/binary encoding/csv encoding/gob encoding/hex encoding/json encoding/xml errors fmt go/ast go/constant
  go/format go/parser go/printer go/scanner go/token hash hash/adler32 hash/crc32 hash/crc64 hash/fnv html html/template
  io io/fs io/ioutil iter log log/slog maps math math/big math/bits math/cmplx math/rand math/rand/v2 net/netip net/url
  os path path/filepath reflect regexp runtime slices sort strconv strings structs sync sync/atomic testing/fstest
  testing/iotest text/scanner text/tabwriter text/template time unicode unicode/utf16 unicode/utf8 unique unsafe`.split(
    /\s+/,
  ),
);

/** The portable names of the packages that have others too. */
const PORTABLE_NAMES = new Map([
  ["os", /^(Stdout|Stderr|Exit|Err[A-Z]\w+|Is(Exist|NotExist|Permission|Timeout)|File(Info|Mode)?|(Path|Link)Error)$/],
  ["runtime", /^(Error|Goexit|Gosched|KeepAlive|PanicNilError|TypeAssertionError)$/],
  ["unsafe", /^(Sizeof|Alignof|Offsetof)$/],
  // These show the sign and bits of a NaN, which the processor chooses.
  ["math", /^(?!(Float(32|64)bits|Signbit|Copysign)$)/],
  ["time", /^(?!LoadLocation$)/],
  ["path/filepath", /^(?!Abs$)/],
]);

/** Methods of reflect.Value that give an address. They are inlined, so no tripwire can be laid in them. */
const ADDRESS_METHODS = new Set(["Pointer", "UnsafeAddr", "UnsafePointer", "InterfaceData"]);

interface Import {
  path: string;
  name: string;
}

function importsOf(root: SyntaxNode): Import[] {
  return root.descendantsOfType("import_spec").map((spec) => {
    const path = field(spec, "path")?.text.slice(1, -1) ?? "";
    return { path, name: field(spec, "name")?.text ?? path.slice(path.lastIndexOf("/") + 1) };
  });
}

/** Each `a.b`, whether a value or a type. */
function selectionsOf(root: SyntaxNode): { from: string; name: string }[] {
  return root.descendantsOfType(["selector_expression", "qualified_type"]).map((node) => ({
    from: (field(node, "operand") ?? field(node, "package"))?.text ?? "",
    name: (field(node, "field") ?? field(node, "name"))?.text ?? "",
  }));
}

/** What ties one file of a program to its platform, as a clause that follows "it". A run shows any use of the `watched` packages. */
export function platformTieIn(root: SyntaxNode, standardImports: string[], watched: string[] = []): string | undefined {
  const foreign = standardImports.find((path) => !PORTABLE_PACKAGES.has(path));
  if (foreign) return `imports ${foreign}, which may depend on the platform`;
  if (root.hasError) return "has syntax that doesit can't check for ties to the platform";
  const imports = importsOf(root);
  const selections = selectionsOf(root);
  for (const { path, name } of imports) {
    const portable = PORTABLE_NAMES.get(path);
    if (!portable || watched.includes(path)) continue;
    if (name === ".") return `imports ${path} with a dot, and some of its names depend on the platform`;
    const used = selections.find((selection) => selection.from === name && !portable.test(selection.name));
    if (used) return `uses ${path}.${used.name}, which depends on the platform`;
  }
  const readsAddress = selections.some(
    ({ from, name }) => ADDRESS_METHODS.has(name) && !imports.some((imported) => imported.name === from),
  );
  return readsAddress && standardImports.includes("reflect") ? "reads an address" : undefined;
}

const WINDOWS_DEVICE = /(^|\/)(con|prn|aux|nul|com\d|lpt\d)([./]|$)/i;

/** A name that would not be a file of its own on macOS or Windows. */
export function unportableName(names: string[]): string | undefined {
  const folded = names.map((name) => name.toLowerCase());
  return names.find((name, index) => WINDOWS_DEVICE.test(name) || folded.indexOf(name.toLowerCase()) < index);
}
