import { asField, type Flags, withFlags } from "../flags.ts";

/** A decision that the file's contents made, and that an edit could turn. */
interface Vote {
  /** What was read as what, as in `"code" as the status`. */
  readonly outcome: string | undefined;
  /** The flags that make the same decision, if any can. */
  readonly pin: Flags | undefined;
  readonly line: number | undefined;
}

/** The votes that one reading of a file rests on. */
export class Votes {
  readonly #votes = new Map<string, Vote>();
  /** The parts that `--only` could choose among, and those that were read. */
  parts: { all: readonly string[]; read: readonly string[]; outcome?: string } = {
    all: [],
    read: [],
  };

  /** Records that a column got its field from its cells, and not from its name. */
  onColumn({ name, line }: { name: string; line: number }, field: string): void {
    const outcome = field === "meta" ? undefined : `"${name}" as the ${field}`;
    if (field.startsWith("msg.")) this.#votes.delete(`msg=${name}`);
    this.#votes.set(`${field}=${name}`, { outcome, pin: asField(field, name), line });
  }

  /** Records which exports, keys, sheets or tables were taken for the catalog. */
  onParts(
    read: readonly string[],
    all: readonly string[],
    outcome: string,
    isContested = read.length < all.length,
  ): void {
    this.parts = { all, read, outcome };
    // A flag that names every constant of a module helps nobody.
    const pin = read.length > 30 ? undefined : { only: read };
    if (isContested)
      this.#votes.set("parts", { outcome: `${outcome} as the catalog`, pin, line: undefined });
  }

  /** Records a decision that no flag can make. */
  onLayout(outcome: string, line: number): void {
    this.#votes.set(outcome, { outcome, pin: undefined, line });
  }

  /** What the votes decided, and the flags that decide all of it. Nothing, if there was no vote. */
  tally(): { outcomes: string[]; pins: Flags | undefined; line: number | undefined } | undefined {
    const votes = [...this.#votes.values()];
    if (votes.length === 0) return undefined;
    const outcomes = votes.flatMap(({ outcome }) => outcome ?? []);
    const pins = votes.flatMap(({ pin }) => pin ?? []);
    return {
      outcomes: outcomes.length > 0 ? outcomes : ["some values as meta"],
      pins: pins.length === votes.length ? pins.reduce(withFlags) : undefined,
      line: votes.find(({ line }) => line !== undefined)?.line,
    };
  }
}
