import { chmodSync, cpSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { spawn } from "@lydell/node-pty";
import { bigHome } from "./collection.ts";
import { BIN, folder, medians, quantile, row, timed } from "./measure.ts";

const FRAME_MS = 1000 / 60;
const FRAME_END = "\x1b[?2026l";
const ROUNDS = 21;

/** A bare pseudo-terminal: an emulator's own delays would be in the figures. */
function start(args, home, user = {}) {
  const startedAt = performance.now();
  const child = spawn(process.execPath, args, {
    cols: 80,
    rows: 24,
    env: { ...process.env, DOESIT_HOME: home, TERM: "xterm" },
    ...user,
  });
  const exited = new Promise((resolve) => child.onExit(resolve));
  const frame = () =>
    new Promise((resolve) => {
      let text = "";
      const listener = child.onData((data) => {
        text += data;
        if (!text.includes(FRAME_END)) return;
        listener.dispose();
        resolve(text);
      });
    });
  const press = async (keys) => {
    const [pressedAt, painted] = [performance.now(), frame()];
    child.write(keys);
    const text = await painted;
    return { text, ms: performance.now() - pressedAt };
  };
  const quit = () => {
    child.write("\x03");
    return exited;
  };
  return { child, startedAt, frame, press, quit };
}

/** The time to the first card, or with `key`, to the reply to a key pressed as it appears. */
async function firstCard(home, { key, peaks, bin = BIN, user } = {}) {
  const session = start([bin, "study"], home, user);
  if (!/Does this|What does|Which is|Is this/.test(await session.frame()))
    throw new Error("the first frame is not a card");
  if (key) await session.press(key);
  const ms = performance.now() - session.startedAt;
  if (peaks) {
    await session.press("\x1b");
    peaks.push(Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${session.child.pid}/status`, "utf8"))[1]) / 1024);
  }
  await session.quit();
  return ms;
}

/** Answers 90 cards, a little faster than anyone reads. An answer is timed to its reveal, with the fsync. */
async function latencies(home, deck) {
  const session = start([BIN, "study", deck], home);
  const times = { key: [], answer: [], next: [] };
  const press = async (keys, kind) => {
    await new Promise((resolve) => setTimeout(resolve, 30));
    const { ms, text } = await session.press(keys);
    times[kind].push(ms);
    return text;
  };
  let text = await session.frame();
  await new Promise((resolve) => setTimeout(resolve, 500));
  for (let card = 0; card < 90; card++) {
    const typed = text.includes("What does this print");
    for (const key of typed ? "123" : text.includes("Does this compile") ? "njj" : "j") await press(key, "key");
    await press("\r", "answer");
    text = await press("4", "next");
  }
  await session.quit();
  return times;
}

/** Moves up and down the decks of the home screen. */
async function homeKeys(home) {
  const session = start([BIN], home);
  if (!(await session.frame()).includes("Today's review")) throw new Error("the first frame is not the home screen");
  await new Promise((resolve) => setTimeout(resolve, 500));
  const times = [];
  for (let key = 0; key < 100; key++) {
    await new Promise((resolve) => setTimeout(resolve, 30));
    times.push((await session.press("j")).ms);
  }
  await session.quit();
  return times;
}

/** A copy of the package that has never run. */
function installation() {
  const root = folder();
  for (const part of ["bin", "dist", "decks", "package.json"]) {
    cpSync(join(dirname(BIN), "..", part), join(root, part), {
      recursive: true,
      filter: (path) => !path.endsWith(".v8"),
    });
  }
  return join(root, "bin/doesit.cjs");
}

/** Root may write anywhere, so it runs this installation as nobody. */
function readOnly(home) {
  const bin = installation();
  const [root, dist] = [join(bin, "../.."), join(bin, "../../dist")];
  for (const path of [dirname(root), root, home]) chmodSync(path, 0o777);
  chmodSync(dist, 0o555);
  process.prependListener("exit", () => chmodSync(dist, 0o755));
  return { bin, user: process.getuid() === 0 ? { uid: 65_534, gid: 65_534, cwd: home } : {} };
}

export async function benchStudying() {
  const [fresh, begun, locked, big, bigUnstudied] = [folder(), folder(), folder(), bigHome(true), bigHome(false)];
  const run = (home, ...args) => timed([process.execPath, BIN, ...args], { home });
  // Each installation has a profile of its own, or they would take turns to rebuild its deck indexes.
  const [afterPlain, plainHome, lockedRun, peaks] = [installation(), folder(), readOnly(locked), []];
  timed([process.execPath, afterPlain, "study", "--plain"], { home: plainHome, input: "" });
  timed([process.execPath, BIN, "study"], { home: begun, input: "?\n".repeat(12) });
  const planned = folder();
  cpSync(begun, planned, { recursive: true });
  run(planned, "plan", "go", "--by", "14d");
  const starts = {
    node: () => timed([process.execPath, "-e", ""]),
    study: () => firstCard(fresh),
    plainFirst: () => firstCard(plainHome, { bin: afterPlain }),
    readOnly: () => firstCard(locked, lockedRun),
    studyBegun: () => firstCard(begun),
    reply: () => firstCard(fresh, { key: "\x0c" }),
    due: () => run(fresh, "due"),
    dueBegun: () => run(begun, "due"),
    duePlanned: () => run(planned, "due"),
    studyBig: () => firstCard(big, { peaks }),
    stats: () => run(fresh, "stats"),
    statsBig: () => run(big, "stats"),
  };
  const times = await medians(ROUNDS, ...Object.values(starts));
  const ms = Object.fromEntries(Object.keys(starts).map((name, index) => [name, times[index]]));
  row('`study` to its first card, against `node -e ""`', ms.study, ms.node);
  row("The same, after a first run in the plain mode", ms.plainFirst, ms.node);
  row("The same, from a read-only installation", ms.readOnly, ms.node);
  row("The same, with some progress", ms.studyBegun, ms.node);
  row("The same, to the reply to a key pressed at once", ms.reply, ms.node);
  row('`due`, against `node -e ""`', ms.due, ms.node);
  row("The same, with some progress", ms.dueBegun, ms.node);
  row("The same, with a plan to forecast", ms.duePlanned, ms.node);
  row("First card with 20,000 cards and 200,000 reviews, against the first row", ms.studyBig, ms.study);
  row("Its peak memory, against 250 MB", Math.max(...peaks.slice(1)), 250, "MB");
  row("`stats` at that size, against an empty profile", ms.statsBig, ms.stats);
  run(big, "config", "paused", "none");
  row("Keys on the home screen at that size, p95, against a frame", quantile(await homeKeys(big), 0.95), FRAME_MS);

  run(fresh, "config", "new-per-day", "100");
  const { key, answer, next } = await latencies(fresh, "go");
  row("Key to paint, p95, against a frame", quantile(key, 0.95), FRAME_MS);
  row("Answer to reveal with the fsync, p95, against a frame", quantile(answer, 0.95), FRAME_MS);
  row("Grade to next card with the fsync, p95, against a frame", quantile(next, 0.95), FRAME_MS);
  const saving = async (home) => quantile((await latencies(home, "big")).answer, 0.5);
  row("Saving an answer with 200,000 reviews, against none", await saving(big), await saving(bigUnstudied));
}
