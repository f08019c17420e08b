// Plurals and lists.

export function count(number: number, one: string, many = `${one}s`): string {
  return `${number} ${number === 1 ? one : many}`;
}

/** "a, b and c", cut short where there are many, but never to say "and 1 more". */
export function listed(items: string[], limit = 6): string {
  const parts = items.length > limit + 1 ? [...items.slice(0, limit), `${items.length - limit} more`] : items;
  return parts.length > 1 ? `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}` : parts.join('');
}

export function oneOf(words: readonly string[]): string {
  const all = words.map((word) => `\`${word}\``);
  return all.length > 1 ? `${all.slice(0, -1).join(', ')} or ${all.at(-1)}` : all.join();
}
