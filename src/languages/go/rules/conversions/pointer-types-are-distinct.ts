import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { type Mismatch, mismatchEdit } from "../../lookups/mismatches.ts";
import { conversionOf, staticType } from "../../lookups/static-types.ts";
import { breaking, type Mend, quoted, type Sides } from "../../lookups/two-sides.ts";
import { isNumber, spelledOut } from "../../lookups/type-definitions.ts";
import { holderOf } from "../../lookups/variable-uses.ts";
import { wantedType } from "../../lookups/wanted-type.ts";
import { declarationOf } from "../../names.ts";

function sides(value: SyntaxNode, has: string, wants: string): Sides {
  return {
    sound: `${quoted(value)} is converted to ${quoted(wants)}, which is allowed since both pointers lead to the same underlying type.`,
    broken: `${quoted(value)} has type ${quoted(has)}, not ${quoted(wants)}, and pointers to different types are not assignable, however alike those types are.`,
  };
}

function dropConversion({ call }: Captures): Change | undefined {
  const { type, operand } = conversionOf(call) ?? {};
  const has = staticType(operand);
  if (!call || !type || !operand || !has?.startsWith("*") || wantedType(call) !== type) return undefined;
  return breaking([replace(call, operand.text)], sides(operand, has, type));
}

function convert(node: SyntaxNode, { has, wants }: Mismatch): Mend {
  return { replacements: [replace(node, `(${wants})(${node.text})`)], ...sides(node, has, wants) };
}

function redeclare(node: SyntaxNode, { has, wants }: Mismatch): Mend | undefined {
  const root = node.tree.rootNode;
  const [from, to] = [has, wants].map((pointer) => spelledOut(root, pointer.slice(1)));
  const holder = holderOf(node);
  const type = declarationOf(holder)?.type;
  if (type?.text !== wants || from === to || !isNumber(root, from) || !isNumber(root, to)) return undefined;
  return {
    replacements: [replace(type, has)],
    sound: `${quoted(node)} has type ${quoted(has)}, exactly the type that ${quoted(holder)} is declared with.`,
    broken: `${quoted(node)} has type ${quoted(has)} and ${quoted(holder)} has type ${quoted(wants)}. The numbers could be converted, but pointers to them can be neither assigned nor converted.`,
  };
}

function row(value: string): string {
  return `type row []int\ncells := []int{1}\nvar p *row = ${value}\nfmt.Println(p)`;
}

export const rule: Rule = {
  title: "Pointers to different types are not assignable",
  text: "Pointer types are assignable only if they point to identical types. If the types pointed to merely have the same underlying type, convert: `(*T)(p)`.",
  link: "https://go.dev/ref/spec#Conversions",
  terms: ["pointer type", "underlying type", "assignab"],
  error: { codes: ["IncompatibleAssign"], message: /of type \*.*\) as \*/ },
  edits: [
    {
      query: "(call_expression) @call",
      expects: "fails",
      change: dropConversion,
      example: { code: row("(*row)(&cells)"), becomes: "= &cells" },
    },
    mismatchEdit({ code: row("&cells"), becomes: "(*row)(&cells)" }, convert),
    mismatchEdit({ code: "n := 1\nvar p *int64 = &n\nfmt.Println(p)", becomes: "p *int =" }, redeclare),
  ],
};
