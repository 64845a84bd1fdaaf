import { createContext, type ReactElement, useContext } from "react";
import type { Line } from "../layout/line.ts";
import { type Palette, paint } from "../layout/paint.ts";
import { Box, Text } from "../terminal/ink.ts";

export const PaletteContext = createContext<Palette>({});

/** Lines that already fit their width. */
export function Rows({ lines }: { lines: Line[] }): ReactElement {
  const palette = useContext(PaletteContext);
  return (
    <Box flexDirection="column" flexShrink={0}>
      {lines.map((line, row) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a row is nothing but its position
        <Text key={row}>{paint(line, palette) || " "}</Text>
      ))}
    </Box>
  );
}
