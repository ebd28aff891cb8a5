/** One event of a stream. `name` is empty if it has none. */
export interface SentEvent {
  readonly name: string;
  readonly data: string;
}

/**
 * A parser of the HTML standard's event stream. Given the next piece of text, it yields the events
 * that the piece completes, and `undefined` for one of more than `maxBytes`, whole or not.
 */
export function eventParser(maxBytes: number): (piece: string) => Generator<SentEvent | undefined> {
  let unfinished = "";
  let endedInReturn = false;
  let name = "";
  let data = "";
  return function* (piece) {
    // A piece may end between the two characters of one line break.
    const lines = piece.slice(endedInReturn && piece[0] === "\n" ? 1 : 0).split(/\r\n?|\n/);
    if (piece) endedInReturn = piece.endsWith("\r");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() as string;
    for (const line of lines) {
      const [prefix = "", field] = /^(data|event)(?:: ?|$)/.exec(line) ?? [];
      if (field === "data") data += `${line.slice(prefix.length)}\n`;
      else if (field) name = line.slice(prefix.length);
      else if (!line) {
        data = data.slice(0, -1);
        // A character takes three bytes at most, so few events need to be measured.
        const isTooLong = data.length * 3 > maxBytes && new Blob([data]).size > maxBytes;
        if (name || data) yield isTooLong ? undefined : { name, data };
        name = data = "";
      }
    }
    if (data.length + unfinished.length > maxBytes + "event: error\n".length) yield undefined;
  };
}
