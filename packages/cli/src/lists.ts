/** The items that are not among the others. */
export function without<Item>(items: readonly Item[], others: readonly Item[]): Item[] {
  const taken = new Set(others);
  return items.filter((item) => !taken.has(item));
}
