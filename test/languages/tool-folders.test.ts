import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { findSandbox } from "../../src/languages/sandbox.ts";
import { scratch } from "../support/command.ts";
import { hasSandbox } from "../support/needs.ts";

test.skipIf(!hasSandbox)("a program may read its interpreter's folder inside a closed one, and no more", async () => {
  const closed = scratch({ "tool/version": "1\n", key: "" });
  const tool = join(closed, "tool");
  chmodSync(tool, 0o755);
  chmodSync(join(tool, "version"), 0o666);
  const commands = [
    ["cat", join(tool, "version")],
    ["ls", closed],
    ["touch", join(tool, "version")],
  ];
  const exits = await (await findSandbox()).runProgram({ folder: scratch(), toolFolders: [tool], commands });
  expect(exits.map(({ status, stdout }) => [status, `${stdout}`])).toEqual([
    [0, "1\n"],
    [0, "tool\n"],
    [1, ""],
  ]);
});
