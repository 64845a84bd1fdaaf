import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field } from "../../../syntax.ts";
import { receiverOf } from "../../lookups/indirection.ts";
import { hasPointerReceiver, methodNamed, ownsMember, promotersOf, receiverType } from "../../lookups/members.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { bareName } from "../../lookups/type-definitions.ts";
import { usesOf } from "../../names.ts";

function override({ method, name }: Captures, { root }: Subject): Change | undefined {
  const receiver = receiverOf(method);
  const type = receiverType(method);
  if (!method || !name || !receiver || !type) return undefined;
  const inner = bareName(type.text);
  const members = usesOf(receiver).map(({ parent }) => field(parent, "field")?.text ?? "");
  for (const spec of root.descendantsOfType("type_spec")) {
    const outer = field(spec, "name")?.text ?? "";
    if (ownsMember(root, outer, name.text) || !promotersOf(root, outer, name.text).some((each) => each.name === inner))
      continue;
    const [shared, another] = new Set(members.filter((member) => ownsMember(root, outer, member)));
    const last = shared && !another && !members.includes("") ? methodNamed(root, outer, shared) : undefined;
    if (!last) continue;
    const rest = method.text.slice(name.startIndex - method.startIndex);
    const head = `func (${receiver.name.text} ${hasPointerReceiver(method) ? "*" : ""}${outer})`;
    return {
      replacements: [insertAfter(last, `\n\n${head} ${rest}`)],
      before: `${quoted(name)} is promoted from ${quoted(inner)}, so its receiver is the embedded ${quoted(inner)}, and it calls that type's ${quoted(shared)}, not the one of ${quoted(outer)}.`,
      after: `${quoted(outer)} declares its own ${quoted(name)}, whose receiver is the whole ${quoted(outer)}, so it calls that type's ${quoted(shared)}.`,
    };
  }
  return undefined;
}

export const rule: Rule = {
  title: "Embedding has no virtual calls",
  text: "A promoted method gets the embedded value as its receiver, and knows nothing of the struct around it. So its calls never reach a method that the outer type declares under the same name.",
  link: "https://go.dev/doc/effective_go#embedding",
  terms: ["embed", "overrid", "virtual", "inherit", "polymorph"],
  edits: [
    {
      query: "(method_declaration name: (_) @name) @method",
      expects: "other-output",
      change: override,
      example: {
        code: `type box struct{}
func (b box) name() string { return "box" }
func (b box) show() { fmt.Println(b.name()) }
type crate struct{ box }
func (c crate) name() string { return "crate" }
crate{}.show()`,
        becomes: "(b crate) show()",
      },
    },
  ],
};
