/** Moves a statement into or out of the stretch in which a variable holds a borrow. */

import type { Fault } from "../../language.ts";
import { insertAfter, insertBefore, remove } from "../../rules/replacements.ts";
import type { Change, Edit } from "../../rules/rule.ts";
import { contains, field, isOnLine, matchesOf, type SyntaxNode } from "../../syntax.ts";
import { type Binding, bindingOf, itemCalled, usesOf } from "../names.ts";
import { blamedName, isBlamed } from "./blame.ts";
import { receiverOf } from "./call-sites.ts";
import { capturesOf, moveKeywordOf } from "./closure-captures.ts";
import { hasRawPointers } from "./evident-types.ts";
import { quoted } from "./expression-text.ts";
import { lifetimeOf, lifetimeParametersOf, referencesIn } from "./lifetime-marks.ts";
import { isMutable } from "./mutability.ts";
import { isAssigned, mentionsOf, methodCalledOn, placeFrom, variableOf } from "./variable-flow.ts";
import { isQuotable, reversed, type Sentences } from "./wording.ts";

/** A borrow kept in a variable, and a later statement that touches what it borrows. */
export interface Clash {
  holder: Binding;
  owner: SyntaxNode;
  statement: SyntaxNode;
}

interface Reordering {
  suits(clash: Clash): boolean;
  /** Ends the sentence "`r` borrows `x` and is used after `statement`, ...". */
  harm(owner: string): string;
  /** After `setup`, the statements `touch` and `use` clash in that order, and not in the other. */
  example: { setup: string; touch: string; use: string };
}

const LENDING =
  /^(as_(str|slice|ref|mut|bytes|mut_slice|deref)|(first|last|get|iter|values|split_at)(_mut)?|keys|chars|lines|trim|split(_whitespace)?|entry|drain)$/;
const SEE_THROUGH = ["unwrap", "expect", "next", "or_insert", "peekable", "rev", "enumerate"];

function returnsBorrow(name: SyntaxNode | undefined): boolean {
  const result = field(name && itemCalled(name.tree.rootNode, name.text), "return_type");
  return (result?.descendantsOfType(["reference_type", "lifetime"]).length ?? 0) > 0;
}

/** Whether one of the program's methods takes `&mut self` and returns only shared references that borrow from it. */
function downgrades(method: SyntaxNode | undefined): boolean {
  const results = referencesIn(field(method && itemCalled(method.tree.rootNode, method.text), "return_type"));
  const areShared = results.length > 0 && results.every((each) => !isMutable(each) && !lifetimeOf(each));
  return areShared && receiverOf(method) === "&mut self";
}

/** Whether a callee is the `new` of one of the program's types that has a lifetime parameter. */
function makesBorrower(callee: SyntaxNode | undefined): boolean {
  if (!callee || field(callee, "name")?.text !== "new") return false;
  return lifetimeParametersOf(itemCalled(callee.tree.rootNode, field(callee, "path")?.text)).length > 0;
}

/** The variables that a value is seen to keep borrowed. */
function lendersOf(value: SyntaxNode | undefined): SyntaxNode[] {
  const callee = field(value, "function");
  const method = field(callee, "field");
  if (value?.type === "closure_expression") return moveKeywordOf(value) ? [] : capturesOf(value);
  if (value?.type === "reference_expression") {
    const place = field(value, "value");
    const variable = variableOf(place?.type === "unary_expression" ? place.firstNamedChild : place);
    return variable ? [variable] : [];
  }
  if (method && SEE_THROUGH.includes(method.text) && !downgrades(method)) return lendersOf(field(callee, "value"));
  if (method) {
    const variable = variableOf(field(callee, "value"));
    return variable && (LENDING.test(method.text) || returnsBorrow(method)) ? [variable] : [];
  }
  const isConstructor = callee?.type === "identifier" && callee.text[0] !== callee.text[0]?.toLowerCase();
  const keeps = value?.type === "struct_expression" || isConstructor || returnsBorrow(callee) || makesBorrower(callee);
  const borrows = keeps ? (value?.descendantsOfType("reference_expression") ?? []) : [];
  return borrows.length === 1 ? lendersOf(borrows[0]) : [];
}

function mentioning(name: SyntaxNode, statements: SyntaxNode[]): SyntaxNode[] {
  const uses = mentionsOf(name);
  return statements.filter((statement) => uses.some((use) => contains(statement, use)));
}

/** Each statement after a holder's `let` that touches what it borrows, with the statements that use the holder. */
function clashesOf(name: SyntaxNode | undefined): (Clash & { users: SyntaxNode[] })[] {
  const holder = bindingOf(name);
  // A holder that is assigned again may no longer borrow what it started with.
  if (!holder || usesOf(holder).some(isAssigned)) return [];
  const later = holder.node.parent?.namedChildren.filter(({ startIndex }) => startIndex >= holder.node.endIndex) ?? [];
  const users = mentioning(holder.name, later);
  return lendersOf(holder.value).flatMap((owner) =>
    mentioning(owner, later)
      .filter((statement) => !users.includes(statement))
      .map((statement) => ({ holder, owner, statement, users })),
  );
}

/** The borrows, still to be used, that the statement of an error runs into. */
export function clashesAt(root: SyntaxNode, fault: Fault): Clash[] {
  return matchesOf(root, HOLDER)
    .flatMap(({ name }) => clashesOf(name))
    .filter(({ owner, statement }) => isOnLine(statement, fault.line) && owner.text === blamedName(fault))
    .filter(({ statement, users }) => users.some(({ startIndex }) => startIndex > statement.startIndex));
}

export function isHeldByClosure({ holder }: Clash): boolean {
  return holder.value?.type === "closure_expression";
}

/** Whether the holder has a shared reference from a method that takes `&mut self`. */
export function isDowngraded({ holder: { value } }: Clash): boolean {
  return downgrades(field(field(value, "function"), "field"));
}

const RESIZING = /^(push|push_str|pop|insert|remove|clear|truncate|extend|extend_from_slice|append|retain|resize)$/;

/** Whether the statement adds to or takes from a collection while a shared borrow points into it. */
export function isResizing(clash: Clash): boolean {
  const { holder, owner, statement } = clash;
  if (
    isHeldByClosure(clash) ||
    isDowngraded(clash) ||
    isMutable(holder.value) ||
    field(holder.value, "value")?.id === owner.id
  )
    return false;
  return mentionsOf(owner).some((use) => contains(statement, use) && RESIZING.test(methodCalledOn(use)?.text ?? ""));
}

/** Whether the holder borrows only a field, while another variable, which may be the real cause, borrows too. */
function mayBeBystander({ holder, owner }: Clash): boolean {
  const others = holder.node.parent?.namedChildren.filter(({ id }) => id !== holder.node.id) ?? [];
  const isField = owner.parent?.type === "field_expression" && !methodCalledOn(owner);
  return isField && others.some((other) => lendersOf(field(other, "value")).some(({ text }) => text === owner.text));
}

/** The statement to quote for a clash. Of a bare block, that is the one statement in it that touches the owner. */
function accessOf({ owner, statement }: Clash): SyntaxNode {
  const block = statement.firstNamedChild;
  const [only, ...others] = block?.type === "block" ? mentioning(owner, block.namedChildren) : [];
  return only && others.length === 0 ? only : statement;
}

function borrowsMutably({ holder: { value }, owner }: Clash): boolean {
  if (value?.type !== "closure_expression")
    return (
      isMutable(value) || /^(get|first|last|iter|as)_mut$/.test(field(field(value, "function"), "field")?.text ?? "")
    );
  return mentionsOf(owner).some(
    (use) => contains(value, use) && (isAssigned(placeFrom(use)) || RESIZING.test(methodCalledOn(use)?.text ?? "")),
  );
}

/** How a holder comes to borrow, where its `let` shows no `&` of its own. */
function originOfLoan({ holder: { name, value }, owner }: Clash): string {
  if (value?.type === "closure_expression")
    return `The closure takes its borrow of ${quoted(owner)} where it is written. `;
  const callee = field(value, "function");
  const called = field(callee, "field") ?? callee;
  if (!returnsBorrow(called)) return "";
  const whole = field(callee, "value")?.id === owner.id ? "all of " : "";
  return `By its signature, ${quoted(called)} keeps ${whole}${quoted(owner)} borrowed for as long as ${quoted(name)} is used. `;
}

/** The statements after a clash that use any borrow of its owner that was taken before it. */
function lateUsersOf({ owner, statement }: Clash): SyntaxNode[] {
  const users = (statement.parent?.namedChildren ?? [])
    .flatMap((each) => (each.type === "let_declaration" ? clashesOf(field(each, "pattern")) : []))
    .filter((clash) => clash.statement.id === statement.id && clash.owner.text === owner.text)
    .flatMap((clash) => clash.users.map(({ id }) => id));
  return (
    statement.parent?.namedChildren.filter(
      ({ id, startIndex }) => startIndex > statement.startIndex && users.includes(id),
    ) ?? []
  );
}

const HOLDER = "(let_declaration pattern: (identifier) @name value: (_))";

/** The edits that put a statement before a borrow's last use, and after it. */
export function reorderings({ suits, harm, example: { setup, touch, use } }: Reordering): Edit[] {
  const sentences = (clash: Clash): Sentences => {
    const {
      holder: { name },
      owner,
    } = clash;
    const access = quoted(accessOf(clash).text.replace(/;$/, ""));
    const manner = borrowsMutably(clash) ? " mutably" : "";
    const raw = hasRawPointers(owner)
      ? " A raw pointer holds no borrow, so the compiler does not check what is done through one."
      : "";
    return {
      before: `${quoted(name)} is last used before ${access}, so its borrow of ${quoted(owner)} is over by then.${raw}`,
      after: `${originOfLoan(clash)}${quoted(name)} borrows${manner} from ${quoted(owner)} and is still used after ${access}, ${harm(quoted(owner))}.`,
    };
  };
  const candidates = (name: SyntaxNode | undefined): ReturnType<typeof clashesOf> =>
    clashesOf(name).filter((clash) => isQuotable(accessOf(clash)) && suits(clash) && !mayBeBystander(clash));
  return [
    {
      query: HOLDER,
      expects: "fails",
      change({ name }): Change | undefined {
        const clash = candidates(name).find(({ statement, users }) =>
          users.every(({ startIndex }) => startIndex < statement.startIndex),
        );
        const last = clash?.users.at(-1);
        if (!clash || !last) return undefined;
        const { statement } = clash;
        return { replacements: [remove(statement), insertBefore(last, `${statement.text}\n`)], ...sentences(clash) };
      },
      example: { code: `${setup}\n${use}\n${touch}`, becomes: `${touch}\n    ${use}` },
    },
    {
      query: HOLDER,
      expects: "compiles",
      change({ name }, { faults }): Change | undefined {
        const clash = candidates(name).find(
          ({ owner, statement }) => isBlamed(owner, faults) && faults.some(({ line }) => isOnLine(statement, line)),
        );
        const isLive = clash?.users.some(({ startIndex }) => startIndex > clash.statement.startIndex);
        const late = clash && isLive ? lateUsersOf(clash) : [];
        const last = late.at(-1);
        if (!clash || !last) return undefined;
        const { statement } = clash;
        const replacements =
          late.length === 1
            ? [remove(last), insertBefore(statement, `${last.text}\n`)]
            : [remove(statement), insertAfter(last, `\n${statement.text}`)];
        return { replacements, ...reversed(sentences(clash)) };
      },
      example: { code: `${setup}\n${touch}\n${use}`, becomes: `${use}\n    ${touch}` },
    },
  ];
}
