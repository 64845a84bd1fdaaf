import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { withOtherReceiver } from "../../lookups/indirection.ts";
import { hasPointerReceiver, methodNamed } from "../../lookups/members.ts";
import { keepsItsValue } from "../../lookups/static-types.ts";
import { breaking, mending, quoted } from "../../lookups/two-sides.ts";
import { declarationOf } from "../../names.ts";

function toOtherReceiver({ operand, name }: Captures, fromPointer: boolean): Change | undefined {
  const variable = declarationOf(operand);
  if (!name || variable?.node.type !== "var_spec" || variable.value || !keepsItsValue(variable)) return undefined;
  if (variable.type?.type !== "pointer_type") return undefined;
  const method = methodNamed(name.tree.rootNode, variable.type.text, name.text);
  const replacements = withOtherReceiver(method);
  if (!replacements || fromPointer !== hasPointerReceiver(method)) return undefined;
  const sides = {
    sound: `${quoted(name)} has a pointer receiver, so it is simply handed the nil ${quoted(operand)}, and it reads nothing through it.`,
    broken: `${quoted(name)} has a value receiver, so the call must copy what ${quoted(operand)} points to, and ${quoted(operand)} is nil.`,
  };
  return fromPointer ? breaking(replacements, sides) : mending(replacements, sides);
}

function greeter(receiver: string): string {
  return `type box struct{}\nfunc (b ${receiver}) name() string { return "box" }\nvar b *box\nfmt.Println(b.name())`;
}

const query = "(call_expression function: (selector_expression operand: (identifier) @operand field: (_) @name))";

export const rule: Rule = {
  title: "A pointer method can be called on nil",
  text: "A method with a pointer receiver can be called on a nil pointer, and panics only if it goes through it. A value receiver needs a copy of what the pointer leads to, so that call panics at once.",
  link: "https://go.dev/ref/spec#Method_values",
  terms: ["nil receiver", "nil pointer", "receiver"],
  panic: /nil pointer dereference|called using nil/,
  edits: [
    {
      query,
      expects: "panics",
      change: (captures) => toOtherReceiver(captures, true),
      example: { code: greeter("*box"), becomes: "(b box)" },
    },
    {
      query,
      expects: "runs",
      change: (captures) => toOtherReceiver(captures, false),
      example: { code: greeter("box"), becomes: "(b *box)" },
    },
  ],
};
