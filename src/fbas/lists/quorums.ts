import type { Deadline } from '../deadline.js';
import { allNodes, type Fbas } from '../fbas.js';
import { intactNodes } from '../intactness.js';
import {
  complement,
  isEmpty,
  isSubset,
  membersOf,
  minus,
  type NodeSet,
  setOf,
  withNodes,
  withoutNodes,
} from '../node-set.js';
import { greatestQuorum } from '../quorums.js';
import { disjointQuorums } from '../splitting.js';
import { twinsOf } from '../twins.js';
import { type Orbit, orbitOf, twinClasses } from './orbits.js';

/**
 * The paper's traverseQuorums, for any family that has a greatest member inside each set. `leaving` gives the nodes
 * that go when one does.
 */
function* traverse(
  required: NodeSet,
  allowed: NodeSet,
  greatest: (within: NodeSet) => NodeSet,
  leaving: (node: number, from: NodeSet) => number[],
  deadline: Deadline,
): Generator<NodeSet> {
  const path: { found: NodeSet; required: NodeSet; open: number[] }[] = [];
  const enter = (within: NodeSet, kept: NodeSet): NodeSet | undefined => {
    deadline.tick();
    const found = greatest(within);
    if (isEmpty(found) || !isSubset(kept, found)) return undefined;
    path.push({ found, required: kept, open: membersOf(minus(found, kept)).reverse() });
    return found;
  };

  for (let next = enter(allowed, required); path.length > 0;) {
    if (next) yield next;
    const step = path[path.length - 1];
    const node = step.open.pop();
    if (node === undefined) {
      path.pop();
      next = undefined;
      continue;
    }
    next = enter(withoutNodes(step.found, leaving(node, step.found)), step.required);
    step.required = withNodes(step.required, [node]);
  }
}

/** The paper's enumerateQuorums, with polynomial delay: all quorums between `required` and `allowed`. */
export function enumerateQuorums(
  fbas: Fbas,
  deadline: Deadline,
  required = setOf(fbas.size),
  allowed = allNodes(fbas),
): Generator<NodeSet> {
  return traverse(
    required,
    allowed,
    (within) => greatestQuorum(fbas, within),
    (node) => [node],
    deadline,
  );
}

/** The DSets: V, and the complements of the quorums that have intersection once all else is deleted. */
export function* dsetOrbits(fbas: Fbas, deadline: Deadline): Generator<Orbit> {
  const classes = twinClasses(fbas);
  const twins = twinsOf(fbas);
  const laterTwins = (node: number, from: NodeSet): number[] =>
    membersOf(from).filter((other) => other >= node && twins[other] === twins[node]);
  // With intersection, intactNodes leaps to the next DSet. Without it, each quorum has to be tried.
  const intersects = !disjointQuorums(fbas, deadline);
  const greatest = (within: NodeSet): NodeSet =>
    intersects ? intactNodes(fbas, complement(within), deadline) : greatestQuorum(fbas, within);

  for (const quorum of traverse(setOf(fbas.size), allNodes(fbas), greatest, laterTwins, deadline)) {
    const dset = complement(quorum);
    if (intersects || !disjointQuorums(fbas, deadline, dset)) yield orbitOf(classes, dset);
  }
  yield orbitOf(classes, allNodes(fbas));
}
