/** Changes of one spot that take a Go program to the other side of a rule. */
import type { Tweak } from "../../rules.ts";
import { BEHAVIOURS } from "./behaviours.ts";
import { ERRORS } from "./errors.ts";
import { PERMISSIONS } from "./permissions.ts";

/** What stands between two parentheses, with one more pair inside at most. */
const OPERAND = String.raw`((?:[^()\n]|\([^()\n]*\))+)`;

function declaredTypes(code: string): string[] {
  return code.match(/(?<=^\t?type )\w+/gm) ?? [];
}

function withoutConversion(code: string): string {
  const type = ["u?int\\d*", "float\\d+", "string", ...declaredTypes(code)].join("|");
  const conversion = new RegExp(String.raw`(?<![\w.\]])(?:${type}|\(\*(?:${type})\))\((?!["\d])${OPERAND}\)`);
  return code.replace(conversion, "$1");
}

function withoutAssertion(code: string): string {
  return code.replace(new RegExp(String.raw`(?<=[\w\]])\.\((?!type\))${OPERAND}\)`), "");
}

function withoutTypeArguments(code: string): string {
  const generic = code.match(/(?<=^func )\w+(?=\[)/gm)?.join("|");
  return generic ? code.replace(new RegExp(String.raw`(?<!func )\b(${generic})\[[^\] ]+\]\(`), "$1(") : code;
}

function withEmbeddedLiteral(code: string): string {
  return code.replace(/^type (\w+) ((?:\[\]|map\[).+)\n+([\s\S]*^\t)\1$/m, "$3$2");
}

function withValueArgument(code: string): string {
  const [head, name, parameters = ""] = /^func (\w+)\(([^()]*\*[^()]*)\).*\{\n(?:\t.*\n)+/m.exec(code) ?? [];
  if (!head) return code;
  const names = parameters.match(/\w+(?=, | \*)/g)?.join("|");
  const byValue = head.replace(new RegExp(String.raw`\(\*(${names})\)|\*(${names})\b`, "g"), "$1$2");
  return code
    .replace(head, () => byValue.replace(parameters, () => parameters.replaceAll(" *", " ")))
    .replace(new RegExp(String.raw`\b${name}\(&.*`, "g"), (call) => call.replaceAll("&", ""));
}

function withWantedResult(code: string, message: string): string {
  const [, name, has, wanted] = /use (\w+) \(value of type func\(\) (\S+)\) as func\(\) (\S+) /.exec(message) ?? [];
  return code.replace(`func ${name}() ${has} {`, () => `func ${name}() ${wanted} {`);
}

function withWrapper(code: string, message: string): string {
  const [, name, wanted] = /use (\w+) \(\w+ of type func\(\) \S+\) as func\(\) (\S+) /.exec(message) ?? [];
  const use = new RegExp(`(?<=[(,:=] ?)${name}(?=[,)}]|$)`, "m");
  return name ? code.replace(use, () => `func() ${wanted} { return ${name}() }`) : code;
}

function withNamedParameter(code: string): string {
  const [, underlying] = /^type \w+ ((?:func\(|\[\]|map\[).*)$/m.exec(code) ?? [];
  const head = code.match(/^func \w+\(.*/gm)?.find((line) => line.includes(` ${underlying})`));
  return head
    ? code.replace(head, () => `type Input ${underlying}\n\n${head.replace(` ${underlying})`, " Input)")}`)
    : code;
}

function withLiteralReceiver(code: string): string {
  const [, type, method] = /^func \(\w+ \*(\w+)\) (\w+)\(/m.exec(code) ?? [];
  const name = new RegExp(`^\\t(\\w+)(?:, \\w+)? := ${type}\\{`, "m").exec(code)?.[1];
  return code.replace(`\t${name}.${method}(`, `\t${type}{}.${method}(`);
}

/** A constant is a surprise only where it goes into a defined type. */
function withConstant(code: string, message: string): string {
  const wanted = / as (\w+) value/.exec(message)?.[1] ?? "";
  return declaredTypes(code).includes(wanted) ? code.replace(/\bvar (\w+) \w+ (= \d+)$/m, "const $1 $2") : code;
}

function withAliases(code: string, message: string): string {
  const base = /\b(u?int\d*|float\d+|string)\b/.exec(message)?.[1];
  return ERRORS.definedTypes.when.test(message)
    ? code.replace(new RegExp(`^(type \\w+) ${base}$`, "gm"), `$1 = ${base}`)
    : code;
}

function withEmbeddedName(code: string): string {
  return code.replace(/^(type \w+ struct \{\n(?:\t.*\n)*?\t)((?:\[\]|map\[).*)$/m, "type items $2\n\n$1items");
}

function withKeys(code: string, message: string): string {
  const type = /too few values in struct literal of type (\w+)/.exec(message)?.[1];
  const fields = new RegExp(`^type ${type} struct \\{\\n([^}]*)`, "m").exec(code)?.[1]?.match(/(?<=^\t)\w+/gm) ?? [];
  return code.replace(new RegExp(`(?<=\\b${type}\\{).+(?=\\})`), (values) =>
    values
      .split(", ")
      .map((value, index) => `${fields[index]}: ${value}`)
      .join(", "),
  );
}

export const TWEAKS: Tweak[] = [
  { rule: ERRORS.definedTypes, apply: withoutConversion },
  { rule: ERRORS.pointerTypes, apply: withoutConversion },
  { rule: ERRORS.mismatchedOperands, apply: withoutConversion },
  { rule: ERRORS.typedNumber, apply: (code) => code.replace(/(\bconst \w+) (= \d+)$/m, "$1 int $2") },
  { rule: ERRORS.needsAssertion, apply: withoutAssertion },
  { rule: ERRORS.staticSelector, apply: withoutAssertion },
  { rule: ERRORS.appendOperand, apply: withoutAssertion },
  { rule: ERRORS.inference, apply: withoutTypeArguments },
  { rule: ERRORS.tilde, apply: (code) => code.replace(/~(?=\w)/, "") },
  { rule: ERRORS.genericLiteral, apply: (code) => code.replace(/\bvar (\w+) ([A-Z])$/m, "$1 := $2{}") },
  { rule: ERRORS.spreadNeeded, apply: (code) => code.replace(/(?<=\w)\.\.\.\)/, ")") },
  { rule: ERRORS.spreadAlone, apply: (code) => code.replace(/\b(\w+)\.\.\.\)/, "$1[0], $1...)") },
  { rule: ERRORS.funcTypes, apply: (code) => code.replace(/\bfunc\([^()]*\) \S+ \{\s*return (\w+)\(\w*\)\s*\}/, "$1") },
  { rule: ERRORS.arrayIsNoSlice, apply: (code) => code.replace(/(?<=\w)\[:\]/, "") },
  {
    rule: ERRORS.sliceTypes,
    apply: (code) =>
      code.replace(/(\w+) := make\((\[\][\w{}.]+), len\((\w+)\)\)\n\t+for .*\n.*\n\t+\}/, "var $1 $2 = $3"),
  },
  { rule: ERRORS.embeddedLiteral, apply: withEmbeddedLiteral },
  { rule: ERRORS.methodSet, apply: (code) => code.replace(/&(?=\w+\{)/, "") },
  { rule: ERRORS.pointerToSlice, apply: (code) => code.replace(/\(\*(\w+)\)(?=\[)|(?<=range )\*(\w+)/, "$1$2") },
  { rule: ERRORS.dereferenceLast, apply: (code) => code.replace(/\(\*(\w+)\)(?=\[)/, "*$1") },
  { rule: ERRORS.addressable, apply: (code) => code.replace(/\t+(\w+) := ([\w.]+\(.*\))\n(.*&)\1\b/, "$3$2") },
  { rule: ERRORS.pointerMethod, apply: withLiteralReceiver },
  { rule: PERMISSIONS.oneUnderlying, apply: (code) => code.replace(/^(\t\w+)( \| \w+)+$/m, "$1") },
  { rule: ERRORS.bothNamed, apply: withNamedParameter },
  { rule: PERMISSIONS.wrapper, apply: withWrapper },
  { rule: PERMISSIONS.alias, apply: withAliases },
  { rule: PERMISSIONS.untypedConstant, apply: withConstant },
  { rule: PERMISSIONS.embeddedName, apply: withEmbeddedName },
  { rule: PERMISSIONS.keyedLiteral, apply: withKeys },
  { rule: PERMISSIONS.interfaceResult, apply: withWantedResult },
  {
    rule: BEHAVIOURS.receiver,
    apply: (code) => code.replace(/^(func \((\w+) )\*(?=\w+\) .*\n\t\2\.\w+( [-+*/]?= |\+\+))/m, "$1"),
  },
  {
    rule: BEHAVIOURS.structConversion,
    apply: (code) => code.replace(/(?:var (\w+) \*\w+ =|(\w+) :=) \(\*(\w+)\)\(&(\w+)\)/, "$1$2 := $3($4)"),
  },
  { rule: BEHAVIOURS.resultLost, apply: (code) => code.replace(/^\t(\w+) = (?=\1\.\w+\(|\w+\(\1[,)])/m, "\t") },
  { rule: BEHAVIOURS.sliceHeader, apply: (code) => (/ \*\[\]/.test(code) ? withValueArgument(code) : code) },
  { rule: BEHAVIOURS.sliceHeader, apply: (code) => code.replace(/^\t(\w+) = (?=\w+\(\1[,)])/m, "\t") },
  { rule: BEHAVIOURS.valueArgument, apply: (code) => (/ \*\[\]/.test(code) ? code : withValueArgument(code)) },
  {
    rule: BEHAVIOURS.rangeCopy,
    apply: (code) =>
      code.replace(/for (\w+)(?:, _)? := range (\w+) \{(\s*)\2\[\1\]/, "for _, item := range $2 {$3item"),
  },
];
