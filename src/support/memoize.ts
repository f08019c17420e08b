const CAPACITY = 20_000;

/** Sibling configs repeat the same keys and values. The cache starts afresh when it is full. */
export function memoize<T>(compute: (text: string) => T): (text: string) => T {
  const cache = new Map<string, T>();
  return (text) => {
    const known = cache.get(text);
    if (known !== undefined || cache.has(text)) return known as T;
    if (cache.size >= CAPACITY) cache.clear();
    const result = compute(text);
    cache.set(text, result);
    return result;
  };
}

/** One copy of a key, name or domain for all the configs that list it, which also makes it quick to compare. */
export const intern = memoize((text) => text);
