import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { whereTypes } from "../../lookups/mismatches.ts";
import { isSameType, structureOf } from "../../lookups/type-definitions.ts";

function isOneWay(channel: SyntaxNode): boolean {
  return channel.children.some(({ type }) => type === "<-");
}

function isNamedChannelPair(root: SyntaxNode, has: string, wants: string): boolean {
  const [from, to] = [has, wants].map((type) => structureOf(root, type));
  if (from?.type !== "channel_type" || to?.type !== "channel_type") return false;
  return !isOneWay(from) && isOneWay(to) && isSameType(field(from, "value")?.text, field(to, "value")?.text);
}

export const rule: Rule = {
  title: "A named channel type gains a direction only in steps",
  text: "A two-way channel converts to a one-way channel only if at least one of the two types has no name. Between two named types, go through an unnamed one, such as `chan T`.",
  link: "https://go.dev/ref/spec#Assignability",
  terms: ["bidirectional", "named channel"],
  error: { codes: ["InvalidConversion", "IncompatibleAssign"], where: whereTypes(isNamedChannelPair) },
  example: "type pipe chan int\ntype sink chan<- int\nvar p pipe\nfmt.Println(sink(p))",
};
