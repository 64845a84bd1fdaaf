import { execFileSync, spawnSync } from "node:child_process";
import {
  appendFileSync,
  chmodSync,
  cpSync,
  readdirSync,
  readFileSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { clockAt } from "../support/clock.ts";
import { BIN, doesit, scratch } from "../support/command.ts";
import { cardsOfKind, cardThat, homeWith } from "../support/decks.ts";
import { has, hasSandbox } from "../support/needs.ts";
import { open, QUESTION, VERDICT } from "../support/screen.ts";
import { KEYS } from "../support/terminal.ts";

const study = (home, answers, env) => doesit(["study", "mine"], { home, env, input: "?\n".repeat(answers) });
const reviews = (home) => doesit(["stats", "--json"], { home }).json().reviews;
const schedule = (home, env) =>
  doesit(["cards", "mine", "--json"], { home, env })
    .json()
    .map(({ progress }) => progress);
const filesIn = (home, folder) =>
  readdirSync(join(home, folder))
    .filter((name) => /\.jsonl?$/.test(name))
    .map((name) => join(home, folder, name));
const contents = (home) =>
  ["journal", "stores"].flatMap((folder) => filesIn(home, folder)).map((path) => [path, readFileSync(path, "utf8")]);

function studied(answers = 3) {
  const home = homeWith(cardsOfKind("compiles", 6));
  doesit(["config", "rollover", "5"], { home });
  study(home, answers);
  return home;
}

test("two sessions at once keep all the answers of both", async () => {
  const home = homeWith([cardThat("compiles", "compile-error")]);
  const terminals = [open(["study", "mine"], { home }), open(["study", "mine"], { home })];
  await Promise.all(terminals.map((terminal) => terminal.see(QUESTION)));
  await Promise.all(
    terminals.map(async (terminal) => {
      for (let answer = 0; answer < 15; answer++) {
        await terminal.press("y", VERDICT);
        await terminal.press(KEYS.enter, QUESTION);
      }
      await terminal.exit(KEYS.ctrlC);
    }),
  );
  expect(reviews(home)).toBe(30);
  expect(schedule(home)[0].reps).toBe(30);
});

function studyUnder([command, ...args], home) {
  const env = { ...process.env, DOESIT_HOME: home };
  return spawnSync(command, [...args, process.execPath, BIN, "study", "mine"], {
    env,
    input: "?\n".repeat(40),
    encoding: "utf8",
  });
}

test.skipIf(process.platform === "win32").each([0, 1, 4])(
  "with room for only %i blocks, it says that the answer was not saved, and stops",
  (blocks) => {
    const home = studied(6);
    const { status, stdout, stderr } = studyUnder(["sh", "-c", `ulimit -f ${blocks}; exec "$@"`, "sh"], home);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^doesit: .*your last answer was not saved.*\n$/);
    const after = doesit(["stats", "--json"], { home });
    expect(after.stderr).toBe("");
    expect(after.json().reviews).toBe(6 + (stdout.match(/Not known/g)?.length ?? 0));
  },
);

// Permissions do not bind root, for whom the folder is mounted read-only instead.
const isRoot = process.getuid?.() === 0;
test.skipIf(isRoot ? !hasSandbox : process.platform === "win32")(
  "in a read-only folder, it says that the answer was not saved",
  () => {
    const home = studied();
    const before = contents(home);
    chmodSync(join(home, "journal"), 0o555);
    const { status, stderr } = studyUnder(
      isRoot ? ["bwrap", "--dev-bind", "/", "/", "--ro-bind", home, home] : ["env"],
      home,
    );
    chmodSync(join(home, "journal"), 0o755);
    expect([status, stderr]).toEqual([1, expect.stringContaining("your last answer was not saved")]);
    expect(contents(home)).toEqual(before);
  },
);

describe.each(["mine", "settings"])("the store of %s", (store) => {
  const pathIn = (home) => filesIn(home, "stores").find((path) => path.includes(join("stores", store)));

  test.each([
    ["truncated", (text) => text.slice(0, 150)],
    ["empty", () => ""],
    ["hand-edited", (text) => text.replace(/("texts":"|"value":)/, "$19")],
    ["some other JSON", () => "null"],
  ])("is set aside and rebuilt when %s", (_, damage) => {
    const home = studied();
    const before = schedule(home);
    const path = pathIn(home);
    const damaged = damage(readFileSync(path, "utf8"));
    writeFileSync(path, damaged);
    expect(doesit(["config", "rollover"], { home })).toMatchObject({
      stdout: "5\n",
      stderr: expect.stringMatching(/^[^\n]*set aside[^\n]*\n$/),
    });
    expect(schedule(home)).toEqual(before);
    const aside = readdirSync(join(home, "stores")).find((name) => name.includes("damaged"));
    expect(readFileSync(join(home, "stores", aside), "utf8")).toBe(damaged);
    expect(doesit(["due"], { home }).stderr).toBe("");
  });

  test("is rebuilt when it is missing", () => {
    const home = studied();
    const before = schedule(home);
    rmSync(pathIn(home));
    expect(schedule(home)).toEqual(before);
  });
});

test.each(["stores", "journal"])("a file from a newer release in %s is refused, and nothing is touched", (folder) => {
  const home = studied();
  const path = filesIn(home, folder).at(-1);
  writeFileSync(path, readFileSync(path, "utf8").replace('"version":1', '"version":20'));
  const before = contents(home);
  expect(study(home, 1)).toMatchObject({ status: 1, stderr: expect.stringContaining(`${path}: a newer release`) });
  expect(contents(home)).toEqual(before);
});

test("a torn last line costs only that line, and does not spoil the next", () => {
  const home = homeWith(cardsOfKind("compiles", 6));
  study(home, 3);
  const [journal] = filesIn(home, "journal");
  truncateSync(journal, readFileSync(journal).length - 20);
  study(home, 1);
  expect(reviews(home)).toBe(3);
  expect(schedule(home).reduce((sum, { reps }) => sum + reps, 0)).toBe(3);
});

test("a damaged line is named once, and a journal that was copied or given CRLF counts once", () => {
  const home = homeWith(cardsOfKind("compiles", 6));
  study(home, 3);
  const before = schedule(home);
  const [journal] = filesIn(home, "journal");
  writeFileSync(
    journal.replace(".jsonl", ".sync-conflict.jsonl"),
    `\uFEFF${readFileSync(journal, "utf8").replaceAll("\n", "\r\n")}`,
  );
  appendFileSync(journal, "<<<<<<<\n");
  expect(doesit(["due"], { home }).stderr).toBe(
    `doesit: ${journal}:5: skipped a damaged line; the others were kept.\n`,
  );
  expect(doesit(["due"], { home }).stderr).toBe("");
  expect([schedule(home), reviews(home)]).toEqual([before, 3]);
});

test("two machines that share the folder by file copy reach the same schedule", () => {
  const [laptop, desktop] = [studied(2), studied(3)];
  cpSync(laptop, desktop, { recursive: true });
  study(laptop, 4);
  cpSync(desktop, laptop, { recursive: true });
  cpSync(laptop, desktop, { recursive: true });
  expect([reviews(laptop), reviews(desktop)]).toEqual([9, 9]);
  expect(schedule(laptop)).toEqual(schedule(desktop));
});

test.skipIf(!has("git", "--version"))("two machines that share the folder through git merge with no conflict", () => {
  const git = (cwd, ...args) =>
    execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], { cwd, stdio: "pipe" });
  const commit = (home) => [git(home, "add", "-A"), git(home, "commit", "-m", "Study")];
  const [laptop, desktop] = [studied(2), scratch()];
  git(laptop, "init");
  commit(laptop);
  git(desktop, "clone", laptop, ".");
  for (const [home, limit] of [
    [laptop, "7"],
    [desktop, "8"],
  ]) {
    study(home, 3);
    doesit(["config", "new-per-day", limit], { home });
    commit(home);
  }
  git(desktop, "pull", "--no-rebase", "--no-edit");
  git(laptop, "pull", "--no-rebase", "--no-edit", desktop);
  expect([reviews(laptop), reviews(desktop)]).toEqual([8, 8]);
  expect(schedule(laptop)).toEqual(schedule(desktop));
  expect(doesit(["config", "new-per-day"], { home: laptop }).stdout).toBe("8\n");
});

test("a clock set back, a flight and a daylight-saving change give sane schedules", () => {
  const home = homeWith([cardThat("compiles", "compiles")]);
  const answer = (time, zone) => {
    const env = clockAt(time, zone);
    expect(doesit(["study", "mine"], { home, env, input: "y\n" }).stdout).toContain("Saved as Good");
    return schedule(home, env)[0].due;
  };
  expect(answer("2031-01-01T12:00Z")).toBe("2031-01-03");
  expect(answer("2026-03-07T23:30-08:00", "America/Los_Angeles")).toMatch(/^2026-03-(09|10|11)$/);
  expect(answer("2026-03-12T05:00+13:00", "Pacific/Auckland")).toMatch(/^2026-0(3-[23]|4-0)\d$/);
});
