import { groupBy, remember, unique } from '../../support/collections.js';
import { type Fbas, type Gate, gatesOf } from '../fbas.js';
import { membersOf, withNodes } from '../node-set.js';
import type { Deadline } from '../search/deadline.js';
import { listingGates } from '../search/twins.js';
import type { Roles } from './counting.js';

/** A block's options are listed, so it must stay small. Its items are the bits of one integer. */
const MOST_ASSIGNMENTS = 2000;
export const MOST_ITEMS = 30;

export interface Partition {
  /** The gates that the honest nodes use, inner ones first. */
  gates: number[];
  /** Each block is a list of classes of interchangeable nodes. */
  blocks: number[][][];
}

/**
 * Gathers the nodes into blocks, typically organizations: a group lies in one block, and so does an innermost set
 * where that stays small. Any partition that keeps groups whole is sound; a good one is fast. Where there is none,
 * it gives a group that the caller must decide about first.
 */
export function partition(fbas: Fbas, roles: Roles, deadline: Deadline): Partition | number {
  const { groups, deleted, honest, spared, anchor } = roles;
  const gates = gatesOf(fbas, honest);
  const listing = listingGates(fbas, gates);
  const nodes = membersOf(
    withNodes(
      honest,
      gates.flatMap((gate) => fbas.gates[gate].nodes),
    ),
  );

  const classes = new Map<string, number>();
  const classOf = new Int32Array(fbas.size);
  for (const node of nodes) {
    deadline.pace(classes.size);
    const role = deleted[node] ? 'deleted' : `${honest[node] ? fbas.roots[node] : 'absent'}:${spared[node]}`;
    const group = groups.members[groups.of[node]].length > 1 ? groups.of[node] : '';
    classOf[node] = remember(classes, `${role}:${group}:${node === anchor}:${listing[node]}`, () => node);
  }
  const classesOf = (block: number[]): number[][] => [...groupBy(block, (node) => classOf[node]).values()];

  const assignments = (twins: number[]): number => {
    const [node, count] = [twins[0], twins.length];
    if (deleted[node] || node === anchor) return 1;
    const alone = groups.members[groups.of[node]].length === 1;
    const parts = (honest[node] ? 2 : 0) + (alone && !spared[node] ? 1 : 0);
    let ways = 1;
    for (let i = 1; i <= parts; i++) ways = (ways * (count + i)) / i;
    return alone || spared[node] ? ways : ways + 1;
  };

  const blockOf = new Map(nodes.map((node) => [node, [node]]));
  const merge = (members: number[]): boolean => {
    const merged = [...new Set(members.map((node) => blockOf.get(node)!))].flat();
    if (merged.length > MOST_ITEMS) return false;
    if (classesOf(merged).reduce((product, twins) => product * assignments(twins), 1) > MOST_ASSIGNMENTS) return false;
    for (const node of merged) blockOf.set(node, merged);
    return true;
  };

  const nested = new Set(gates.flatMap((gate) => (fbas.gates[gate].alternatives ? [] : fbas.gates[gate].inner)));
  const innermost = [...nested].map((gate) => fbas.gates[gate]).filter((gate) => gate.inner.length === 0);
  const fallible = nodes.filter((node) => !spared[node] && !deleted[node]);
  const whole = new Map([...groupBy(fallible, (node) => groups.of[node])].filter(([, members]) => members.length > 1));

  // Countries cut across the organizations. They are few, and blocks made of them would hide the structure.
  const spans = ({ nodes: listed }: Gate): boolean => {
    const touched = unique(listed.map((node) => groups.of[node]));
    return touched.length > 1 && touched.some((group) => whole.get(group)?.some((node) => !listed.includes(node)));
  };
  if (2 * innermost.filter(spans).length > innermost.length) {
    return [...whole].reduce((largest, other) => (other[1].length > largest[1].length ? other : largest))[0];
  }

  for (const [group, members] of whole) if (!merge(members)) return group;
  for (const [i, gate] of innermost.sort((a, b) => a.nodes.length - b.nodes.length).entries()) {
    deadline.pace(i);
    merge(gate.nodes);
  }
  return { gates, blocks: [...new Set(blockOf.values())].map(classesOf) };
}
