import { type SettingName, THEMES } from "../progress/settings.ts";

interface SettingUsage {
  meaning: string;
  /** Follows "Give". */
  accepts: string;
  parse(text: string): unknown;
}

function number(text: string): number {
  const [, digits, percent] = /^(\d*[.,]?\d+)(%?)$/.exec(text.trim()) ?? [];
  // A comma before three digits may separate thousands, so it is not guessed at.
  return /,\d{3}$/.test(text) ? Number.NaN : Number(digits?.replace(",", ".")) / (percent ? 100 : 1);
}

const LIMIT = { accepts: "a whole number from 0 to 9999", parse: number };

const DECKS = {
  accepts: 'deck names joined by commas, or "none"',
  parse: (text: string): string[] => text.split(/[\s,]+/).filter((name) => name && name !== "none"),
};

/** A plan has a command of its own. */
export type ConfigName = Exclude<SettingName, "plan">;

export const SETTING_USAGE: Record<ConfigName, SettingUsage> = {
  retention: { meaning: "the chance of recall to aim for", accepts: "a number from 0.7 to 0.99", parse: number },
  "new-per-day": { meaning: "new cards a day, in each deck", ...LIMIT },
  "reviews-per-day": { meaning: "reviews a day, in each deck", ...LIMIT },
  rollover: { meaning: "the local hour at which a day begins", accepts: "an hour from 0 to 23", parse: number },
  theme: { meaning: THEMES.join(", "), accepts: `one of ${THEMES.join(", ")}`, parse: String },
  paused: { meaning: "decks left out of the daily review", ...DECKS },
  joined: { meaning: "other built-in decks in the daily review", ...DECKS },
  weights: {
    meaning: "FSRS's parameters, set by `doesit optimize`",
    accepts: "21 numbers joined by commas",
    parse: (text): number[] =>
      text
        .trim()
        .split(/[\s,]+/)
        .map(Number),
  },
};
