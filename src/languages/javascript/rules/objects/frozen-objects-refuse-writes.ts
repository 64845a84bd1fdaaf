import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { type Sides, twoWays, unlessCaught, wordAt } from "../../lookups/edits.ts";
import { lockedBy } from "../../lookups/freezing.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function sidesAt(node: SyntaxNode, throws: boolean): Sides | undefined {
  const spot = wordAt(field(node, "function"), "Object.seal", "Object.freeze");
  const locked = spot && lockedBy(node);
  const write = locked?.mutations[0]?.node;
  if (!spot || !write || locked.mutations.some(({ target }) => target.type !== "identifier")) return undefined;
  const others = locked.mutations.length > 1 ? " It can neither gain a property nor lose one." : "";
  return {
    ...spot,
    first: `${quoted(locked.name)} is only sealed, so the properties that it already has can still be assigned.${others}`,
    second: `${quoted(locked.name)} is frozen, so none of its properties can be assigned, added or deleted. ${throws ? `In strict code ${quoted(write)} therefore throws.` : "In a sloppy script each attempt is ignored, with no error."}`,
  };
}

const CODE = "const limits = Object.seal({ most: 1 });\nlimits.most = 2;\nconsole.log(limits.most);";

export const rule: Rule = {
  title: "A frozen object refuses writes",
  text: "`Object.freeze` forbids changing, adding and deleting properties, and `Object.seal` only the last two. A forbidden write throws a `TypeError` in strict code, and is ignored in a sloppy script.",
  link: mdn("Global_Objects/Object/freeze"),
  terms: ["freeze", "frozen", "seal"],
  panic: /Cannot assign to read only property/,
  sharesPanic: true,
  edits: unlessCaught([
    ...twoWays("call_expression", "other-output", (node) => sidesAt(node, false), [CODE, "seal", "freeze"]),
    ...twoWays("call_expression", "panics", (node) => sidesAt(node, true), [
      `"use strict";\n${CODE}`,
      "seal",
      "freeze",
    ]),
  ]),
};
