/** Node loads this before a program, which it then runs as it would any other. */
import { replaceClock, replaceRandom } from "./chance.ts";
import { reportUncaught, rewordCaught } from "./errors.ts";
import { guardNewerFeatures } from "./newer.ts";
import { guardConsole } from "./printing.ts";
import { refuse, SETTINGS_VARIABLE, type Settings } from "./report.ts";
import { replaceTimers } from "./timers.ts";
import { guardWorld } from "./world.ts";

const settings: Settings = JSON.parse(process.env[SETTINGS_VARIABLE] ?? "");
if (settings.locale && new Intl.Collator().resolvedOptions().locale.slice(0, 2) !== settings.locale) {
  refuse("unstable", "may depend on the locale, which can't be varied on this machine");
}
replaceTimers();
replaceClock(settings);
replaceRandom(settings);
guardConsole();
guardNewerFeatures();
reportUncaught();
if (settings.guardsWorld) guardWorld(settings.fillsEnvironment);
if (settings.rewords) rewordCaught();
