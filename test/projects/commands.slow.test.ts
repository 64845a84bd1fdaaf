import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { doesit, scratch } from "../support/command.ts";
import { hasGo } from "../support/needs.ts";

const FILES = {
  "repo/.git/HEAD": "",
  "repo/go.mod": "module acme.test/shop\n\ngo 1.22\n",
  "repo/README.md": "# Shop\n",
  "repo/shop.go": "package shop\n\n// Half of an odd number rounds down.\nfunc Half(n int) int { return n / 2 }\n",
  "repo/shop_test.go": `package shop_test

import "acme.test/shop"

func ExampleHalf() {
	println(shop.Half(7))
	// Output: 3
}
`,
};

test.skipIf(!hasGo)(
  "an example becomes a card, and a change to the project shows in check and in the next deck",
  () => {
    const [top, home] = [scratch(FILES), scratch()];
    const cwd = join(top, "repo");
    const change = (file, from, to) =>
      writeFileSync(join(cwd, file), readFileSync(join(cwd, file), "utf8").replace(from, to));
    const generate = () => {
      doesit(["generate", ".", "--project", ".", "--out", "decks/shop.deck.json"], { home, cwd });
      return JSON.parse(readFileSync(join(cwd, "decks/shop.deck.json"), "utf8"));
    };
    const { project, cards } = generate();
    expect(project.path).toBe("..");
    expect(cards).toMatchObject([
      { explanation: "Half of an odd number rounds down.", source: { file: "shop_test.go" } },
    ]);
    expect(cards[0].variants[0]).toMatchObject({
      languageVersion: "1.22",
      outcome: { output: "3\n" },
      declarations: [{ signature: "func Half(n int) int" }],
    });

    change("shop.go", "n / 2", "(n + 1) / 2");
    change("shop_test.go", "Output: 3", "Output: 4");
    change("shop.go", "down", "up");
    change("go.mod", "1.22", "1.21");
    cpSync(cwd, join(top, "clone"), { recursive: true });
    const check = doesit(["check", "clone/decks", "--json"], { home: scratch(), cwd: top });
    expect(check.status).toBe(1);
    expect(check.json().decks).toMatchObject([
      { staleDeclarations: true, changes: [{ now: { output: "4\n" }, judgedUnder: "1.21" }] },
    ]);
    expect(generate().cards[0].variants[0].outcome.output).toBe("4\n");
  },
);

test.skipIf(!hasGo)("a replacement outside the repository is not read on a deck's word", () => {
  const variant = { language: "go", languageVersion: "1.22", code: "package main\n", outcome: { type: "compiles" } };
  const card = {
    id: "a",
    kind: "compiles",
    tags: [],
    source: { file: "a", line: 1 },
    explanation: "",
    variants: [variant],
  };
  const deck = { format: "doesit-deck", version: 1, name: "x", toolchains: {}, project: { path: "." }, cards: [card] };
  const cwd = scratch({
    "repo/go.mod": "module acme.test/shop\n\nreplace private.test/lib => ../private\n",
    "repo/x.deck.json": JSON.stringify(deck),
    "private/go.mod": "module private.test/lib\n",
  });
  const { status, stderr } = doesit(["check", "repo"], { home: scratch(), cwd });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/go\.mod leads to .*private, which is outside/)]);
});
