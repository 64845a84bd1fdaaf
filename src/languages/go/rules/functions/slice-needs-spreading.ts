import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { mismatchEdit, whereTypes } from "../../lookups/mismatches.ts";
import { calleeName, callTaking } from "../../lookups/signatures.ts";
import { breaking, type Mend, quoted, type Sides } from "../../lookups/two-sides.ts";
import { elementType, isSameType, shapeOf } from "../../lookups/type-definitions.ts";

function sides(slice: SyntaxNode, callee: string): Sides {
  return {
    sound: `${quoted(`${slice.text}...`)} passes the slice as the whole variadic parameter of ${quoted(callee)}.`,
    broken: `Without \`...\`, ${quoted(slice)} is one argument, and ${quoted(callee)} wants an element there, not a slice.`,
  };
}

function dropDots({ spread, slice }: Captures): Change | undefined {
  return spread && slice && breaking([replace(spread, slice.text)], sides(slice, calleeName(callTaking(spread))));
}

function addDots(node: SyntaxNode): Mend | undefined {
  const call = callTaking(node);
  return call && { replacements: [insertAfter(node, "...")], ...sides(node, calleeName(call)) };
}

const SUM = "func sum(sizes ...int) {}\nsizes := []int{1}\n";

export const rule: Rule = {
  title: "A slice is spread only with ...",
  text: "A slice is never taken for its elements by itself. To pass it as a variadic parameter, as in `append`, write `s...`.",
  link: "https://go.dev/ref/spec#Passing_arguments_to_..._parameters",
  terms: ["variadic", "ellipsis", "spread", "unpack", "three dots"],
  everyday: true,
  error: {
    codes: ["IncompatibleAssign"],
    message: / value in argument to /,
    where: whereTypes(
      (root, has, wants) => shapeOf(root, has) === "slice" && isSameType(elementType(root, has), wants),
    ),
  },
  edits: [
    {
      query: "(variadic_argument (_) @slice) @spread",
      expects: "fails",
      change: dropDots,
      example: { code: `${SUM}sum(sizes...)`, becomes: "sum(sizes)" },
    },
    mismatchEdit({ code: `${SUM}sum(sizes)`, becomes: "sum(sizes...)" }, addDots),
  ],
};
