import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { atMethod } from "../../lookups/method-calls.ts";
import { atQualifiedCall, type Provider, providersOf, throughTrait } from "../../lookups/trait-methods.ts";

const PROGRAM = `struct Lamp;
trait Lit { fn level(&self) {} }
trait Warm { fn level(&self) {} }
impl Lit for Lamp {}
impl Warm for Lamp {}
let lamp = Lamp;`;

function ambiguous(call: string, providers: Provider[]): string {
  return `${quoted(call)} could mean the method of ${providers.map(({ trait }) => quoted(trait)).join(" or of ")}.`;
}

function settled(call: string, method: string): string {
  return `${quoted(call)} names the trait, so there is no doubt which \`${method}\` is meant.`;
}

export const rule: Rule = {
  title: "A name that two traits offer is ambiguous",
  text: "If more than one trait or `impl` gives a type an item of the same name, the compiler won't choose. The call must say which, as in `Trait::method(&value)` or `<Type as Trait>::item`.",
  link: "https://doc.rust-lang.org/error_codes/E0034.html",
  terms: ["ambigu", "disambiguat", "fully qualified", "same name"],
  error: { codes: ["E0034"] },
  edits: [
    atQualifiedCall(
      { expects: "fails", example: { code: `${PROGRAM}\nLit::level(&lamp);`, becomes: "lamp.level()" } },
      ({ call, method, providers, dotted }) => ({
        replacements: [replace(call, dotted)],
        before: settled(call.text, method),
        after: ambiguous(dotted, providers),
      }),
    ),
    atMethod([], {
      expects: "compiles",
      change(call): Change | undefined {
        const providers = providersOf(call.receiver, call.method.text);
        if (!providers[0] || providers.length < 2) return undefined;
        const text = throughTrait(call, providers[0]);
        return {
          replacements: [replace(call.call, text)],
          before: ambiguous(call.call.text, providers),
          after: settled(text, call.method.text),
        };
      },
      example: { code: `${PROGRAM}\nlamp.level();`, becomes: "Lit::level(&lamp)" },
    }),
  ],
};
