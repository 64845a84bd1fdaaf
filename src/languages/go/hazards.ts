import { splitTxtar } from "../../text/txtar.ts";
import type { Hazard } from "../language.ts";
import type { Parse, SyntaxNode } from "../syntax.ts";
import { dependsOnEvaluationOrder } from "./evaluation-order.ts";
import { importedPaths } from "./imports.ts";
import { scanGo } from "./sketch.ts";

export const PRINTING = /\bfmt\.F?[pP]rint|(?<![.\w])print(ln)?\(|\bos\.Stdout\b/;

const OUTSIDE_PACKAGES: [RegExp, string][] = [
  [/^(math|crypto)\/rand|^hash\/maphash/, "uses random numbers"],
  [/^(net|net\/http.*|net\/rpc|database\/sql)$/, "uses the network"],
  [/^(os\/.*|syscall|plugin|flag)$/, "depends on its environment"],
];
const OUTSIDE_CALLS: [RegExp, string][] = [
  [/\bos\.Stdin\b|\bfmt\.Scan/, "reads stdin"],
  [/\bos\.(Args|\w*[eE]nv\w*|Get\w+|Hostname|User\w+|Executable|TempDir)\b/, "depends on its environment"],
  [/\bos\.(?!Std|Exit|Err|Is|File\b|PathError)|\bioutil\.(\w+File|\w+Dir)|\bfilepath\.(Abs|Glob|Walk)/, "uses files"],
  [/\btime\.(Now|Since|Until|Local|LoadLocation)\b|\.Local\(\)/, "reads the clock"],
  [/\bruntime\.(Num\w+|GO\w+|Version|Caller\w*|Stack|ReadMemStats)\b/, "depends on the machine"],
];
const ARITHMETIC_PACKAGE = /^(regexp|math\/(big|bits|cmplx)|encoding\/(binary|hex|base\d+)|crypto\/.*|hash\/.*)$/;
const ARITHMETIC_CALL = /\bmath\.(Sin|Cos|Tan|A(sin|cos|tan)|Log|Exp|Pi)/;

/** A slice that `append` may have grown has spare room of unknown size, which two later appends may or may not share. */
function dependsOnGrowth(masked: string): boolean {
  if (/\bcap\(/.test(masked) && /\bappend\(|\bslices\.(Grow|Clone|Insert)|\[\](byte|rune)\(/.test(masked)) {
    return true;
  }
  const grown = new Set<string>();
  for (const [, target = "", source = ""] of masked.matchAll(/(\w+) :?= append\((\w+)\b/g)) {
    if (target !== source && grown.has(source)) return true;
    const hasKnownRoom = new RegExp(`\\b${source} :?= make\\([^,\\n]+,[^,\\n]+,`).test(masked);
    if (!hasKnownRoom) grown.add(target);
  }
  return false;
}

function unknowableIn(root: SyntaxNode, code: string, masked: string): string | undefined {
  if (/%p/.test(code) || /\buintptr\(|\.(Pointer|UnsafeAddr)\(\)/.test(masked)) return "depends on an address";
  if (/struct ?\{\}/.test(masked) && /&\w+(\{\})? [!=]= &/.test(masked)) return "compares addresses of no size";
  if (dependsOnGrowth(masked)) return "depends on how much `append` grows a slice";
  if (dependsOnEvaluationOrder(root)) return "depends on an order of evaluation that Go leaves open";
  const calculates = ARITHMETIC_CALL.test(masked) || importedPaths(root).some((path) => ARITHMETIC_PACKAGE.test(path));
  return calculates ? "needs arithmetic that can't be done in the head" : undefined;
}

export function goHazard(archive: string, parse: Parse): Hazard | undefined {
  const files = splitTxtar(archive, "main.go").filter(({ name }) => name.endsWith(".go"));
  const code = files.map(({ text }) => text).join("\n");
  const { masked } = scanGo(code, parse);
  return parse(code, (root): Hazard | undefined => {
    const paths = importedPaths(root);
    const outside =
      OUTSIDE_PACKAGES.find(([pattern]) => paths.some((path) => pattern.test(path))) ??
      OUTSIDE_CALLS.find(([pattern]) => pattern.test(masked));
    if (outside) return { kind: "outside", detail: outside[1] };
    const unknowable = unknowableIn(root, code, masked);
    if (unknowable) return { kind: "unknowable", detail: unknowable };
    const walksMap = /\bmap\[/.test(masked) && /\brange\b|\bmaps\.|\.Map(Keys|Range)\(/.test(masked);
    if (walksMap || /\bsync\.Map\b/.test(masked))
      return { kind: "suspect", detail: "may depend on the order of a map" };
    return /\b(go|select)\s|\.Go\(/.test(masked) ? { kind: "suspect", detail: "may depend on timing" } : undefined;
  });
}
