import type { NodeSet } from '../node-set.js';
import type { Deadline } from '../search/deadline.js';
import { ABSENT, Backtracking, branches, FIRST as MEMBER, HOPELESS, SOLVED } from './backtracking.js';
import type { Flat } from './flat.js';

const OPEN = MEMBER | ABSENT;

/** The search for a quorum of a flat network whose nodes, the free ones aside, belong to few groups. */
export class Growing extends Backtracking {
  /** For each node, the entries of its list that are members, and that are absent. */
  private readonly serving: Int32Array;
  private readonly lost: Int32Array;
  /** For each group, its members that are not free. */
  private readonly paidFor: Int32Array;
  private readonly free: Uint8Array;
  private members = 0;
  private candidates: number;
  /** For each group, how often the members that lack entries list its open nodes. */
  private readonly gives: Int32Array;
  private readonly wanted: Float64Array;

  constructor(
    private readonly flat: Flat,
    free: NodeSet,
    private left: number,
  ) {
    super(flat.size, OPEN);
    [this.serving, this.lost] = [0, 1].map(() => new Int32Array(flat.size));
    [this.paidFor, this.gives] = [0, 1].map(() => new Int32Array(flat.members.length));
    this.free = Uint8Array.from(flat.nodes, (node) => free[node]);
    this.candidates = flat.size;
    this.wanted = new Float64Array(flat.size);
  }

  /** The quorum, numbered as in the FBAS. */
  run(deadline: Deadline): number[] | undefined {
    return this.search(deadline) ? this.flat.nodes.filter((_, node) => this.parts[node] === MEMBER) : undefined;
  }

  protected enter(node: number, _was: number, is: number): void {
    const { serving, lost, parts } = this;
    const { lists, slack, groupOf } = this.flat;
    const listers = this.flat.listers[node];
    if (is === MEMBER) {
      this.members++;
      for (let i = 0; i < listers.length; i++) serving[listers[i]]++;
      if (!this.free[node] && this.paidFor[groupOf[node]]++ === 0 && --this.left < 0) this.contradicted = true;
      if (lost[node] === slack[node]) this.keepWherePossible(lists[node], MEMBER);
      return;
    }
    if (--this.candidates === 0) this.contradicted = true;
    for (let i = 0; i < listers.length; i++) {
      const lister = listers[i];
      const room = slack[lister] - ++lost[lister];
      if (room < 0) this.keep(lister, ABSENT);
      else if (room === 0 && parts[lister] === MEMBER) this.keepWherePossible(lists[lister], MEMBER);
    }
  }

  protected retract(node: number, _was: number, is: number): void {
    const listers = this.flat.listers[node];
    const counter = is === MEMBER ? this.serving : this.lost;
    for (let i = 0; i < listers.length; i++) counter[listers[i]]--;
    if (is === ABSENT) this.candidates++;
    else {
      this.members--;
      if (!this.free[node] && --this.paidFor[this.flat.groupOf[node]] === 0) this.left++;
    }
  }

  protected choose(): number {
    const { parts, serving, lost, gives, wanted, free, paidFor } = this;
    const { lists, needs, slack, groupOf } = this.flat;
    let [content, needed] = [this.members > 0, 0];
    gives.fill(0);
    wanted.fill(0);
    for (let node = 0; node < parts.length; node++) {
      let lacking = needs[node] - serving[node];
      if (parts[node] === ABSENT || lacking <= 0) continue;
      const list = lists[node];
      const weight = (parts[node] === MEMBER ? 1 : 0.3) / (1 << Math.min(30, slack[node] - lost[node]));
      for (let i = 0; i < list.length; i++) wanted[list[i]] += weight;
      if (parts[node] !== MEMBER) continue;
      content = false;
      for (let i = 0; i < list.length; i++) {
        if (parts[list[i]] === OPEN && (free[list[i]] || paidFor[groupOf[list[i]]])) lacking--;
      }
      if (lacking <= 0) continue;
      needed += lacking;
      for (let i = 0; i < list.length; i++) {
        if (parts[list[i]] === OPEN && !free[list[i]] && !paidFor[groupOf[list[i]]]) gives[groupOf[list[i]]]++;
      }
    }
    if (content) return SOLVED;

    // Between them, the groups that can still be paid for must give the members all that they lack.
    gives.sort();
    for (let i = 1; i <= this.left && i <= gives.length; i++) needed -= gives[gives.length - i];
    if (needed > 0) return HOPELESS;

    let best = -1;
    for (let node = 0; node < parts.length; node++) {
      if (parts[node] !== OPEN || wanted[node] <= best) continue;
      best = wanted[node];
      this.chosen = node;
    }
    return branches(MEMBER, ABSENT);
  }
}
