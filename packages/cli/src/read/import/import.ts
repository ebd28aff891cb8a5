// An import reads a catalog that was not written for errpack, in four steps. Each has a folder:
// find the entries, join the parts that share keys, give each value a role, and account for the
// rest and for every guess. `clues` holds what all of them know about names and values.
import type { LoadedCatalog } from "../../catalog.ts";
import { Refusal } from "../../report.ts";
import { resolveDrafts } from "../resolve.ts";
import { readSettings } from "../settings.ts";
import type { Source } from "../source.ts";
import type { Contents } from "../tree.ts";
import { readDrafts } from "./3-roles/drafts.ts";
import { Adviser, type Attempt } from "./4-account/advice.ts";
import { type Reading, startReading } from "./reading.ts";

/** The first two steps, for one file. It is called again for each flag that is tried. */
export type Finder = (reading: Reading) => Contents | Promise<Contents>;

/** Imports a file, and says what was guessed. */
export async function importCatalog(source: Source, find: Finder): Promise<LoadedCatalog> {
  const attempt: Attempt = async (reading) => {
    const contents = await find(reading);
    if (contents.sheets.every((rows) => rows.length === 0)) {
      throw new Refusal("The file has no entries. Add one, with a code and a message.");
    }
    const options = { ...readSettings(contents.settings, reading.report), ...source.overrides };
    return resolveDrafts(readDrafts(contents, options, reading), options, reading.report);
  };
  const reading = startReading(source);
  const adviser = new Adviser(attempt, reading, source.bytes.length);
  const catalog = await attempt(reading).catch(async (error: unknown) => {
    throw error instanceof Refusal ? await adviser.advise(error) : error;
  });
  await adviser.noteVotes(catalog);
  return catalog;
}
