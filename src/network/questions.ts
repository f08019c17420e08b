import { befoulingOf } from '../fbas/befouling.js';
import { Blocker } from '../fbas/blocking.js';
import { allNodes, offlineNodes } from '../fbas/fbas.js';
import { Figures } from '../fbas/figures.js';
import { createGroups, type Groups, singleNodes } from '../fbas/groups.js';
import { intactNodes } from '../fbas/intactness.js';
import { complement, isEmpty, minus, type NodeSet, union } from '../fbas/node-set.js';
import { greatestQuorum, shrinkQuorum } from '../fbas/quorums.js';
import { type Deadline, inTime } from '../fbas/search/deadline.js';
import { type Attempt, deepen, type Failure } from '../fbas/search/minimum.js';
import { disjointQuorums } from '../fbas/splitting.js';
import type { FailureMode, Unit } from '../settings/settings.js';
import { remember } from '../support/collections.js';
import type { Network } from './network.js';

export type Intersection =
  { status: 'holds' | 'no-quorum' | 'inconclusive' } | { status: 'split'; quorums: [NodeSet, NodeSet] };

/** Why a question has no answer. Intactness is defined only where there is quorum intersection. */
export type Open = 'out-of-time' | 'no-intersection';

/** What becomes of the well-behaved nodes after a failure. */
export interface Outcome {
  failed: NodeSet;
  intact: NodeSet;
  /** Left without a quorum. */
  halted: NodeSet;
  /** In a quorum, but open to a split. */
  exposed: NodeSet;
}

const FIELDS = { organizations: 'organization', countries: 'country', providers: 'provider' } as const;

/** Asks the mathematics about one network, each question once, and all within one deadline. */
export class Questions {
  private known?: Intersection;
  private readonly groupings = new Map<Unit, Groups>();
  private readonly figureSets = new Map<Groups, Figures>();
  private readonly verdicts = new Map<string, Failure | 'survives' | Open>();

  constructor(
    readonly network: Network,
    readonly deadline: Deadline,
  ) {}

  intersection(): Intersection {
    return (this.known ??= this.findIntersection());
  }

  /** A node whose country or provider is unknown stands alone. */
  groups(unit: Unit): Groups {
    const { fbas, nodes } = this.network;
    return remember(this.groupings, unit, () => {
      const groups = unit === 'nodes' ? undefined : createGroups(fbas, (node) => nodes[node][FIELDS[unit]] ?? node);
      return groups && groups.members.length < fbas.size ? groups : singleNodes(fbas);
    });
  }

  groupName(unit: Unit, node: number): string {
    const { name, ...fields } = this.network.nodes[node];
    return unit === 'nodes' ? name : (fields[FIELDS[unit]] ?? name);
  }

  figures(unit: Unit): Figures {
    const groups = this.groups(unit);
    return remember(this.figureSets, groups, () => new Figures(this.network.fbas, groups, this.deadline));
  }

  outcome(mode: FailureMode, failed: NodeSet): Outcome | Open {
    const { fbas } = this.network;
    const obstacle = this.obstacle(mode);
    if (obstacle) return obstacle;
    const alive = greatestQuorum(fbas, complement(failed));
    const intact = mode === 'crash' ? alive : inTime(() => intactNodes(fbas, failed, this.deadline));
    if (!intact) return 'out-of-time';
    const halted = complement(union(union(failed, alive), offlineNodes(fbas)));
    return { failed, intact, halted, exposed: minus(alive, intact) };
  }

  /** Up to `count` failing groups that one of the targets does not survive. It needs no exact minimum. */
  threat(mode: FailureMode, unit: Unit, count: number, targets: NodeSet): Failure | 'survives' | Open {
    const obstacle = this.obstacle(mode);
    if (obstacle) return obstacle;
    const { fbas } = this.network;
    const groups = this.groups(unit);
    const attempt = (deadline: Deadline): Attempt<Failure> =>
      mode === 'crash'
        ? new Blocker(fbas, groups, deadline).attempt(targets)
        : befoulingOf(fbas, groups, targets, deadline);

    return remember(this.verdicts, `${mode} ${unit} ${count} ${targets.join('')}`, () => {
      this.working(`surviving ${count} failed ${unit}`);
      const largest = groups.members.length;
      const found = isEmpty(targets) ? Infinity : inTime(() => attempt(this.deadline)(Math.min(count, largest)));
      if (found === undefined) return 'out-of-time';
      if (typeof found === 'number') return 'survives';
      // A smaller witness is easier to act on, but the verdict does not wait for it.
      const spare = this.deadline.share(0.1);
      return deepen(attempt(spare), { atLeast: 0, witness: found }, largest, spare).witness!;
    });
  }

  working(task: string): void {
    this.deadline.task = `${this.network.name}: ${task}`;
  }

  /** Why failures of this kind cannot be evaluated, if they cannot. */
  obstacle(mode: FailureMode): Open | undefined {
    if (mode === 'crash') return undefined;
    const { status } = this.intersection();
    return status === 'holds' ? undefined : status === 'inconclusive' ? 'out-of-time' : 'no-intersection';
  }

  private findIntersection(): Intersection {
    const { fbas } = this.network;
    if (isEmpty(greatestQuorum(fbas, allNodes(fbas)))) return { status: 'no-quorum' };
    this.working('quorum intersection');
    const found = inTime(() => disjointQuorums(fbas, this.deadline) ?? null);
    if (!found) return { status: found === null ? 'holds' : 'inconclusive' };
    const [first, second] = found.map((quorum) => shrinkQuorum(fbas, quorum));
    return { status: 'split', quorums: [first, second] };
  }
}
