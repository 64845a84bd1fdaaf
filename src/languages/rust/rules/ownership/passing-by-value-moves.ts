import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/blame.ts";
import {
  argumentsFor,
  PARAMETER,
  parameterTaking,
  passingByReference,
  passingByValue,
} from "../../lookups/call-sites.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { movedBy } from "../../lookups/movers.ts";
import { isHandedOver, isUsedAgain, mentionsOf } from "../../lookups/variable-flow.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";
import { bindingOf } from "../../names.ts";

function sentences(callee: SyntaxNode, given: SyntaxNode): Sentences {
  return {
    before: `${quoted(callee)} takes a reference, so the call only borrows ${quoted(given)}, which can be used afterwards.`,
    after: `${quoted(callee)} is given ${quoted(given)} by value, which moves it as it is not \`Copy\`, and it is used after that.`,
  };
}

function usedAgain(type: SyntaxNode): SyntaxNode[] {
  return argumentsFor(type)
    .map(({ value }) => value)
    .filter((value) => value.type === "identifier" && value.nextSibling?.text !== "." && isUsedAgain(value));
}

function callAgain({ statement, given }: Captures): Change | undefined {
  const parameter = given && parameterTaking(given);
  const callee = field(enclosing(parameter, "function_item"), "name");
  if (!statement || !given || !callee || !bindingOf(given) || field(parameter, "type")?.type === "reference_type")
    return undefined;
  if (mentionsOf(given).some(({ startIndex }) => startIndex >= statement.endIndex)) return undefined;
  return {
    replacements: [insertAfter(statement, `\n${statement.text}`)],
    before: `${quoted(callee)} is given ${quoted(given)} by value, which moves it. That is allowed, since it is not used again.`,
    after: sentences(callee, given).after,
  };
}

export const rule: Rule = {
  title: "Passing by value moves",
  text: "A parameter that is not a reference takes ownership of its argument, unless the type is `Copy`. The caller loses the value even if the function only reads it.",
  link: "https://doc.rust-lang.org/book/ch04-01-what-is-ownership.html#ownership-and-functions",
  terms: ["move", "moving", "ownership", "borrow"],
  error: movedBy((use) => {
    const type = field(parameterTaking(use), "type");
    return isHandedOver(use) && type !== undefined && type.type !== "reference_type";
  }),
  edits: [
    {
      query: PARAMETER,
      expects: "fails",
      change({ callee, type }): Change | undefined {
        const replacements = type && passingByValue(type);
        const [given] = type ? usedAgain(type) : [];
        return callee && given && replacements && { replacements, ...sentences(callee, given) };
      },
      example: {
        code: 'fn size(text: &str) -> usize { text.len() }\nfn main() {\nlet city = String::from("Oslo");\nprintln!("{}", size(&city));\nprintln!("{city}");\n}',
        becomes: "size(city)",
      },
    },
    {
      query: PARAMETER,
      expects: "compiles",
      change({ callee, type }, { faults }): Change | undefined {
        const replacements = type && passingByReference(type);
        const given = type && usedAgain(type).find((value) => isBlamed(value, faults));
        return callee && given && replacements && { replacements, ...reversed(sentences(callee, given)) };
      },
      example: {
        code: "fn size(list: Vec<u8>) -> usize { list.len() }\nfn main() {\nlet ids = vec![1];\nsize(ids);\nsize(ids);\n}",
        becomes: "list: &[u8]",
      },
    },
    {
      query: `(expression_statement (call_expression function: (identifier) arguments: (arguments . (identifier) @given .)) ";") @statement`,
      expects: "fails",
      change: callAgain,
      example: {
        code: "fn keep(list: Vec<u8>) {}\nfn main() {\nlet ids = vec![1];\nkeep(ids);\n}",
        becomes: "keep(ids);\n    keep(ids);",
      },
    },
  ],
};
