import { quoted } from "../../../javascript/lookups/wording.ts";
import { nodesOf } from "../../../javascript/names.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function change(root: SyntaxNode, { fault, names: [first] }: Complaint): Change | undefined {
  const [type, ...others] = [
    ...nodesOf(root, "readonly_type"),
    ...nodesOf(root, "type_identifier").filter(({ text }) => text === "ReadonlyArray"),
  ];
  if (!type || others.length > 0) return undefined;
  const written = type.type === "readonly_type" ? type : type.parent;
  const why =
    fault.code === "TS2339"
      ? `has no ${quoted(first)}, or any other method that would change it`
      : fault.code === "TS2542" || fault.code === "TS2540"
        ? "lets its elements be read, but not assigned"
        : "can't be passed for an ordinary array, through which it could be changed";
  return {
    replacements: [replace(type, type.firstNamedChild?.text ?? "Array")],
    before: `${quoted(written)} ${why}.`,
    after: `The array's type is not \`readonly\`, so ${fault.code === "TS2339" ? `it has ${quoted(first)}` : /^TS254[02]$/.test(fault.code) ? "its elements can be assigned" : "it fits where an ordinary array is wanted"}.`,
  };
}

export const rule: Rule = {
  title: "A readonly array can't be changed, or passed as one that can",
  text: "`readonly T[]` lacks the mutating methods and index assignment. An array fits it, but it does not fit an array.",
  link: handbook("2/objects.html#the-readonlyarray-type"),
  terms: ["readonly"],
  error: { codes: ["TS2339", "TS2542", "TS4104", "TS2345"], message: /type 'readonly [^']*\]'/ },
  edits: [mending("program", change, ["const laps: readonly number[] = [];\nlaps.push(1);", "laps: number"])],
};
