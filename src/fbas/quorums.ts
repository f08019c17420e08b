import { remember } from '../support/collections.js';
import { type Fbas, OFFLINE } from './fbas.js';
import { isEmpty, isSubset, membersOf, type NodeSet, setOf } from './node-set.js';
import { twinsOf } from './search/twins.js';

/** For each gate, the round in which it was last evaluated, negated if it was not satisfied. */
let verdicts = new Float64Array(0);
let round = 0;

function evaluate(fbas: Fbas, gate: number, present: NodeSet, deleted: NodeSet): number {
  if (Math.abs(verdicts[gate]) !== round) {
    const { threshold, nodes, inner } = fbas.gates[gate];
    let count = 0;
    for (let i = 0; i < nodes.length; i++) count += present[nodes[i]] | deleted[nodes[i]];
    for (let i = 0; i < inner.length && count < threshold; i++) count += evaluate(fbas, inner[i], present, deleted);
    verdicts[gate] = count >= threshold ? round : -round;
  }
  return verdicts[gate] > 0 ? 1 : 0;
}

function nextRound(fbas: Fbas): void {
  if (verdicts.length < fbas.gates.length) verdicts = new Float64Array(fbas.gates.length);
  round++;
}

const knownDependents = new WeakMap<Fbas, number[][]>();

/** The nodes whose definitions list one of these. */
export function listersOf(fbas: Fbas, nodes: number[]): number[] {
  // Gates are vertices after the nodes.
  const dependents = remember(knownDependents, fbas, () => {
    const edges: number[][] = Array.from({ length: fbas.size + fbas.gates.length }, () => []);
    fbas.gates.forEach(({ nodes: listed, inner }, gate) => {
      for (const node of listed) edges[node].push(fbas.size + gate);
      for (const child of inner) edges[fbas.size + child].push(fbas.size + gate);
    });
    fbas.roots.forEach((root, node) => root !== OFFLINE && edges[fbas.size + root].push(node));
    return edges;
  });
  const gates = new Set(nodes.flatMap((node) => dependents[node]));
  const listers: number[] = [];
  for (const gate of gates) {
    for (const next of dependents[gate]) {
      if (next < fbas.size) listers.push(next);
      else gates.add(next);
    }
  }
  return listers;
}

/** After so many rounds of knock-on effects it pays to ask only those who list a node that fell, as along a chain. */
const FULL_ROUNDS = 8;

/**
 * Takes out of `present` the nodes that have no slice in it, and gives them. `asked` holds all that may have none yet.
 * If it holds every node that can fall, it is `complete`. The work stops early once a `vital` node has fallen.
 */
function peel(
  fbas: Fbas,
  present: NodeSet,
  deleted: NodeSet,
  asked: number[],
  complete: boolean,
  vital?: NodeSet,
): number[] {
  const fallen: number[] = [];
  for (let rounds = 1; ; rounds++) {
    const before = fallen.length;
    nextRound(fbas);
    for (let i = 0; i < asked.length; i++) {
      const node = asked[i];
      const root = fbas.roots[node];
      if (!present[node] || (root !== OFFLINE && evaluate(fbas, root, present, deleted))) continue;
      present[node] = 0;
      fallen.push(node);
      if (vital?.[node]) return fallen;
    }
    if (fallen.length === before) return fallen;
    if (!complete || rounds >= FULL_ROUNDS) asked = listersOf(fbas, fallen.slice(before));
  }
}

/**
 * The paper's greatestQuorum: the union of all quorums inside `within`, or the empty set. With `deleted` it works in
 * the FBAS without those nodes, where every slice counts them as present.
 */
export function greatestQuorum(fbas: Fbas, within: NodeSet, deleted?: NodeSet): NodeSet {
  const quorum = within.slice();
  if (deleted) for (let node = 0; node < fbas.size; node++) quorum[node] &= ~deleted[node];
  peel(fbas, quorum, deleted ?? quorum, membersOf(quorum), true);
  return quorum;
}

/** The greatest quorum inside each of these sets, all in one. The work grows with their sizes, not their number. */
export function greatestQuorums(fbas: Fbas, sets: number[][]): NodeSet {
  const [all, present] = [setOf(fbas.size), setOf(fbas.size)];
  for (const nodes of sets) {
    for (const node of nodes) present[node] = 1;
    peel(fbas, present, present, nodes, true);
    for (const node of nodes) {
      all[node] |= present[node];
      present[node] = 0;
    }
  }
  return all;
}

export function isQuorum(fbas: Fbas, nodes: NodeSet, deleted?: NodeSet): boolean {
  return !isEmpty(nodes) && isSubset(nodes, greatestQuorum(fbas, nodes, deleted));
}

/** Up to this size, asking all members is quicker than finding out whom to ask. */
const FEW_MEMBERS = 2000;

/** A quorum inside the given one from which no node can go. It still holds `keep`, if that is given. */
export function shrinkQuorum(fbas: Fbas, quorum: NodeSet, deleted?: NodeSet, keep?: number): NodeSet {
  const twins = twinsOf(fbas);
  const members = membersOf(quorum);
  const smallest = quorum.slice();
  const serving = deleted ?? smallest;
  const needed = setOf(fbas.size, keep === undefined ? [] : [keep]);
  const neededTwins = new Set<number>();
  const few = members.length <= FEW_MEMBERS;
  let size = members.length;

  // What a needed node cannot do without is needed too. That spares a long cycle one trial for each of its nodes.
  const tight = new Set<number>();
  const requireFor = (node: number): void => {
    nextRound(fbas);
    for (const pending = [fbas.roots[node]]; pending.length > 0;) {
      const gate = pending.pop()!;
      if (tight.has(gate)) continue;
      const { threshold, nodes, inner } = fbas.gates[gate];
      const present = nodes.filter((other) => smallest[other] | serving[other]);
      const satisfied = inner.filter((child) => evaluate(fbas, child, smallest, serving));
      if (present.length + satisfied.length > threshold) continue;
      tight.add(gate);
      for (const child of satisfied) pending.push(child);
      for (const other of present) {
        if (smallest[other] && !needed[other]) pending.push(fbas.roots[other]);
        needed[other] = smallest[other];
      }
    }
  };

  for (const node of members.toReversed()) {
    if (!smallest[node] || needed[node] || neededTwins.has(twins[node])) continue;
    smallest[node] = 0;
    const fallen = peel(fbas, smallest, serving, few ? members : listersOf(fbas, [node]), few, needed);
    if (fallen.length + 1 < size && !fallen.some((other) => needed[other])) {
      size -= fallen.length + 1;
      continue;
    }
    for (const other of fallen) smallest[other] = 1;
    smallest[node] = needed[node] = 1;
    neededTwins.add(twins[node]);
    requireFor(node);
  }
  return smallest;
}
