import { expect, test } from "vitest";
import { readHtml, readHtmlFragment } from "../../../src/generate/found/read/formats/html/index.ts";
import { brief, including, readsAnything } from "./brief.ts";

const read = (html: string): string[] => readHtml(html, including()).map(brief);
const LINES = ["if (a) {", "", "  b();", "}"];
const CODE = LINES.join("\n");
const each = (line: (text: string, number: number) => string, between = ""): string =>
  LINES.map((text, at) => line(text, at + 1)).join(between);

test("a saved page gives its posts and highlighted code, and not its scripts or menus", () => {
  const page = `<html><script>var a = f(1);</script><nav><pre>b := 1</pre></nav><h1>Sends<a href="#s">¶</a></h1>
<div class="question"><pre class="lang-c"><button>Copy</button><code>
<span>c</span> &lt; 1<br>close(c)</code></pre><div class="comments">Thanks!</div></div>
<div class="answer"><p>
A send on <code>c</code> <em>blocks</em>.</p></div></html>`;
  expect(read(page)).toEqual([
    "1 h1 Sends",
    "2 question",
    "3 code[c] c < 1\nclose(c)",
    "4 answer",
    "5 A send on `c` blocks.",
  ]);
});

test.each([
  [
    "Chroma's spans",
    `<pre>${each((text, n) => `<span class="line"><span class="ln">${n}</span><span>${text}\n</span></span>`)}</pre>`,
  ],
  ["unselectable spans", `<pre>${each((text, n) => `<span style="user-select: none"> ${n}</span>${text}\n`)}</pre>`],
  ["unmarked tags", `<pre>${each((text, n) => `<i>${n + 8}</i>${text}\n`)}</pre>`],
  ["typed numbers", `<pre>${each((text, n) => `${n}  ${text}\n`)}</pre>`],
  [
    "an unmarked column",
    `<table><tr><td><pre>1\n2\n3\n4</pre><td><pre>${CODE}</pre></table>`.replace("1\n2\n3\n4", "1<br>2<br>3<br>4"),
  ],
  [
    "Rouge's table",
    `<pre><code><table><tr><td class="rouge-gutter gl"><pre class="lineno">1</pre><td><pre>${CODE}</pre></table></code></pre>`,
  ],
  [
    "Prism's rows",
    `<pre class="line-numbers"><code>${CODE}<span class="line-numbers-rows"><span></span></span></code></pre>`,
  ],
  [
    "GitHub's rows",
    `<table>${each((text, n) => `<tr><td data-line-number="${n}"></td><td class="blob-code">${text || "\n"}</td></tr>`, "\n")}</table>`,
  ],
  ["unmarked rows", `<table>${each((text, n) => `<tr><td>${n}<td>${text}`)}</table>`],
  [
    "SyntaxHighlighter",
    `<div class="syntaxhighlighter"><table><tr><td class="gutter"><div>1</div><td class="code"><div>${each((text) => `<div class="line">${text.replaceAll("  ", "&nbsp;&nbsp;")}</div>`)}</div></table></div>`,
  ],
  ["a list", `<pre><ol>${each((text) => `<li>${text}</li>`, "\n")}</ol></pre>`],
  ["Shiki's lines", `<pre><code>${each((text) => `<span class="line">${text}</span>`, "\n")}</code></pre>`],
  [
    "an editor's lines",
    `<div style="font-family: Consolas; white-space: pre">${each((text) => `<div>${text || "<br>"}</div>`)}</div>`,
  ],
  ["a bare code tag", `<code>${CODE}</code>`],
  ["breaks", `<p><code>${each((text) => text, "<br>\n")}</code></p>`],
])("code set out with %s comes out as it was written", (_, html) => {
  expect(read(html)).toEqual([`1 code[] ${CODE}`]);
});

test("output that counts, and a numbered table of sentences, keep their numbers", () => {
  expect(read("<pre>1 a\n2 b\n3 c</pre>")).toEqual(["1 code[] 1 a\n2 b\n3 c"]);
  expect(read("<table><tr><td>1<td>Open <code>f</code><tr><td>2<td>Close</table>")).toEqual([
    "1 1 — Open `f`",
    "1 2 — Close",
  ]);
});

test("inline code that is wrapped in the source stays inline", () => {
  expect(read("<p>Call <code>f(a,\nb)</code> or <code>`x`</code>.")).toEqual(["1 Call `f(a, b)` or `` `x` ``."]);
});

test.each([
  ['<div class="highlight-python notranslate"><div class="highlight"><pre>x</pre></div></div>', "python"],
  ['<div class="language-plaintext highlighter-rouge"><pre class="highlight">x</pre></div>', ""],
  ['<pre class="sourceCode java">x</pre>', "java"],
  ['<pre data-syntaxhighlighter-params="brush: cpp; gutter: false">x</pre>', "cpp"],
  [
    '<pre><code class="language-rust should_panic edition2021"><span class="boring">x</span></code></pre>',
    "rust,should_panic,edition2021",
  ],
  [
    '<div class="example-wrap compile_fail"><a href="#">ⓘ</a><pre class="rust rust-example-rendered">x</pre></div>',
    "rust,compile_fail",
  ],
  ['<body class="lang-en"><pre>x</pre></body>', ""],
])("%s is labelled '%s'", (html, labels) => {
  expect(read(html)).toEqual([`1 code[${labels}] x`]);
});

test("a furniture class hides furniture, and never the article", () => {
  const article = "<p>The article.</p><pre>x</pre>";
  const side = '<div class="comments">A comment that is a good deal longer than the article.<pre>y</pre></div>';
  for (const tag of ["body", "main", "div"]) {
    expect(read(`<${tag} class="sidebar">${article}${side}</${tag}>`)).toEqual(["1 The article.", "1 code[] x"]);
  }
});

test("Confluence's stored macros give folds, captions, code and tasks", () => {
  const page = `<ac:structured-macro ac:name="expand"><ac:parameter ac:name="title">Why</ac:parameter><ac:rich-text-body>
<ac:structured-macro ac:name="code"><ac:parameter ac:name="language">c</ac:parameter><ac:plain-text-body><![CDATA[
a < b && c > d]]></ac:plain-text-body></ac:structured-macro>
</ac:rich-text-body></ac:structured-macro><p>See <ac:link><ri:page ri:content-title="Loops"/></ac:link>.</p>
<ac:task-list><ac:task><ac:task-id>7</ac:task-id><ac:task-status>complete</ac:task-status><ac:task-body>Yes</ac:task-body></ac:task></ac:task-list>`;
  expect(read(page)).toEqual(["1 fold Why", "3 code[c] a < b && c > d", "4 fold-end", "4 See Loops.", "5 (-)[x] Yes"]);
});

test("items have the markers that a reader sees", () => {
  const page = `<ol type="a" start="2"><li><p>One</p><p>More</p><li>Two</ol><ol type="I"><li value="4">Four</ol>
<input type="radio" checked> Yes<br><input type="radio" id="n"><label for="n">No</label>`;
  expect(read(page)).toEqual(["1 (b.) One", "1 More", "1 (c.) Two", "1 (IV.) Four", "2 (-)[x] Yes", "2 (-)[ ] No"]);
});

test("a heading's copy button and a menu's switch leave nothing behind", () => {
  const page = '<input type="checkbox" id="m"><label for="m"></label><p>Words.<h2>Title <button>Copy</button></h2>';
  expect(read(`${page}<h3><button>Why?</button></h3>`)).toEqual(["1 Words.", "1 h2 Title", "1 h3 Why?"]);
});

test("a block of samp is output, and a column of code has its heading", () => {
  expect(read("<pre><samp>3</samp></pre><p>It says <samp>3</samp>.")).toEqual(["1 output 3", "1 It says `3`."]);
  const table = "<table><tr><th>Bad<th>Good<tr><td><pre>a</pre><td><pre>b</pre></table>";
  expect(read(table)).toEqual(["1 h7 Bad", "1 code[] a", "1 h7 Good", "1 code[] b"]);
});

test("in a fragment, only a written end tag ends a fold", () => {
  expect(readHtmlFragment("</details>\n<details><summary>Answer</summary>", 5).map(brief)).toEqual([
    "5 fold-end",
    "6 fold Answer",
  ]);
  expect(read("<details>a</details><details>")).toEqual(["1 fold", "1 a", "1 fold-end", "1 fold", "1 fold-end"]);
});

test("endless nesting is refused, and deep nesting is read", () => {
  expect(() => read("<div>".repeat(2000))).toThrow("nested more than 1000 deep");
  expect(read(`${"<div>".repeat(990)}a`)).toEqual(["1 a"]);
});

test("any text is read, and its elements are on its lines", () => {
  const tags = ["pre", "code", "table", "tr", "td", "ol", "li", "details", "summary", "h2", "samp", "nav", "ac:task"];
  readsAnything(readHtml, [
    ...tags.flatMap((tag) => [`<${tag}>`, `</${tag}>`]),
    "<br>",
    "1",
    "x;",
    "&#10;",
    "<![CDATA[",
    "]]>",
    "<a ",
  ]);
});
