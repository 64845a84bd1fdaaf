import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { type Mismatch, mismatchEdit } from "../../lookups/mismatches.ts";
import { isLiteral, staticType } from "../../lookups/static-types.ts";
import { type Mend, quoted } from "../../lookups/two-sides.ts";
import { holderOf } from "../../lookups/variable-uses.ts";
import { declarationOf } from "../../names.ts";

const NUMBER = String.raw`(u?int\d*|float\d*|byte|rune)`;

function misuse(has: string, wants: string): string {
  return String.raw`\((\w.* of type ${has}|untyped ${has} (constant|value).*)\) as ${wants} value`;
}

function respell(value: SyntaxNode, { has, wants }: Mismatch): Mend | undefined {
  const given = staticType(value) ?? has;
  const broken = `${quoted(value)} has the ${isLiteral(value) ? "default " : ""}type ${quoted(given)} where ${quoted(wants)} is needed, and it is not turned into one for you.`;
  if (wants === "string") {
    const text = `fmt.Sprint(${value.text})`;
    return {
      replacements: [replace(value, text)],
      sound: `${quoted(text)} writes the value out as text, which gives the \`string\` that is needed.`,
      broken,
    };
  }
  const holder = holderOf(value);
  const { node, type, value: first } = declarationOf(holder) ?? {};
  if (!holder || !node) return undefined;
  const sound = `${quoted(holder)} has the interface type \`any\`, so it can hold ${quoted(value)} or a value of any other type.`;
  if (type && node.type === "var_spec") return { replacements: [replace(type, "any")], sound, broken };
  if (!first || node.type !== "short_var_declaration" || first.parent?.namedChildCount !== 1) return undefined;
  return {
    replacements: [replace(node, `var ${holder.text} any = ${first.text}`)],
    sound,
    broken: `${quoted(node)} gives ${quoted(holder)} the type ${quoted(wants)} for good, so it can't take ${quoted(value)} later.`,
  };
}

export const rule: Rule = {
  title: "Strings, numbers and booleans don't mix",
  text: "A variable, parameter or result keeps the one type that it was declared with, and Go never turns a string, a number or a boolean into one of the others by itself.",
  link: "https://go.dev/ref/spec#Assignability",
  terms: ["statically typed", "static typing", "strconv"],
  error: {
    codes: ["IncompatibleAssign"],
    message: new RegExp(
      [misuse(NUMBER, "(string|bool)"), misuse("(string|bool)", `(${NUMBER}|string|bool)`)].join("|"),
    ),
  },
  example: 'n := 1\nn = "one"\nfmt.Println(n)',
  edits: [mismatchEdit({ code: 'n := 1\nn = "one"\nfmt.Println(n)', becomes: "var n any" }, respell)],
};
