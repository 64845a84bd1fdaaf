/** Ink 6, with its quirks worked around. Ink 7 should make most of this file unnecessary. */
import { Writable } from "node:stream";
import type { ReactElement } from "react";

// Set as Ink loads, the first two make it paint nothing until exit, and DEV makes it look for its devtools.
const hidden = ["CI", "CONTINUOUS_INTEGRATION", "DEV"].flatMap((name) =>
  name in process.env ? [[name, process.env[name]]] : [],
);
for (const [name = ""] of hidden) delete process.env[name];
const ink = await import("ink");
Object.assign(process.env, Object.fromEntries(hidden));

export const { Box, Text } = ink;

export interface Surface {
  draw(element: ReactElement, columns: number): void;
  close(): void;
}

/**
 * Ink's own painting drifts by a row in its incremental mode, lags behind fast typing, and wipes the scrollback when
 * a window shrinks. Its debug mode instead hands over each whole frame at once, and `show` puts that on the terminal.
 */
export function openSurface(show: (frame: string) => void, fail: (error: unknown) => void): Surface {
  let instance: ReturnType<typeof ink.render> | undefined;
  const stream = new Writable({
    decodeStrings: false,
    write(frame: string, _encoding, done): void {
      if (frame) show(frame);
      done();
    },
  });
  const stdout = stream as NodeJS.WriteStream;
  const options = { stdout, debug: true, patchConsole: false, exitOnCtrlC: false, isScreenReaderEnabled: false };
  return {
    draw(element, columns): void {
      stdout.columns = columns;
      if (instance) instance.rerender(element);
      else {
        instance = ink.render(element, options);
        instance.waitUntilExit().catch(fail);
      }
    },
    close: (): void => instance?.unmount(),
  };
}
