import * as z from "zod/mini";
import { type Tuning, tuningSchema } from "./events.ts";

export const THEMES = ["auto", "dark", "light", "mono"] as const;

const dailyLimit = z.int().check(z.minimum(0), z.maximum(9999));

/** A date to be ready by. Days are the learner's, counted from 1970. */
const day = z.int().check(z.minimum(0), z.maximum(9e7));
const goalSchema = z.lazy(() => z.object({ decks: z.array(z.string()), from: day, by: day }));

export type Goal = z.infer<typeof goalSchema>;

export const settingSchemas = {
  retention: tuningSchema.shape.retention,
  "new-per-day": dailyLimit,
  "reviews-per-day": dailyLimit,
  rollover: z.int().check(z.minimum(0), z.maximum(23)),
  theme: z.enum(THEMES),
  weights: tuningSchema.shape.weights,
  /** Decks left out of the daily review. Unset until decks have been picked. */
  paused: z.optional(z.array(z.string())),
  /** The built-in decks that came after the first release and have been asked for. */
  joined: z.optional(z.array(z.string())),
  plan: z.optional(goalSchema),
};

export type SettingName = keyof typeof settingSchemas;
export type Settings = { [Name in SettingName]: z.infer<(typeof settingSchemas)[Name]> };

export const DEFAULT_SETTINGS: Settings = {
  retention: 0.9,
  "new-per-day": 10,
  "reviews-per-day": 100,
  rollover: 4,
  theme: "auto",
  weights: undefined,
  paused: undefined,
  joined: undefined,
  plan: undefined,
};

/** Stored values over the defaults. A value that is not valid counts as unset. */
export function settingsFrom(stored: (name: SettingName) => unknown): Settings {
  const pairs = (Object.keys(settingSchemas) as SettingName[]).map((name) => {
    const value = stored(name);
    return [
      name,
      value !== undefined && settingSchemas[name].safeParse(value).success ? value : DEFAULT_SETTINGS[name],
    ];
  });
  return Object.fromEntries(pairs);
}

export function tuningOf({ retention, weights }: Settings): Tuning {
  return { retention, weights };
}
