import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { MOST_LOOSE } from "../../src/progress/fold.ts";
import { headerLine } from "../../src/progress/journal.ts";
import { Progress } from "../../src/progress/progress.ts";
import { applyEvent } from "../../src/study/schedule.ts";
import { DAY } from "../../src/system/days.ts";
import { scratch } from "../support/command.ts";
import { has } from "../support/needs.ts";

const JANUARY = Date.parse("2026-01-05T12:00Z");
const MARCH = Date.parse("2026-03-05T12:00Z");

const open = (home, now = JANUARY) => new Progress(home, applyEvent, () => now);
const review = (at) => ({ type: "review", deck: "mine", card: "a", at, rating: 3, shift: 0 });
const journalsIn = (home) => readdirSync(join(home, "journal")).sort();
const pathOfFirst = (home) => join(home, "journal", journalsIn(home)[0]);

function answer(progress, count, at = JANUARY) {
  for (let done = 0; done < count; done++) progress.record(review(at));
  return progress;
}

const study = (home, at, count = 1) => answer(open(home, at), count, at).close();

function expectReviews(home, count) {
  const progress = open(home);
  expect([progress.stateOf("mine", "a").memory.reps, progress.pastReviews().length, progress.notices]).toEqual([
    count,
    count,
    [],
  ]);
}

describe.for([
  ["cp", (from, to) => execFileSync("cp", ["-a", `${from}/.`, to])],
  ["node", (from, to) => cpSync(from, to, { recursive: true })],
])("a copy made by %s in the middle of a session", ([tool, copy]) => {
  const runs = test.skipIf(tool === "cp" && process.platform === "win32");

  function eightAnswersAndACopyOfTwo() {
    const [home, stale] = [scratch(), scratch()];
    const progress = answer(open(home), 2);
    copy(home, stale);
    return { home, progress: answer(progress, 6), putBack: () => copy(stale, home) };
  }

  runs.each(["has ended", "was killed"])("loses nothing when it is put back after the session %s", (how) => {
    const { home, progress, putBack } = eightAnswersAndACopyOfTwo();
    if (how === "has ended") progress.close();
    putBack();
    expectReviews(home, 8);
  });

  runs("loses nothing when it is put back while the session goes on", () => {
    const { home, progress, putBack } = eightAnswersAndACopyOfTwo();
    putBack();
    answer(progress, 1);
    expectReviews(home, 9);
  });

  runs.each([0, 1])("loses nothing when it replaces the whole folder, and %i more answers follow", (more) => {
    const { home, progress, putBack } = eightAnswersAndACopyOfTwo();
    rmSync(join(home, "journal"), { recursive: true });
    putBack();
    answer(progress, more).close();
    expectReviews(home, 8 + more);
  });
});

test("a journal that is cut short under an open session is written again", () => {
  const home = scratch();
  const progress = answer(open(home), 3);
  truncateSync(pathOfFirst(home), 100);
  answer(progress, 1);
  expectReviews(home, 4);
});

test("a journal that is really lost is named, and its answers return with it", () => {
  const home = scratch();
  study(home, JANUARY, 2);
  study(home, JANUARY + DAY);
  const path = pathOfFirst(home);
  const bytes = readFileSync(path);
  rmSync(path);
  const without = open(home);
  expect(without.notices).toEqual([expect.stringContaining(`${path}: this journal is missing or cut short`)]);
  without.close();
  writeFileSync(path, bytes);
  expectReviews(home, 3);
});

test("one review that two machines imported under different settings has the same effect on both", () => {
  const imported = (retention) => {
    const home = scratch();
    const progress = open(home);
    progress.set("retention", retention);
    progress.importReviews([{ deck: "mine", card: "a", at: JANUARY, rating: 4 }]);
    return readFileSync(pathOfFirst(home));
  };
  const [low, high] = [imported(0.7), imported(0.99)];
  const stateWith = (a, b) => open(scratch({ "journal/a.jsonl": a, "journal/b.jsonl": b })).stateOf("mine", "a");
  expect(stateWith(low, high)).toEqual(stateWith(high, low));
});

describe("folding", () => {
  function studiedInJanuary() {
    const home = scratch();
    for (const day of [0, 1, 2]) study(home, JANUARY + day * DAY);
    return home;
  }

  test("leaves one file for a month that is over, and the schedule as each day's settings made it", () => {
    const home = studiedInJanuary();
    const progress = open(home, JANUARY + 9 * DAY);
    progress.set("retention", 0.75);
    answer(progress, 2, JANUARY + 9 * DAY).undo(JANUARY + 9 * DAY);
    progress.close();
    const later = open(home, MARCH);
    later.set("theme", "mono");
    later.close();
    expect(journalsIn(home)).toEqual([
      expect.stringMatching(/^2026-01-folded-/),
      expect.stringMatching(/^2026-03-05-/),
    ]);
    rmSync(join(home, "stores"), { recursive: true });
    expect(open(home).stateOf("mine", "a")).toEqual(progress.stateOf("mine", "a"));
  });

  test("is not done by a run that only looks", () => {
    const home = studiedInJanuary();
    const before = journalsIn(home);
    open(home, MARCH).close();
    expect(journalsIn(home)).toEqual(before);
  });

  test("leaves the same fold when an old copy brings the journals back", () => {
    const [home, backup] = [studiedInJanuary(), scratch()];
    cpSync(home, backup, { recursive: true });
    study(home, MARCH);
    const [fold] = journalsIn(home);
    cpSync(backup, home, { recursive: true });
    expectReviews(home, 4);
    study(home, MARCH);
    expect(journalsIn(home).filter((name) => name.startsWith("2026-01"))).toEqual([fold]);
    expectReviews(home, 5);
  });

  test("thins a busy month early, even the journal of a session that is open", () => {
    const home = scratch();
    const stillOpen = answer(open(home), 1);
    for (let session = 0; session <= MOST_LOOSE; session++) study(home, JANUARY);
    expect(journalsIn(home)).toHaveLength(2);
    answer(stillOpen, 1).close();
    expectReviews(home, MOST_LOOSE + 3);
  });

  test.each([
    ["has a damaged line", (path) => appendFileSync(path, "<<<<<<<\n")],
    ["is shorter than its name says", (path) => truncateSync(path, 100)],
  ])("leaves alone a journal that %s", (_, damage) => {
    const home = studiedInJanuary();
    const path = pathOfFirst(home);
    damage(path);
    const before = readFileSync(path);
    study(home, MARCH);
    expect([journalsIn(home).length, readFileSync(path)]).toEqual([3, before]);
  });

  test("keeps the lines of the first release's journal safe at once, but removes it only when it is long unused", () => {
    const line = (count) => `${JSON.stringify({ id: `abc.${count}`, ...review(JANUARY + count) })}\n`;
    const early = headerLine({ retention: 0.9 }) + line(1);
    const home = scratch({ "journal/2026-01-05-abc.jsonl": early + line(2) });
    study(home, JANUARY + DAY);
    expect(journalsIn(home)).toContain("2026-01-05-abc.jsonl");
    // A stale copy lands on it, and that release's session carries on.
    writeFileSync(join(home, "journal/2026-01-05-abc.jsonl"), early + line(3) + line(4));
    expectReviews(home, 5);
    study(home, JANUARY + 8 * DAY);
    expect(journalsIn(home)).not.toContain("2026-01-05-abc.jsonl");
    expectReviews(home, 6);
  });

  test.skipIf(!has("git", "--version"))(
    "on two machines that lack each other's answers merges in git with no conflict",
    () => {
      const git = (cwd, ...args) =>
        execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], {
          cwd,
          stdio: "pipe",
        });
      const commit = (home) => [git(home, "add", "-A"), git(home, "commit", "-m", "Study")];
      const [laptop, desktop] = [studiedInJanuary(), scratch()];
      study(laptop, JANUARY, 40);
      git(laptop, "init");
      commit(laptop);
      git(desktop, "clone", laptop, ".");
      // The first round replaces a large journal, and the second replaces the folds that the first made.
      for (const round of [1, 2]) {
        for (const home of [laptop, desktop]) {
          study(home, JANUARY + 9 * DAY);
          study(home, MARCH);
          commit(home);
        }
        git(desktop, "pull", "--no-rebase", "--no-edit");
        git(laptop, "pull", "--no-rebase", "--no-edit", desktop);
        expect(journalsIn(desktop).filter((name) => name.includes("folded"))).toHaveLength(2);
        expectReviews(laptop, 43 + 4 * round);
      }
    },
  );
});
