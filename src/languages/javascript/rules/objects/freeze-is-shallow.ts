import { insertBefore } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { calleeOf, isDiscarded } from "../../lookups/calls.ts";
import { oneWay, unlessCaught } from "../../lookups/edits.ts";
import { lockedBy } from "../../lookups/freezing.ts";
import { mdn, quoted, sentences } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const locked = calleeOf(node) === "Object.freeze" ? lockedBy(node) : undefined;
  const deep = locked?.mutations.find(({ target }) => target.type !== "identifier");
  const top = locked?.mutations.find(({ target }) => target.type === "identifier");
  if (!deep?.node.parent || !isDiscarded(deep.node)) return undefined;
  const ignored = top && `${quoted(top.node)} is ignored, since ${quoted(locked?.name)} is frozen.`;
  return {
    replacements: [insertBefore(deep.node.parent, `Object.freeze(${deep.target.text});\n`)],
    before: sentences(
      ignored,
      `\`Object.freeze\` locks only the properties of ${quoted(locked?.name)} itself. ${quoted(deep.target)} is another object, which is not frozen, so ${quoted(deep.node)} works.`,
    ),
    after: sentences(
      ignored,
      `${quoted(deep.target)} is frozen too, so in a sloppy script ${quoted(deep.node)} is ignored.`,
    ),
  };
}

export const rule: Rule = {
  title: "`Object.freeze` is shallow",
  text: "Freezing an object does not freeze the objects that its properties refer to.",
  link: mdn("Global_Objects/Object/freeze#deep_freezing"),
  terms: ["freeze", "frozen", "shallow"],
  edits: unlessCaught([
    oneWay("call_expression", "other-output", change, [
      "const app = Object.freeze({ db: { port: 1 } });\napp.db.port = 2;\nconsole.log(app.db.port);",
      "freeze(app.db)",
    ]),
  ]),
};
