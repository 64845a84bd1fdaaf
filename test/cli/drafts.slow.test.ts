import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { doesit, scratch } from "../support/command.ts";
import { hasGo, hasRust, hasSandbox } from "../support/needs.ts";
import { open } from "../support/screen.ts";

const block = (title, prose, code, tag = "go") => `## ${title}\n\n${prose}\n\n\`\`\`${tag}\n${code}\n\`\`\`\n\n`;
const SHARING = "prices := []int{1, 2}\nbackup := prices\nbackup[0] = 9\nfmt.Println(prices)";
const WIKI = [
  block("Sharing", "A slice shares its array with the slice that it was assigned from.", SHARING),
  block("Joining", "We join names with commas.", 'fmt.Println(strings.Join([]string{"a", "b"}, ","))'),
].join("");
const LATER = block("Nil maps", "This panics:", 'var ages map[string]int\nages["a"] = 1\nfmt.Println(ages)');

function workplace(files) {
  const cwd = scratch(files);
  const home = join(cwd, ".home");
  const run = (args, input) => doesit(args.split(" "), { home, cwd, input });
  const read = (file) => readFileSync(join(cwd, file), "utf8");
  const write = (file, text) => writeFileSync(join(cwd, file), text);
  const cardsOf = (path) => {
    rmSync(join(cwd, "out.deck.json"), { force: true });
    expect(run(`generate ${path} --out out.deck.json`).stderr).toBe("");
    return JSON.parse(read("out.deck.json"), (key, value) => (key === "lesson" ? undefined : value)).cards;
  };
  return { cwd, home, run, read, write, cardsOf };
}

describe.skipIf(!hasGo)("with Go", () => {
  test("drafts give the cards that were found, and a second run adds only what is new", () => {
    const { cwd, run, read, write, cardsOf } = workplace({ "wiki/a.md": WIKI });
    const draft = () => run("generate wiki --draft wiki/drafts --json").json().drafts;
    const direct = cardsOf("wiki");
    expect(draft()).toMatchObject({ added: 1, waiting: 1, nearMisses: 1 });
    expect(cardsOf("wiki/drafts")).toEqual(direct);

    const edited = read("wiki/drafts/a.md").replaceAll("prices", "costs");
    write("wiki/drafts/a.md", edited);
    write("wiki/a.md", LATER + WIKI.replace("= 9", "= 8"));
    expect(draft()).toMatchObject({ added: 1, waiting: 2, nearMisses: 1 });
    expect(read("wiki/drafts/a.md").startsWith(edited)).toBe(true);

    write("wiki/drafts/a.md", edited);
    expect(draft()).toMatchObject({ added: 0, waiting: 1, dropped: 1 });
    rmSync(join(cwd, "wiki/drafts/.doesit-drafts.json"));
    write("wiki/a.md", WIKI);
    expect(draft()).toMatchObject({ added: 0 });
    expect(read("wiki/drafts/a.md")).toBe(edited);

    expect(run("curate wiki/drafts", "d\nk\n").stdout).toContain("1 kept, 1 dropped");
    expect(draft()).toMatchObject({ added: 0, nearMisses: 0 });
    expect(cardsOf("wiki/drafts")).toMatchObject([
      { explanation: "We join names with commas.", variants: [{ outcome: { output: "a,b\n" } }] },
    ]);
  });

  test("snippets add up to a deck, each once, and need an answer that can be known", async () => {
    const { cwd, home, run, write } = workplace({ "a.go": SHARING });
    const first = run("add a.go --why Shared. --json").json();
    expect(first).toMatchObject({ deck: "mine", added: true, cards: 1, card: { explanation: "Shared." } });
    const outputs = first.card.variants.map(({ outcome }) => outcome.output);
    expect(outputs.slice(0, 2)).toEqual(["[9 2]\n", "[1 2]\n"]);
    const again = run("add --why Again. --json", `\`\`\`go\n${SHARING.replace(", ", ",")} // note\n\`\`\``).json();
    expect(again).toMatchObject({ added: false, cards: 1, card: { explanation: "Shared.\n\nAgain." } });

    for (const [snippet, message] of [
      ["fmt.Println(time.Now())", "reads the clock"],
      ["fmt.Println(total)", "undefined: total"],
      ["some words", "--language"],
    ]) {
      expect(run("add", snippet)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
    }

    appendFileSync(first.lesson, "\n```text\nnot a program\n```\n");
    const typeIn = (script) => {
      write("editor.sh", script);
      return open(["add"], { home, env: { EDITOR: `sh ${join(cwd, "editor.sh")}` } });
    };
    expect(await typeIn("echo 'fmt.Println(seven / 2)' > \"$1\"").exit()).toBe(1);
    const mending = typeIn('text=$(sed s/seven/7/ "$1"); echo "$text" > "$1"');
    expect(await mending.exit()).toBe(0);
    expect(mending.text).toMatch(/Your program prints "3"[\s\S]*2 cards[\s\S]*stay as they were/);
    expect(readdirSync(join(home, "lessons/mine"))).toHaveLength(2);
  });
});

test.skipIf(!hasSandbox)("in a language with no main, a missing name makes a card only if it is explained", () => {
  const { run } = workplace();
  const add = (flags) => run(`add --language js --json${flags}`, "console.log(total)");
  expect(add("")).toMatchObject({ status: 1, stderr: expect.stringContaining("--why") });
  expect(add(" --why Undeclared.").json().card.variants[0].outcome.errorType).toBe("ReferenceError");
});

test.skipIf(!hasSandbox)("near misses and snippets get the imports of an npm package, and keep to that package", () => {
  const manifest = '{ "name": "shop", "type": "module", "main": "index.js" }';
  const { cwd, run } = workplace({
    "shop/package.json": manifest,
    "shop/index.js": "export const fee = () => 3;",
    "other/package.json": manifest,
    "other/index.js": "export const fee = () => 4;",
    "wiki/fees.md": block("Fees", "Every order has the same fee.", "console.log(fee());", "js"),
  });
  expect(run("generate wiki --project shop --draft drafts --json").json().drafts.nearMisses).toBe(1);
  expect(run("curate drafts", "k\n").stdout).toContain("function fee()");

  const add = (flags, code) => run(`add --language js --json${flags}`, `console.log(${code});`);
  const { card, path } = add(" --project shop", "fee()").json();
  expect(card.variants[0].outcome.output).toBe("3\n");
  expect(add(" --project other", "1")).toMatchObject({ status: 1, stderr: expect.stringContaining("--deck") });
  rmSync(join(cwd, "shop"), { recursive: true });
  expect(add("", "2")).toMatchObject({ status: 0, stderr: expect.stringContaining("no longer at") });
  expect(JSON.parse(readFileSync(path, "utf8")).cards).toMatchObject([card, {}]);
});

test.skipIf(!hasRust)("a draft keeps a quiz's own layout and edition", () => {
  const code = 'fn main() {\n    let x = 4;\n    let y = - -x;\n    println!("{}",y);\n}';
  const answer = "## Answer\n\nThere is no decrement operator, so the two signs only negate the value twice over.\n";
  const { run, cardsOf } = workplace({
    "quiz.md": block("Quiz", "What does this print?", code, "rust,edition2018") + answer,
  });
  const direct = cardsOf("quiz.md");
  expect(direct[0].variants[0]).toMatchObject({ code: `${code}\n`, languageVersion: "2018" });
  run("generate quiz.md --draft drafts");
  expect(cardsOf("drafts")).toEqual(direct);
});
