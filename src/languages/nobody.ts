/** The kernel exempts root from the cap on processes, so root's programs run as nobody. */
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";

const NOBODY = 65534;
const CAP_SYS_ADMIN = 21n;

/** The outermost folder on the way to a path that other users can't pass through. */
export function closedFolderOf(path: string): string | undefined {
  const outer = dirname(path) === path ? undefined : closedFolderOf(dirname(path));
  const stats = statSync(path);
  return outer ?? (stats.isDirectory() && (stats.mode & 1) === 0 ? path : undefined);
}

function mayMount(): boolean {
  const held = /^CapEff:\s*(\w+)/m.exec(readFileSync("/proc/self/status", "utf8"))?.[1] ?? "0";
  return ((BigInt(`0x${held}`) >> CAP_SYS_ADMIN) & 1n) === 1n;
}

/** How root starts a sandbox that shows these paths, which may lie in a home that is closed to nobody. */
export function asNobody(bwrap: string, paths: string[]): { prefix: string[]; uid?: number } {
  const hidden = paths.filter((path) => existsSync(path) && closedFolderOf(dirname(path)));
  if (hidden.length === 0) return { prefix: [], uid: NOBODY };
  // It stays root, with no capabilities, as a compiler does.
  if (!mayMount()) return { prefix: [] };
  const closed = new Set(hidden.flatMap((path) => closedFolderOf(dirname(path)) ?? []));
  const mounts = [
    ...[...closed].flatMap((folder) => ["--tmpfs", folder]),
    ...hidden.flatMap((path) => ["--dir", dirname(path), "--ro-bind", path, path]),
  ];
  const user = ["setpriv", `--reuid=${NOBODY}`, `--regid=${NOBODY}`, "--clear-groups"];
  return { prefix: [bwrap, "--die-with-parent", "--dev-bind", "/", "/", ...mounts, ...user] };
}
