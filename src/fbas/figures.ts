import { befoulingOf, firstBlow } from './befouling.js';
import { Blocker } from './blocking.js';
import { remember } from './collections.js';
import { type Deadline, inTime } from './deadline.js';
import { allNodes, type Fbas, offlineNodes } from './fbas.js';
import type { Groups } from './groups.js';
import { intactNodes } from './intactness.js';
import { type Attempt, deepen, type Failure, isExact, type Minimum } from './minimum.js';
import { complement, isEmpty, isSubset, type NodeSet, setOf } from './node-set.js';
import { greatestQuorum } from './quorums.js';
import { type Split, type SplitQuery, Splitter } from './splitting.js';

/** A set that was found, with all the nodes that it does the same to, so that they need no search of their own. */
interface Reusable<W> {
  witness: W;
  affects: (node: number) => boolean;
}

/** The smallest blocking, splitting and befouling sets of one FBAS, counted in one kind of group. */
export class Figures {
  private readonly blocker: Blocker;
  private readonly halts: Reusable<Failure>[] = [];
  private readonly befoulings: Reusable<Failure>[] = [];
  private readonly splits: Split[] = [];
  private readonly known = new Map<string, Minimum>();

  constructor(
    private readonly fbas: Fbas,
    readonly groups: Groups,
    private readonly deadline: Deadline,
  ) {
    this.blocker = new Blocker(fbas, groups, deadline);
  }

  /** The fewest crashes that leave no quorum, or that leave the node in none. */
  blocking(node?: number): Minimum {
    return remember(this.known, `blocking ${node}`, () => {
      const targets = node === undefined ? undefined : setOf(this.fbas.size, [node]);
      const reused = node === undefined ? undefined : smallestFor(this.halts, node);
      const found = this.deepen(this.blocker.attempt(targets), { atLeast: 0, witness: reused });
      const witness = found.witness ?? (isExact(found) ? undefined : this.blocker.greedy(targets));
      if (witness && witness !== reused) {
        const alive = greatestQuorum(this.fbas, complement(witness.failed));
        this.halts.push({ witness, affects: (other) => !alive[other] && !witness.failed[other] });
      }
      return { ...found, witness };
    });
  }

  /** The fewest ill-behaved nodes that leave two disjoint quorums, one of which holds the node if it is given. */
  splitting(node?: number): Minimum<Split> {
    return remember(this.known, `splitting ${node}`, () => {
      if (node === undefined) return this.smallestSplit({ groups: this.groups }, { atLeast: 0 });
      const { atLeast } = this.splitting();
      const holding = this.splits.filter(({ quorums }) => quorums[0][node] || quorums[1][node]);
      const [witness] = holding.sort((a, b) => a.size - b.size);
      return this.smallestSplit({ groups: this.groups, anchor: node }, { atLeast, witness });
    }) as Minimum<Split>;
  }

  /** The fewest ill-behaved nodes that befoul some other node, or this one. The FBAS must have intersection. */
  befouling(node?: number): Minimum {
    return remember(this.known, `befouling ${node}`, () => {
      const found = node === undefined ? this.befoulingAnyone() : this.befoulingNode(node);
      const { witness } = found;
      if (witness && !this.befoulings.some((known) => known.witness === witness)) {
        let intact: NodeSet | undefined;
        const affects = (other: number): boolean => {
          intact ??= inTime(() => intactNodes(this.fbas, witness.failed, this.deadline)) ?? allNodes(this.fbas);
          return !intact[other] && !witness.failed[other];
        };
        this.befoulings.push({ witness, affects });
      }
      return found;
    });
  }

  private befoulingAnyone(): Minimum {
    const { fbas, groups, deadline } = this;
    const offline = offlineNodes(fbas);
    const online = complement(offline);
    if (!isSubset(online, greatestQuorum(fbas, online)))
      return { atLeast: 0, witness: { size: 0, failed: setOf(fbas.size) } };
    // Offline nodes are ill-behaved already, which the splitting figure does not assume.
    if (!isEmpty(offline)) return this.deepen(firstBlow(fbas, groups, online, deadline), { atLeast: 0 });
    const split = this.splitting();
    const halt = this.deepen(this.blocker.attempt(online), { atLeast: 0, witness: split.witness });
    return { atLeast: Math.min(split.atLeast, halt.atLeast), witness: halt.witness };
  }

  private befoulingNode(node: number): Minimum {
    const { atLeast } = this.befouling();
    const candidates = [smallestFor(this.befoulings, node), this.blocking(node).witness];
    const [witness] = candidates.filter((found) => found !== undefined).sort((a, b) => a.size - b.size);
    const known = { atLeast, witness };
    if (isExact(known)) return known;
    return this.deepen(befoulingOf(this.fbas, this.groups, setOf(this.fbas.size, [node]), this.deadline), known);
  }

  private smallestSplit(query: SplitQuery, known: Minimum<Split>): Minimum<Split> {
    if (isExact(known)) return known;
    const splitter = new Splitter(this.fbas, query, this.deadline);
    const found = this.deepen((budget) => splitter.within(budget), known);
    const witness = found.witness ?? (isExact(found) ? undefined : splitter.anySplit());
    if (witness && witness !== known.witness) this.splits.push(witness);
    return { ...found, witness };
  }

  private deepen<W extends Failure>(attempt: Attempt<W>, known: Minimum<W>): Minimum<W> {
    return deepen(attempt, known, this.groups.members.length, this.deadline);
  }
}

function smallestFor(found: Reusable<Failure>[], node: number): Failure | undefined {
  return found.sort((a, b) => a.witness.size - b.witness.size).find(({ affects }) => affects(node))?.witness;
}
