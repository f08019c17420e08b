import { range, unique } from '../../support/collections.js';
import type { NodeSet } from '../node-set.js';
import type { Deadline } from '../search/deadline.js';
import { type Flat, widestBundles } from './flat.js';

/** A step is so short that reading the clock would be much of it. */
const STEPS_PER_TICK = 8;

/**
 * The search for a blocking set of a flat quorum. Unless all its nodes crash, some node is the next to fall, and
 * enough of its list crashes. So the search tries each node and each way to topple it, and follows the knock-on effects.
 */
export class Toppling {
  private readonly down: Uint8Array;
  /** How many more of its list each node can lose. */
  private readonly room: Int32Array;
  private readonly widest: Int32Array;
  /** The nodes that are down, in order. */
  private readonly trail: Int32Array;
  private length = 0;
  private readonly crashed: number[] = [];
  private targetFell = false;
  private steps = 0;

  /** Without `targets`, no node may be left. Both sets are numbered as in the FBAS. */
  constructor(
    private readonly flat: Flat,
    private readonly spared: NodeSet,
    private readonly targets: NodeSet | undefined,
    private readonly deadline: Deadline,
  ) {
    this.down = new Uint8Array(flat.size);
    this.room = flat.slack.slice();
    this.widest = widestBundles(flat);
    this.trail = new Int32Array(flat.size);
  }

  /** One node of each group that crashes, numbered as in the FBAS. */
  run(budget: number): number[] | undefined {
    const { nodes, members } = this.flat;
    return this.search(budget) ? this.crashed.map((group) => nodes[members[group][0]]) : undefined;
  }

  private search(budget: number): boolean {
    if (budget === 0) return false;
    if (++this.steps % STEPS_PER_TICK === 0) this.deadline.tick();
    const { down, room, widest } = this;
    for (let node = 0; node < down.length; node++) {
      if (room[node] < budget * widest[node] && !down[node] && this.topple(node, 0, budget)) return true;
    }
    return !this.targets && this.crashTheRest(budget);
  }

  /** Crashes entries of the victim's list, from this position on, until it falls. */
  private topple(victim: number, from: number, budget: number): boolean {
    const { down, room, widest } = this;
    const { lists, groupOf, nodes, size } = this.flat;
    const list = lists[victim];
    for (let i = from; i < list.length && room[victim] < Math.min(budget, list.length - i) * widest[victim]; i++) {
      const group = groupOf[list[i]];
      if (down[list[i]] || this.spared[nodes[list[i]]] || group === groupOf[victim]) continue;
      if (++this.steps % STEPS_PER_TICK === 0) this.deadline.tick();
      const length = this.length;
      this.crash(group);
      if (this.targets ? this.targetFell : this.length === size) return true;
      if (down[victim] ? this.search(budget - 1) : this.topple(victim, i + 1, budget - 1)) return true;
      this.restore(length);
    }
    return false;
  }

  private crashTheRest(budget: number): boolean {
    const { size, groupOf, nodes, members } = this.flat;
    if (members.length - this.length > budget) return false;
    const standing = range(size).filter((node) => !this.down[node]);
    const groups = unique(standing.map((node) => groupOf[node]));
    if (groups.length > budget || standing.some((node) => this.spared[nodes[node]])) return false;
    this.crashed.push(...groups);
    return true;
  }

  private crash(group: number): void {
    const { down, room, trail, targets } = this;
    const { members, listers, nodes } = this.flat;
    let next = this.length;
    let length = next;
    this.crashed.push(group);
    for (const node of members[group]) {
      if (!down[node]) down[(trail[length++] = node)] = 1;
    }
    while (next < length) {
      const affected = listers[trail[next++]];
      for (let i = 0; i < affected.length; i++) {
        const node = affected[i];
        if (--room[node] >= 0 || down[node]) continue;
        down[(trail[length++] = node)] = 1;
        if (targets?.[nodes[node]]) this.targetFell = true;
      }
    }
    this.length = length;
  }

  private restore(length: number): void {
    this.crashed.pop();
    while (this.length > length) {
      const node = this.trail[--this.length];
      const affected = this.flat.listers[node];
      this.down[node] = 0;
      for (let i = 0; i < affected.length; i++) this.room[affected[i]]++;
    }
  }
}
