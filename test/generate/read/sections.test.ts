import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { blocksOf } from "../../../src/generate/found/read/blocks.ts";
import { isCode } from "../../../src/generate/found/read/dump/code-lines.ts";
import { sectionsOf } from "../../../src/generate/found/read/index.ts";
import { markdownBlocks } from "../../../src/generate/markdown.ts";

const read = (file, text) => sectionsOf({ path: file, file, text }, () => ({ problem: "is not there" }));
const outline = ({ parts }) => parts.map(({ asked, type, line }) => `${asked ? "Q" : "A"} ${type} ${line}`);
const fence = (code, tag = "go") => `\`\`\`${tag}\n${code}\n\`\`\`\n\n`;
const blocksIn = async (file, text) =>
  (await Promise.all((await read(file, text)).map(blocksOf))).flatMap(({ blocks }) => blocks);
const codeOf = async (file, text) =>
  (await blocksIn(file, text)).map(({ language, code }) => [language.name, code.trim()]);

const SLICES = `I am trying to grow a slice inside a function:
func grow(s []int) {
s = append(s, 1)
}
Output:
[]
Why is my slice still empty?
The header is copied, so you must return the new slice.`;
const MAPS = `I have a map of totals, and I get a panic:
var totals map[string]int
totals["tea"]++
What am I doing wrong?
You never made the map, and a nil map can't be written to.`;

describe("plain text", () => {
  test.each(["x := f(1)", "}", "type id int", "p.n++", "let a = 1;", "// a remark", "fmt.Println(a, b)"])(
    "%j is code",
    (line) => {
      expect(isCode(line)).toBe(true);
    },
  );

  test.each(["go and read the manual", "f(x) returns a new slice", "Output:", "type it again, then run it."])(
    "%j is not",
    (line) => {
      expect(isCode(line)).toBe(false);
    },
  );

  test("a dump with titles gives a thread for each, with its question told from its answers", async () => {
    const first = SLICES.replace("\nThe header", "\n\nThe header");
    const threads = await read(
      "a.txt",
      `Growing a slice - go\n\n${first}\n\nRelated\n\nNil maps [duplicate]\n\n${MAPS}\n\nResources`,
    );
    expect(threads.map(({ title }) => title)).toEqual(["Growing a slice", "Nil maps"]);
    expect(outline(threads[0])).toEqual([
      "Q prose 3",
      "Q code 4",
      "Q prose 7",
      "Q output 8",
      "Q prose 9",
      "A prose 11",
    ]);
    expect(outline(threads[1])).toEqual(["Q prose 17", "Q code 18", "Q prose 20", "A prose 21"]);
  });

  test("a dump with neither titles nor blank lines is cut where a new question starts", async () => {
    expect((await read("a.txt", `${SLICES}\n${MAPS}`)).map(({ parts }) => parts[0].line)).toEqual([1, 9]);
  });

  test("prose ends a block whose brackets were never closed", async () => {
    const [thread] = await read("a.txt", "Start with this:\nfunc f() {\nThe rest is left out for now.\nx := 1");
    expect(thread.parts.map(({ type }) => type)).toEqual(["prose", "code", "prose", "code"]);
  });
});

describe("Markdown", () => {
  test("code is found fenced, indented, untagged, and inside lists and quotes", async () => {
    const page =
      "# A\n\n```golang\na := 1\n```\n\nNext:\n\n    b := 2\n\n- Item\n  ~~~\n  let mut c = 3;\n  ~~~\n\n> ```go\n> d := 4\n> ```\n";
    expect(await codeOf("a.md", page)).toEqual([
      ["go", "a := 1"],
      ["go", "b := 2"],
      ["rust", "let mut c = 3;"],
      ["go", "d := 4"],
    ]);
  });

  test("other languages, shell transcripts, grammar and output are not code to judge", async () => {
    const others = [
      "ruby\nx = f(1)",
      "\n$ go run main.go",
      '\nBlock = "{" List "}" .',
      "\n[1 2 3]",
      "\nint main() { f(); }",
    ];
    expect(
      await codeOf("a.md", ["go\na := 1", ...others].map((block) => fence(block, "").replace("\n", "")).join("")),
    ).toEqual([["go", "a := 1"]]);
  });

  test("rustdoc's attributes give the language and edition, and its hidden lines come back", async () => {
    const [thread] = await read("a.md", "```compile_fail,edition2018\n# let a = 1;\n#[allow(unused)]\na = 2;\n```");
    expect((await blocksOf(thread)).blocks[0]).toMatchObject({
      attributes: { languageVersion: "2018", expects: "compile-error" },
      code: "let a = 1;\n#[allow(unused)]\na = 2;\n",
    });
  });

  test("Question and Answer headings stay inside their thread", async () => {
    const threads = await read(
      "a.md",
      "# Maps\n\n## Question\n\n```go\na := 1\n```\n\n## Answer\n\nSee **the** [rule](x) on `a`.\n",
    );
    expect(threads.map(outline)).toEqual([["Q code 6", "A prose 11"]]);
    expect(threads[0].parts[1].text).toBe("See the rule on `a`.");
  });

  test("curly quotes and non-breaking spaces are mended, but not inside a string", async () => {
    expect(await codeOf("a.html", '<pre>a&nbsp;:= “x” + "it’s"</pre>')).toEqual([["go", 'a := "x" + "it’s"']]);
  });

  test("blocks keep their lines however they fall across the parser's windows", () => {
    const property = fc.property(fc.array(fc.integer({ min: 1, max: 700 }), { maxLength: 5 }), (lengths) => {
      const fences = lengths.map((length) => `\`\`\`\n${"x\n".repeat(length)}\`\`\`\n`);
      const starts = lengths.map((_, index) => fences.slice(0, index).join("").split("\n").length);
      const blocks = [...markdownBlocks(fences.join(""))];
      expect(blocks.map(({ line, text }) => [line, text.length / 2])).toEqual(
        starts.map((line, index) => [line, lengths[index]]),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });
});

describe("HTML", () => {
  test("a saved page gives its posts and highlighted code, and not its scripts or menus", async () => {
    const page = `<html><script>var a = f(1);</script><nav><pre>b := 1</pre></nav><h1>Sends</h1>
<div class="question"><pre class="lang-go"><code><span>c</span> &lt;-&nbsp;1<br>close(c)</code></pre></div>
<div class="answer"><p>A send on <code>c</code> blocks.</p></div></html>`;
    const [thread] = await read("a.html", page);
    expect([thread.title, outline(thread)]).toEqual(["Sends", ["Q code 2", "A prose 3"]]);
    expect(thread.parts.map(({ text }) => text)).toEqual(["c <- 1\nclose(c)", "A send on `c` blocks."]);
  });

  test("endless nesting is refused", async () => {
    await expect(read("a.html", "<div>".repeat(2000))).rejects.toThrow("nested");
  });
});

test.each(["a.txt", "a.md", "a.html"])("any text in %s is read, and its parts are on its lines", async (file) => {
  const piece = fc.constantFrom(
    "\n",
    "\n\n",
    "```",
    "> ",
    "- ",
    "# ",
    "x := 1",
    "{",
    "}",
    "/*",
    "`",
    "<pre>",
    "</pre>",
    "Related",
    "Why?",
    "A - go",
  );
  const property = fc.asyncProperty(fc.array(piece, { maxLength: 40 }), async (pieces) => {
    const text = pieces.join("");
    const lines = (await read(file, text)).flatMap(({ parts }) => parts.map(({ line }) => line));
    expect(lines.filter((line) => line < 1 || line > text.split("\n").length)).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a short question inside an answer does not start a thread", async () => {
  const text =
    "I get an error, and I don't know why:\nx := nil\nWhat am I doing wrong?\nYou need a type, because nil has none.\nWhat is nil?\nIt is the zero value of several kinds of type.";
  expect((await read("a.txt", text)).map(outline)).toEqual([
    ["Q prose 1", "Q code 2", "Q prose 3", "A prose 4", "A prose 5", "A prose 6"],
  ]);
});

test("a line that was wrapped just after the start of a sentence is joined to the next", async () => {
  const [{ parts }] = await read(
    "a.txt",
    "A send blocks until there is a receiver to take it. If\nC is buffered, it need not.\nc <- f(1)",
  );
  expect(parts.slice(0, 1).map(({ text }) => text)).toEqual([
    "A send blocks until there is a receiver to take it. If C is buffered, it need not.",
  ]);
});

test("a complaint with its program starts a thread, however it opens", async () => {
  const first =
    "I get an error, and I don't know why:\nx := nil\nWhat am I doing wrong?\nYou need a type, because nil has none.\nYou can write one.";
  const second =
    "Sending blocks for ever, although I made the channel first:\nc := make(chan int)\nAny ideas?\nYou need a receiver, because it has no buffer.";
  expect((await read("a.txt", `${first}\n${second}`)).map(({ parts }) => parts[0].line)).toEqual([1, 6]);
});

test("a dump keeps its titles when every line ends in a space", async () => {
  const text = "Sends - go\n\nc <- f(1)\n\nIt blocks.\n\nRelated\n\nclosing twice panics\n\nclose(c)\nIt does.";
  expect((await read("a.txt", text.replaceAll("\n", " \n"))).map(({ title }) => title)).toEqual([
    "Sends",
    "closing twice panics",
  ]);
});

describe("a block's language", () => {
  const PROGRAM = "package main\n\nfunc main() {\n\tn := 1\n\tfmt.Println(n)\n}";

  test.each([
    ["a wrong tag", fence(PROGRAM, "css"), ["go"]],
    ["the tag of our other language", fence(PROGRAM, "rust"), ["go"]],
    ["a comment's words", fence("struct Pair<T> {\n    left: T, // any type of value\n}", ""), ["rust"]],
    [
      "the lines that rustc quotes",
      fence("4 |     let kept = name;\n  |                ---- value moved here", "rust"),
      [],
    ],
    ["a tag that was chosen for its colours", fence(">>> 7 // 2\n3", "ruby"), ["python"]],
    ["a look of Go in another language", fence("x := f(1)", "pascal"), []],
  ])("is not decided by %s", async (_, text, languages) => {
    expect((await blocksIn("a.md", text)).map(({ language }) => language.name)).toEqual(languages);
  });
});

describe("a block's span", () => {
  const CODE = fence("n := 1");
  const spansIn = async (text) =>
    (await blocksIn("a.md", text)).map(({ span: { leadIn, after, isAsked } }) => ({
      leadIn: leadIn.map(({ text }) => text),
      after: after.map(({ type, text }) => `${type} ${text}`),
      isAsked,
    }));

  test("is its lead-in, and the prose after it up to the next block's lead-in", async () => {
    expect(await spansIn(`First:\n\n${CODE}On the first.\n\nSecond:\n\n${CODE}On the second.\n`)).toEqual([
      { leadIn: ["First:"], after: ["prose On the first."], isAsked: false },
      { leadIn: ["Second:"], after: ["prose On the second."], isAsked: false },
    ]);
  });

  test.each([
    [
      "lettered",
      "A. one\nB. two\n\nRespuesta: B\n\nPorque.",
      ["choices one", "choices two", "answer two", "prose Porque."],
    ],
    ["lettered with no stop", "A one\n\nB two\n\nA reason.", ["choices one", "choices two", "prose A reason."]],
    ["ticked", "- [ ] one\n- [x] two", ["choices one", "choices two"]],
    ["picked by a label in any language", "- 1\n- 2\n\nVálasz: 2", ["choices 1", "choices 2", "answer 2"]],
  ])("holds choices that are %s", async (_, choices, after) => {
    expect(await spansIn(`${CODE}${choices}\n`)).toEqual([{ leadIn: [], after, isAsked: true }]);
  });

  test("holds a list of remarks as prose", async () => {
    expect(await spansIn(`${CODE}- It is short.\n- It is plain.\n`)).toMatchObject([
      { after: ["prose It is short.", "prose It is plain."], isAsked: false },
    ]);
  });

  test("takes in a heading that answers every question, in any language", async () => {
    const text = [1, 2, 3].map((n) => `## ${n}. Mi a kimenet?\n\n${CODE}## Megoldás\n\nOk ${n}.\n\n`).join("");
    expect(await spansIn(text)).toEqual(
      [1, 2, 3].map((n) => ({ leadIn: [], after: [`prose Ok ${n}.`], isAsked: true })),
    );
  });

  test("holds no colour codes", async () => {
    expect(await spansIn(`${CODE}\x1b[32mIt is green.\x1b[0m\n`)).toMatchObject([{ after: ["prose It is green."] }]);
  });

  test("never holds a licence", async () => {
    expect(await spansIn(`${CODE}Copyright 2030 Tin Kettle Ltd. All rights reserved.\n`)).toMatchObject([
      { after: [] },
    ]);
  });

  test("shares no paragraph that ends on its own with another block", async () => {
    const piece = fc.constantFrom(CODE, "prose");
    const property = fc.asyncProperty(fc.array(piece, { maxLength: 14 }), async (pieces) => {
      const text = pieces.map((each, index) => (each === CODE ? CODE : `Remark ${index}.\n\n`)).join("");
      const owned = (await spansIn(text)).flatMap(({ leadIn, after }) => [
        ...leadIn,
        ...after.map((each) => each.slice(6)),
      ]);
      expect(new Set(owned).size).toBe(owned.length);
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });
});
