import { distance } from 'fastest-levenshtein';
import { quoted } from './quote.js';

const LONGEST_WORD = 1200;

/** The candidate that a misspelt word most likely means, if one is near enough. */
export function suggest(word: string, candidates: Iterable<string>): string | undefined {
  const fold = (text: string): string => text.toLowerCase().replaceAll('-', '_');
  const folded = fold(word);
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(word.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const found = distance(folded, fold(candidate));
    if (found < bestDistance) [best, bestDistance] = [candidate, found];
  }
  return best;
}

/** The question to add to a message, if a candidate is near enough. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const near = word.length <= LONGEST_WORD ? suggest(word, candidates) : undefined;
  return near === undefined ? undefined : `did you mean ${quoted(near)}?`;
}
