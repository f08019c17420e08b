import { unique } from '../../support/collections.js';
import type { Fbas } from '../fbas.js';
import { intersect, isEmpty, isSubset, membersOf, type NodeSet, setOf, withNodes, withoutNodes } from '../node-set.js';
import { greatestQuorum } from '../quorums.js';
import type { Deadline } from '../search/deadline.js';
import { twinsOf } from '../search/twins.js';
import { coreNodes } from '../trust-graph.js';
import { type Orbit, orbitOf, twinClasses } from './orbits.js';

/** For each gate, how many of its entries the nodes satisfy. */
function tallies(fbas: Fbas, nodes: NodeSet): number[] {
  const counts: number[] = [];
  for (const { nodes: listed, inner } of fbas.gates) {
    let count = 0;
    for (const node of listed) count += nodes[node];
    for (const gate of inner) if (counts[gate] >= fbas.gates[gate].threshold) count++;
    counts.push(count);
  }
  return counts;
}

/** The nodes that can count towards a slice within `available`. In a minimal quorum of two or more, all do. */
function usefulNodes(fbas: Fbas, available: NodeSet, reachable: number[]): NodeSet {
  const wanted = setOf(
    fbas.gates.length,
    membersOf(available).map((node) => fbas.roots[node]),
  );
  const useful = setOf(fbas.size);
  for (let number = fbas.gates.length - 1; number >= 0; number--) {
    const { threshold, nodes, inner } = fbas.gates[number];
    if (!wanted[number] || reachable[number] < threshold) continue;
    for (const node of nodes) useful[node] = 1;
    for (const gate of inner) wanted[gate] = 1;
  }
  return useful;
}

/**
 * The paper's traverseMinQuorums: the minimal quorums between `chosen` and `available`. It picks only nodes that a
 * chosen one still needs, and of twins always the first.
 */
function* minimalQuorumsFrom(fbas: Fbas, first: number, within: NodeSet, deadline: Deadline): Generator<NodeSet> {
  const twins = twinsOf(fbas);
  const pending = [{ chosen: setOf(fbas.size, [first]), available: within }];
  for (let step = pending.pop(); step; step = pending.pop()) {
    deadline.tick();
    const { chosen } = step;
    const inside = greatestQuorum(fbas, chosen);
    if (!isEmpty(inside)) {
      const classes = unique(membersOf(chosen).map((node) => twins[node]));
      const spare = (node: number): boolean => !isEmpty(greatestQuorum(fbas, withoutNodes(chosen, [node])));
      if (isSubset(chosen, inside) && !classes.some(spare)) yield chosen;
      continue;
    }

    const available = greatestQuorum(fbas, step.available);
    const [have, reachable] = [tallies(fbas, chosen), tallies(fbas, available)];
    if (!isSubset(chosen, intersect(available, usefulNodes(fbas, available, reachable)))) continue;

    const lacking = (gate: number): boolean => have[gate] < fbas.gates[gate].threshold;
    const neededBy = (gate: number): number => {
      const { nodes, inner } = fbas.gates[gate];
      const open = inner.filter((child) => lacking(child) && reachable[child] >= fbas.gates[child].threshold);
      // A set that is begun is finished first, so that a dead end shows at once.
      const begun = open.find((child) => have[child] > 0);
      if (begun !== undefined) return neededBy(begun);
      return nodes.find((node) => available[node] && !chosen[node]) ?? neededBy(open[0]);
    };
    const next = neededBy(
      membersOf(chosen)
        .map((node) => fbas.roots[node])
        .find(lacking)!,
    );
    const alike = membersOf(available).filter((node) => twins[node] === twins[next] && !chosen[node]);
    pending.push(
      { chosen, available: withoutNodes(available, alike) },
      { chosen: withNodes(chosen, [next]), available },
    );
  }
}

export function* minimalQuorumOrbits(fbas: Fbas, deadline: Deadline): Generator<Orbit> {
  const classes = twinClasses(fbas);
  let available = coreNodes(fbas);
  for (const members of classes) {
    if (!available[members[0]]) continue;
    for (const quorum of minimalQuorumsFrom(fbas, members[0], available, deadline)) yield orbitOf(classes, quorum);
    available = greatestQuorum(fbas, withoutNodes(available, members));
  }
}

/** The nodes that are in some minimal quorum. */
export function topTier(fbas: Fbas, deadline: Deadline): NodeSet {
  const twins = twinsOf(fbas);
  const core = coreNodes(fbas);
  const found = new Set<number>();
  for (const [first] of twinClasses(fbas)) {
    if (!core[first] || found.has(first)) continue;
    const [quorum] = minimalQuorumsFrom(fbas, first, core, deadline);
    for (const node of quorum ? membersOf(quorum) : []) found.add(twins[node]);
  }
  return Uint8Array.from(twins, (twin) => (found.has(twin) ? 1 : 0));
}
