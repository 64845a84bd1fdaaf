import type { ShowProgress } from "../generate/tally.ts";

const WIDTH = 24;
const CLEAR_LINE = "\r\x1b[K";

/** Lends `work` a progress bar on stderr, drawn only on a terminal and wiped at the end. */
export async function withProgressBar<T>(label: string, work: (show: ShowProgress) => Promise<T>): Promise<T> {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return work(() => {});
  let open = true;
  const show: ShowProgress = (done, total) => {
    if (!open || total === 0) return;
    const bar = "█".repeat(Math.round((WIDTH * done) / total)).padEnd(WIDTH, "░");
    process.stderr.write(CLEAR_LINE + `${label} ${bar} ${done}/${total}`.slice(0, (process.stderr.columns || 80) - 1));
  };
  try {
    return await work(show);
  } finally {
    open = false;
    process.stderr.write(CLEAR_LINE);
  }
}
