import { range, remember } from '../../support/collections.js';
import type { Fbas } from '../fbas.js';

/** For each node, the gates among these that list it. */
export function listingGates(fbas: Fbas, gates: readonly number[]): number[][] {
  const listing: number[][] = fbas.ids.map(() => []);
  for (const gate of gates) for (const node of fbas.gates[gate].nodes) listing[node].push(gate);
  return listing;
}

const cache = new WeakMap<Fbas, Int32Array>();

/**
 * Twins have the same definition and sit in the same gates. Swapping two changes nothing, so only their number
 * matters. Gives each node's first twin.
 */
export function twinsOf(fbas: Fbas): Int32Array {
  return remember(cache, fbas, () => {
    const first = new Map<string, number>();
    const listing = listingGates(fbas, range(fbas.gates.length));
    return Int32Array.from(listing, (gates, node) => remember(first, `${fbas.roots[node]}:${gates}`, () => node));
  });
}
