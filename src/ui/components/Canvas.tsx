/** The build makes this a bundle of its own, so that React and Ink can load after the first frame is on the screen. */

import type { ReactElement } from "react";
import type { Frame } from "../layout/frame.ts";
import { Box, openSurface, Text } from "../terminal/ink.ts";

export interface Canvas {
  draw(frame: Frame): void;
  close(): void;
}

function Rows({ above, rows }: Frame["parts"][number]): ReactElement {
  return (
    <Box flexDirection="column" flexShrink={0} marginTop={above}>
      {rows.map((row, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a row is nothing but its position
        <Text key={index}>{row || " "}</Text>
      ))}
    </Box>
  );
}

function Screen({ rows, margin, parts }: Frame): ReactElement {
  return (
    <Box flexDirection="column" height={rows} marginLeft={margin}>
      {parts.map((part, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: nor is a part
        <Rows key={index} {...part} />
      ))}
    </Box>
  );
}

export function openCanvas(show: (text: string) => void, fail: (error: unknown) => void): Canvas {
  const surface = openSurface(show, fail);
  return { draw: (frame): void => surface.draw(<Screen {...frame} />, frame.columns), close: surface.close };
}
