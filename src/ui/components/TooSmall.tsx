import type { ReactElement } from "react";
import { span, wrapLine } from "../layout/line.ts";
import type { Size } from "../terminal/terminal.ts";
import { Rows } from "./Rows.tsx";

export const SMALLEST: Size = { columns: 60, rows: 20 };

export function TooSmall({ columns, rows }: Size): ReactElement {
  const message = `This window is too small (${columns}x${rows}). Please make it at least ${SMALLEST.columns}x${SMALLEST.rows}, or press q and use --plain.`;
  return <Rows lines={wrapLine([span(message)], Math.max(2, columns - 1)).slice(0, rows)} />;
}
