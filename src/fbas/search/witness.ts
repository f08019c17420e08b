import { remember, unique } from '../../support/collections.js';
import type { Fbas } from '../fbas.js';
import { intersect, isEmpty, membersOf, type NodeSet, union } from '../node-set.js';
import { listedNodes, type QuorumSet } from '../quorum-set.js';
import { satisfies } from '../slices.js';

// Published checkers have been wrong, so no witness is trusted until the definitions as given confirm it.
// Nothing here uses the gates that the searches work on.

function nodesWithoutSlice(fbas: Fbas, nodes: number[], present: NodeSet): number[] {
  const has = (id: string): boolean => present[fbas.numbers.get(id)!] === 1;
  const known = new Map<QuorumSet, boolean>();
  return nodes.filter((node) => !fbas.definitions[node].some((set) => remember(known, set, () => satisfies(set, has))));
}

function isQuorum(fbas: Fbas, nodes: NodeSet, present: NodeSet): boolean {
  return !isEmpty(nodes) && nodesWithoutSlice(fbas, membersOf(nodes), present).length === 0;
}

export function confirmQuorum(fbas: Fbas, nodes: NodeSet): void {
  if (!isQuorum(fbas, nodes, nodes)) throw new Error('a quorum that was found is none');
}

export function confirmSplit(fbas: Fbas, deleted: NodeSet, [first, second]: [NodeSet, NodeSet]): void {
  const isSide = (nodes: NodeSet): boolean =>
    isEmpty(intersect(nodes, deleted)) && isQuorum(fbas, nodes, union(nodes, deleted));
  if (!isSide(first) || !isSide(second) || !isEmpty(intersect(first, second))) {
    throw new Error('a split that was found is not two disjoint quorums');
  }
}

/** After so many rounds of knock-on effects it pays to know who lists whom, and to ask only those. */
const FULL_ROUNDS = 4;

/** Confirms that, of the nodes that are `up`, the `halted` ones are in no quorum. */
export function confirmHalt(fbas: Fbas, up: NodeSet, halted: NodeSet): void {
  const left = up.slice();
  for (let round = 1, asked = membersOf(left); asked.length > 0; round++) {
    const falling = nodesWithoutSlice(fbas, asked, left);
    if (falling.length === 0) break;
    for (const node of falling) left[node] = 0;
    if (round >= FULL_ROUNDS) asked = unique(falling.flatMap((node) => listersOf(fbas)[node]));
    asked = asked.filter((node) => left[node]);
  }
  if (!isEmpty(intersect(halted, left))) {
    throw new Error('a blocking set that was found leaves a quorum');
  }
}

const knownListers = new WeakMap<Fbas, number[][]>();

function listersOf(fbas: Fbas): number[][] {
  return remember(knownListers, fbas, () => {
    const listers: number[][] = fbas.ids.map(() => []);
    fbas.definitions.forEach((sets, node) => {
      for (const id of sets.flatMap(listedNodes)) listers[fbas.numbers.get(id)!].push(node);
    });
    return listers;
  });
}
