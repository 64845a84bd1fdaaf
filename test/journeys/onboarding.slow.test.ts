import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { doesit, scratch } from "../support/command.ts";
import { has, hasGo } from "../support/needs.ts";
import { giveUp, open, QUESTION } from "../support/screen.ts";
import { KEYS } from "../support/terminal.ts";

const section = (id, expression) =>
  `## About ${id}\n\n- id: ${id}\n- kind: prints\n- tags: ${id}\n\nA rule.\n\n\`\`\`go\nfunc main() { fmt.Println(${expression}) }\n\`\`\`\n\n`;

test.skipIf(!hasGo || !has("git", "--version"))(
  "a lead publishes lessons; newcomers study, update and report with no compiler",
  async () => {
    const [repository, lead, reports, tools] = [scratch(), scratch(), scratch(), scratch()];
    const git = (...args) =>
      execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], {
        cwd: repository,
        stdio: "pipe",
      });
    const asLead = (...args) => doesit(args, { home: lead, cwd: repository }).status;
    const write = (sum) =>
      writeFileSync(join(repository, "lessons/team.md"), section("division", "7 / 2") + section("sums", sum));
    const publish = () => {
      expect(asLead("generate", "lessons", "--out", "team.deck.json")).toBe(0);
      expect(asLead("check", "team.deck.json", "--fresh")).toBe(0);
      git("add", "-A");
      git("commit", "-m", "Publish");
    };
    git("init");
    mkdirSync(join(repository, "lessons"));
    write("1 + 2");
    publish();

    symlinkSync(execFileSync("sh", ["-c", "command -v git"], { encoding: "utf8" }).trim(), join(tools, "git"));
    const env = { PATH: tools };
    const [first, second] = [scratch(), scratch()];
    for (const home of [first, second]) {
      expect(doesit(["decks", "add", pathToFileURL(repository).href], { home, env }).stdout).toContain(
        "team: added 2 cards.",
      );
    }
    const terminal = open([], { home: first, env });
    await terminal.see("[x] team");
    await terminal.press(KEYS.enter, QUESTION);
    for (const next of [QUESTION, "Session done"]) {
      await terminal.press("3\r", "✓ Right");
      await terminal.press(KEYS.enter, next);
    }
    await terminal.exit(KEYS.ctrlC);

    write("1 + 2<<1");
    expect(asLead("check", "team.deck.json", "--fresh")).toBe(1);
    publish();
    expect(doesit(["decks", "update"], { home: first, env }).stdout).toContain("1 card with a changed answer");
    expect(
      doesit(["cards", "team", "--json"], { home: first })
        .json()
        .map(({ progress }) => [progress.status, progress.reps]),
    ).toEqual([
      ["learned", 1],
      ["learning", 1],
    ]);
    expect(doesit(["study", "team"], { home: first, input: "5\n" }).stdout).toContain("answer has changed");
    expect(doesit(["due", "team"], { home: first }).stdout).toBe("nothing due\n");

    doesit(["decks", "update"], { home: second, env });
    const quiz = (file) => ["quiz", "team", "--seed", "week1", "--report", join(reports, file)];
    doesit(quiz("first.json"), { home: first, env, input: "3\n3\n" });
    const taking = open(quiz("second.md"), { home: second, env });
    await taking.see(QUESTION);
    const [opening] = JSON.parse(readFileSync(join(reports, "first.json"), "utf8")).questions;
    expect(taking.text.includes("7 / 2")).toBe(opening.card === "division");
    for (const next of ["2/2", "Score"]) await giveUp(taking, next);
    expect(await taking.exit("q")).toBe(0);
    expect(doesit(["report", "first.json", "second.md"], { home: lead, cwd: reports }).stdout).toMatch(
      /2 reports: 1 of 4[\s\S]*sums .* 0%.*\ndivision .* 50%/,
    );
  },
);
