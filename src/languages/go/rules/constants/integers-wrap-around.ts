import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { calleeName, callTaking } from "../../lookups/signatures.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { declarationOf, usesOf } from "../../names.ts";

const NARROW = ["int8", "uint8", "byte", "int16", "uint16", "int32", "uint32", "uint"];

function isSum(use: SyntaxNode): boolean {
  const owner = use.parent?.type === "expression_list" ? use.parent.parent : use.parent;
  return (
    /^(inc|dec)_/.test(owner?.type ?? "") || ["+", "-", "*", "+=", "-="].includes(field(owner, "operator")?.text ?? "")
  );
}

/** What is true of the program's other narrow variables, whether or not their results are in range. */
function others(name: SyntaxNode): string {
  return name.tree.rootNode
    .descendantsOfType("var_spec")
    .flatMap((spec) => declarationOf(field(spec, "name")) ?? [])
    .filter((each) => each.name.id !== name.id && NARROW.includes(each.type?.text ?? "") && usesOf(each).some(isSum))
    .map(
      (each) =>
        ` Arithmetic on ${quoted(each.name)} stays in ${quoted(each.type)}, and wraps at the ends of that range.`,
    )
    .join("");
}

function widen({ name, type }: Captures, { root }: Subject): Change | undefined {
  const variable = declarationOf(name);
  if (!variable || !type || !NARROW.includes(type.text)) return undefined;
  const uses = usesOf(variable);
  const isPrinted = (use: SyntaxNode): boolean => /^(fmt\.P|p)rintln$/.test(calleeName(callTaking(use)));
  // Anything that shows the type, or works on its bits, would differ without any wrapping.
  const showsType = ["%T", "reflect.", "unsafe.", "^"].some((sign) => root.text.includes(sign));
  if (showsType || !uses.some(isSum) || !uses.every((use) => isSum(use) || isPrinted(use))) return undefined;
  return {
    replacements: [replace(type, "int")],
    before: `${quoted(name)} has type ${quoted(type)}, and the arithmetic on it goes out of that type's range, so it wraps around.${others(variable.name)}`,
    after: `${quoted(name)} is an \`int\`, which has room for the result, so it does not wrap around.${others(variable.name)}`,
  };
}

export const rule: Rule = {
  title: "Integers wrap around at run time",
  text: "Arithmetic on an integer variable stays in the variable's type. A result that is out of range wraps around silently, with no panic and no widening.",
  link: "https://go.dev/ref/spec#Integer_overflow",
  terms: ["overflow", "wrap around", "wraps around", "wraparound", "underflow"],
  edits: [
    {
      query: "(var_spec . name: (_) @name . type: (type_identifier) @type)",
      expects: "other-output",
      change: widen,
      example: { code: "var level uint8 = 255\nlevel++\nfmt.Println(level)", becomes: "level int" },
    },
  ],
};
