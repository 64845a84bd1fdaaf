import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { withDatabase } from "../../src/exchange/anki/sqlite.ts";
import { collection } from "../exchange/anki/packages.ts";
import { BIN, folder, row, timed } from "./measure.ts";

const CARDS = 50_000;
const REVIEWS_EACH = 10;
const DAY = 86_400_000;
const START = Date.UTC(2022, 0, 1);

/** Basic notes with some HTML, each learned and then reviewed at growing intervals. */
async function bigPackage() {
  const database = await withDatabase(await collection(["", ""]), (anki) => {
    anki.run(`delete from notes; delete from cards;
      with recursive numbers(n) as (select 1 union all select n + 1 from numbers where n < ${CARDS})
      insert into notes select n, 'guid' || n, 1, ' go topic' || (n % 40) || ' ',
        'What does <code>step' || n || '(values)</code> return when <b>values</b> is empty?' || char(31) ||
        '<div>The zero value, ' || n || ' times.</div><div>It ranges over the slice, so its body never runs.</div>'
      from numbers;
      insert into cards select id, id, 0, 1, 0, 2, 2 from notes;
      with recursive turns(t) as (select 0 union all select t + 1 from turns where t < ${REVIEWS_EACH - 1})
      insert into revlog select ${START} + t * t * 10 * ${DAY} + id * 15000 + t, id,
        iif((id + t) % 9 = 0, 1, 3), min(t, 1), 2500, 3000 + id % 5000
      from cards, turns;`);
    return anki.export();
  });
  const path = join(folder(), "big.apkg");
  writeFileSync(path, zipSync({ "collection.anki2": database }));
  return path;
}

export async function benchImporting() {
  const [path, home, peakFile] = [await bigPackage(), folder(), join(folder(), "peak")];
  const peak = () => {
    const command = [process.execPath, "--require", join(import.meta.dirname, "peak.cjs"), BIN, "import", path];
    timed(command, { home, env: { PEAK_FILE: peakFile } });
    return Number(readFileSync(peakFile, "utf8"));
  };
  row("Importing 50,000 Anki cards with 500,000 reviews, peak memory, against 600 MB", peak(), 600, "MB");
  row("Importing them again, peak memory, against 600 MB", peak(), 600, "MB");
}
