/** A session, or a script that shows one result after another, gives a program for each result. */
import type { Example } from "../language.ts";
import { field, type Parse } from "../syntax.ts";
import { type Doing, doingOf, isPrinting, sliceOf } from "./dependence.ts";
import { readsIn } from "./names.ts";
import { calleeOf, expressionOf } from "./results.ts";
import { isSession, type Step, showing, stepsOf, withoutPrompts } from "./sessions.ts";

const NOTHING: Doing = { binds: [], assigns: [], reads: [], defines: false, changes: false, isLazy: false, prints: false };

function doingsOf(steps: Step[], parse: Parse): Doing[] {
  // A step that raised has left nothing for later ones.
  return steps.map(({ code, errorType }) =>
    parse(code, (root) => {
      const statements = root.namedChildren.filter(({ type }) => type !== "comment");
      const doing = root.hasError || !statements[0] ? NOTHING : doingOf(statements.length > 1 ? root : statements[0]);
      return errorType ? { ...doing, binds: [], assigns: [], changes: false } : doing;
    }),
  );
}

/** An earlier step is kept for what it changes, so it need not print. */
function silenced(code: string, parse: Parse): string {
  return parse(code, (root) => {
    const call = root.namedChildCount <= 2 ? expressionOf(root.firstNamedChild) : undefined;
    const [only, other] = field(call, "arguments")?.namedChildren ?? [];
    return calleeOf(call) === "print" && only?.type === "call" && !other ? only.text : code;
  });
}

/** A store that raises has a twin that does not, and that twin needs something to print. */
function withTarget({ code, errorType }: Step, parse: Parse): string[] {
  return parse(code, (root) => {
    const statement = root.firstNamedChild;
    const target =
      statement?.type === "delete_statement" ? statement.firstNamedChild : field(statement?.firstNamedChild, "left");
    if (!errorType || !target || root.hasError || target.type === "identifier") return [];
    if (target.type === "subscript") return [`print(${readsIn(target)[0]?.text})`];
    return statement?.type === "delete_statement" ? [] : [`print(${target.text.replace("*", "")})`];
  });
}

function exampleOf(steps: Step[], slice: number[], parse: Parse): Example[] {
  const at = slice.at(-1) ?? -1;
  const step = steps[at];
  if (!step) return [];
  const earlier = slice.flatMap(
    (index) => (index < at && !steps[index]?.errorType && steps[index]) || [],
  );
  const lines = [...earlier.map(({ code }) => silenced(code, parse)), showing(step, parse), ...withTarget(step, parse)];
  // A session shows a string with its escapes, and `print` does not.
  const output = step.shown?.includes("\\") ? undefined : step.shown;
  return [{ code: `${lines.join("\n")}\n`, row: step.row, output, crashes: step.errorType !== undefined }];
}

/** A quiz asks about all of its code at once. */
export function examplesIn(code: string, isAsked: boolean, parse: Parse): Example[] | undefined {
  const [steps, hasPrompts] = [stepsOf(code, parse), isSession(code, parse)];
  if (isAsked) return hasPrompts ? [{ code: withoutPrompts(code, parse), row: 0 }] : undefined;
  if (!hasPrompts && parse(code, (root) => root.hasError)) return undefined;
  const doings = doingsOf(steps, parse);
  const isStated = ({ shown, errorType }: Step): boolean => shown !== undefined || errorType !== undefined;
  // The last statement of a notebook's cell shows its value, and that of a script may be there to raise.
  const mayShow = (step: Step, at: number): boolean =>
    parse(step.code, (root) => {
      const type = expressionOf(root.firstNamedChild)?.type;
      const isLast = at === steps.length - 1 && doings[at]?.binds.length === 0;
      return !hasPrompts && (isLast || (type !== undefined && type !== "call"));
    });
  const results = steps.flatMap((step, at) =>
    isStated(step) || isPrinting(doings, at) || mayShow(step, at) ? at : [],
  );
  if (!hasPrompts && !steps.some(isStated) && results.length <= 1) return undefined;
  const needed = new Set(results.flatMap((at) => sliceOf(doings, at)));
  // A step that no result needs, or one just before a variable is shown again, is there to show that it changes nothing.
  const idle = steps.flatMap((_, at) => (needed.has(at) ? [] : at));
  const suspectsOf = (at: number): number[] => {
    const isLookedAtAgain = /^(print\(\w+\)|\w+)\s*(#.*)?$/.test(steps[at]?.code ?? "") && /\w\(/.test(silenced(steps[at - 1]?.code ?? "", parse).replace(/^print.*/s, ""));
    return isLookedAtAgain ? [...idle, at - 1] : idle;
  };
  const slices = results.map((at) => sliceOf(doings, at, suspectsOf(at)));
  const examples = slices.flatMap((slice) => exampleOf(steps, slice, parse));
  // What no result needs may still be needed by a later block.
  const spare = steps.filter((_, at) => doings[at]?.binds.length && !slices.some((slice) => slice.includes(at)));
  const row = spare.at(-1)?.row;
  const isFree = row !== undefined && !examples.some((example) => example.row === row);
  return isFree ? [...examples, { code: `${spare.map((step) => step.code).join("\n")}\n`, row }] : examples;
}
