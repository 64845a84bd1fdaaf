/** Reads a block as steps, each with the result that the document states: under a `>>>` prompt, or in a comment. */
import { depthChange } from "../scan.ts";
import type { Parse } from "../syntax.ts";
import { calleeOf, expressionOf } from "./results.ts";
import { dedented, scanPython, statementsOf } from "./statements.ts";

const PROMPT = /^(?:>>>|In ?\[\d*\]:)(?: |$)/;
const CONTINUATION = /^(?:\.\.\.| +\.\.\.+:)(?: |$)/;
const RAISED = /^(?:[a-z_.]+\.)?([A-Z]\w*(?:Error|Exception|Iteration|Exit|Interrupt))\b/m;
const STATES = /^(?:=?=>|-+>|→|>>>|(?:outputs?|prints?|returns?|result)\b:?)\s*/i;
const IS_VALUE = /^(-?\d[\d.e+-]*|True|False|None|[[({].*[\])}]|'[^']*'|"[^"]*")$/;

export interface Step {
  code: string;
  /** Counted from 0. */
  row: number;
  /** What the document shows for it. */
  shown?: string;
  errorType?: string;
}

/** A prompt in a docstring does not make a session. */
export function isSession(text: string, parse: Parse): boolean {
  const lines = dedented(text).split("\n");
  const first = lines.findIndex((line) => PROMPT.test(line));
  const { masked } = scanPython(lines.slice(0, Math.max(0, first)).join("\n"), parse);
  return first >= 0 && !/"""|'''/.test(masked);
}

function isExpression(code: string, parse: Parse): boolean {
  return parse(code, (root) => expressionOf(root.firstNamedChild) !== undefined);
}

function resultOf(shown: string): Pick<Step, "shown" | "errorType"> {
  const text = shown.replace(/^Out ?\[\d*\]: ?/m, "").trim();
  const raised = RAISED.exec(text.replace(/^.{0,20}\b(raises?|throws?|error)( an?)?:? /i, ""))?.[1];
  const errorType = raised ?? (text.includes("Traceback (most") ? /(\w+)(:.*)?$/.exec(text)?.[1] : undefined);
  return errorType ? { errorType } : { shown: text || undefined };
}

/** A comment beside a statement, or just under it, states its result if it says so or is nothing but a value. A line that is commented out is a step too, if it is said to raise. */
function commentedSteps(code: string, parse: Parse, firstRow = 0): Step[] {
  const { comments } = scanPython(code, parse);
  const failing = comments.flatMap(({ text, row, alone }): Step[] => {
    const [, line = "", remark = ""] = /^([^#]+)#(.*)$/.exec(text) ?? [];
    const { errorType } = resultOf(remark);
    const isCode = alone && code.split("\n")[row]?.startsWith("#") && /[(=[]/.test(line) && isProgram(line, parse);
    return errorType && isCode ? [{ code: line.trim(), row: firstRow + row, errorType }] : [];
  });
  const written = statementsOf(code, parse).map(({ text, row }): Step => {
    const end = row + text.split("\n").length;
    const beside = comments.find((each) => each.row === end - 1)?.text;
    const under = comments.find((each) => each.row === end && each.alone && STATES.test(each.text))?.text;
    const said = under ?? beside ?? "";
    const result = resultOf(said.replace(STATES, ""));
    const isStated = result.errorType || (isExpression(text, parse) && (STATES.test(said) || IS_VALUE.test(said)));
    return { code: text, row: firstRow + row, ...(isStated && result) };
  });
  // A value on a line of its own, under an expression, is that expression's result with no prompt to show it.
  const steps = written.flatMap((step, at) => {
    const isResultOf = (result: Step | undefined, asked: Step | undefined): boolean =>
      IS_VALUE.test(result?.code ?? "") &&
      !/[a-z_]/i.test(result?.code.replace(/'[^']*'|"[^"]*"/g, "") ?? "") &&
      isExpression(asked?.code ?? "", parse);
    if (isResultOf(step, written[at - 1])) return [];
    return isResultOf(written[at + 1], step) ? { ...step, shown: written[at + 1]?.code } : step;
  });
  return [...steps, ...failing].sort((a, b) => a.row - b.row);
}

function promptedSteps(text: string, parse: Parse): Step[] {
  const lines = text.split("\n");
  const starts = lines.flatMap((line, row) => (PROMPT.test(line) ? row : []));
  const steps = commentedSteps(lines.slice(0, starts[0]).join("\n"), parse).filter(({ code }) =>
    isProgram(code, parse),
  );
  for (const [order, row] of starts.entries()) {
    const [first = "", ...rest] = lines.slice(row, starts[order + 1]);
    let code = first.replace(PROMPT, "");
    // Some documents leave the dots out.
    const goesOn = (line: string): boolean => {
      const { masked } = scanPython(code, parse);
      return CONTINUATION.test(line) || depthChange(masked) > 0 || (/:\s*$/m.test(masked) && /^\s+\S/.test(line));
    };
    while (rest[0] !== undefined && goesOn(rest[0])) code += `\n${rest.shift()?.replace(CONTINUATION, "")}`;
    const [shown = "", ...later] = rest
      .join("\n")
      .replace(/^\s*#.*$/gm, "")
      .split(/\n\n(?=def |class |\w+ = )/);
    const previous = steps.at(-1);
    const isContinued =
      previous && (/^(\s|else\b|elif\b|except\b|finally\b)/.test(code) || /^@.*$/.test(previous.code));
    if (isContinued) Object.assign(previous, { code: `${previous.code}\n${code}`.trimEnd() }, resultOf(shown));
    else if (scanPython(code, parse).bare.trim()) steps.push({ code: code.trimEnd(), row, ...resultOf(shown) });
    steps.push(...commentedSteps(later.join("\n\n"), parse, row));
  }
  return steps;
}

/** What stands above the first prompt may be code, or the interpreter's banner. */
function isProgram(code: string, parse: Parse): boolean {
  return parse(code, (root) => !root.hasError) && !code.startsWith("$");
}

export function stepsOf(text: string, parse: Parse): Step[] {
  const plain = dedented(text);
  return isSession(plain, parse) ? promptedSteps(plain, parse) : commentedSteps(plain, parse);
}

/** A step's code, made to print the value that the document shows. Whether a call has one is for `assemble` to say. */
export function showing({ code, shown, errorType }: Step, parse: Parse): string {
  // Brackets around it could mend a syntax error.
  if ((shown === undefined && !errorType) || errorType === "SyntaxError") return code;
  return parse(code, (root) => {
    const [statement, ...others] = root.namedChildren.filter(({ type }) => type !== "comment").toReversed();
    const isString = statement?.firstNamedChild?.type === "string" && statement.type === "expression_statement";
    const expression = isString ? statement : expressionOf(statement);
    if (!expression || root.hasError || calleeOf(expression) === "print") return code;
    const opening = expression.type === "call" && others.length === 0 ? "(" : "print(";
    return `${code.slice(0, expression.startIndex)}${opening}${expression.text})${code.slice(expression.endIndex)}`;
  });
}
