import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Element } from "../../../src/generate/found/read/element.ts";
import { readMarkdown } from "../../../src/generate/found/read/formats/markdown/index.ts";
import { markdownBlocks } from "../../../src/generate/markdown.ts";

const read = (text: string, files: Record<string, string> = {}) =>
  readMarkdown(text, (path) => (path in files ? { text: files[path] } : { problem: "is not there" }));

function brief(element: Element) {
  const { type, line, text, level, labels, item, detail } = element as Element & Record<string, never>;
  const tick = item?.checked === undefined ? "" : item.checked ? "[x]" : "[ ]";
  const kind = level ? `h${level}` : labels ? `code(${labels})` : item ? `item(${item.marker}${tick})` : type;
  return `${line} ${kind} ${text ?? detail}`.trimEnd();
}
/** Three apostrophes stand for a fence of backticks. */
const outline = (text: string, files?: Record<string, string>) => read(text.replaceAll("'''", "```"), files).map(brief);

type Case = [name: string, text: string, elements: string[], files?: Record<string, string>];
const check = (cases: Case[]) =>
  test.each(cases)("%s", (_, text, elements, files) => expect(outline(text, files)).toEqual(elements));

describe("CommonMark and GFM", () => {
  check([
    [
      "marks go and code keeps its backticks",
      "# A *b*\r\n\r\n**c** [d](e) ![f](g)\r\n~~h~~ `*i*` &amp;",
      ["1 h1 A b", "3 prose c d h `*i*` &"],
    ],
    [
      "code in a list or a quote has its own line",
      "- a\n\n  ~~~go\n  x\n  ~~~\n\n> ~~~\n>\n> y\n> ~~~\n\n    z",
      ["1 item(-) a", "4 code(go) x", "9 code() y", "12 code() z"],
    ],
    ["a table's row is one paragraph", "| a | b |\n|---|---|\n| `c` | *d* |", ["1 prose a | b", "3 prose `c` | d"]],
    [
      "items are numbered as they are shown",
      "3. a\n3. b\n\n* [x] c\n* [ ] d",
      ["1 item(3.) a", "2 item(4.) b", "4 item(-[x]) c", "5 item(-[ ]) d"],
    ],
    [
      "choices in one paragraph are items",
      "Which?\nA. one\nwrapped\n**B.** two<br>c) three",
      ["1 prose Which?", "2 item(A.) one wrapped", "4 item(B.) two", "4 item(c)) three"],
    ],
    ["a letter in a list is the item's marker", "- A: one\n- [x] B: two", ["1 item(A:) one", "2 item(B:[x]) two"]],
    [
      "an answer and a wrapped line are not choices",
      "A: Because.\n\nTake (a,\nb) as a pair.",
      ["1 prose A: Because.", "3 prose Take (a, b) as a pair."],
    ],
    [
      "a footnote is read where it is defined",
      "Yes[^n], not [^0-9].\n\n[^n]: One\n    two.",
      ["1 prose Yes, not [^0-9].", "3 prose One two."],
    ],
    [
      "an alert loses its label, and may fold",
      "> [!NOTE]\n> Mind.\n\n> [!tip]- Why\n> So.\n\nEnd",
      ["2 prose Mind.", "4 fold Why", "5 prose So.", "5 fold-end", "7 prose End"],
    ],
    [
      "reference links go and indexes stay",
      "[a][r], [r], [`B`], [far away][x], m[row][col], [2][3]int\n\n[r]: /r",
      ["1 prose a, r, `B`, far away, m[row][col], [2][3]int"],
    ],
    [
      "CJK emphasis and wrapping leave no trace",
      "**解析：**切片\n共享数组 and\nmore",
      ["1 prose 解析：切片共享数组 and more"],
    ],
    ["YAML front matter gives a title", "---\ntitle: 'It''s: so'\n---\nText", ["1 h1 It's: so", "4 prose Text"]],
    ["TOML front matter gives a title", '+++\ntitle = "T"\n+++\nText', ["1 h1 T", "4 prose Text"]],
    ["JSON front matter gives a title", '{\n  "title": "T"\n}\nText', ["1 h1 T", "4 prose Text"]],
    ["the page's own title wins", "---\ntitle: T\n---\n# Own", ["4 h1 Own"]],
    ["rules at the top are not front matter", "---\n\nText\n\n---\nMore", ["3 prose Text", "6 prose More"]],
  ]);

  test.each([
    ["rust,compile_fail,E0382", ["rust", "compile_fail", "e0382"]],
    ["go 1.22", ["go", "1.22"]],
    ["{.rust .ignore #id}", ["rust", "ignore"]],
    ['{ .go hl_lines="2 3" }', ["go"]],
    ['go title="a b.go" {9,11-12} showLineNumbers', ["go"]],
    ["go{2}:line-numbers", ["go"]],
    ["{c++}", ["c++"]],
  ])("the fence %s has its labels", (info, labels) => {
    expect(read(`~~~${info}\nx\n~~~`).at(-1)).toEqual({ type: "code", text: "x\n", labels, line: 2 });
  });
});

describe("HTML in Markdown", () => {
  check([
    [
      "details fold the Markdown in them",
      "<details>\n<summary>Why</summary>\n*So*.\n~~~go\nx\n~~~\n</details>",
      ["1 fold Why", "3 prose So.", "5 code(go) x", "7 fold-end"],
    ],
    [
      "a summary may stand apart",
      "<details>\n\n<summary>**Why**</summary>\n\nSo. </details>",
      ["1 fold Why", "5 prose So.", "5 fold-end"],
    ],
    [
      "tags go and type arguments stay",
      "<b>A</b> <kbd>q</kbd> <code>a&lt;b</code><!-- c --> Vec<T> Box<dyn Error> x<sup>2</sup>",
      ["1 prose A `q` `a<b` Vec<T> Box<dyn Error> x2"],
    ],
    ["Markdown may follow a comment", "<!-- a --> *b*", ["1 prose b"]],
    ["a comment hides the code in it", "<!--\n\n~~~\nx\n~~~\n-->\nText", ["7 prose Text"]],
    [
      "a column's heading captions its code",
      "<table>\n<tr><th>Bad</th><th>Good</th></tr>\n<tr><td>\n\n~~~go\na\n~~~\n\n</td><td>\n~~~go\nb\n~~~\n</td></tr></table>\n\n~~~\nc\n~~~",
      ["6 h7 Bad", "6 code(go) a", "11 h7 Good", "11 code(go) b", "16 code() c"],
    ],
  ]);
});

describe("Hugo and Jekyll", () => {
  check([
    [
      "a highlight shortcode is code",
      'See:\n{{< highlight go "linenos=table" >}}\na\n\nb\n{{< /highlight >}}\nEnd',
      ["1 prose See:", "3 code(go) a\n\nb", "7 prose End"],
    ],
    [
      "other shortcodes fold or vanish",
      '{{< details summary="Why" >}}\nSee [it]({{< ref "a b" >}}).\n{{< /details >}}\n{{% note %}}\nMind.\n{{% /note %}}',
      ["1 fold Why", "2 prose See it.", "3 fold-end", "5 prose Mind."],
    ],
    [
      "Liquid and kramdown leave no marks",
      "{% highlight go linenos %}\n{% raw %}\nT{{1}}\n{% endraw %}\n{% endhighlight %}\nText{: .x} `{% a %}`\n{: .note}\n{% comment %}\nNo\n{% endcomment %}",
      ["3 code(go) T{{1}}", "6 prose Text `{% a %}`"],
    ],
    [
      "a tabpane's tabs are code, and other tabs are Markdown",
      '{{< tabpane >}}\n{{< tab "Go" >}}\n*a*\n{{< /tab >}}\n{{< /tabpane >}}\n{{< tab "B" >}}\n*b*\n{{< /tab >}}',
      ["2 h7 Go", "3 code(go) *a*", "6 h7 B", "7 prose b"],
    ],
    ["a gist is missing", "{% gist 12 %}", ["1 missing includes a gist, which is on the web"]],
  ]);
});

describe("MkDocs", () => {
  check([
    [
      "admonitions, folds and tabs nest",
      '!!! note\n\n    [One][r].\n\n    ??? tip "Why"\n        === "Go"\n\n            ~~~go\n            x // (1)!\n            ~~~\n\nEnd\n\n[r]: /r',
      ["3 prose One.", "5 fold Why", "6 h7 Go", "9 code(go) x", "10 fold-end", "12 prose End"],
    ],
    [
      "snippets give a section or lines",
      '~~~go\n--8<-- "a.go:s"\n--8<-- "a.go:4"\n~~~',
      ["2 code(go) b\nc\nd"],
      { "a.go": "// --8<-- [start:s]\nb\n// --8<-- [end:s]\nc\nd\n" },
    ],
    ["a definition holds Markdown", "Term\n:   One\n\n    Two", ["1 prose Term", "2 prose One", "4 prose Two"]],
    ["a slash block folds", "/// details | Why\nSo.\n///", ["1 fold Why", "2 prose So.", "3 fold-end"]],
  ]);
});

describe("Docusaurus, MDX and VitePress", () => {
  check([
    [
      "scripts, ids and comments vanish",
      "import A from './a';\nexport const b = {\n\n  c: 1 };\n\n## T {#t}\n{/* x\n\ny */}\nOne {/* z */} <Mark c={{ d: 1 }}>two</Mark>",
      ["6 h2 T", "10 prose One two"],
    ],
    ["an import of another language stays", 'import "fmt"', ['1 prose import "fmt"']],
    [
      "containers close innermost first",
      ":::: details Why\n:::tip[Hint]\nOne\n:::\nTwo\n::::",
      ["1 fold Why", "2 h7 Hint", "3 prose One", "5 prose Two", "6 fold-end"],
    ],
    [
      "indented tabs hold Markdown",
      '<Tabs\n  values={[{ a: 1 }]}>\n  <TabItem value="g" label="Go">\n    Text\n\n    ~~~go\n    // highlight-next-line\n    x // [!code focus]\n    ~~~\n  </TabItem>\n</Tabs>\n\n    y',
      ["3 h7 Go", "4 prose Text", "8 code(go) x", "13 code() y"],
    ],
    ["a CodeBlock is code", '<CodeBlock language="go">\n{`x := \\`a\\``}\n</CodeBlock>', ["2 code(go) x := `a`"]],
    ["a region is imported", "<<< ./a.go#r", ["1 code(go) b"], { "./a.go": "a\n// #region r\nb\n// #endregion r" }],
  ]);
});

describe("MyST", () => {
  check([
    ["options are not code", "(t)=\n'''{code-block} go\n:linenos:\n\nx\n'''", ["5 code(go) x"]],
    [
      "a cell is in the kernel's language",
      "---\nkernelspec:\n  language: go\n---\n'''{code-cell}\n---\ntags: [a]\n---\nx\n'''\n'''{testoutput}\n1\n'''",
      ["9 code(go) x", "12 output 1"],
    ],
    [
      "notes and dropdowns hold Markdown",
      ":::{dropdown} Why\n:open:\n'''{note}\nSee {ref}`this <t>` and {func}`~a.b`.\n'''\n:::",
      ["1 fold Why", "4 prose See this and `b`.", "5 fold-end"],
    ],
    [
      "literalinclude picks lines",
      "'''{literalinclude} a.txt\n:language: go\n:lines: 1,3-\n'''",
      ["1 code(go) a\nc\nd"],
      { "a.txt": "a\nb\nc\nd\n" },
    ],
  ]);
});

describe("mdBook", () => {
  const files = {
    "a.rs": "a\n// ANCHOR: x\nb\n// ANCHOR: xy\nc\n// ANCHOR_END: xy\n// ANCHOR_END: x\nd\n",
    "sub/p.md": "## P\n\n~~~rust\n{{#include q.rs}}\n~~~\n",
    "sub/q.rs": "q",
    "loop.md": "{{#include loop.md}}",
  };
  const fenced = (include: string) => `~~~rust\n{{#${include}}}\n~~~`;
  check([
    ["an anchor loses the marks in it", fenced("include a.rs:x"), ["2 code(rust) b\nc"], files],
    ["one number is one line", fenced("include a.rs:3"), ["2 code(rust) b"], files],
    ["a range may be open", fenced("include a.rs::3"), ["2 code(rust) a\nb"], files],
    ["rustdoc_include gives the whole file", fenced("rustdoc_include a.rs:xy"), ["2 code(rust) a\nb\nc\nd"], files],
    ["a playground is code", "{{#playground sub/q.rs editable}}", ["1 code(rs,editable) q"], files],
    [
      "Markdown is read in place, with paths from its folder",
      "A\n\n{{#include sub/p.md}}\nB",
      ["1 prose A", "3 h2 P", "3 code(rust) q", "4 prose B"],
      files,
    ],
    ["a lost file is named", fenced("include b.rs"), ["2 missing includes b.rs, which is not there"]],
    ["a lost anchor is named", fenced("include a.rs:z"), ["2 missing includes a.rs, which has no part named z"], files],
    ["a loop is named", "{{#include loop.md}}", ["1 missing includes loop.md, which includes itself"], files],
    ["hidden lines are left to the language", "~~~rust\n# use a;\nb\n~~~", ["2 code(rust) # use a;\nb"]],
  ]);

  test("includes stop at ten deep", () => {
    const elements = readMarkdown("{{#include a.md}}", (path) => ({ text: `{{#include a${path}}}` }));
    expect(elements.map(brief)).toEqual([
      `1 missing includes ${"a".repeat(11)}.md, which is more than 10 includes deep`,
    ]);
  });
});

describe("limits", () => {
  const list = (depth: number) => Array.from({ length: depth }, (_, at) => `${"  ".repeat(at)}- a\n`).join("");

  test("what follows a deep list is read, in pages and in lessons", () => {
    expect(outline(`${list(100)}\n# End`).at(-1)).toBe("102 h1 End");
    expect(markdownBlocks(`${list(100)}\n# End`).at(-1)).toMatchObject({ text: "End", line: 102 });
  });

  test("deeper nesting is refused at its line", () => {
    const clause = "its blocks are nested more than 100 levels deep at line";
    expect(() => read(list(101))).toThrow(`${clause} 101`);
    expect(() => markdownBlocks(`a\n\n${">".repeat(9000)} b`)).toThrow(`${clause} 3`);
  });

  test("a long paragraph is whole", () => {
    expect(read("word ".repeat(5000))).toEqual([{ type: "prose", text: "word ".repeat(5000).trim(), line: 1 }]);
  });

  test("any text is read, with its lines inside the file", () => {
    const marks = fc.constantFrom(
      ..."\n|\n|\n\n|    |\t|> |- |1. |A. |[x] |```|~~~|:::|{note}|{code-cell}|!!! a|??? b|=== \"c\"|<details>|</details>|<summary>|<table>|<td>|<Tab |>|<!--|{{< highlight |>}}|{% comment %}|{{#include a.md}}|--8<--|[^a]:|[!a]-|{/*|import a from 'b'|---|`|**|#|text".split(
        "|",
      ),
    );
    const texts = fc.array(fc.oneof({ arbitrary: marks, weight: 9 }, fc.string()), { maxLength: 40, size: "max" });
    const property = fc.property(texts, (pieces) => {
      const text = pieces.join("");
      for (const { line } of read(text, { "a.md": "One\n\nTwo" })) {
        expect(line).toBeGreaterThanOrEqual(1);
        expect(line).toBeLessThanOrEqual(text.split("\n").length);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});
