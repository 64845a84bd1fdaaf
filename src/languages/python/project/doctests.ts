/** Makes a program of the `>>>` session in each docstring of a module. */
import type { Example } from "../../project.ts";
import { field, type Parse, type SyntaxNode } from "../../syntax.ts";
import { freeNames, importsIn, ownBindings } from "../names.ts";
import { calleeOf, definitionsOf, expressionOf, ownNodes } from "../results.ts";
import { isSession, type Step, showing, stepsOf } from "../sessions.ts";
import { definitionIn, docstringOf, paragraphsOf } from "./items.ts";

/** A module, and each public class, function and method in it, with its dotted name. */
function documented(owner: SyntaxNode, title: string): { owner: SyntaxNode; title: string }[] {
  const inner = owner.type === "function_definition" ? [] : (field(owner, "body") ?? owner).namedChildren;
  const members = inner.flatMap((statement) => {
    const definition = definitionIn(statement);
    const name = field(definition, "name")?.text ?? "_";
    return definition && (!name.startsWith("_") || name.endsWith("__"))
      ? documented(definition, `${title}.${name}`)
      : [];
  });
  return [{ owner, title }, ...members];
}

/** What a call shows may be what it printed, and then it has no value to print. */
function lineOf(step: Step, module: SyntaxNode, parse: Parse): string {
  const callees = definitionsOf(
    module,
    parse(step.code, (root) => calleeOf(expressionOf(root.firstNamedChild))),
  );
  const hasNoValue = callees.length > 0 && callees.every((each) => ownNodes(each, "return_statement").length === 0);
  return hasNoValue ? step.code : showing(step, parse);
}

/** As for `doctest`, the module's own names need no import. */
export function doctestsIn(root: SyntaxNode, module: string, file: string, parse: Parse): Example[] {
  const names = new Set([...ownBindings(root).map(({ text }) => text), ...importsIn(root).map(({ name }) => name)]);
  return documented(root, module).flatMap(({ owner, title }) => {
    const { text = "", row = 0 } = docstringOf(owner) ?? {};
    const sessions = text.split(/\n\s*\n/).flatMap((paragraph) => /^[ \t]*>>> [\s\S]*/m.exec(paragraph) ?? []);
    const session = sessions
      .map((each) => each.replace(new RegExp(`^${/^[ \t]*/.exec(each)?.[0]}`, "gm"), ""))
      .join("\n");
    if (!isSession(session, parse) || session.includes("+SKIP")) return [];
    const all = stepsOf(session, parse);
    const steps = all.slice(0, all.findIndex(({ errorType }) => errorType) + 1 || undefined);
    const body = `${steps.map((step) => lineOf(step, root, parse)).join("\n")}\n`;
    const used = parse(body, (tree) => freeNames(tree).flatMap(({ text: name }) => (names.has(name) ? name : [])));
    const imports = used.length > 0 ? `from ${module} import ${[...new Set(used)].join(", ")}\n\n` : "";
    const line = row + 1 + text.split("\n").findIndex((each) => each.trimStart().startsWith(">>>"));
    const output = steps.flatMap(({ shown, errorType }) => errorType ?? shown ?? []).join("\n");
    return [{ file, line, title, code: imports + body, labels: [], doc: paragraphsOf(text).join("\n\n"), output }];
  });
}
