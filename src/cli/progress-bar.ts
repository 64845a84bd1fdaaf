import type { ShowProgress } from "../generate/tally.ts";

const WIDTH = 24;
const CLEAR_LINE = "\r\x1b[K";

const isDrawn = (): boolean => process.stderr.isTTY && process.env.TERM !== "dumb";
let isHidden = false;

/** Keeps the bar off the terminal while a question is on it. */
export async function withoutProgressBar<T>(ask: () => Promise<T>): Promise<T> {
  if (isDrawn()) process.stderr.write(CLEAR_LINE);
  isHidden = true;
  try {
    return await ask();
  } finally {
    isHidden = false;
  }
}

/** Lends `work` a progress bar on stderr, drawn only on a terminal and wiped at the end. */
export async function withProgressBar<T>(label: string, work: (show: ShowProgress) => Promise<T>): Promise<T> {
  if (!isDrawn()) return work(() => {});
  let open = true;
  const show: ShowProgress = (done, total) => {
    if (!open || isHidden || total === 0) return;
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
