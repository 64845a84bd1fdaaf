import { locateDecks } from "../../deck/locate.ts";
import type { Progress } from "../../progress/progress.ts";
import { settingSchemas } from "../../progress/settings.ts";
import { UserError } from "../../system/errors.ts";
import { userFolders } from "../../system/folders.ts";
import { didYouMean } from "../../text/suggest.ts";
import { openProgress } from "../library.ts";
import { say, sayJson } from "../output.ts";
import { type ConfigName, SETTING_USAGE } from "../settings.ts";

function shown(value: unknown): string {
  return Array.isArray(value) ? value.join(",") || "none" : String(value ?? "default");
}

function change(progress: Progress, name: ConfigName, text: string): void {
  const { accepts, parse } = SETTING_USAGE[name];
  const result = settingSchemas[name].safeParse(parse(text));
  if (text !== "default" && !result.success) {
    throw new UserError(`${name} can't be "${text}". Give ${accepts}, or "default".`, 2);
  }
  const decks = (name === "paused" || name === "joined") && text !== "default" ? (result.data as string[]) : [];
  locateDecks(userFolders().home, decks);
  progress.set(name, text === "default" ? undefined : result.data);
  const { paused } = progress.settings;
  if (name === "joined" && paused?.some((deck) => decks.includes(deck))) {
    progress.set(
      "paused",
      paused.filter((deck) => !decks.includes(deck)),
    );
  }
}

export function run(wanted: string | undefined, value: string | undefined, options: { json?: boolean }): void {
  const names = Object.keys(SETTING_USAGE) as ConfigName[];
  const name = names.find((candidate) => candidate === wanted);
  if (wanted !== undefined && !name) {
    throw new UserError(
      `There is no setting "${wanted}".${didYouMean(wanted, names)} The settings are: ${names.join(", ")}.`,
      2,
    );
  }
  const progress = openProgress();
  if (name && value !== undefined) change(progress, name, value);
  const { settings } = progress;
  if (options.json) sayJson(Object.fromEntries((name ? [name] : names).map((key) => [key, settings[key] ?? null])));
  else if (name) say(value === undefined ? shown(settings[name]) : `${name} is now ${shown(settings[name])}.`);
  else {
    const texts = names.map((key) => (key === "weights" && settings.weights ? "fitted" : shown(settings[key])));
    const width = Math.max(...texts.map(({ length }) => length));
    say(
      names
        .map((key, row) => `${key.padEnd(16)} ${texts[row]?.padEnd(width)}  ${SETTING_USAGE[key].meaning}`)
        .join("\n"),
    );
  }
}
