import { type Fbas, OFFLINE } from './fbas.js';
import { isEmpty, isSubset, membersOf, type NodeSet, withoutNodes } from './node-set.js';
import { twinsOf } from './search/twins.js';

const UNKNOWN = 2;
let satisfied = new Uint8Array(0);

function evaluate(fbas: Fbas, gate: number, present: NodeSet, deleted: NodeSet): number {
  if (satisfied[gate] !== UNKNOWN) return satisfied[gate];
  const { threshold, nodes, inner } = fbas.gates[gate];
  let count = 0;
  for (let i = 0; i < nodes.length; i++) count += present[nodes[i]] | deleted[nodes[i]];
  for (let i = 0; i < inner.length && count < threshold; i++) count += evaluate(fbas, inner[i], present, deleted);
  return (satisfied[gate] = count >= threshold ? 1 : 0);
}

/**
 * The paper's greatestQuorum: the union of all quorums inside `within`, or the empty set. With `deleted` it works in
 * the FBAS without those nodes, where every slice counts them as present.
 */
export function greatestQuorum(fbas: Fbas, within: NodeSet, deleted?: NodeSet): NodeSet {
  const quorum = within.slice();
  if (deleted) for (let node = 0; node < fbas.size; node++) quorum[node] &= ~deleted[node];
  if (satisfied.length < fbas.gates.length) satisfied = new Uint8Array(fbas.gates.length);
  for (let shrinking = true; shrinking;) {
    shrinking = false;
    satisfied.fill(UNKNOWN, 0, fbas.gates.length);
    for (let node = 0; node < fbas.size; node++) {
      if (!quorum[node]) continue;
      const root = fbas.roots[node];
      if (root !== OFFLINE && evaluate(fbas, root, quorum, deleted ?? quorum)) continue;
      quorum[node] = 0;
      shrinking = true;
    }
  }
  return quorum;
}

export function isQuorum(fbas: Fbas, nodes: NodeSet, deleted?: NodeSet): boolean {
  return !isEmpty(nodes) && isSubset(nodes, greatestQuorum(fbas, nodes, deleted));
}

/** A quorum inside the given one from which no node can go. It still holds `keep`, if that is given. */
export function shrinkQuorum(fbas: Fbas, quorum: NodeSet, deleted?: NodeSet, keep?: number): NodeSet {
  const twins = twinsOf(fbas);
  const needed = new Set<number>();
  let smallest = quorum;
  for (const node of membersOf(quorum).reverse()) {
    if (!smallest[node] || node === keep || needed.has(twins[node])) continue;
    const rest = greatestQuorum(fbas, withoutNodes(smallest, [node]), deleted);
    if (keep === undefined ? !isEmpty(rest) : rest[keep]) smallest = rest;
    else needed.add(twins[node]);
  }
  return smallest;
}
