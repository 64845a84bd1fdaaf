import { afterAll, describe, expect, test } from "vitest";
import { describeOutcome } from "../../../src/deck/outcome.ts";
import { Judge } from "../../../src/languages/judge.ts";
import { noSandbox } from "../../../src/languages/sandbox.ts";
import { hasSandbox } from "../../support/needs.ts";
import { sharedJudge } from "../judges.ts";

const sandboxed = await sharedJudge();
const trusting = new Judge(noSandbox);
afterAll(() => trusting.close());

async function told(mode, code, judge = sandboxed) {
  const language = mode === "6.0" ? "typescript" : "javascript";
  const verdict = await judge.verdict({ language, languageVersion: mode, code }, "prints");
  return verdict.type === "no-outcome" ? `${verdict.reason}: ${verdict.detail}` : describeOutcome(verdict, language);
}

const log = (text) => `() => console.log("${text}")`;

describe.skipIf(!hasSandbox).concurrent("in the sandbox", () => {
  test.each([
    ["module", "x = 1; console.log(x);", "throws ReferenceError"],
    ["script", "x = 1; console.log(x);", 'prints "1"'],
    ["module", "function f() {}\nfunction f() {}", "has a syntax error (line 2)"],
    ["script", "function f() {}\nfunction f() {}", "prints nothing"],
    ["module", "class Late extends Error {}\nPromise.reject(new Late());", "throws Late"],
    ["module", 'throw "text";', "throws"],
    ["module", "Promise.reject(1);", "throws"],
    [
      "module",
      'import { n, up } from "./n.js";\nup(); console.log(n);\n-- n.js --\nexport let n = 1;\nexport const up = () => n++;',
      'prints "2"',
    ],
    ["module", `process.nextTick(${log("t")}); Promise.resolve().then(${log("p")});`, 'prints "p\\nt"'],
    ["script", `process.nextTick(${log("t")}); Promise.resolve().then(${log("p")});`, 'prints "t\\np"'],
    ["module", `setTimeout(${log("b")}, 60000); setTimeout(${log("a")}, 30000);`, 'prints "a\\nb"'],
    [
      "module",
      "let n = 0; const t = setInterval(() => { console.log(++n); if (n === 2) clearInterval(t); }, 50);",
      'prints "1\\n2"',
    ],
    ["module", 'try { throw new TypeError("mine"); } catch ({ message }) { console.log(message); }', 'prints "mine"'],
    ["module", "try { null.x; } catch (e) { console.log(e.name); }", 'prints "TypeError"'],
    ["module", "console.log(new Date(2020, 0, 32).getMonth(), new Date() instanceof Date);", 'prints "1 true"'],
    ["6.0", 'const a = 1;\nconst n: number = "1";', "doesn't compile (line 2)"],
    ["6.0", "enum E { A }\nconst xs: string[] = [];\nconsole.log(E[0]);\nxs[0].length;", "throws TypeError"],
  ])("as %s, %j %s", async (mode, code, expected) => {
    expect(await told(mode, code)).toBe(expected);
  });

  test.each([
    ["module", `setTimeout(${log("a")}); setImmediate(${log("b")});`, /^unstable: .*setImmediate/],
    ["module", `setTimeout(${log("a")}, 2); setTimeout(${log("b")}, 1);`, /^unstable: .*too close/],
    ["module", `setTimeout(() => setTimeout(${log("a")}, 50), 50); setTimeout(${log("b")}, 100);`, /^unstable/],
    ["module", `setTimeout(${log("a")}, 5); import("./n.js").then(${log("b")});\n-- n.js --\n`, /^unstable: .*I\/O/],
    ["module", "console.log(Math.random() < 0.99);", /^unstable: .*random/],
    ["module", "console.log(new Date(0).getDate());", /^unstable: .*time zone/],
    ["module", "console.log((1234.5).toLocaleString());", /^unstable: .*locale/],
    ["module", "try { null.x; } catch (e) { console.log(String(e)); }", /^unstable: .*wording/],
    ["module", '(async () => JSON.parse("{"))().catch((e) => console.log(e.message));', /^unstable: .*wording/],
    ["module", "let n = 0; const f = () => f(n++); try { f(); } catch { console.log(n); }", /^unstable: .*stack/],
    ["script", "var a = 1; function f() { return this.a; } console.log(f());", /^unstable: .*global scope/],
    ["module", "console.log(new Map());", /^unprintable/],
    ["module", "console.log([1, , 2]);", /^unprintable: .*holes/],
    ["module", "console.log(window.x);", /^outside: .*browsers/],
    ["module", 'import fs from "node:fs";', /^outside: .*node:fs/],
    ["module", "await new Promise(() => {});", /^endless/],
    ["script", "await 1;", /^unsupported: .*only a module/],
    ["6.0", "document.title;", /^unsupported: needs document/],
  ])("as %s, %j has no answer", async (mode, code, expected) => {
    expect(await told(mode, code)).toMatch(expected);
  });

  test("a part of the language that this Node lacks is not taken to throw", async () => {
    const expected = "groupBy" in Object ? /^prints/ : /newer than Node/;
    expect(await told("module", "console.log(Object.groupBy([1], String)[1]);")).toMatch(expected);
  });

  test("a thrown error in TypeScript is traced to the line that was written", async () => {
    const code = "interface A {\n  n: number;\n}\nconst list: A[] = [];\nlist[0].n;\n";
    const crash = await sandboxed.diagnose({ language: "typescript", languageVersion: "6.0", code }, "prints");
    expect(crash.faults).toMatchObject([{ line: 5, code: "TypeError" }]);
  });
});

describe.concurrent("with no sandbox", () => {
  test.each([
    ["module", 'try { throw new TypeError("mine"); } catch (e) { console.log(e.message); }', 'prints "mine"'],
    ["script", "function f() { return typeof this; } console.log(f());", 'prints "object"'],
    ["module", "let a;\nlet a;", "has a syntax error (line 2)"],
    ["6.0", "console.log([1].map((n): string => String(n)).length);", 'prints "1"'],
  ])("as %s, %j %s", async (mode, code, expected) => {
    expect(await told(mode, code, trusting)).toBe(expected);
  });

  test("code is formatted, unless that would show where a line break ends a statement", async () => {
    const format = async (code) =>
      (await trusting.format({ language: "javascript", languageVersion: "module", code })).code;
    expect(await format("let a=['b']")).toBe('let a = ["b"];\n');
    expect(await format("function f() {\n  return\n  1\n}\n")).toBe("function f() {\n  return\n  1\n}\n");
  });
});
