/** Puts a step of the varied runtime wherever another goroutine could get a turn. */
import { field, type Parse, type SyntaxNode } from "../syntax.ts";
import { minorOf } from "./installation.ts";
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

/** Opens the same gap in `n.Store(n.Load() + 1)`. As an operand, the call is known to have one value. */
function splitLoads(root: SyntaxNode, passOn: string, site: () => number): Edit[] {
  return root
    .descendantsOfType("call_expression")
    .filter(({ parent }) => parent?.type === "binary_expression")
    .filter((call) => field(field(call, "function"), "field")?.text.startsWith("Load"))
    .flatMap(({ startIndex, endIndex }): Edit[] => [
      [startIndex, startIndex, `${passOn}(`],
      [endIndex, endIndex, `, ${site()})`],
    ]);
}

/** Whether a step comes between this statement's read and its write. */
export function isSplitByStep(statement: SyntaxNode): boolean {
  return splitUpdate(statement, () => "").length > 0;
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

/** The files of one package with steps, each numbered by `site`. */
export function steppedFiles(texts: string[], version: string, site: () => number, parse: Parse): string[] {
  const step = (): string => `${RUNTIME}.DoesitStep(${site()})`;
  const hasGenerics = minorOf(version) >= 18;
  const stepped = (text: string, passOn: string): string => {
    // Of two edits at one place, a load's closing bracket comes first. No statement starts with a load's opening one.
    const edits = parse(text, (root) => [
      ...(hasGenerics ? splitLoads(root, passOn, site) : []),
      ...editsOf(root, step),
    ]);
    const helper = `func ${passOn}[T interface{}](v T, site int64) T { ${RUNTIME}.DoesitStep(site); return v }\n`;
    return `${edited(text, edits)}\n${LATE_STARTS}\n${hasGenerics ? helper : ""}`;
  };
  return texts.map((text, index) => stepped(text, `doesitPassOn${index}`));
}

/** The same program with steps, and how many places have one. */
export function withSteps(layout: Layout, version: string, parse: Parse): { layout: Layout; sites: number } {
  let sites = 0;
  const packages = layout.packages.map((each) => {
    const texts = steppedFiles(
      each.files.map(({ text }) => text),
      version,
      () => ++sites,
      parse,
    );
    return { ...each, files: each.files.map((file, index) => ({ ...file, text: texts[index] ?? "" })) };
  });
  return { layout: { ...layout, packages }, sites };
}
