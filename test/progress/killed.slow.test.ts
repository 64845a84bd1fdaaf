import { setTimeout as sleep } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { Progress } from "../../src/progress/progress.ts";
import { seededRandom } from "../../src/study/mix.ts";
import { applyEvent } from "../../src/study/schedule.ts";
import { doesit } from "../support/command.ts";
import { cardThat, homeWith } from "../support/decks.ts";
import { open, QUESTION, VERDICT } from "../support/screen.ts";
import { KEYS } from "../support/terminal.ts";

test("after SIGKILL at 100 random moments, every acknowledged answer is there and the next start is clean", async () => {
  // Saying yes to a program that fails brings it back, so the session never runs out.
  const home = homeWith([cardThat("compiles", "compile-error")]);
  const random = seededRandom("kill");
  let stored = 0;
  for (let round = 0; round < 100; round++) {
    const terminal = open(["study", "mine"], { home });
    let [sent, acknowledged] = [0, 0];
    const answering = (async () => {
      for (await terminal.see(QUESTION); ; await terminal.press(KEYS.enter, QUESTION)) {
        sent++;
        await terminal.press("y", VERDICT);
        acknowledged++;
      }
    })().catch(() => {});
    // Most kills land among the answers; some during start-up, and some while the stores are being written.
    if (round % 10 > 0) await terminal.see(QUESTION);
    // On a busy machine, the first answer can take longer than the longest wait.
    if (round % 5 === 1) await vi.waitUntil(() => acknowledged > 0, { timeout: 20_000, interval: 5 });
    await sleep(random(120));
    if (round % 4 === 1) {
      terminal.kill("SIGTERM");
      await sleep(random(12));
    }
    terminal.kill("SIGKILL");
    await answering;
    expect(terminal.raw).not.toMatch(/doesit:|repaired/);
    const progress = new Progress(home, applyEvent);
    const reps = progress.stateOf("mine", "compiles-compile-error").memory?.reps ?? 0;
    expect(progress.notices).toEqual([]);
    expect(reps - stored).toBeGreaterThanOrEqual(acknowledged);
    expect(reps - stored).toBeLessThanOrEqual(sent);
    stored = reps;
  }
  expect(stored).toBeGreaterThan(0);
  expect(doesit(["stats", "--json"], { home }).json().reviews).toBe(stored);
}, 300_000);
