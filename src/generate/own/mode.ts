import type { Judge } from "../../languages/judge.ts";
import type { Block } from "../found/read/blocks.ts";

/** A block that may be given a project's imports must be read in a mode that allows them. */
export function inProjectMode(block: Block, { project }: Judge): Block {
  const { attributes, reader, code } = block;
  const languageVersion = attributes.languageVersion ?? (project && reader.versionOf?.(code, true));
  return { ...block, attributes: { ...attributes, languageVersion } };
}
