/** Puts a step of the varied runtime wherever another goroutine could get a turn. */
import { field, type Parse, type SyntaxNode } from "../syntax.ts";
import type { Layout } from "./packages.ts";

type Edit = [start: number, end: number, text: string];

const RUNTIME = "doesitRuntime";
const LATE_STARTS = `func init() {
${RUNTIME}.DoesitLate = func(f func()) func() { return func() { ${RUNTIME}.DoesitStall(); f() } }
}`;

function hasEffects(node: SyntaxNode): boolean {
  return node.descendantsOfType(["call_expression", "<-", "func_literal"]).length > 0;
}

/** Opens a gap between the read and the write of `n++`, `n += e` or `s = append(s, e)`, where an update can be lost. */
function splitUpdate(statement: SyntaxNode, step: () => string): Edit[] {
  const { type, startIndex, endIndex } = statement;
  const isCount = type === "inc_statement" || type === "dec_statement";
  if (!isCount && type !== "assignment_statement") return [];
  const left = isCount ? statement.firstNamedChild : field(statement, "left");
  if (!left || hasEffects(left) || (!isCount && left.namedChildCount > 1) || left.text === "_") return [];
  const store = (): string => `; ${step()}; ${left.text} = doesitNew }`;
  if (isCount)
    return [[startIndex, endIndex, `{ doesitNew := ${left.text}; doesitNew${statement.lastChild?.text}${store()}`]];
  const [operator, right] = [field(statement, "operator")?.text, field(statement, "right")];
  if (!right || operator === "<<=" || operator === ">>=") return [];
  if (operator === "=" && !right.text.includes(left.text)) return [];
  // The first read only gives the variable its type.
  const update =
    operator === "=" ? "doesitNew := doesitValue" : `doesitNew := ${left.text}; doesitNew ${operator} doesitValue`;
  return [
    [startIndex, right.startIndex, `{ doesitValue := ${left.text}; doesitValue = `],
    [endIndex, endIndex, `; ${update}${store()}`],
  ];
}

function editsOf(root: SyntaxNode, step: () => string): Edit[] {
  const before = ({ startIndex }: SyntaxNode, text: string): Edit => [startIndex, startIndex, text];
  const edits = root.descendantsOfType("statement_list").flatMap((list) => {
    const statements = list.namedChildren.filter(({ type }) => type !== "comment");
    const isMain =
      list.parent?.parent?.type === "function_declaration" && field(list.parent.parent, "name")?.text === "main";
    return statements.flatMap((statement, index) => [
      // These come after main's last statement, and after each deferred call.
      ...(statement.type === "defer_statement" || (isMain && index === 0)
        ? [before(statement, `defer ${step()}; `)]
        : []),
      before(statement, `${step()}; `),
      ...splitUpdate(statement, step),
    ]);
  });
  const end = root.namedChildren.find(({ type }) => type === "package_clause")?.endIndex ?? 0;
  return [[end, end, `; import ${RUNTIME} "runtime"`], ...edits];
}

function edited(text: string, edits: Edit[]): string {
  let [result, done] = ["", 0];
  for (const [start, end, insertion] of edits.toSorted((a, b) => a[0] - b[0])) {
    result += text.slice(done, start) + insertion;
    done = end;
  }
  return result + text.slice(done);
}

/** The same program with steps, and how many places have one. */
export function withSteps(layout: Layout, parse: Parse): { layout: Layout; sites: number } {
  let sites = 0;
  const step = (): string => `${RUNTIME}.DoesitStep(${++sites})`;
  const packages = layout.packages.map((each) => ({
    ...each,
    files: each.files.map((file) => {
      const edits = parse(file.text, (root) => editsOf(root, step));
      return { ...file, text: `${edited(file.text, edits)}\n${LATE_STARTS}\n` };
    }),
  }));
  return { layout: { ...layout, packages }, sites };
}
