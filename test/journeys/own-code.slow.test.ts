import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { doesit, scratch } from "../support/command.ts";
import { has, hasGo } from "../support/needs.ts";
import { open, QUESTION } from "../support/screen.ts";
import { KEYS } from "../support/terminal.ts";

const RELEASE = `package release

import "golang.org/x/mod/semver"

// Newer reports whether a is a later release than b.
func Newer(a, b string) bool { return semver.Compare(a, b) > 0 }

// Line is the major version of a release.
func Line(version string) string { return semver.Major(version) }
`;

const fence = (code) => `\`\`\`go\n${code}\n\`\`\``;
const question = (title, code, answer) =>
  `## ${title}\n\nWhat does this print?\n\n${fence(code)}\n\n### Answer\n\n${answer}\n`;
const WIKI = [
  "# Releases\n",
  question(
    "Comparing",
    'fmt.Println(release.Newer("2.0.0", "v1.0.0"))',
    "A version with no leading letter is not valid, and so it sorts before every version that is.",
  ),
  question(
    "Counting",
    'tags := []string{"v1", "v2"}\nfmt.Println(len(tags[1:]))',
    "Slicing from the second element leaves only that element, so the length of the result is one.",
  ),
  `## Release lines\n\nEach line has a branch of its own.\n\n${fence('fmt.Println(release.Line("v3.1.4"))')}\n`,
].join("\n");

/** Serves golang.org/x/mod's semver from the copy that Go itself ships, so that the go command fetches it offline. */
function moduleProxy() {
  const root = execFileSync("go", ["env", "GOROOT"], { encoding: "utf8" }).trim();
  const manifest = "module golang.org/x/mod\n\ngo 1.21\n";
  const zip = zipSync({
    "golang.org/x/mod@v0.1.0/go.mod": Buffer.from(manifest),
    "golang.org/x/mod@v0.1.0/semver/semver.go": readFileSync(
      join(root, "src/cmd/vendor/golang.org/x/mod/semver/semver.go"),
    ),
  });
  return scratch({ "golang.org/x/mod/@v/v0.1.0.mod": manifest, "golang.org/x/mod/@v/v0.1.0.zip": zip });
}

test.skipIf(!hasGo || !has("git", "--version"))(
  "a lead drills a newcomer on the team's own code, hears of a flag, and is told when the code moves on",
  { timeout: 300_000 },
  async () => {
    const repository = scratch({
      "go.mod": "module example.com/shop\n\ngo 1.22\n\nrequire golang.org/x/mod v0.1.0\n",
      "internal/release/release.go": RELEASE,
      "wiki/releases.md": WIKI,
    });
    const [lead, newcomer, tools] = [scratch(), scratch(), scratch()];
    const desk = scratch({
      "editor.sh": `text=$(sed 's/^## Comparing$/## Versions need their v/' "$1"); printf '%s\\n' "$text" > "$1"`,
    });
    const env = { GOMODCACHE: join(desk, "modules"), GOFLAGS: "-modcacherw", EDITOR: `sh ${join(desk, "editor.sh")}` };
    const fetching = { ...process.env, ...env, GOPROXY: pathToFileURL(moduleProxy()).href, GOSUMDB: "off" };
    const shell = (command, ...args) => execFileSync(command, args, { cwd: repository, env: fetching, stdio: "pipe" });
    const asLead = (line) => doesit(line.split(" "), { home: lead, cwd: repository, env });
    shell("go", "mod", "tidy");
    shell("git", "init");

    const drafting = open("generate wiki --project . --draft lessons".split(" "), { home: lead, cwd: repository, env });
    await drafting.see(/Drafted 2 new cards[\s\S]*1 near miss/);
    expect(await drafting.exit()).toBe(0);

    const curate = () => open(["curate", "lessons"], { home: lead, cwd: repository, env, columns: 120, rows: 40 });
    const first = curate();
    await first.see(/Draft 1 of 2[\s\S]*In releases.md:\d+[\s\S]*Variant 1 prints "false"/);
    await first.press("e", /Versions need their v[\s\S]*prints "false"/);
    await first.press("k", "Draft 2 of 2");
    expect(await first.exit("q")).toBe(0);
    const second = curate();
    await second.see(/Draft 1 of 1[\s\S]*tags\[1:\]/);
    await second.press("d", /Near miss 1 of 1[\s\S]*prints "v3"/);
    await second.press("k", "2 kept, 1 dropped, 0 drafts");
    expect(await second.exit()).toBe(0);

    expect(asLead("generate wiki --draft lessons --out team.deck.json").stdout).toMatch(/Made 2 cards[\s\S]*No new/);
    shell("git", "add", "-A");
    shell("git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", "Add the deck");

    symlinkSync(execFileSync("sh", ["-c", "command -v git"], { encoding: "utf8" }).trim(), join(tools, "git"));
    const withoutGo = { home: newcomer, cwd: desk, env: { PATH: tools } };
    expect(doesit(["decks", "add", pathToFileURL(repository).href], withoutGo).stdout).toContain("added 2 cards");
    const quiz = open("quiz team --seed week1 --report quiz.json".split(" "), withoutGo);
    await quiz.see(QUESTION);
    for (const next of ["2/2", "Score"]) await quiz.press(quiz.text.includes("Newer") ? "true\r" : "v3\r", next);
    await quiz.press(KEYS.enter, /Miss 1 of 1[\s\S]*func Newer\(a, b string\) bool/);
    await quiz.press("f", /release.Newer[\s\S]*Flag this card/);
    await quiz.press("should this be an error?", "an error?");
    await quiz.press(KEYS.enter, "Flagged");
    expect(await quiz.exit("q")).toBe(0);
    expect(doesit(["stats", "--report", "progress.md"], withoutGo).status).toBe(0);

    const { stdout } = doesit(["report", "quiz.json", "progress.md"], { home: lead, cwd: desk });
    expect(stdout).toMatch(/1 of 2 answers right[\s\S]*Said: prints "true" · Right: prints "false"/);
    const [, file, line] = /Flags\n(\S+):(\d+) .*\n +should this be an error\? \(in 2 reports\)/.exec(stdout);
    expect(readFileSync(join(repository, "lessons", file), "utf8").split("\n")[line - 1]).toBe(
      "## Versions need their v",
    );

    // CI has a clone of its own, and none of the lead's files.
    const clone = join(desk, "clone");
    mkdirSync(clone);
    shell("git", "clone", repository, clone);
    const check = () => doesit(["check", "team.deck.json", "--fresh"], { home: scratch(), cwd: clone, env });
    expect(check()).toMatchObject({ status: 0 });
    writeFileSync(join(clone, "internal/release/release.go"), RELEASE.replace("Compare(a, b)", 'Compare("v"+a, b)'));
    expect(check()).toMatchObject({ status: 1, stdout: expect.stringMatching(/"false"[\s\S]*"true"/) });
    const [{ source }] = doesit(["check", "team.deck.json", "--json"], { home: scratch(), cwd: clone, env }).json()
      .decks[0].changes;
    expect(source.lesson).toEqual({ file: expect.stringMatching(/\.md$/), line: expect.any(Number) });
    expect(execFileSync("git", ["status", "--porcelain"], { cwd: repository, encoding: "utf8" })).toBe("");
  },
);
