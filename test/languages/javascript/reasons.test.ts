import { expect, test } from "vitest";
import { LANGUAGES } from "../../../src/languages/index.ts";
import { rulesOf } from "../../../src/languages/rules/index.ts";
import { proposalsOf } from "../../../src/languages/rules/proof.ts";

const reader = await LANGUAGES.typescript.openReader();
const rules = rulesOf(LANGUAGES.typescript);

/** What a rule would say of a program and its twins. With a message, the program has that error on line 1. */
function reasons(name, code, message) {
  const rule = rules.find((each) => each.name === name);
  const diagnosis = message
    ? { type: "compile-error", faults: [{ line: 1, code: message.split(":")[0], message }] }
    : { type: "prints", output: "" };
  const proposals = rule.edits.flatMap((edit) => proposalsOf(rule, edit, { code, diagnosis }, reader));
  return proposals.map(({ before, after }) => `${before} | ${after}`).join("\n");
}

const JAR = "const jar = { size: 1, read() { return this.size; } };";
const NO_CAP = "Property 'cap' is missing in type 'Pen' but required in type 'Quill'.";
const QUILL = "interface Quill { cap: number } a = b;";
const UNKNOWN = "TS18046: 'v' is of type 'unknown'.";
const NO_LENGTH =
  "TS2339: Property 'length' does not exist on type 'string | number'.\n  Property 'length' does not exist on type 'number'.";

test.each([
  ["wrappers-are-objects", "new Number(1) instanceof Object;", /prototype chain.*every primitive/, /truthy|typeof/],
  ["number-reads-the-whole-string", "f(parseInt(true));", /finds no number at the start/, /ignores the rest/],
  ["wrappers-are-objects", "const no = new Boolean(false); if (no) f();", /truthy/, /instanceof|typeof/],
  [
    "assignment-shares-the-object",
    "const a = {}; const b = a; b.n = 1; delete a.n;",
    /`delete a.n` are seen/,
    /one of the two/,
  ],
  ["var-starts-as-undefined", "typeof n; var n;", /even `typeof n` throws/, /earlier use/],
  ["var-ignores-blocks", "for (var n = 0; n < 4; n++) {} f(n);", /holding 4/, /last value/],
  [
    "var-is-shared-by-a-loop",
    "for (var n = 0; n <= 2; n++) f(() => n);",
    /at 3, the first value that fails/,
    /last value/,
  ],
  [
    "only-declarations-are-hoisted",
    "f(); var n = 1; function f() { g(n); }",
    /`var n`.*still `undefined`/,
    /returns nothing/,
  ],
  [
    "inner-function-has-its-own-this",
    "const o = { m() { (function () { f(this.n); })(); } }; console.log(o.m());",
    /no `n`.*`m` returns nothing/,
    /reach/,
  ],
  ["optional-chain-stops-early", "const o = { a: null }; o.a?.b;", /is `null`/, /or `undefined`/],
  ["optional-chain-stops-early", "const o = {}; o.a?.b;", /`o` has no `a`/, /null/],
  ["for-in-gives-keys", "const a = [1]; a.tag = 2; for (const k in a) f(k);", /`tag` is an enumerable key/, /would/],
  [
    "defined-properties-start-locked",
    'Object.defineProperty(o, "n", { value: 1 }); Object.keys(o);',
    /left out by `Object.keys`/,
    /JSON/,
  ],
  ["null-must-be-ruled-out", "const f = (s?: string) => s?.length;", /optional.*may be `undefined`/, /null/],
  ["non-null-is-only-a-promise", "const f = (s: string | null) => s!.length;", /may be `null`/, /undefined/],
])("%s tells what decides %s", (name, code, said, unsaid) => {
  expect(reasons(name, code)).toMatch(said);
  expect(reasons(name, code)).not.toMatch(unsaid);
});

test.each([
  ["detached-method-loses-this", `${JAR} const f = jar.read; f();`, `${JAR} const f = jar.read; f.call(cup);`],
  ["detached-method-loses-this", `${JAR} all.map(jar.read);`, `${JAR} all.map(jar.read, cup);`],
  [
    "inner-function-has-its-own-this",
    "function m() { const f = function () { this.n; }; f(); }",
    "function m() { const f = function () { this.n; }; f.call(o); }",
  ],
  [
    "inner-function-has-its-own-this",
    "function m() { f(() => this.n); } o.m();",
    "function m() { f(() => this.n); } m();",
  ],
  [
    "length-follows-the-last-index",
    "const a = [1, 2, 3]; a.length = 1; f(a);",
    "const a = [1, 2, 3]; a.length = 1; f(a.length);",
  ],
  [
    "in-sees-inherited-properties",
    'const o = {}; o.hasOwnProperty("n");',
    'const o = { hasOwnProperty() {} }; o.hasOwnProperty("n");',
  ],
  ["global-regex-remembers", "const r = /a/g; r.test(s);", "const r = /a/g; r.lastIndex = 1; r.test(s);"],
  ["assignment-makes-a-global", "var b = c = 1;", "var a = b = c = 1;"],
  ["async-function-gives-a-promise", "async function f() {} f().length;", "async function f() {} g(await f());"],
  ["race-takes-a-rejection-too", "Promise.race([Promise.reject(1)]);", "Promise.race([1]);"],
  ["catch-mends-the-chain", "Promise.reject(1).catch(f).then(g);", "Promise.resolve(1).catch(f).then(g);"],
  ["returned-value-is-not-iterated", "function* g() { return 1; }", "function* g() { if (a) { return 1; } yield 2; }"],
  ["parameter-is-a-new-variable", "function f(o) { o = {}; } f(mine);", "function f(o) { o = {}; } f({});"],
  ["unknown-must-be-narrowed", "function f(v: unknown) { v.n; }", "function f(v: unknown) { if (ok) v.n; }", UNKNOWN],
  ["union-has-only-shared-members", "v.length;", "if (ok) v.length;", NO_LENGTH],
])("%s takes %s, and refuses %s", (name, taken, refused, message = undefined) => {
  expect(reasons(name, taken, message)).not.toBe("");
  expect(reasons(name, refused, message)).toBe("");
});

test("a missing property is told of an array's elements, but not from inside another type", () => {
  const told = (from, to) =>
    reasons(
      "required-properties-must-be-there",
      QUILL,
      `TS2322: Type '${from}' is not assignable to type '${to}'.\n  ${NO_CAP}`,
    );
  expect(told("Pen[]", "Quill[]")).toContain("only if its elements do");
  expect(told("Sink<Quill>", "Sink<Pen>")).toBe("");
});
