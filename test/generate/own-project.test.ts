import { realpathSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { recordProject } from "../../src/generate/drafts/project.ts";
import { ownProject, refuseOtherProject, withOtherAnswers } from "../../src/generate/own/project.ts";
import { scratch } from "../support/command.ts";
import { cardThat } from "../support/decks.ts";

const base = cardThat("prints", "prints");
const cardWith = (change) => ({ ...base, variants: [{ ...base.variants[0], ...change }] });
const FAILS = { type: "compile-error", line: 1, message: "undefined: shop" };
const card = cardWith({ declarations: [{ signature: "package shop" }] });
const sections = [{ fields: [["id", card.id]] }];

test("a deck's project is known again, told from another, and done without once it is gone", () => {
  const top = realpathSync(scratch({ "shop/go.mod": "", "other/go.mod": "" }));
  const [home, folder, root] = [join(top, "home"), join(top, "home/lessons/mine"), join(top, "shop")];
  const warnings = [];
  const open = (named) => ownProject(home, folder, named, (message) => warnings.push(message));
  recordProject(home, folder, { root });
  expect([open(), open(root).isNew, open(join(top, "other")).isNew]).toEqual([{ project: { root } }, false, true]);
  rmSync(root, { recursive: true });
  expect([open(), warnings]).toEqual([{ isLost: true }, [expect.stringContaining("--project")]]);
});

test("another project is refused if it changes an answer or leaves a card with none", () => {
  for (const cards of [[cardWith({ outcome: FAILS })], []]) {
    expect(() => refuseOtherProject("mine", [card], sections, cards)).toThrow('1 card of "mine"');
  }
  expect(() => refuseOtherProject("mine", [card], sections, [card])).not.toThrow();
  expect(() => refuseOtherProject("mine", [card], [], [])).not.toThrow();
});

test("the new answer of an edited program is no surprise", () => {
  expect(withOtherAnswers([card], [cardWith({ outcome: FAILS, code: "edited" })])).toEqual([]);
});
