/** A session, or a script that shows one result after another, gives a program for each result. */
import type { Example } from "../language.ts";
import { depthChange } from "../scan.ts";
import { field, type Parse } from "../syntax.ts";
import { type Doing, doingOf, isComplete, isPrinting, sliceOf } from "./dependence.ts";
import { calleeOf, expressionOf } from "./results.ts";
import { isSession, type Step, showing, stepsOf } from "./sessions.ts";
import { scanPython } from "./statements.ts";

/** How many steps of the blocks before may have set the scene. */
const MOST_EARLIER = 40;
const NOTHING: Doing = {
  binds: [],
  assigns: [],
  reads: [],
  defines: false,
  changes: false,
  hasAttributes: false,
  calls: false,
  isOpaque: false,
  isLazy: false,
  prints: false,
};
/** A session shows a value's `repr`. For these it has the same words and numbers as what `print` shows. */
const PRINTS_ALIKE = /^(?=.*\w)([-\d.,:\s[\](){}]|True|False|None|'[^'\\]*')+$/;

const OLD_PYTHON = /\bpython ?2\b/i;
/** The statement of Python 2. With a bracket after it, it can pass for an expression of Python 3. */
const OLD_PRINT = /^\s*print +[^\s(=]/m;

/** A result that goes on in the next comment has been read only in part. */
function isWholeValue(shown: string, parse: Parse): boolean {
  return PRINTS_ALIKE.test(shown) && depthChange(scanPython(shown, parse).masked) === 0;
}

function doingAt({ code, errorType }: Step, parse: Parse): Doing {
  return parse(code, (root) => {
    const statements = root.namedChildren.filter(({ type }) => type !== "comment");
    const doing = root.hasError || !statements[0] ? NOTHING : doingOf(statements.length > 1 ? root : statements[0]);
    // A step that raised has left nothing for later ones.
    return errorType ? { ...doing, binds: [], assigns: [], changes: false } : doing;
  });
}

function isStated({ shown, errorType }: Step): boolean {
  return shown !== undefined || errorType !== undefined;
}

/** The type of the expression that is all of a step. */
function shapeOf({ code }: Step, parse: Parse): string | undefined {
  return parse(code, (root) => expressionOf(root.firstNamedChild)?.type);
}

/** An earlier step is kept for what it changes, so it need not print. */
function silenced({ code }: Step, parse: Parse): string {
  return parse(code, (root) => {
    const call = root.namedChildCount <= 2 ? expressionOf(root.firstNamedChild) : undefined;
    const [only, other] = field(call, "arguments")?.namedChildren ?? [];
    return calleeOf(call) === "print" && only?.type === "call" && !other ? only.text : code;
  });
}

function programOf(steps: Step[], slice: number[], shown: number[], parse: Parse): string {
  const lines = steps.flatMap((step, at) => {
    if (shown.includes(at)) return showing(step, parse);
    return slice.includes(at) && !step.errorType ? silenced(step, parse) : [];
  });
  return `${lines.join("\n")}\n`;
}

/** `earlier` has the section's blocks before this one, which a session or a notebook goes on from. */
export function examplesIn(code: string, isAsked: boolean, earlier: string[], parse: Parse): Example[] | undefined {
  const hasPrompts = isSession(code, parse);
  if (!hasPrompts && parse(code, (root) => root.hasError)) return undefined;
  const own = stepsOf(code, parse);
  const scene = earlier
    .slice(-MOST_EARLIER)
    .flatMap((text) => stepsOf(text, parse))
    .slice(-MOST_EARLIER);
  const steps = [...scene, ...own];
  const doings = steps.map((step) => doingAt(step, parse));
  const places = own.map((_, index) => scene.length + index);

  // The last statement of a notebook's cell shows its value, and that of a script may be there to raise.
  const mayShow = (step: Step, at: number): boolean =>
    (at === steps.length - 1 && doings[at]?.binds.length === 0) || ![undefined, "call"].includes(shapeOf(step, parse));
  const isResult = (step: Step, at: number): boolean => isStated(step) || isPrinting(doings, at) || mayShow(step, at);
  const results = steps.flatMap((step, at) => (isResult(step, at) ? at : []));
  const needed = new Set(results.flatMap((at) => sliceOf(doings, at)));
  // A step that no result needs, or a call just before a variable is shown again, is there to show that it changes nothing.
  const idle = places.filter((at) => !needed.has(at));
  const sliceAt = (at: number): number[] => {
    const [previous, step] = [steps[at - 1], steps[at]];
    const followsCall =
      previous && shapeOf(previous, parse) === "call" && !silenced(previous, parse).startsWith("print(");
    return sliceOf(
      doings,
      at,
      followsCall && /^(print\(\w+\)|\w+)\s*(#.*)?$/.test(step?.code ?? "") ? [...idle, at - 1] : idle,
    );
  };
  const shown = results.filter((at) => places.includes(at));
  const slices = shown.map(sliceAt);
  const needsScene = slices.flat().some((at) => at < scene.length);

  const isOld =
    own.some((step) => OLD_PRINT.test(step.code)) ||
    (code.match(/#.*/g) ?? []).some((remark) => OLD_PYTHON.test(remark));

  /** Whether the program does just what the document's steps did, so that their result can be held against it. */
  const isFaithful = (slice: number[]): boolean => !isOld && isComplete(doings, slice);

  // A quiz asks about all of its code at once. A session that shows its results asks nothing.
  const isOpen = hasPrompts ? !own.some(isStated) : true;
  if ((isAsked && isOpen) || (!own.some(isStated) && shown.length <= 1)) {
    // A cell shows its last value, though a function from an earlier one has a `print` in it.
    const echoes = (step: Step): boolean =>
      !isAsked && step === own.at(-1) && ![undefined, "call"].includes(shapeOf(step, parse));
    const asWritten = steps.map((step) =>
      hasPrompts ? { ...step, shown: "" } : { code: step.code, row: step.row, shown: echoes(step) ? "" : undefined },
    );
    const isPart = !isAsked && needsScene && !slices.every(isFaithful);
    return hasPrompts || needsScene
      ? [{ code: programOf(asWritten, slices.flat(), places, parse), row: 0, isPart }]
      : undefined;
  }
  const examples = slices.flatMap((slice, index): Example[] => {
    const at = shown[index] ?? 0;
    const step = steps[at];
    // A value can't be shown once `print` has been rebound.
    if (!step || (!doings[at]?.prints && doings.slice(0, at).some(({ binds }) => binds.includes("print")))) return [];
    const isSure =
      slice.every((each) => each >= scene.length) && isFaithful(slice) && isWholeValue(step.shown ?? "", parse);
    const failsToCompile = /^(Syntax|Indentation)Error$/.test(step.errorType ?? "");
    const claim = {
      output: isSure ? step.shown : undefined,
      failsToCompile,
      crashes: !!step.errorType && !failsToCompile,
    };
    return [{ code: programOf(steps, slice, [at], parse), row: step.row, ...claim, isPart: true }];
  });
  return examples.filter(({ row }, index) => examples.findIndex((other) => other.row === row) === index);
}
