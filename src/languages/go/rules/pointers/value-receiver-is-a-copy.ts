import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field } from "../../../syntax.ts";
import { isWritten, receiverOf, withOtherReceiver } from "../../lookups/indirection.ts";
import { hasPointerReceiver } from "../../lookups/members.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { bareName, shapeOf } from "../../lookups/type-definitions.ts";
import { assignedIn, type Declaration, declarationOf, rootName } from "../../names.ts";

/** A copy of a slice or a map still shares its elements, so not every write is lost. */
function sharedElements({ name, type }: Declaration): string {
  const root = name.tree.rootNode;
  const shape = shapeOf(root, type && bareName(type.text));
  const places = assignedIn(root).filter((place) => declarationOf(rootName(place))?.name.id === name.id);
  const position = places.findIndex((place) => place.descendantsOfType("index_expression").length > 0);
  if (position < 0 || (shape !== "slice" && shape !== "map")) return "";
  if (position === 0) return " The copy starts out sharing the caller's elements, so a write to one of those is seen.";
  return shape === "slice"
    ? " A later write to an element reaches the caller only if the array is still shared, which it is not once `append` outgrows it."
    : "";
}

function toOtherReceiver({ method }: Captures, fromPointer: boolean): Change | undefined {
  const receiver = receiverOf(method);
  const replacements = withOtherReceiver(method);
  const name = field(method, "name")?.text ?? "";
  if (!receiver || !replacements || !isWritten(receiver) || fromPointer !== hasPointerReceiver(method))
    return undefined;
  // For these, the receiver also decides whether fmt calls them at all.
  if (name === "String" || name === "Error") return undefined;
  const byPointer = `${quoted(name)} has a pointer receiver, so it changes the caller's own value.`;
  const byValue = `${quoted(name)} has a value receiver, so what it assigns to ${quoted(receiver.name)} changes only a copy of the caller's value.${sharedElements(receiver)}`;
  return { replacements, before: fromPointer ? byPointer : byValue, after: fromPointer ? byValue : byPointer };
}

function tally(receiver: string): string {
  return `type tally struct{ n int }
func (t ${receiver}) add() { t.n++ }
var t tally
t.add()
fmt.Println(t.n)`;
}

const query = "(method_declaration) @method";

export const rule: Rule = {
  title: "A value receiver is a copy",
  text: "A method with a value receiver works on a copy, even when called through a pointer, so what it assigns to the receiver or its fields is lost. A pointer receiver reaches the original.",
  link: "https://go.dev/doc/faq#methods_on_values_or_pointers",
  terms: ["receiver"],
  edits: [
    {
      query,
      expects: "other-output",
      change: (captures) => toOtherReceiver(captures, true),
      example: { code: tally("*tally"), becomes: "(t tally)" },
    },
    {
      query,
      expects: "other-output",
      change: (captures) => toOtherReceiver(captures, false),
      example: { code: tally("tally"), becomes: "(t *tally)" },
    },
  ],
};
