import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { proseOf } from "../../src/exchange/html/read.ts";
import { htmlOf } from "../../src/exchange/html/write.ts";
import { Omissions } from "../../src/exchange/omissions.ts";
import { fenced, passagesOf, phrasesOf } from "../../src/text/prose.ts";
import { AWKWARD, SEEDED } from "./samples.ts";

const prose = (html) => proseOf(html, new Omissions());

describe("reading a field", () => {
  test.each([
    ["white space collapses as in a browser", " a \n <b>b </b> c ", "a b c"],
    ["the editor's blocks are lines", "a<div>b</div><div><br></div><div>c<br></div>d", "a\nb\n\nc\nd"],
    ["the editor's indentation stays", "if x {<br>&nbsp; &nbsp; y()<br>}", "if x {\n    y()\n}"],
    ["code keeps its language", '<pre>\n<code class="language-go">a\n\tb\n</code></pre>', "```go\na\n\tb\n```"],
    ["code of several lines is fenced", "<code>a<br>&nbsp;b</code>", "```\na\n b\n```"],
    ["a backtick in code stays", "<code>`raw`</code>", "`` `raw` ``"],
    ["code in pieces is one phrase", "<code>a</code><code>b</code>", "`ab`"],
    [
      "unescaped type arguments are text",
      "Vec<Box<S>>, Map<K, V>, <stdio.h><BR>x",
      "Vec<Box<S>>, Map<K, V>, <stdio.h>\nx",
    ],
    ["raised and lowered text is marked", "2<sup>n+1</sup> H<sub>2</sub>O", "2^(n+1) H_2O"],
    ["struck text is marked", "<s>yes</s> no", "~~yes~~ no"],
    ["lists keep their marks", "<ol start=2><li>a<li>b</ol><ul><li>c</ul>", "2. a\n3. b\n- c"],
    ["a table is rows of cells", "<table><tr><th>a<th>b<tr><td>1<td>2</table>", "a | b\n1 | 2"],
    ["a link keeps its address", '<a href="https://example.com/">spec</a>', "spec (https://example.com/)"],
    ["hidden text stays hidden", 'a<span style="display: none">b</span><style>c</style><!-- d -->', "a"],
    [
      "an add-on's line numbers are dropped",
      '<table><tr><td><div class="linenodiv"><pre>1\n2</pre></div><td><pre>a\n b</pre></table>',
      "```\na\n b\n```",
    ],
  ])("%s", (_, html, expected) => {
    expect(prose(html)).toBe(expected);
  });

  test("media are named in the report, not on the card", () => {
    const omissions = new Omissions();
    expect(proseOf('<img src="paris.jpg">[sound:paris.mp3]<video src="v.webm"></video>', omissions)).toBe(
      "[image][audio][video]",
    );
    expect(omissions.list().flatMap(({ names }) => names)).toEqual(["paris.mp3", "paris.jpg", "v.webm"]);
  });

  test("any soup of tags gives text with no layout mark left in it", () => {
    const tag = fc.constantFrom("pre", "code", "div", "p", "td", "tr", "li", "br", "sup", "script", "a");
    const piece = fc.oneof(
      tag.map((name) => `<${name}>`),
      tag.map((name) => `</${name}>`),
      fc.constant("&nbsp;"),
      fc.string(),
    );
    const property = fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      expect(prose(pieces.join(""))).not.toMatch(/[\ufdd0-\ufdef]/);
    });
    fc.assert(property, SEEDED);
  });
});

describe("writing a field", () => {
  test("nothing in the text is left for Anki or MathJax to act on", () => {
    expect(htmlOf(`${AWKWARD}\x1f<script>`, { highlighted: true })).not.toMatch(
      /\{\{|\[sound:|\[\$\]|\\\(|<T>|<script|\p{M}|\p{Cc}/u,
    );
  });

  test.each([
    ["**bold**, *slanted* and ***both***", "<b>bold</b>, <i>slanted</i> and <b><i>both</i></b>"],
    ["**a `<T>` & b**", "<b>a </b><b><code>&lt;T&gt;</code></b><b> &amp; b</b>"],
    ["*p = *q, a*b*c, __init__ and `**x**`", "*p = *q, a*b*c, __init__ and <code>**x**</code>"],
    ["**<img src=x>**", "<b>&lt;img src=x&gt;</b>"],
    ["[spec](https://a.b/?c&d)", 'spec (<a href="https://a.b/?c&amp;d">https://a.b/?c&amp;d</a>)'],
    ["[x](javascript:y)", "[x](javascript:y)"],
    ['https://a.b/"{{c', '<a href="https://a.b/&#34;&#123;&#123;c">https://a.b/"{&#123;c</a>'],
  ])("%s is styled as on the screen", (written, html) => {
    expect(htmlOf(written, { highlighted: false })).toBe(html);
  });

  test("a list is a list, with its own numbers, and reads back", () => {
    const written = "Steps:\n3. one\n7. two\n\n- a\n- b\nafter\n\n- c\n\nend";
    const html = htmlOf(written, { highlighted: false });
    expect(html.match(/<li>/g)).toHaveLength(5);
    expect(prose(html)).toBe(written);
  });

  test("whatever is written reads back the same", () => {
    const atoms = [
      ...AWKWARD.split(" "),
      " ",
      "  ",
      "\t",
      "\n",
      "\u00a0",
      "func",
      "//",
      "'",
      "https://example.com/a",
      "🦀",
    ];
    const run = fc.array(fc.constantFrom(...atoms), { maxLength: 8 }).map((parts) => parts.join(""));
    const text = fc
      .tuple(run, fc.constantFrom("", " `a < b` ", " `` `a` `` "), run)
      .map((parts) => `x${parts.join("")}`);
    const code = fc.tuple(run, fc.constantFrom("", "go", "rust", "c++")).map((parts) => fenced(...parts));
    const shown = (value) => passagesOf(value).map((part) => (part.type === "text" ? phrasesOf(part.text) : part));
    const property = fc.property(fc.array(fc.oneof(text, code)), fc.boolean(), (passages, highlighted) => {
      const written = passages.join("\n\n");
      expect(shown(prose(htmlOf(written, { highlighted })))).toEqual(shown(written));
    });
    fc.assert(property, SEEDED);
  });
});
