import { existsSync } from "node:fs";
import { join } from "node:path";
import { PROJECT_BUILD } from "../../job.ts";
import type { Exit } from "../../process.ts";
import type { ProjectSite } from "../../project.ts";
import { FIXED, GO_EXECUTABLE, type Installation, withoutSettings } from "../installation.ts";

export type GoCommand = (args: string[], startIn: string, env?: Record<string, string>) => Promise<Exit>;

/** The go command, on the copy of a project. It is only asked to read, and with cgo off it starts no other program. */
export function goCommand(installation: Installation, { sandbox, folder }: ProjectSite): GoCommand {
  const { GOROOT } = installation;
  // Where nothing was ever downloaded, go would fail to make the folder before it names what is missing.
  const GOMODCACHE = existsSync(installation.GOMODCACHE) ? installation.GOMODCACHE : join(folder, "modules");
  const places = { GOROOT, GOMODCACHE, GOCACHE: join(folder, "cache"), GOPATH: join(folder, "path"), GOENV: "off" };
  const offline = { GOSUMDB: "off", GOVCS: "*:off" };
  return (args, startIn, env) =>
    sandbox.runTool({
      argv: [join(GOROOT, "bin", GO_EXECUTABLE), ...args],
      folder,
      startIn,
      env: { ...withoutSettings(), ...FIXED, ...offline, ...places, ...env },
      toolFolders: [GOROOT, installation.GOMODCACHE],
      limits: PROJECT_BUILD,
    });
}
