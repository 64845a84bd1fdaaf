import type { Hazard } from "../language.ts";
import type { Scan } from "../scan.ts";

export const PRINTING = /\bprint(ln)?!/;

const HAZARDS: [Hazard["kind"], RegExp, string][] = [
  ["outside", /\bstdin\b/, "reads stdin"],
  ["outside", /\bfs::|\bstd::fs\b|\bFile::|\.(exists|is_file|is_dir|canonicalize|read_dir)\(\)/, "uses files"],
  ["outside", /\benv::|\bstd::env\b|\bCommand::|\bprocess::id|available_parallelism/, "depends on its environment"],
  ["outside", /\b(Tcp|Udp|Unix)(Stream|Listener|Socket)\b|to_socket_addrs/, "uses the network"],
  ["outside", /\b(Instant|SystemTime)::now/, "reads the clock"],
  ["outside", /\bcfg!?\(.*\b(target_\w+|unix|windows)\b|\basm!|\barch::/, "depends on the machine"],
  ["outside", /\bRandomState\b/, "uses random numbers"],
  ["unknowable", /\bas \*(const|mut) \w+ as usize|as_ptr\(\) as usize|\.addr\(\)/, "depends on an address"],
  ["unknowable", /\.capacity\(\)/, "depends on how much a collection grows"],
  ["unknowable", /\bunsafe\s*\{/, "may have undefined behaviour"],
  ["unknowable", /\b(DefaultHasher|type_name|TypeId)\b/, "prints what the standard library leaves open"],
];

/** Threads are only a suspect, since the toolchain varies their schedule. */
export function rustHazard({ bare, masked }: Scan): Hazard | undefined {
  const [kind, , detail] = HAZARDS.find(([, pattern]) => pattern.test(masked)) ?? [];
  if (kind && detail) return { kind, detail };
  if (/:#?p\}/.test(bare)) return { kind: "unknowable", detail: "depends on an address" };
  if (/\b(Hash(Map|Set)|hash_(map|set))\b/.test(masked))
    return { kind: "suspect", detail: "may depend on the order of a map" };
  return /\bspawn\(/.test(masked) ? { kind: "suspect", detail: "may depend on timing" } : undefined;
}
