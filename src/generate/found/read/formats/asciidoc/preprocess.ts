import { posix } from "node:path";
import type { Include, Missing } from "../../element.ts";
import { guarded, missing } from "../inclusion.ts";
import { type Line, linesOf } from "../source-lines.ts";
import { Attributes, withSettings } from "./attributes.ts";
import { excerpt } from "./excerpt.ts";

/** The text of a line that stands for an include which can't be had. Its index in `absent` follows. */
export const ABSENT = "\0absent ";

const CONDITION = /^(ifdef|ifndef|ifeval|endif)::([^[\s]*)\[(.*)\]$/;
const INCLUDE = /^include::([^[\s][^[]*)\[(.*)\]$/;
const VERBATIM = /^(-{4,}|\.{4,}|\+{4,}|\/{4,})$/;

/** Follows includes and conditions, which apply to lines before they are known to be in any block. */
export function preprocess(source: string, include: Include): { lines: Line[]; absent: Missing[] } {
  const lines: Line[] = [];
  const absent: Missing[] = [];
  const attributes = new Attributes();
  const follow = guarded(include);
  const conditions: boolean[] = [];
  let verbatim: string | undefined;

  function take({ text, line }: Line, within: string[]): void {
    const isComment = verbatim?.startsWith("/");
    const [, kind, names = "", inner = ""] = (!isComment && CONDITION.exec(text)) || [];
    const shown = conditions.at(-1) ?? true;
    if (kind === "endif") conditions.pop();
    else if (kind === "ifeval") conditions.push(shown && compares(attributes.fill(inner)));
    else if (kind) {
      const isSet = (name: string): boolean => attributes.get(name) !== undefined;
      const holds =
        (names.includes("+") ? names.split("+").every(isSet) : names.split(",").some(isSet)) === (kind === "ifdef");
      if (!inner) conditions.push(shown && holds);
      else if (shown && holds) keep({ text: inner, line }, within);
    } else if (shown) keep({ text, line }, within);
  }

  function keep({ text, line }: Line, within: string[]): void {
    const [, target, list = ""] = (!verbatim?.startsWith("/") && INCLUDE.exec(text)) || [];
    if (target) {
      insert(attributes.fill(target), attributes.fill(list), line, within);
      return;
    }
    // Dashes under a line as long as they are make it a title.
    if (text === verbatim) verbatim = undefined;
    else if (!verbatim && VERBATIM.test(text) && !isUnderlined(lines.at(-1)?.text ?? "", text)) verbatim = text;
    else if (!verbatim) attributes.obey(text);
    lines.push({ text: text.replace(/^\\(?=(include|ifn?def|ifeval|endif)::)|\0/g, ""), line });
  }

  function insert(target: string, list: string, line: number, within: string[]): void {
    const outer = within.at(-1);
    const path = outer && !/^(\/|\w+[:$])/.test(target) ? posix.join(posix.dirname(outer), target) : target;
    const unset = /\{[\w-]+\}/.exec(path)?.[0];
    const found = unset
      ? { problem: `depends on ${unset}, an attribute that the document does not set` }
      : follow(path, within);
    const part = "text" in found ? excerpt(linesOf(found.text.replace(/\r?\n$/, ""), line), withSettings(list)) : found;
    if ("problem" in part) lines.push({ text: ABSENT + (absent.push(missing(path, part.problem, line)) - 1), line });
    else {
      const inner = [...within, path];
      for (const each of part) take(each, inner);
    }
  }

  for (const line of linesOf(source)) take(line, []);
  return { lines, absent };
}

/** Whether the two lines are a title in the older, underlined form. */
export function isUnderlined(text: string, under: string): boolean {
  return (
    /^[\p{L}\d]/u.test(text) &&
    !/[:.]$/.test(text) &&
    /^([=~^+-])\1+$/.test(under) &&
    Math.abs(text.length - under.length) < 2
  );
}

function compares(expression: string): boolean {
  const [left = "", operator, right = ""] = expression
    .split(/(==|!=|<=|>=|<|>)/)
    .map((part) => part.trim().replace(/^["']|["']$/g, ""));
  const difference = Number(left) - Number(right);
  const order = Number.isNaN(difference) ? left.localeCompare(right, "en") : difference;
  if (operator === "!=") return order !== 0;
  return operator?.includes(order === 0 ? "=" : order < 0 ? "<" : ">") ?? true;
}
