import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { argumentsFor, PARAMETER, passingByReference, passingByValue } from "../../lookups/call-sites.ts";
import { isNoisy, keepsItsValue, withNoisyType } from "../../lookups/destructors.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";
import { bindingOf } from "../../names.ts";

function sentences(callee: SyntaxNode, given: SyntaxNode): Sentences {
  return {
    before: `${quoted(given)} is moved into ${quoted(callee)}, so it is dropped when that call ends.`,
    after: `${quoted(callee)} only borrows ${quoted(given)}, which is therefore not dropped until the end of the block that declares it.`,
  };
}

/** The variable of the only call, if nothing else moves it and the function keeps it to the end. */
function lentTo(name: SyntaxNode | undefined): SyntaxNode | undefined {
  const [call, ...others] = name ? argumentsFor(name) : [];
  const given = call?.value;
  if (!name || !given || others.length > 0 || given.type !== "identifier" || !bindingOf(given)) return undefined;
  return isNoisy(given) && keepsItsValue(given, given) && keepsItsValue(name) ? given : undefined;
}

function passing(sigil: string): string {
  return `fn look(item: ${sigil}Loud) {}\n${withNoisyType(`let held = Loud(1);\nlook(${sigil}held);\nprintln!("end");`)}`;
}

export const rule: Rule = {
  title: "A moved value is dropped by its new owner",
  text: "A value is dropped when its current owner goes out of scope. A by-value parameter becomes the owner, so the value ends with the call unless it is passed on. A borrow changes nothing.",
  link: "https://doc.rust-lang.org/reference/destructors.html",
  terms: ["drop", "destructor", "ownership"],
  edits: [
    {
      query: PARAMETER,
      expects: "other-output",
      change({ callee, name, type }): Change | undefined {
        const [given, replacements] = [lentTo(name), type && passingByReference(type)];
        return callee && given && replacements && { replacements, ...sentences(callee, given) };
      },
      example: { code: passing(""), becomes: "look(&held)" },
    },
    {
      query: PARAMETER,
      expects: "other-output",
      change({ callee, name, type }): Change | undefined {
        const [given, replacements] = [lentTo(name), type && passingByValue(type)];
        return callee && given && replacements && { replacements, ...reversed(sentences(callee, given)) };
      },
      example: { code: passing("&"), becomes: "look(held)" },
    },
  ],
};
