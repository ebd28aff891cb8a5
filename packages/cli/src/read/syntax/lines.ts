/** Gives the line of each offset in a text. Offsets must come in order. */
export function lineCounter(source: string): (offset: number) => number {
  let line = 1;
  let end = source.indexOf("\n");
  return (offset) => {
    while (end >= 0 && end < offset) {
      end = source.indexOf("\n", end + 1);
      line++;
    }
    return line;
  };
}
