import { unique } from '../../support/collections.js';
import type { Fbas } from '../fbas.js';
import { listedNodes, type QuorumSet } from '../quorum-set.js';
import type { Deadline } from '../search/deadline.js';
import { generateSlices, transformFor, withoutDeadSets } from '../slices.js';

/** The definitions that the node uses, after the node-removal transform. */
export function transformedDefinitions(fbas: Fbas, node: number): QuorumSet[] {
  return fbas.definitions[node].map((definition) => transformFor(definition, fbas.ids[node]));
}

/** Whether slice generation gives no slice twice: no node is listed twice, and no two siblings can both be empty. */
export function hasDistinctSlices(definition: QuorumSet): boolean {
  const mayBeEmpty = (set: QuorumSet): boolean => set.innerQuorumSets.filter(mayBeEmpty).length >= set.threshold;
  const distinct = ({ innerQuorumSets }: QuorumSet): boolean =>
    innerQuorumSets.filter(mayBeEmpty).length < 2 && innerQuorumSets.every(distinct);
  const listed = listedNodes(definition);
  return unique(listed).length === listed.length && distinct(definition);
}

/** The paper's S(v). It remembers the slices only where one could come twice. */
export function* slicesOf(fbas: Fbas, node: number, deadline: Deadline): Generator<string[]> {
  const definitions = transformedDefinitions(fbas, node);
  const seen = definitions.length === 1 && hasDistinctSlices(definitions[0]) ? undefined : new Set<string>();
  for (const definition of definitions) {
    for (const generated of generateSlices(definition)) {
      deadline.tick();
      const slice = unique(generated).sort();
      const key = seen ? JSON.stringify(slice) : '';
      if (!seen?.has(key)) yield slice;
      seen?.add(key);
    }
  }
}

/** The number of slices of a definition that has distinct ones. */
export function countGenerated(definition: QuorumSet): bigint {
  const { threshold, validators, innerQuorumSets } = withoutDeadSets(definition);
  if (threshold > validators.length + innerQuorumSets.length) return 0n;
  const ways = [1n, ...new Array<bigint>(threshold).fill(0n)];
  for (const choices of [...validators.map(() => 1n), ...innerQuorumSets.map(countGenerated)]) {
    for (let taken = threshold; taken > 0; taken--) ways[taken] += ways[taken - 1] * choices;
  }
  return ways[threshold];
}
