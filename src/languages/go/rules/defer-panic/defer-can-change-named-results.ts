import { insertAfter, insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, contains, enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { callsTo, isCallTo } from "../../lookups/call-parts.ts";
import { functionAround, ownNodes, resultNames, statementsIn } from "../../lookups/function-bodies.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { mentionsOf, writesTo } from "../../lookups/variable-uses.ts";
import { declarationOf, statementOf } from "../../names.ts";

const query = `[
  (function_declaration name: (_) @callee result: (_) @result body: (_) @body)
  (method_declaration name: (_) @callee result: (_) @result body: (_) @body)
] @owner`;

function isSetByDefer(name: SyntaxNode): boolean {
  return writesTo(name).some((place) => functionAround(place)?.parent?.parent?.type === "defer_statement");
}

/** The one `return` of a function, if it gives values and no recovered panic can get round it. */
function soleReturn({ parent: owner }: SyntaxNode): SyntaxNode | undefined {
  const [only, another] = owner && callsTo(owner, "recover").length === 0 ? ownNodes(owner, "return_statement") : [];
  return another || !only?.namedChildCount ? undefined : only;
}

/** Whether a variable is set by the function's one deferred call, and only once that has recovered a panic. */
function isSetOnRecovery(name: SyntaxNode, { parent: owner }: SyntaxNode): boolean {
  if (!owner || ownNodes(owner, "defer_statement").length !== 1) return false;
  return writesTo(name)
    .filter((place) => enclosing(place, "defer_statement"))
    .every((place) => {
      const check = enclosing(place, "if_statement");
      const [condition, body] = [field(check, "condition"), field(check, "consequence")];
      const tested = field(condition, "left");
      const isRecovered = isCallTo(tested, "recover") || isCallTo(declarationOf(tested)?.value, "recover");
      return isRecovered && condition?.text.endsWith("!= nil") && body && contains(body, place);
    });
}

function named(name: SyntaxNode, callee: SyntaxNode): string {
  if (isSetOnRecovery(name, callee)) {
    return `A panic cuts ${quoted(callee)} short, and the deferred function recovers and sets ${quoted(name)}. That is a named result, so the caller gets it although no \`return\` ran.`;
  }
  const last = soleReturn(callee);
  if (last) {
    return `${quoted(last)} first sets ${quoted(name)}, a named result of ${quoted(callee)}. The deferred function runs after that, and the caller gets what it leaves in ${quoted(name)}.`;
  }
  return `\`${name.text}\` is a named result of \`${callee.text}\`, so the caller gets what the deferred function leaves in it.`;
}

function local(name: SyntaxNode, callee: SyntaxNode): string {
  if (isSetOnRecovery(name, callee)) {
    return `A panic cuts ${quoted(callee)} short, so no \`return\` runs and its unnamed result keeps its zero value. The deferred function recovers, but the ${quoted(name)} that it sets is only a local variable.`;
  }
  const last = soleReturn(callee);
  const recovers = callee.parent && callsTo(callee.parent, "recover").length > 0;
  const start = last ? `${quoted(last)} fixes the result before the deferred function runs. ` : "";
  return `${start}\`${name.text}\` is only a local variable of \`${callee.text}\`, so what the deferred function does to it does not change the result.${recovers ? " After a recovered panic that skips the `return`, the caller gets the zero value." : ""}`;
}

function toUnnamed({ callee, result, body, owner }: Captures): Change | undefined {
  const names = resultNames(owner);
  const changed = names.find(isSetByDefer);
  const [first] = statementsIn(body);
  if (!callee || !result || !owner || !changed || !first) return undefined;
  const typeText = (name: SyntaxNode): string => field(name.parent, "type")?.text ?? "";
  const bare = ownNodes(owner, "return_statement").filter(({ namedChildCount }) => namedChildCount === 0);
  const needed = names.filter((name) => bare.length > 0 || mentionsOf(name).length > 0);
  return {
    replacements: [
      replace(result, names.length === 1 ? typeText(changed) : `(${names.map(typeText).join(", ")})`),
      insertBefore(first, needed.map((name) => `var ${name.text} ${typeText(name)}\n`).join("")),
      ...bare.map((statement) => insertAfter(statement, ` ${names.map(({ text }) => text).join(", ")}`)),
    ],
    before: named(changed, callee),
    after: local(changed, callee),
  };
}

function toNamed({ callee, result, body }: Captures): Change | undefined {
  const last = statementsIn(body).at(-1);
  const name = last?.type === "return_statement" ? last.firstNamedChild?.firstNamedChild : undefined;
  if (!callee || !result || !body || result.type === "parameter_list" || !name || !isSetByDefer(name)) return undefined;
  const { node, value } = declarationOf(name) ?? {};
  const statement = statementOf(node);
  if (!node || !statement || statement.parent?.parent?.id !== body.id) return undefined;
  if ((field(node, "left")?.namedChildren ?? node.childrenForFieldName("name")).length !== 1) return undefined;
  return {
    replacements: [
      replace(result, `(${name.text} ${result.text})`),
      replace(statement, value ? `${name.text} = ${value.text}` : ""),
    ],
    before: local(name, callee),
    after: named(name, callee),
  };
}

function counted(start: string): string {
  return `func count() ${start}\ndefer func() { n++ }()\nreturn n\n}\nfmt.Println(count())`;
}

export const rule: Rule = {
  title: "A deferred function can change named results",
  text: "`return` sets the results, then deferred calls run, and only then does the caller get them. So a deferred closure can assign to a named result, but not to an unnamed one.",
  link: "https://go.dev/ref/spec#Defer_statements",
  terms: ["defer", "named result", "named return"],
  edits: [
    {
      query,
      expects: "other-output",
      change: toUnnamed,
      example: { code: counted("(n int) {"), becomes: "var n int" },
    },
    {
      query,
      expects: "other-output",
      change: toNamed,
      example: { code: counted("int {\nn := 1"), becomes: "(n int)" },
    },
  ],
};
