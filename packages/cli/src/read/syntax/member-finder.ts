import type { Member, Outline } from "./module-outline.ts";

/** Finds the members that values were written as. Asked in order, it tells namesakes apart. */
export class MemberFinder {
  readonly #members = new Map<string, Member[]>();
  #next = 0;

  constructor({ members }: Outline) {
    const lost = new Set(members.map(({ overrides }) => overrides));
    for (const member of members.filter((each) => !lost.has(each))) {
      for (const id of [member.key, `${member.key}\n${member.start}`]) {
        const namesakes = this.#members.get(id);
        if (namesakes) namesakes.push(member);
        else this.#members.set(id, [member]);
      }
    }
  }

  /** The member with this key, at best the one whose value starts so. */
  find(key: string, start?: string): Member | undefined {
    const computed = start === "{" ? undefined : this.#members.get(`\n${start}`);
    const namesakes = this.#members.get(`${key}\n${start}`) ?? computed ?? this.#members.get(key);
    if (!namesakes) return undefined;
    let [low, high] = [0, namesakes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((namesakes[middle] as Member).index < this.#next) low = middle + 1;
      else high = middle;
    }
    const member = (namesakes[low] ?? namesakes[0]) as Member;
    this.#next = member.index + 1;
    return member;
  }

  /** Goes back to the top of the source. */
  rewind(): this {
    this.#next = 0;
    return this;
  }
}
