import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { isDiscarded, methodCall } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { kindOf } from "../../lookups/values.ts";
import { quoted } from "../../lookups/wording.ts";
import { bindingOf } from "../../names.ts";

function ofCall(node: SyntaxNode): Change | undefined {
  const call = methodCall(node, "toUpperCase", "toLowerCase", "trim", "replace", "replaceAll", "concat", "slice");
  const binding = bindingOf(call?.receiver);
  const keyword = binding?.owner.parent?.firstChild;
  if (!call || !keyword || !isDiscarded(node) || kindOf(call.receiver) !== "string") return undefined;
  return {
    replacements: [
      insertBefore(node, `${call.receiver.text} = `),
      ...(keyword.text === "const" ? [replace(keyword, "let")] : []),
    ],
    before: `${quoted(call.name)} returns a new string, which is dropped here. ${quoted(call.receiver)} is as it was.`,
    after: `${quoted(call.name)} returns a new string, and that is assigned back to ${quoted(call.receiver)}.`,
  };
}

function ofWrite(node: SyntaxNode, { root }: Subject): Change | undefined {
  const text = field(field(node, "left"), "object");
  if (!text || !/^(string|number)$/.test(kindOf(text)) || !root.firstChild) return undefined;
  const fact = `${quoted(text)} is a ${kindOf(text)}, and a primitive can neither be changed nor be given properties.`;
  return {
    replacements: [insertBefore(root.firstChild, '"use strict";\n')],
    before: `${fact} In a sloppy script ${quoted(node)} is ignored, with no error.`,
    after: `${fact} In strict code ${quoted(node)} throws.`,
  };
}

export const rule: Rule = {
  title: "A string never changes",
  text: "Strings and other primitives are immutable. Their methods return new values, and writing to one is ignored in a sloppy script and throws a `TypeError` in strict code.",
  link: "https://developer.mozilla.org/en-US/docs/Glossary/Primitive",
  terms: ["immutable", "primitive"],
  panic: /(read only property|Cannot create property) '.*' o[fn] (string|number)/,
  edits: [
    oneWay("call_expression", "other-output", ofCall, [
      'const word = "tea";\nword.toUpperCase();\nconsole.log(word);',
      "word = word.",
    ]),
    oneWay("assignment_expression", "panics", ofWrite, [
      'const word = "tea";\nword[0] = "s";\nconsole.log(word);',
      "use strict",
    ]),
  ],
};
