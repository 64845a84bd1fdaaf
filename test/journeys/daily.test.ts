import { join } from "node:path";
import { expect, test } from "vitest";
import { clockAt } from "../support/clock.ts";
import { doesit, scratch } from "../support/command.ts";
import { hasGo } from "../support/needs.ts";
import { giveUp, open, QUESTION, VERDICT } from "../support/screen.ts";
import { KEYS } from "../support/terminal.ts";

test("a first run picks decks and studies; it then says when to return, and remembers", async () => {
  const home = scratch();
  const monday = clockAt("2026-06-01T18:00Z");
  doesit(["config", "new-per-day", "2"], { home, env: monday });
  const terminal = open([], { home, env: monday });
  await terminal.see("Pick the decks");
  await terminal.press(" ");
  while (!terminal.text.includes("❯ [ ] rust ")) await terminal.press(KEYS.down);
  await terminal.press(" ", "[x] rust ");
  await terminal.press(KEYS.enter, /rust · new.*1\/2/);
  for (const next of [QUESTION, "Session done"]) {
    await giveUp(terminal, VERDICT);
    await terminal.press("3", next);
  }
  expect(terminal.text).toContain("The next cards come tomorrow");
  await terminal.press("w", "practice");
  await terminal.exit(KEYS.ctrlC);

  expect(doesit(["due"], { home, env: clockAt("2026-06-02T03:30Z") }).stdout).toBe("nothing due\n");
  const thursday = open([], { home, env: clockAt("2026-06-04T08:00Z") });
  await thursday.see("Press Enter to study 4 cards: 2 due, 2 new.");
  expect(await thursday.press("s", "Reviews by day")).toContain("Reviews: 2 (0 today)");
  await thursday.press("q", "Today's review");
  expect(await thursday.exit("q")).toBe(0);
});

test.skipIf(!hasGo)("generate, answer, quit, start again: the schedule is kept", async () => {
  const lesson =
    '## Length counts bytes\n\n- id: bytes\n- kind: prints\n\nA string is bytes.\n\n```go\nfunc main() { fmt.Println(len("né")) }\n```\n';
  const [home, folder] = [scratch(), scratch({ "strings.md": lesson })];
  expect(await open(["generate", join(folder, "strings.md"), "--name", "mine"], { home }).exit()).toBe(0);
  const first = open(["study", "mine"], { home });
  await first.see("What does this print?");
  await first.press("3\r", "✓ Right");
  await first.press(KEYS.enter, "Session done");
  expect(await first.exit("q")).toBe(0);
  await open(["study", "mine"], { home }).see("Nothing is due now. The next cards come in 2 days");
});
