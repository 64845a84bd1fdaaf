import { join } from "node:path";

/** An environment in which the command starts at this time. */
export function clockAt(time, zone = "UTC") {
  return {
    TEST_NOW: time,
    TZ: zone,
    NODE_OPTIONS: `--require ${JSON.stringify(join(import.meta.dirname, "clock.cjs"))}`,
  };
}
