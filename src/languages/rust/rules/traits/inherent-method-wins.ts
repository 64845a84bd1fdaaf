import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { typeOf } from "../../lookups/evident-types.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { atMethod } from "../../lookups/method-calls.ts";
import { atQualifiedCall, providersOf, throughTrait } from "../../lookups/trait-methods.ts";

const PROGRAM = `struct Lamp;
trait Named { fn name(&self) -> u8 { 1 } }
impl Named for Lamp {}
impl Lamp { fn name(&self) -> u8 { 2 } }
let lamp = Lamp;`;

function ownWins(call: string, value: SyntaxNode, trait: string | undefined): string {
  return `${quoted(call)} finds the method in \`impl ${typeOf(value)}\` before the one of the trait \`${trait}\`.`;
}

function traitWins(call: string, value: SyntaxNode): string {
  return `${quoted(call)} names the trait, so the method in \`impl ${typeOf(value)}\` is passed over.`;
}

export const rule: Rule = {
  title: "A type's own method comes before a trait's",
  text: "If a type and one of its traits have methods of the same name and receiver, the dot picks the type's own. It overrides nothing: a call through the trait still runs the trait's.",
  link: "https://doc.rust-lang.org/reference/expressions/method-call-expr.html",
  terms: ["inherent", "fully qualified", "disambiguat", "same name"],
  edits: [
    atMethod([], {
      expects: "other-output",
      change(call): Change | undefined {
        const providers = providersOf(call.receiver, call.method.text);
        const other = providers.find(({ trait }) => trait);
        if (!other || providers.every(({ trait }) => trait)) return undefined;
        const text = throughTrait(call, other);
        return {
          replacements: [replace(call.call, text)],
          before: ownWins(call.call.text, call.receiver, other.trait),
          after: traitWins(text, call.receiver),
        };
      },
      example: { code: `${PROGRAM}\nprintln!("{}", lamp.name());`, becomes: "Named::name(&lamp)" },
    }),
    atQualifiedCall(
      {
        expects: "other-output",
        example: { code: `${PROGRAM}\nprintln!("{}", Named::name(&lamp));`, becomes: "lamp.name()" },
      },
      ({ call, trait, value, providers, dotted }) =>
        providers.every((each) => each.trait)
          ? undefined
          : {
              replacements: [replace(call, dotted)],
              before: traitWins(call.text, value),
              after: ownWins(dotted, value, trait),
            },
    ),
  ],
};
