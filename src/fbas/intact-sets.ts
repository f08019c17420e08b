import { allNodes, type Fbas } from './fbas.js';
import { enumerateQuorums } from './lists/quorums.js';
import { slicesOf } from './lists/slices.js';
import { complement, intersect, isEmpty, membersOf, type NodeSet, withoutNodes } from './node-set.js';
import { listedNodes } from './quorum-set.js';
import { greatestQuorum, isQuorum } from './quorums.js';
import type { Deadline } from './search/deadline.js';
import { satisfies } from './slices.js';
import { disjointQuorums } from './splitting.js';

// The paper's second kind of intactness, in which quorums depend on the ill-behaved nodes B.

/** Whether the nodes are a B-intact set: a quorum, within which any two B-quorums that meet it meet each other. */
export function isIntactSet(fbas: Fbas, illBehaved: NodeSet, nodes: NodeSet, deadline: Deadline): boolean {
  if (isEmpty(nodes)) return true;
  if (!isEmpty(intersect(nodes, illBehaved)) || !isQuorum(fbas, nodes)) return false;
  // The complement of a DSet always is one, by the paper's lemma.
  if (!disjointQuorums(fbas, deadline, complement(nodes))) return true;

  // Take the greatest B-quorum on each side, and withdraw a node that they share from one side or the other.
  const greatest = (within: NodeSet): NodeSet => greatestQuorum(fbas, within, illBehaved);
  const everyone = greatest(allNodes(fbas));
  const pending = [[everyone, everyone]];
  for (let sides = pending.pop(); sides; sides = pending.pop()) {
    deadline.tick();
    const [first, second] = sides;
    if (sides.some((side) => isEmpty(intersect(side, nodes)))) continue;
    const shared = intersect(nodes, intersect(first, second)).indexOf(1);
    if (shared < 0) return false;
    pending.push([greatest(withoutNodes(first, [shared])), second]);
    if (first !== second) pending.push([first, greatest(withoutNodes(second, [shared]))]);
  }
  return true;
}

/** The B-intact sets that are not empty. */
export function* intactSets(fbas: Fbas, illBehaved: NodeSet, deadline: Deadline): Generator<NodeSet> {
  for (const quorum of enumerateQuorums(fbas, deadline, undefined, complement(illBehaved))) {
    if (isIntactSet(fbas, illBehaved, quorum, deadline)) yield quorum;
  }
}

/** The B-subslice property, under which the nodes of B-intact sets are exactly the intact nodes. */
export function hasSubsliceProperty(fbas: Fbas, illBehaved: NodeSet, deadline: Deadline): boolean {
  const numberOf = (id: string): number => fbas.numbers.get(id)!;
  return membersOf(complement(illBehaved)).every((node) => {
    // A slice satisfies the definition that it came from, and so every node in it that shares that definition.
    const differs = (id: string): boolean => !illBehaved[numberOf(id)] && fbas.roots[numberOf(id)] !== fbas.roots[node];
    if (!fbas.definitions[node].flatMap(listedNodes).some(differs)) return true;
    for (const slice of slicesOf(fbas, node, deadline)) {
      const members = new Set(slice);
      const served = (id: string): boolean =>
        fbas.definitions[numberOf(id)].some((definition) => satisfies(definition, (other) => members.has(other)));
      if (!slice.filter(differs).every(served)) return false;
    }
    return true;
  });
}
