/** Fetches deck files from where a team keeps them. Only JSON is read: nothing from the origin is ever run. */
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { readDeck } from "../deck/file.ts";
import { DECK_FORMAT, DECK_SUFFIX } from "../deck/format.ts";
import type { Deck } from "../deck/schema.ts";
import { errorCode, isUserError, UserError } from "../system/errors.ts";

export interface Fetched {
  /** A git URL or an absolute path, to fetch from again. */
  origin: string;
  decks: Deck[];
  /** Why each broken deck file was passed over. */
  problems: string[];
}

const GIT_URL = /^(?:(?:https?|ssh|git|file):\/\/|\w[\w.-]*@\w[\w.-]*:)/;

function looksLikeDeck(path: string): boolean {
  return path.endsWith(DECK_SUFFIX) || (path.endsWith(".json") && readFileSync(path).includes(`"${DECK_FORMAT}"`));
}

/** Symbolic links are not followed: in a clone they could lead to the user's own files. */
function deckFilesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? deckFilesIn(path) : entry.isFile() && looksLikeDeck(path) ? [path] : [];
    })
    .sort();
}

function readFolder(folder: string, origin: string): Fetched {
  const fetched: Fetched = { origin, decks: [], problems: [] };
  for (const path of deckFilesIn(folder)) {
    try {
      const deck = readDeck(path);
      if (fetched.decks.some(({ name }) => name === deck.name)) {
        throw new UserError(`${path}: another file here also holds a deck named "${deck.name}". Rename one.`);
      }
      fetched.decks.push(deck);
    } catch (error) {
      if (!isUserError(error)) throw error;
      fetched.problems.push(error.message.replace(folder, () => origin));
    }
  }
  if (fetched.decks.length + fetched.problems.length > 0) return fetched;
  throw new UserError(
    `${origin}: there is no deck file here, and adding a deck never runs code. Whoever keeps the lessons should run \`doesit generate . --out NAME${DECK_SUFFIX}\` and commit that file.`,
  );
}

/** "URL#branch" picks a branch or tag. */
function readRepository(origin: string): Fetched {
  const [url = "", branch] = origin.split("#");
  const folder = mkdtempSync(join(tmpdir(), "doesit-"));
  try {
    const flags = ["--quiet", "--depth=1", "--no-recurse-submodules", ...(branch ? [`--branch=${branch}`] : [])];
    const git = spawnSync("git", ["clone", ...flags, "--", url, folder], {
      encoding: "utf8",
      stdio: ["inherit", "pipe", "pipe"],
    });
    if (errorCode(git.error) === "ENOENT") throw new UserError(`${origin}: fetching this needs git. Install it.`);
    if (git.status !== 0) {
      const reason = /^(?:fatal|error): (.*)/m.exec(git.stderr)?.[1] ?? git.stderr.trim();
      throw new UserError(`${origin}: git can't clone this: ${reason}. Check the address and your access.`);
    }
    return readFolder(folder, origin);
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** `source` is a deck file, a folder, a bare repository or a git URL. */
export function fetchDecks(source: string): Fetched {
  if (GIT_URL.test(source.replace(/^git\+/, ""))) return readRepository(source.replace(/^git\+/, ""));
  const origin = resolve(source);
  const stats = statSync(origin, { throwIfNoEntry: false });
  if (!stats) throw new UserError(`${source}: no such file or folder. Give a deck file, a folder or a git URL.`);
  if (stats.isFile() && /\.(apkg|colpkg|csv|tsv|txt|md)$/i.test(source)) {
    throw new UserError(
      `${source}: this is not a deck file. Use \`doesit import\` for cards, or \`doesit generate\` for documents.`,
    );
  }
  if (!stats.isDirectory()) return { origin, decks: [readDeck(source)], problems: [] };
  const bare = ["HEAD", "objects", "refs"].every((name) => existsSync(join(origin, name)));
  return bare ? readRepository(origin) : readFolder(origin, origin);
}
