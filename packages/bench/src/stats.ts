/** One contender: `run` gives its cost per operation, in microseconds, for one turn. */
export type Contenders = Readonly<Record<string, () => number | Promise<number>>>;

/** Each contender's cost in each round. */
export type Costs = Readonly<Record<string, readonly number[]>>;

/** The middle value. */
export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number;
}

// A machine's speed drifts from second to second, so a round is made of short, alternating turns.
const turnsPerRound = 8;

/** Runs the contenders in turn, in an order that rotates, after two rounds of warming up. */
export async function race(contenders: Contenders, rounds: number): Promise<Costs> {
  const entries = Object.entries(contenders).map(([name, run]) => ({
    name,
    run,
    costs: [] as number[],
  }));
  for (let turn = 0; turn < (rounds + 2) * turnsPerRound; turn++) {
    const round = Math.floor(turn / turnsPerRound);
    const first = turn % entries.length;
    for (const { run, costs } of [...entries.slice(first), ...entries.slice(0, first)]) {
      costs[round] = (costs[round] ?? 0) + (await run()) / turnsPerRound;
    }
  }
  return Object.fromEntries(entries.map(({ name, costs }) => [name, costs.slice(2)]));
}

/** Prints how many times faster `ours` is than each other contender, round by round. */
export function report(
  work: string,
  costs: Costs,
  collector?: Readonly<Record<string, number>>,
): void {
  const ours = "errpack";
  const own = costs[ours] ?? [];
  for (const [name, theirs] of Object.entries(costs)) {
    if (name === ours) continue;
    const ratios = theirs.map((cost, round) => cost / (own[round] as number));
    const [ratio, low, high] = [median(ratios), Math.min(...ratios), Math.max(...ratios)].map((n) =>
      n.toFixed(2),
    );
    const [a, b] = [own, theirs].map((each) => median(each).toFixed(2));
    const pauses = collector
      ? [ours, name].map((each) => collector[each]?.toFixed(1)).join(" / ")
      : "";
    console.log(`| ${work} | ${name} | ${a} | ${b} | ${ratio} | ${low} to ${high} | ${pauses} |`);
  }
}
