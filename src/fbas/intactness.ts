import type { Deadline } from './deadline.js';
import type { Fbas } from './fbas.js';
import { complement, intersect, isEmpty, minus, type NodeSet } from './node-set.js';
import { greatestQuorum } from './quorums.js';
import { disjointQuorums } from './splitting.js';

/** The paper's intactNodes, for an FBAS with quorum intersection. Offline nodes are never intact. */
export function intactNodes(fbas: Fbas, illBehaved: NodeSet, deadline: Deadline): NodeSet {
  for (let candidates = complement(illBehaved); ;) {
    const quorum = greatestQuorum(fbas, candidates);
    const split = isEmpty(quorum) ? undefined : disjointQuorums(fbas, deadline, complement(quorum));
    if (!split) return quorum;
    const [first, second] = split.map((side) => greatestQuorum(fbas, minus(quorum, side)));
    candidates = isEmpty(first) ? second : isEmpty(second) ? first : intersect(first, second);
  }
}
