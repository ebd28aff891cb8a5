import { type LoadedCatalog, orderedSpec } from "../../../catalog.ts";
import { Refusal, Report, UsageError } from "../../../report.ts";
import { listed } from "../../../text.ts";
import { Doubt, type Flags, spellFlags, withFlags } from "../flags.ts";
import type { Reading } from "../reading.ts";
import { Votes } from "./votes.ts";

/** One whole import of the file. */
export type Attempt = (reading: Reading) => Promise<LoadedCatalog>;

/** More suggestions than these are no help. */
const mostChoices = 3;

/** Suggests flags. It imports the file again with each, so that it names only those that work. */
export class Adviser {
  readonly #attempt: Attempt;
  readonly #reading: Reading;
  #trialsLeft: number;
  /** What the first choice that failed ran into. */
  #obstacle: string | undefined;

  constructor(attempt: Attempt, reading: Reading, bytes: number) {
    this.#attempt = attempt;
    this.#reading = reading;
    // A trial takes as long as the import, so a large file gets few.
    this.#trialsLeft = bytes > 2 ** 19 ? 3 : 30;
  }

  /** Says which votes the reading rests on, and which flags give the same catalog without them. */
  async noteVotes(catalog: LoadedCatalog): Promise<void> {
    const { votes, report } = this.#reading;
    if (report.failed && votes.parts.read.length > 1) {
      const choices = await this.#working(this.#eachPart(), this.#reading);
      const cause = `Read ${votes.parts.outcome} as parts of one catalog`;
      if (choices.length > 0)
        report.note(`${cause}. If they are not, choose with ${either(choices)}.`);
    }
    const tally = votes.tally();
    if (!tally || report.failed) return;
    const guess = `Read ${listed(tally.outcomes)}. That is a guess from the contents`;
    const pins = tally.pins && withFlags(this.#reading, tally.pins);
    const pinned = pins && (await this.#trial(pins));
    const isPinned = pinned && !(pinned instanceof Error) && textOf(pinned) === textOf(catalog);
    const lead = isPinned ? `Pin it with ${spellFlags(pins)}, or` : "No flag pins it, so";
    const advice = `${lead} convert the file once and keep the result`;
    report.add("note", `${guess}, which an edit may change. ${advice}.`, tally.line);
  }

  /** A refusal with the flags that settle it, or with the reason why none does. */
  async advise(refusal: Refusal): Promise<Refusal> {
    const { message, line } = refusal;
    const choices =
      refusal instanceof Doubt ? await this.#working(refusal.choices, this.#reading) : [];
    const obstacle = this.#obstacle;
    const parts = choices.length > 0 ? [] : await this.#working(this.#eachPart(), this.#reading);
    const toPart = parts.length > 0 ? ` To read one part of the file, use ${either(parts)}.` : "";
    if (!(refusal instanceof Doubt)) return new Refusal(message + toPart, line);

    const { fix } = refusal;
    if (choices.length > 0) {
      return new Refusal(
        `${message}. ${fix ? `${fix}, or choose` : "Choose"} with ${either(choices)}.`,
        line,
      );
    }
    const reason = obstacle ? ` A flag would not be enough${obstacle}` : "";
    return new Refusal(`${message}.${fix ? ` ${fix}.` : ""}${reason}${toPart}`, line);
  }

  #eachPart(): Flags[] {
    const { all } = this.#reading.votes.parts;
    return all.length > 1 && all.length < 10 ? all.map((name) => ({ only: [name] })) : [];
  }

  /** The choices that give a sound catalog. One that meets another doubt takes that one's first answer. */
  async #working(choices: readonly Flags[], given: Flags, most = mostChoices): Promise<Flags[]> {
    const found: Flags[] = [];
    for (const choice of choices) {
      const flags = withFlags(given, choice);
      if (found.length >= most || this.#trialsLeft <= 0) break;
      if (spellFlags(flags) === spellFlags(given)) continue;
      const result = await this.#trial(flags);
      if (result instanceof Doubt) found.push(...(await this.#working(result.choices, flags, 1)));
      else if (!(result instanceof Error)) found.push(flags);
      else if (result instanceof Refusal) {
        const cause = result.message.replace(/\. [A-Z](?!.*\. [A-Z]).*$/, ".");
        this.#obstacle ??= `${result.line ? `, because of line ${result.line}` : ""}: ${cause}`;
      }
    }
    return found;
  }

  /** The catalog that some flags give, or their first fault. Nothing is printed. */
  async #trial({ map = [], only }: Flags): Promise<LoadedCatalog | Error> {
    this.#trialsLeft--;
    const report = new Report("");
    try {
      const catalog = await this.#attempt({ map, only, report, votes: new Votes() });
      const fault = report.firstError;
      return fault ? new Refusal(fault.message, fault.line) : catalog;
    } catch (error) {
      if (error instanceof Refusal || error instanceof UsageError) return error;
      throw error;
    }
  }
}

function either(choices: readonly Flags[]): string {
  return choices.map(spellFlags).join(" or ");
}

function textOf({ items, options }: LoadedCatalog): string {
  return JSON.stringify([options, items.map((item) => [item.entry.name, orderedSpec(item)])]);
}
