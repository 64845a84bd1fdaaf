import { realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pathToProject, recordedProject, rememberProject } from "../../src/generate/project-link.ts";
import { doesit, scratch } from "../support/command.ts";

function disk() {
  const top = realpathSync(
    scratch({ "repo/.git/HEAD": "", "repo/shop/go.mod": "module acme.test/shop\n", "private/go.mod": "" }),
  );
  symlinkSync("../private", join(top, "repo/link"));
  return { top, home: join(top, "home"), deck: join(top, "repo/decks/team.deck.json") };
}

test("a record is followed within its repository, which then bounds the project", () => {
  const { top, home, deck } = disk();
  const root = join(top, "repo/shop");
  expect(recordedProject(home, deck, pathToProject(deck, { root }))).toEqual({ root, boundary: join(top, "repo") });
});

test.each(["../../private", "../link", "TOP/private", "TOP/repo/shop", "../../nowhere"])(
  "%s is not followed",
  (path) => {
    const { top, home, deck } = disk();
    expect(() => recordedProject(home, deck, path.replace("TOP", top))).toThrow(/was not read.*--project/);
  },
);

test("a project that the user named for one file is followed from that file alone", () => {
  const { top, home, deck } = disk();
  const root = join(top, "private");
  rememberProject(home, deck, { root });
  expect(recordedProject(home, deck, "../../private")).toEqual({ root });
  expect(() => recordedProject(home, join(top, "repo/decks/other.deck.json"), "../../private")).toThrow(/not read/);
});

test("an added deck's project is never read: check says so, and fails if that deck was asked for", () => {
  const deck = { format: "doesit-deck", version: 1, name: "team", toolchains: {}, project: { path: "." }, cards: [] };
  const [cwd, home] = [scratch({ "team.deck.json": JSON.stringify(deck), "go.mod": "" }), scratch()];
  expect(doesit(["decks", "add", "team.deck.json"], { home, cwd }).status).toBe(0);
  const check = (...args) => doesit(["check", "team", "--trust", ...args], { home, cwd });
  expect(check()).toMatchObject({ status: 1, stdout: expect.stringMatching(/not checked.*\n.*--project/) });
  expect(check("--project", ".").status).toBe(0);
});

test("without the flag, a lesson that imports the module around it is told of the flag", () => {
  const lesson =
    '## Cart\n\n- id: cart\n- kind: prints\n\n```go\nimport "acme.test/shop"\nfunc main() { shop.Open() }\n```\n';
  const cwd = scratch({ "shop/go.mod": "module acme.test/shop\n", "shop/lessons/a.md": lesson });
  const { status, stderr } = doesit(["generate", "shop/lessons", "--trust"], { home: scratch(), cwd });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/a\.md:6: .*acme\.test\/shop.*--project shop/)]);
});

test("a folder that is no project gets the one above it suggested", () => {
  const cwd = scratch({ "go.mod": "", "wiki/a.md": "" });
  const { stderr } = doesit(["generate", "wiki", "--project", "wiki"], { home: scratch(), cwd });
  expect(stderr).toContain(`Did you mean ${realpathSync(cwd)}?`);
});
