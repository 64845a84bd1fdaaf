/** Ink 6, with its quirks worked around. Ink 7 should make most of this file unnecessary. */
import { Writable } from "node:stream";
import type { ReactElement } from "react";

// With either of these set as it loads, Ink paints nothing until exit, even on a terminal.
const hidden = ["CI", "CONTINUOUS_INTEGRATION"].flatMap((name) =>
  name in process.env ? [[name, process.env[name]]] : [],
);
for (const [name = ""] of hidden) delete process.env[name];
const ink = await import("ink");
Object.assign(process.env, Object.fromEntries(hidden));

export const { Box, Text } = ink;

export interface Canvas {
  draw(element: ReactElement): void;
  /** Stops drawing, and leaves the screen as it is. */
  discard(): void;
}

/**
 * Ink handles a resize by drawing the old layout again, and wipes the scrollback if that is too tall. So it is given
 * a stream of fixed width and endless height, and a resize takes a new canvas.
 */
export function openCanvas(columns: number, write: (text: string) => void, fail: (error: unknown) => void): Canvas {
  let instance: ReturnType<typeof ink.render> | undefined;
  let open = true;
  const stream = new Writable({
    decodeStrings: false,
    write(text: string, _encoding, done): void {
      if (open) write(text);
      done();
    },
  });
  const stdout = Object.assign(stream, { columns, rows: Number.MAX_SAFE_INTEGER }) as NodeJS.WriteStream;
  const options = { stdout, patchConsole: false, exitOnCtrlC: false, isScreenReaderEnabled: false };
  return {
    draw(element): void {
      if (instance) instance.rerender(element);
      else {
        instance = ink.render(element, { ...options, incrementalRendering: true, maxFps: 1000 });
        instance.waitUntilExit().catch(fail);
      }
    },
    discard(): void {
      open = false;
      instance?.unmount();
    },
  };
}
