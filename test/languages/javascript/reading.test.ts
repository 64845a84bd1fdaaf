import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LANGUAGES } from "../../../src/languages/index.ts";
import { storyOf, worked } from "../../../src/languages/javascript/lookups/coercion.ts";
import { ignoresMode } from "../../../src/languages/javascript/modes.ts";
import { withReplacements } from "../../../src/languages/rules/replacements.ts";

const reader = await LANGUAGES.javascript.openReader();
const typed = await LANGUAGES.typescript.openReader();
const examples = (code, from = reader) => from.examplesIn(from.withoutMarkup(code));
const codes = (code) => examples(code)?.map((example) => example.code.trim());

describe("results that a document shows", () => {
  test("each becomes a program that prints it, with only what it needs", () => {
    const code = 'const a = [1];\nconst b = "x";\na.push(2); // 2\na.length; // => 2\nb + 1; // "x1"\n';
    expect(codes(code)).toEqual([
      "const a = [1];\nconsole.log(a.push(2));",
      "const a = [1];\na.push(2);\nconsole.log(a.length);",
      'const b = "x";\nconsole.log(b + 1);',
    ]);
    expect(examples(code).map(({ output }) => output)).toEqual([undefined, "2", "x1"]);
  });

  test("lines with no semicolons do not run together", () => {
    expect(codes("[] + [] // -> ''\n[] + 1 // -> '1'\n")).toEqual(["console.log([] + []);", "console.log([] + 1);"]);
  });

  test("a call that prints is not printed again", () => {
    expect(codes("function f() { console.log(1); }\nf(); // 1\n")).toEqual(["function f() { console.log(1); }\nf();"]);
  });

  test("a later declaration comes along, since it is hoisted", () => {
    expect(examples("console.log(n); // ReferenceError\nlet n;\n")).toMatchObject([
      { code: "console.log(n);\nlet n;\n", crashes: true },
    ]);
  });

  test("a session at a prompt is read like comments", () => {
    const session = "> function f() {\n... return 1\n... }\nundefined\n> f() + '1'\n'11'\n";
    expect(codes(session)).toEqual(["function f() {\nreturn 1\n}\nconsole.log(f() + '1');"]);
  });

  test("a block that only ends in an expression prints it", () => {
    expect(codes("const n = 1;\ntypeof n;\n")).toEqual(["const n = 1;\nconsole.log(typeof n);"]);
  });

  test("an assignment that stands for a declaration becomes one", () => {
    expect(codes("n = 1;\nn = 2;\nn; // 2\n")).toEqual(["let n = 1;\nn = 2;\nconsole.log(n);"]);
  });

  test("a result that rests on a line which is left out is no claim of the document's", () => {
    expect(examples("setUp();\nglobalThis.n; // 3\n")).toMatchObject([{ output: undefined }]);
  });

  test.each([
    ["Object.prototype.tag = 1;", '"tag" in {};'],
    ['Object.defineProperty(Array.prototype, "top", { value: 1 });', "[].top === 1;"],
    ["Array.prototype.valueOf = () => 1;", "[] == 1;"],
    ["delete Array.prototype.at;", "![].at;"],
  ])("%s comes along with %s", (patch, line) => {
    expect(examples(`${patch}\n${line} // true\n`)).toMatchObject([
      { code: expect.stringContaining(patch), output: "true" },
    ]);
  });

  test("a result is no claim once a change to a standard object is left out", () => {
    expect(examples('Array.prototype.join = () => "x";\n[1] + ""; // "x"\n')).toMatchObject([{ output: undefined }]);
  });

  test("beside a comparison, only true or false is a claim", () => {
    const code = "2e2 === 200; // 200\nconsole.log(1 < 2); // 2\n1 < 2; // false\n1 + 2; // 3\n";
    expect(examples(code).map(({ output }) => output)).toEqual([undefined, undefined, "false", "3"]);
  });

  test("a last line that deletes is there for what it does", () => {
    expect(examples("const a = [1];\ndelete a[0];\n")).toBeUndefined();
  });

  test("a lone function gets a call only if that would show something", () => {
    const calls = ["function f() {}", "function f() { return 1; }"].map((code) =>
      reader.callOf(reader.sketch(code), "f()"),
    );
    expect(calls).toEqual([undefined, "console.log(f());"]);
  });

  test("a numbered remark is no result", () => {
    expect(examples("console.log(1); // 1. First we print\n")).toBeUndefined();
  });

  test("Twoslash's list of errors says that a block fails", () => {
    expect(examples('// @errors: 2322\nconst n: number = "";\n', typed)).toMatchObject([{ failsToCompile: true }]);
    expect(examples("// @errors: 2578\n// @ts-expect-error\nlet n = 1;\n", typed)[0].failsToCompile).toBeUndefined();
  });

  test("no text makes the reader throw, or move a line", () => {
    const token = fc.constantFrom(..."> |... |// => |1|a|'|`|{|}|(|)|[|];|\n|\n|let |=|console.log|/*".split("|"));
    const property = fc.property(fc.array(token, { maxLength: 30 }), (tokens) => {
      const code = reader.withoutMarkup(tokens.join(""));
      expect(code.split("\n")).toHaveLength(tokens.join("").split("\n").length);
      for (const example of reader.examplesIn(code) ?? []) reader.sketch(example.code);
      reader.hazardOf(code);
    });
    fc.assert(property, { seed: 16, numRuns: 150 });
  });
});

test.each([
  ["document.title;", "outside"],
  ["const document = {}; document.title;", undefined],
  ['require("fs");', "outside"],
  ["process.nextTick(() => {});", undefined],
  ["process.env.HOME;", "outside"],
  ["[2, 1].sort((a, b) => a > b);", "unknowable"],
  ['new Date("March 7");', "unknowable"],
])("the hazard of %s is %s", (code, kind) => {
  expect(reader.hazardOf(code)?.kind).toBe(kind);
});

test("found code is a script unless it has a module's syntax", () => {
  const modes = ["x = 1;", "async () => await 1;", "await 1;", "export {};"].map((code) => reader.versionOf(code));
  expect(modes).toEqual(["script", "script", "module", "module"]);
});

test.each([
  ["let n = 1; n++; for (const each of [n]) console.log(each);", true],
  ["n = 1;", false],
  ["Object.freeze([1])[0] = 2;", false],
  ["{ function f() {} } f();", false],
  ["(function f() { f = 1; })();", false],
  ["for (n of [1]);", false],
  ["console.log(typeof function () { return this; }());", false],
])("whether one run of %s serves both modes: %s", (code, expected) => {
  expect(reader.parse(code, ignoresMode)).toBe(expected);
});

test("labels go, and other strings stay", () => {
  const code = 'console.log("total:", n); console.log("tea", n);';
  const changes = reader.parse(code, LANGUAGES.javascript.labelsIn);
  expect(withReplacements(code, changes)).toBe('console.log(n); console.log("tea", n);');
});

describe("the conversions that a card tells", () => {
  const within = (code, read) => reader.parse(`(${code});`, (root) => read(root.firstChild.firstChild.firstNamedChild));

  test("are each step of the expression", () => {
    expect(within("[] == ![]", storyOf)).toBe(
      "`[]` is truthy, like every object, so `!` makes it `false`. `==` converts the sides to one type: " +
        '`[]` becomes the string `""` and then `0`, and `false` becomes `0`, so `[] == false` is `true`.',
    );
  });

  test("end in the value that Node gives", () => {
    const leaf = fc.constantFrom(...'0 1.5 "" "2" "a" [] [1,2] ({}) null undefined true NaN'.split(" "));
    const unary = fc.constantFrom("", "!", "+", "-", "typeof ", "Number", "parseInt", "isNaN", "String");
    const operand = fc.tuple(unary, leaf).map(([word, value]) => `${word}(${value})`);
    const operator = fc.constantFrom(..."+ - * < >= == != === && || ??".split(" "));
    const property = fc.property(operand, operator, operand, (...parts) => {
      const known = within(parts.join(" "), (node) => worked(node));
      fc.pre(known !== undefined);
      expect(known.value).toEqual(new Function(`return ${parts.join(" ")}`)());
    });
    fc.assert(property, { seed: 16, numRuns: 300 });
  });
});
