import { distance } from 'fastest-levenshtein';

const MOST_SLIPS = 2;

/**
 * The real name that this one is a slip for. It makes an error, so it is much stricter than a suggestion: the name of
 * a fork or of a later release must not pass for one, and neither must the `_V2` of a `_V1`.
 */
export function nearMiss(name: string, real: Iterable<string>): string | undefined {
  const fold = (text: string): string => text.toUpperCase().replaceAll('-', '_');
  const letters = (text: string): string => text.replace(/\d+/g, '#');
  const folded = fold(name);
  let best: string | undefined;
  let least = MOST_SLIPS + 1;
  for (const candidate of real) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const other = fold(candidate);
    const found = distance(folded, other);
    if (found < least && (found === 0 || letters(folded) !== letters(other))) [best, least] = [candidate, found];
  }
  return best;
}
