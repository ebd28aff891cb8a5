/** One contender: `run` gives its cost per operation, in microseconds, for one round. */
export type Contenders = Readonly<Record<string, () => number | Promise<number>>>;

/** Each contender's cost in each round. */
export type Costs = Readonly<Record<string, readonly number[]>>;

/** The middle value. */
export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number;
}

/** Runs the contenders in turn, in an order that rotates, after two rounds of warming up. */
export async function race(contenders: Contenders, rounds: number): Promise<Costs> {
  const entries = Object.entries(contenders);
  const costs = Object.fromEntries(entries.map(([name]) => [name, [] as number[]]));
  for (let round = -2; round < rounds; round++) {
    const first = (round + 2) % entries.length;
    for (const [name, run] of [...entries.slice(first), ...entries.slice(0, first)]) {
      const cost = await run();
      if (round >= 0) costs[name]?.push(cost);
    }
  }
  return costs;
}

/** Prints how many times faster `ours` is than each other contender, round by round. */
export function report(work: string, costs: Costs, ours = "errpack"): void {
  const own = costs[ours] ?? [];
  for (const [name, theirs] of Object.entries(costs)) {
    if (name === ours) continue;
    const ratios = theirs.map((cost, round) => cost / (own[round] as number));
    const [ratio, low, high] = [median(ratios), Math.min(...ratios), Math.max(...ratios)].map((n) =>
      n.toFixed(2),
    );
    const [a, b] = [own, theirs].map((each) => median(each).toFixed(2));
    console.log(`| ${work} | ${name} | ${a} | ${b} | ${ratio} | ${low} to ${high} |`);
  }
}
