import { membersOf, type NodeSet, setOf } from '../node-set.js';
import type { Roles } from '../splitting/counting.js';
import { ABSENT, ANY, Backtracking, FAILED, FIRST, SECOND } from './backtracking.js';
import type { Flat } from './flat.js';

/** The failed groups of a split, and the honest nodes of its first side. */
export interface Division {
  failing: number[];
  first: NodeSet;
}

/** What both searches for a split of a flat network share: who may play which part, and the budget. */
export abstract class Sides extends Backtracking {
  /** The groups that may still fail. */
  protected left: number;
  /** For each side, the nodes that are settled as its honest members. */
  protected readonly settled = new Int32Array(2);
  private readonly failedMembers: Int32Array;
  private readonly grouped: boolean;

  constructor(
    protected readonly flat: Flat,
    private readonly roles: Roles,
    budget: number,
  ) {
    super(flat.size, ANY);
    this.left = budget;
    this.failedMembers = new Int32Array(flat.members.length);
    this.grouped = flat.members.length < flat.size;
  }

  protected giveRoles(): void {
    const { honest, spared, anchor } = this.roles;
    this.flat.nodes.forEach((original, node) => {
      if (!honest[original] || this.flat.slack[node] < 0) this.keep(node, ABSENT | FAILED);
      if (spared[original] || this.left === 0) this.keep(node, ~FAILED);
      if (original === anchor) this.keep(node, FIRST);
    });
  }

  /** Until a side has a member, the two are alike, and what fails for one fails for the other. */
  protected isMirrored(): boolean {
    return this.settled[0] + this.settled[1] === 0;
  }

  /** Counts members and failures, and keeps groups whole. True if the change completes the failure of a group. */
  protected enterParts(node: number, was: number, is: number): boolean {
    if (is === FIRST || is === SECOND) this.settled[is >> 1]++;
    if (is !== FAILED && !(was & ~is & FAILED && this.grouped)) return false;
    const group = this.flat.groupOf[node];
    const members = this.flat.members[group];
    for (let i = 0; i < members.length; i++) this.keep(members[i], is === FAILED ? FAILED : ~FAILED);
    if (is !== FAILED || ++this.failedMembers[group] < members.length) return false;

    if (--this.left < 0) this.contradicted = true;
    else if (this.left === 0) {
      const { parts } = this;
      this.playable = ANY & ~FAILED;
      for (let other = 0; other < parts.length; other++) {
        if (parts[other] > FAILED && parts[other] !== ANY) this.keep(other, ~FAILED);
      }
    }
    return true;
  }

  protected retractParts(node: number, is: number): void {
    if (is === FIRST || is === SECOND) this.settled[is >> 1]--;
    if (is !== FAILED) return;
    const group = this.flat.groupOf[node];
    if (this.failedMembers[group]-- === this.flat.members[group].length && ++this.left > 0) this.playable = ANY;
  }

  protected division(): Division {
    const { groups } = this.roles;
    const playing = (part: number): number[] => this.flat.nodes.filter((_, node) => this.parts[node] === part);
    const failing = setOf(
      groups.members.length,
      playing(FAILED).map((node) => groups.of[node]),
    );
    return { failing: membersOf(failing), first: setOf(groups.of.length, playing(FIRST)) };
  }
}
