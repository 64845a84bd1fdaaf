import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { type Mismatch, mismatchEdit, whereTypes } from "../../lookups/mismatches.ts";
import { addressed } from "../../lookups/static-types.ts";
import { type Mend, quoted } from "../../lookups/two-sides.ts";

function bridge(node: SyntaxNode, { has, wants }: Mismatch): Mend | undefined {
  const text = has === `*${wants}` ? (addressed(node)?.text ?? `*${node.text}`) : `&${node.text}`;
  if (text.startsWith("&*")) return undefined;
  return {
    replacements: [replace(node, text)],
    sound: `${quoted(text)} has type ${quoted(wants)}, which is exactly what is needed there.`,
    broken: `${quoted(node)} has type ${quoted(has)} where ${quoted(wants)} is needed, and Go does not ${has === `*${wants}` ? "follow the pointer" : "take the address"} for you there.`,
  };
}

export const rule: Rule = {
  title: "A pointer and its value are different types",
  text: "Go takes an address or follows a pointer by itself for a selector such as `x.m()`, but not for an argument, an assignment or an operand. There, write `&x` or `*p`.",
  link: "https://go.dev/ref/spec#Assignability",
  terms: ["dereferenc", "ampersand", "address of"],
  error: {
    codes: ["IncompatibleAssign", "MismatchedTypes"],
    where: whereTypes((_, has, wants) => has === `*${wants}` || wants === `*${has}`),
  },
  edits: [
    mismatchEdit({ code: "func bump(n *int) { *n++ }\ncount := 1\nbump(count)", becomes: "bump(&count)" }, bridge),
  ],
};
