import { join } from "node:path";
import { PROJECT_BUILD } from "../../job.ts";
import type { Exit } from "../../process.ts";
import type { ProjectSite } from "../../project.ts";
import { FIXED, GO_EXECUTABLE, type Installation, withoutSettings } from "../installation.ts";

export type GoCommand = (args: string[], startIn: string, env?: Record<string, string>) => Promise<Exit>;

/** The go command, on the copy of a project. It is only asked to read, and with cgo off it starts no other program. */
export function goCommand({ GOROOT, GOMODCACHE }: Installation, { sandbox, folder }: ProjectSite): GoCommand {
  const places = { GOROOT, GOMODCACHE, GOCACHE: join(folder, "cache"), GOPATH: join(folder, "path"), GOENV: "off" };
  const offline = { GOSUMDB: "off", GOVCS: "*:off" };
  return (args, startIn, env) =>
    sandbox.runTool({
      argv: [join(GOROOT, "bin", GO_EXECUTABLE), ...args],
      folder,
      startIn,
      env: { ...withoutSettings(), ...FIXED, ...offline, ...places, ...env },
      toolFolders: [GOROOT, GOMODCACHE],
      limits: PROJECT_BUILD,
    });
}
