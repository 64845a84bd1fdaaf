/**
 * A copy of the standard library in which a run can be told its map order, clock, zone, addresses and schedule. It only
 * ever refuses programs: an answer comes from the real library. The go command builds it once, into its usual cache.
 */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { WATCHES, watchingFiles } from "./project/watches.ts";
import type { Overlay } from "./standard-library.ts";

/** The varied runtime prints this before the words of a panic or fatal error. */
export const CRASH_MARK = "\x01crash\x02";
/** Holds a run's Condition. */
export const CONDITION_VARIABLE = "DOESIT_CONDITION";

/** A project has far more steps than a run reaches. So many of those that it does reach are numbered on from this one. */
export const [PROJECT_SITES, FIRST_PROJECT_SITE] = [64, 1_000_000];

const RUNTIME = `package runtime

import "unsafe"

// The fields of the condition, in order.
const (
	doesitWorld = iota
	doesitMapOffset
	doesitMapStride
	doesitYieldOdds
	doesitStallSite
	doesitStallOdds
	doesitLateStart
	doesitStallMillis
	doesitFields
)

var (
	doesit                       [doesitFields]int64
	doesitOn, doesitStalling     bool
	doesitSkew                   int64
	doesitSeed                   uint64
	doesitStarts, doesitStallSum int64
	doesitYields                 int
	doesitPadding                [][]*byte
	doesitBytes                  [][]byte
	doesitInProgram              bool
	doesitReached                [${PROJECT_SITES}]int64
	// DoesitLate wraps a goroutine's function so that it stalls first. The runtime may not make closures.
	DoesitLate func(func()) func()
)

func init() {
	field := 0
	for _, c := range gogetenv("${CONDITION_VARIABLE}") {
		doesitOn = true
		if c == ',' {
			field++
		} else {
			doesit[field] = doesit[field]*10 + int64(c-'0')
		}
	}
	doesitSeed = uint64(doesit[doesitWorld])
	for size := 1; size <= 64; size++ {
		for n := doesit[doesitWorld] % 8; n > 0; n-- {
			doesitPadding = append(doesitPadding, make([]*byte, size))
			doesitBytes = append(doesitBytes, make([]byte, size*8))
		}
	}
}

// DoesitClock gives the number of this run's world, and how far the clock has leapt.
func DoesitClock() (world, skew int64) { return doesit[doesitWorld], doesitSkew }

func doesitMapRand(real uint64) uint64 {
	if !doesitOn {
		return real
	}
	doesit[doesitMapOffset] += doesit[doesitMapStride]
	return uint64(doesit[doesitMapOffset])
}

func doesitOneIn(odds int64) bool {
	doesitSeed = doesitSeed*6364136223846793005 + 1442695040888963407
	return odds > 0 && int64(doesitSeed>>33)%odds == 0
}

func doesitProjectSite(site int64) int64 {
	for index := range doesitReached {
		if doesitReached[index] == 0 || doesitReached[index] == site {
			doesitReached[index] = site
			return ${FIRST_PROJECT_SITE} + int64(index) + 1
		}
	}
	return site
}

// DoesitStep comes between the statements of a program. Its sites are numbered from 1, and a project's are negative.
func DoesitStep(site int64) {
	doesitInProgram = doesitInProgram || site > 0
	if doesitStalling || !doesitInProgram {
		return
	}
	if site < 0 {
		site = doesitProjectSite(site)
	}
	if site == doesit[doesitStallSite] || doesitStallSum < 3 && doesitOneIn(doesit[doesitStallOdds]) {
		doesit[doesitStallSite] = 0
		DoesitStall()
	} else {
		doesitMayYield()
	}
}

// A long loop must not run out of time for giving way.
func doesitMayYield() {
	if doesitYields < 20000 && doesitOneIn(doesit[doesitYieldOdds]) {
		doesitYields++
		Gosched()
	}
}

// DoesitStall holds this goroutine back while time passes and the others get as far as they can.
func DoesitStall() {
	const rounds = 200
	doesitStallSum++
	doesitStalling = true
	for round, start := 0, nanotime1(); round < rounds; round++ {
		// Each turn of a goroutine that spins takes a whole time slice.
		if round < 4 || round == rounds-1 || nanotime1()-start < 50e6 {
			Gosched()
		}
		doesitSkew += doesit[doesitStallMillis] * 1e6 / rounds
	}
	doesitStalling = false
}

//go:linkname doesitInMapWrite internal/runtime/maps.doesitInMapWrite
func doesitInMapWrite() {
	if gp := getg(); DoesitLate != nil && gp == gp.m.curg && gp.m.locks == 0 {
		doesitMayYield()
	}
}

func doesitStart(fn *funcval) *funcval {
	if gp := getg(); DoesitLate == nil || fn == nil || gp != gp.m.curg {
		return fn
	}
	if name := funcname(findfunc(fn.fn)); len(name) > 8 && name[:8] == "runtime." {
		return fn
	}
	if doesitStarts++; doesitStarts != doesit[doesitLateStart] {
		return fn
	}
	late := DoesitLate(*(*func())(unsafe.Pointer(&fn)))
	return *(**funcval)(unsafe.Pointer(&late))
}

// doesitHurry leaps to the next timer when every goroutine is waiting, so that sleeping takes no time.
func doesitHurry(delay int64) int64 {
	if !doesitOn || delay <= 0 {
		return delay
	}
	busy := false
	forEachGRace(func(gp *g) {
		status := readgstatus(gp) &^ _Gscan
		busy = busy || (status == _Grunning || status == _Grunnable || status == _Gsyscall) && !isSystemGoroutine(gp, false)
	})
	if busy {
		return min(delay, 1e6)
	}
	doesitSkew += delay
	return 0
}
`;

const TIME = `package time

import "runtime"

// Each world is in another year, month, day, hour, minute and second.
func doesitShift(sec int64, nsec int32, mono int64) (int64, int32, int64) {
	world, skew := runtime.DoesitClock()
	nanos := int64(nsec) + skew
	return sec + world%64*(((397*24+5)*60+7)*60+11) + nanos/1e9, int32(nanos % 1e9), mono + skew
}

func doesitInitLocal() {
	world, _ := runtime.DoesitClock()
	offsets := [...]int{13*60 + 45, -11*60 - 30, 0, 5*60 + 30, -5 * 60}
	localLoc = *FixedZone("ZONE"[world%2:], offsets[world%5]*60)
	localLoc.name = "Local"
}
`;

const MAPS = `package maps

import _ "unsafe"

//go:linkname doesitInMapWrite
func doesitInMapWrite()
`;

/** Files under GOROOT/src, or a folder's, with what to find there and what to put in its place. */
export type Patch = [place: string, find: RegExp, replacement: string];

/** One patch of each group must apply. Maps were rewritten in Go 1.24. */
const PATCHES: Patch[][] = [
  [["runtime/panic.go", /print\("(panic|fatal error): "/g, `print(${JSON.stringify(CRASH_MARK)}, "$1: "`]],
  [["runtime/time_nofake.go", /return nanotime1\(\)/, "$& + doesitSkew"]],
  [["runtime/proc.go", /:= netpoll\(delay\)/, ":= netpoll(doesitHurry(delay))"]],
  [["runtime/proc.go", /^func newproc\(fn \*funcval\) \{/m, "$& doesitWatchStart(fn); fn = doesitStart(fn)"]],
  [["time/time.go", /(sec, nsec, mono := )((?:runtimeNow|now)\(\))/, "$1doesitShift($2)"]],
  [["time/zoneinfo.go", /localOnce\.Do\(initLocal\)/, "localOnce.Do(doesitInitLocal)"]],
  [
    ["runtime/rand.go", /(func maps_rand\(\) uint64 \{\s*return )rand\(\)/, "$1doesitMapRand(rand())"],
    ["runtime/map.go", /it\.offset = uint8\(r >> h\.B/, "it.offset = uint8(doesitMapRand(uint64(r >> h.B))"],
  ],
  [
    ["internal/runtime/maps", /m\.writing \^= 1(?= \/\/ toggle)/g, "$&; doesitInMapWrite()"],
    ["runtime", /h\.flags \^= hashWriting/g, "$&; doesitInMapWrite()"],
  ],
];

/** Undefined if this release of Go is not laid out as the patches expect. */
export function variedOverlay(goroot: string): Overlay | undefined {
  const source = (place: string): string => join(goroot, "src", place);
  const overlay: Overlay = new Map();
  const applies = ([place, find, replacement]: Patch): boolean => {
    const path = source(place);
    if (!existsSync(path)) return false;
    const files = place.endsWith(".go") ? [path] : readdirSync(path).map((name) => join(path, name));
    const patched = files
      .filter((file) => /(?<!_test)\.go$/.test(file))
      .map((file) => [file, overlay.get(file) ?? readFileSync(file, "utf8")] as const)
      .filter(([, text]) => text.search(find) >= 0);
    for (const [file, text] of patched) overlay.set(file, text.replace(find, replacement));
    return patched.length > 0;
  };
  if (![...PATCHES, ...WATCHES].every((group) => group.some(applies))) return undefined;
  overlay.set(source("runtime/doesit.go"), RUNTIME).set(source("time/doesit.go"), TIME);
  if (existsSync(source("internal/runtime/maps"))) overlay.set(source("internal/runtime/maps/doesit.go"), MAPS);
  for (const [place, text] of watchingFiles()) {
    if (existsSync(dirname(source(place)))) overlay.set(source(place), text);
  }
  return overlay;
}
