/**
 * A program's text does not show what the project's code does. So the varied library stops a run in which that code
 * reaches for the world, or starts a goroutine or a timer whose timing is not being varied yet.
 */
import { type Ending, type NoOutcome, noOutcome } from "../../language.ts";
import type { Exit } from "../../process.ts";
import type { Exposure } from "../conditions.ts";
import type { Run } from "../runner.ts";
import type { Patch } from "../varied-library.ts";

/** The folders that a project's files, and its dependencies', are said to lie in. */
export const [OWN_FOLDER, DEPENDENCY_FOLDER] = ["doesit-project/", "doesit-dependency/"];

/** Its value has a letter for each of what is watched: the world, goroutines and timers. */
const VARIABLE = "DOESIT_WATCH";
const [WORLD, GOROUTINES, TIMERS] = ["w", "g", "t"];
const MARK = "\x01seen\x02";
const START_UP_MARK = "\x01start-up\x02";
const START_UP_REPORT = new RegExp(`${START_UP_MARK}(.*)\n(.*):(\\d+)\n`, "g");

/** A reach for the world that gives one of the project's package-level variables its first value. */
export interface StartUpRead {
  deed: string;
  file: string;
  line: number;
}

const RUNTIME = `package runtime

var doesitWatched string

func init() { doesitWatched = gogetenv("${VARIABLE}") }

func doesitHas(text, start string) bool { return len(text) >= len(start) && text[:len(start)] == start }

func doesitIsWatched(kind byte) bool {
	for index := 0; index < len(doesitWatched); index++ {
		if doesitWatched[index] == kind {
			return true
		}
	}
	return false
}

// DoesitSee ends the run if the project's code is among the callers, of which the first skipped are doesit's own.
// Dependencies often read a setting as they start, which is let pass. Where it is a variable's first value, it is only told.
func DoesitSee(kind byte, deed string, skipped int, onlyDirectly bool) {
	if !doesitIsWatched(kind) {
		return
	}
	own, dependency := "", ""
	for depth := skipped + 1; own == ""; depth++ {
		pc, file, line, ok := Caller(depth)
		if !ok {
			break
		}
		name := FuncForPC(pc).Name()
		if doesitHas(file, "${OWN_FOLDER}") {
			if own = name; kind == '${WORLD}' && len(name) > 5 && name[len(name)-5:] == ".init" {
				print(${JSON.stringify(START_UP_MARK)}, deed, "\\n", file, ":", line, "\\n")
				return
			}
		} else if dependency == "" && doesitHas(file, "${DEPENDENCY_FOLDER}") {
			dependency = name
		} else if onlyDirectly && dependency == "" || doesitHas(name, "runtime.doInit") {
			return
		}
	}
	if own == "" {
		own = dependency
	}
	if own != "" {
		print(${JSON.stringify(MARK)}, deed, "\\n", own, "\\n")
		exit(3)
	}
}

func doesitWatchStart(fn *funcval) {
	if gp := getg(); doesitWatched != "" && fn != nil && gp == gp.m.curg && !doesitHas(funcname(findfunc(fn.fn)), "runtime.") {
		DoesitSee('${GOROUTINES}', "toGoroutines", 2, false)
	}
}

func doesitSee(kind byte, deed string, onlyDirectly bool) { DoesitSee(kind, deed, 2, onlyDirectly) }
`;

const PACKAGES = ["syscall", "os", "time", "math/rand", "math/rand/v2", "crypto/rand", "crypto/internal/sysrand"];

/** The files that the patches need, by their places under GOROOT/src. */
export function watchingFiles(): [place: string, text: string][] {
  const relay = (path: string): string => `package ${path.replace("/v2", "").split("/").at(-1)}
import "runtime"
func doesitSee(kind byte, deed string, onlyDirectly bool) { runtime.DoesitSee(kind, deed, 2, onlyDirectly) }
`;
  return [
    ["runtime/doesit_watches.go", RUNTIME],
    ...PACKAGES.map((path): [string, string] => [`${path}/doesit_watches.go`, relay(path)]),
  ];
}

/** The library reads the clock for its logs and deadlines, where varying it is enough. So some count only if called directly. */
function watch(place: string, names: string, deed: string, { kind = WORLD, onlyDirectly = false } = {}): Patch {
  const start = new RegExp(`^func (${names})\\(.*?\\{(?= |$)`, "gm");
  return [place, start, `$& doesitSee('${kind}', "${deed}", ${onlyDirectly});`];
}

const [ENVIRONMENT, RANDOM] = ["depends on its environment", "uses random numbers"];

/** As the varied library's other patches: one of each group must apply. */
export const WATCHES: Patch[][] = [
  [watch("syscall", "Getenv|Environ", ENVIRONMENT)],
  // Every path that is handed to the system goes through one of these.
  [watch("syscall", "ByteSliceFromString|UTF16FromString|preparePath", "uses files")],
  [watch("syscall", "Socket", "uses the network")],
  [watch("os", "Hostname|Executable|Getwd|Get(pid|ppid|uid|euid|gid|egid|groups)", ENVIRONMENT)],
  [watch("os", "\\(f \\*File\\) (Read|Stat)", "reads stdin or a file")],
  [watch("time", "Now|Since|Until", "reads the clock", { onlyDirectly: true })],
  [watch("time", "when", "toTimers", { kind: TIMERS })],
  [watch("math/rand", "globalRand", RANDOM)],
  // Go 1.21 has no second version.
  [watch("math/rand/v2", "\\(\\*?(runtime|fast)Source\\) Uint64", RANDOM), watch("math/rand", "globalRand", RANDOM)],
  [watch("crypto/internal/sysrand", "Read", RANDOM), watch("crypto/rand", "\\(r \\*reader\\) Read", RANDOM)],
  [watch("runtime/debug.go", "NumCPU", "depends on the machine", { onlyDirectly: true })],
];

/** The same runs, watched for all that they do not vary. No call shows a use of `os.Args`, so those are varied too. */
export function watchedRuns(runs: Run[], { toGoroutines, toTimers }: Exposure): Run[] {
  const watched = WORLD + (toGoroutines ? "" : GOROUTINES) + (toTimers ? "" : TIMERS);
  return runs.map(({ env }, run) => ({ args: run % 2 ? ["argument"] : [], env: { ...env, [VARIABLE]: watched } }));
}

/** The exits without their reports of reads at start-up, and those reads. */
export function apartFromStartUp(watched: Exit[]): { exits: Exit[]; reads: StartUpRead[] } {
  const texts = watched.map(({ stdout }) => stdout.toString("latin1"));
  const reports = texts.flatMap((text) => [...text.matchAll(START_UP_REPORT)]);
  return {
    exits: watched.map((exit, run) => ({
      ...exit,
      stdout: Buffer.from(texts[run]?.replace(START_UP_REPORT, "") ?? "", "latin1"),
    })),
    reads: reports.map(([, deed = "", file = "", line]) => ({ deed, file, line: Number(line) })),
  };
}

/** Why watched runs refuse a program, or what more it turns out to be exposed to. */
export function sightingIn(exits: Exit[], real: Ending): NoOutcome | "toGoroutines" | "toTimers" | undefined {
  if ([OWN_FOLDER, DEPENDENCY_FOLDER].some((folder) => JSON.stringify(real).includes(folder))) {
    return noOutcome("outside", "prints where the project's files lie");
  }
  const report = exits.map(({ stdout }) => stdout.toString().split(MARK)[1]).find(Boolean);
  if (!report) return undefined;
  const [deed = "", caller = ""] = report.split("\n");
  if (deed === "toGoroutines" || deed === "toTimers") return deed;
  return noOutcome("outside", `${deed}, in ${caller.slice(caller.lastIndexOf("/") + 1)}`);
}
