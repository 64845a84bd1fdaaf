import { readFileSync } from "node:fs";
import { spawn } from "@lydell/node-pty";
import { bigHome } from "./collection.ts";
import { BIN, folder, medians, quantile, row, timed } from "./measure.ts";

const FRAME_MS = 1000 / 60;
const FRAME_END = "\x1b[?2026l";
const ROUNDS = 21;

/** A bare pseudo-terminal: an emulator's own delays would be in the figures. */
function start(args, home) {
  const startedAt = performance.now();
  const child = spawn(process.execPath, args, {
    cols: 80,
    rows: 24,
    env: { ...process.env, DOESIT_HOME: home, TERM: "xterm" },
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
async function firstCard(home, { key, peaks } = {}) {
  const session = start([BIN, "study"], home);
  if (!/Does this|What does|Which is/.test(await session.frame())) throw new Error("the first frame is not a card");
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

export async function benchStudying() {
  const [fresh, big, bigUnstudied] = [folder(), bigHome(true), bigHome(false)];
  const peaks = [];
  const [node, study, reply, due, studyBig] = await medians(
    ROUNDS,
    () => timed([process.execPath, "-e", ""]),
    () => firstCard(fresh),
    () => firstCard(fresh, { key: "\x0c" }),
    () => timed([process.execPath, BIN, "due"], { home: fresh }),
    () => firstCard(big, { peaks }),
  );
  row('`study` to its first card, against `node -e ""`', study, node, 5);
  row("The same, to the reply to a first key", reply, node);
  row('`due`, against `node -e ""`', due, node, 2);
  row("First card with 20,000 cards and 200,000 reviews, against the first row", studyBig, study, 2);
  row("Its peak memory, against 250 MB", Math.max(...peaks.slice(1)), 250, 1, "MB");

  timed([process.execPath, BIN, "config", "new-per-day", "100"], { home: fresh });
  const { key, answer, next } = await latencies(fresh, "go");
  row("Key to paint, p95, against a frame", quantile(key, 0.95), FRAME_MS, 1);
  row("Answer to reveal with the fsync, p95, against a frame", quantile(answer, 0.95), FRAME_MS, 1);
  row("Grade to next card with the fsync, p95, against a frame", quantile(next, 0.95), FRAME_MS, 1);
  const saving = async (home) => quantile((await latencies(home, "big")).answer, 0.5);
  row("Saving an answer with 200,000 reviews, against none", await saving(big), await saving(bigUnstudied), 1.5);
}
