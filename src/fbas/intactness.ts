import type { Fbas } from './fbas.js';
import { complement, intersect, isEmpty, minus, type NodeSet } from './node-set.js';
import { greatestQuorum } from './quorums.js';
import type { Deadline } from './search/deadline.js';
import { disjointQuorums } from './splitting.js';

/** Two disjoint quorums of the FBAS without these nodes, if there are any. */
export type SplitFinder = (deleted: NodeSet) => [NodeSet, NodeSet] | undefined;

/** The paper's intactNodes, for an FBAS with quorum intersection. Offline nodes are never intact. */
export function intactNodes(
  fbas: Fbas,
  illBehaved: NodeSet,
  deadline: Deadline,
  splitWithout: SplitFinder = (deleted) => disjointQuorums(fbas, deadline, deleted),
): NodeSet {
  for (let candidates = complement(illBehaved); ;) {
    const quorum = greatestQuorum(fbas, candidates);
    const split = isEmpty(quorum) ? undefined : splitWithout(complement(quorum));
    if (!split) return quorum;
    const [first, second] = split.map((side) => greatestQuorum(fbas, minus(quorum, side)));
    candidates = isEmpty(first) ? second : isEmpty(second) ? first : intersect(first, second);
  }
}
