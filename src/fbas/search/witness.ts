import { remember } from '../../support/collections.js';
import type { Fbas } from '../fbas.js';
import { intersect, isEmpty, membersOf, type NodeSet, union, withoutNodes } from '../node-set.js';
import type { QuorumSet } from '../quorum-set.js';
import { satisfies } from '../slices.js';

// Published checkers have been wrong, so no witness is trusted until the definitions as given confirm it.
// Nothing here uses the gates that the searches work on.

function nodesWithoutSlice(fbas: Fbas, nodes: NodeSet, present: NodeSet): number[] {
  const has = (id: string): boolean => present[fbas.numbers.get(id)!] === 1;
  const known = new Map<QuorumSet, boolean>();
  return membersOf(nodes).filter(
    (node) => !fbas.definitions[node].some((set) => remember(known, set, () => satisfies(set, has))),
  );
}

export function confirmSplit(fbas: Fbas, deleted: NodeSet, [first, second]: [NodeSet, NodeSet]): void {
  const isQuorum = (nodes: NodeSet): boolean =>
    !isEmpty(nodes) &&
    isEmpty(intersect(nodes, deleted)) &&
    nodesWithoutSlice(fbas, nodes, union(nodes, deleted)).length === 0;
  if (!isQuorum(first) || !isQuorum(second) || !isEmpty(intersect(first, second))) {
    throw new Error('a split that was found is not two disjoint quorums');
  }
}

/** Confirms that, of the nodes that are `up`, the `halted` ones are in no quorum. */
export function confirmHalt(fbas: Fbas, up: NodeSet, halted: NodeSet): void {
  let left = up;
  for (let falling; (falling = nodesWithoutSlice(fbas, left, left)).length > 0;) left = withoutNodes(left, falling);
  if (!isEmpty(intersect(halted, left))) {
    throw new Error('a blocking set that was found leaves a quorum');
  }
}
