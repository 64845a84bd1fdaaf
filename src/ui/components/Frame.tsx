import type { ReactElement } from "react";
import { spread, truncate } from "../layout/line.ts";
import type { Range } from "../layout/scroller.ts";
import type { Binding, Page } from "../screen.ts";
import { Box } from "../terminal/ink.ts";
import { Divider } from "./Divider.tsx";
import { KeyBar } from "./KeyBar.tsx";
import { Rows } from "./Rows.tsx";

export interface FrameProps {
  page: Page;
  /** The visible part of the body. */
  window: Range;
  bindings: Binding[];
  remark?: string;
  width: number;
  height: number;
  margin: number;
}

/** The rows left for a page beside the header, the divider and the key bar. */
export function pageHeight(rows: number): number {
  return rows - 3;
}

export function bodyHeight({ pinned = [], panel = [] }: Page, rows: number): number {
  return pageHeight(rows) - pinned.length - panel.length;
}

export function Frame({ page, window, bindings, remark, width, height, margin }: FrameProps): ReactElement {
  const { title, status = [], pinned = [], body, panel = [] } = page;
  const spare = bodyHeight(page, height) - body.length;
  return (
    <Box flexDirection="column" height={height} marginLeft={margin}>
      <Rows lines={[spread(title, status, width)]} />
      <Box marginTop={spare > 0 ? 1 : 0} marginBottom={spare > 1 ? 1 : 0}>
        <Rows lines={[...pinned, ...body.slice(window.from, window.to)].map((line) => truncate(line, width))} />
      </Box>
      <Divider above={window.from} below={body.length - window.to} remark={remark} width={width} />
      <Rows lines={panel.map((line) => truncate(line, width))} />
      <Box marginTop={spare > 2 && panel.length > 0 ? 1 : 0}>
        <KeyBar bindings={bindings} width={width} />
      </Box>
    </Box>
  );
}
