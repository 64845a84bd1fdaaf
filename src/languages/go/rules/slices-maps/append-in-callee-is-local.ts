import { insertAfter, insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, contains, field, type SyntaxNode } from "../../../syntax.ts";
import {
  argumentsFor,
  argumentsOf,
  callsTo,
  callTaking,
  isCallTo,
  isFirstArgumentOf,
} from "../../lookups/call-parts.ts";
import { loopAround, ownNodes, statementsIn } from "../../lookups/function-bodies.ts";
import { elementWritesTo, holderOf, isAppendedTo, mentionsOf } from "../../lookups/variable-uses.ts";

const query = `(function_declaration
  name: (_) @callee
  parameters: (parameter_list (parameter_declaration . name: (identifier) @name . type: (_) @type)) @parameters
  body: (_) @body) @owner`;

/** A write that comes before any other use of the parameter is sure to reach the caller's array. */
function earlyWrite(name: SyntaxNode): string {
  const [write] = elementWritesTo(name);
  const [first] = mentionsOf(name);
  const isFirst = write && first && contains(write, first) && !loopAround(write);
  return isFirst
    ? ` The copy starts on the caller's array, so the earlier write to \`${write.text}\` does show there.`
    : "";
}

function local(callee: SyntaxNode, name: SyntaxNode): string {
  return `\`${callee.text}\` appends to its own copy of the slice, so the caller's slice keeps its length.${earlyWrite(name)}`;
}

function stored(callee: SyntaxNode): string {
  return `\`${callee.text}\` returns the slice that it appended to, and the caller stores that result.`;
}

function returnIt({ callee, name, type, parameters, body, owner }: Captures): Change | undefined {
  if (!callee || !name || !type || !parameters || !body || !owner || field(owner, "result")) return undefined;
  const last = statementsIn(body).at(-1);
  const appends = callsTo(body, "append").filter((call) => holderOf(call)?.text === name.text);
  if (!last || appends.length === 0 || !isAppendedTo(name) || ownNodes(owner, "return_statement").length > 0)
    return undefined;
  const stores = argumentsFor(name).flatMap((argument) => {
    const statement = callTaking(argument)?.parent;
    const suits = argument.type === "identifier" && statement?.type === "expression_statement";
    return suits ? insertBefore(statement, `${argument.text} = `) : [];
  });
  if (stores.length === 0) return undefined;
  return {
    replacements: [insertAfter(parameters, ` ${type.text}`), insertAfter(last, `\nreturn ${name.text}`), ...stores],
    before: local(callee, name),
    after: stored(callee),
  };
}

function toOtherCall({ callee, name, body }: Captures, fromStored: boolean): Change | undefined {
  if (!callee || !name || !body || !isAppendedTo(name)) return undefined;
  const returned = body.descendantsOfType("return_statement").map((each) => each.firstNamedChild?.firstNamedChild);
  const isExtended = (value?: SyntaxNode | null): boolean =>
    (isCallTo(value, "append") ? argumentsOf(value)[0] : value)?.text === name.text;
  const isResliced = mentionsOf(name).some((use) => use.parent?.type === "slice_expression");
  if (isResliced || !returned.every(isExtended)) return undefined;
  const replacements = argumentsFor(name).flatMap((argument) => {
    const call = callTaking(argument);
    if (!fromStored) {
      const isDropped = call?.parent?.type === "expression_statement" && argument.type === "identifier";
      return isDropped ? insertBefore(call, `${argument.text} = `) : [];
    }
    const statement = call?.parent?.parent;
    const suits = call && statement?.type === "assignment_statement" && holderOf(call)?.text === argument.text;
    return suits ? replace(statement, call.text) : [];
  });
  const [kept, dropped] = [stored(callee), local(callee, name)];
  return { replacements, before: fromStored ? kept : dropped, after: fromStored ? dropped : kept };
}

function dropPointer({ callee, name, type }: Captures): Change | undefined {
  if (!callee || !name || type?.type !== "pointer_type") return undefined;
  const targets = mentionsOf(name).flatMap(({ parent }) => (parent?.text === `*${name.text}` ? parent : []));
  const addresses = argumentsFor(name);
  if (targets.length !== mentionsOf(name).length || !addresses.every(({ firstChild }) => firstChild?.type === "&"))
    return undefined;
  if (!targets.some((target) => isFirstArgumentOf(target, "append"))) return undefined;
  return {
    replacements: [
      ...[type, ...addresses].map((each) => replace(each, each.text.slice(1))),
      ...targets.map((target) =>
        replace(target.parent?.type === "parenthesized_expression" ? target.parent : target, name.text),
      ),
    ],
    before: `\`${callee.text}\` stores the result of \`append\` through a pointer, so the caller's own slice grows.`,
    after: local(callee, name),
  };
}

function grown(declaration: string, call: string): string {
  return `func add${declaration}\na := []int{1}\n${call}\nfmt.Println(a)`;
}

export const rule: Rule = {
  title: "A callee's append does not lengthen the caller's slice",
  text: "A slice is passed as a copy of its pointer, length and capacity. `append` gives a new length, which the caller sees only if it is returned and stored, or written through a pointer.",
  link: "https://go.dev/doc/effective_go#slices",
  terms: ["append", "slice header"],
  edits: [
    {
      query,
      expects: "other-output",
      change: returnIt,
      example: { code: grown("(s []int) {\ns = append(s, 2)\n}", "add(a)"), becomes: "a = add(a)" },
    },
    {
      query,
      expects: "other-output",
      change: (captures) => toOtherCall(captures, false),
      example: { code: grown("(s []int) []int { return append(s, 2) }", "add(a)"), becomes: "a = add(a)" },
    },
    {
      query,
      expects: "other-output",
      change: (captures) => toOtherCall(captures, true),
      example: { code: grown("(s []int) []int { return append(s, 2) }", "a = add(a)"), becomes: "\tadd(a)" },
    },
    {
      query,
      expects: "other-output",
      change: dropPointer,
      example: { code: grown("(s *[]int) { *s = append(*s, 2) }", "add(&a)"), becomes: "add(a)" },
    },
  ],
};
