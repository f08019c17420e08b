import { remember, unique } from './collections.js';
import type { Deadline } from './deadline.js';
import { allNodes, type Fbas } from './fbas.js';
import { type Groups, groupsIn, nodesOf, singleNodes } from './groups.js';
import { type Failure, roundUp } from './minimum.js';
import { complement, isEmpty, membersOf, minus, type NodeSet, setOf, union, withNodes } from './node-set.js';
import { greatestQuorum } from './quorums.js';
import { partition } from './splitting/blocks.js';
import { Counting, type Roles } from './splitting/counting.js';
import { FAILED, FIRST } from './splitting/options.js';
import { createProblem, type Problem } from './splitting/problem.js';
import { Search } from './splitting/search.js';
import { Seeds } from './splitting/seeds.js';
import { componentsWithin, reach } from './trust-graph.js';
import { confirmSplit } from './witness.js';

/** Two disjoint quorums of the FBAS without the failed nodes. The first holds the anchor, if there is one. */
export interface Split extends Failure {
  quorums: [NodeSet, NodeSet];
}

export interface SplitQuery {
  groups: Groups;
  /** Ill-behaved already, at no cost. */
  deleted?: NodeSet;
  /** Whole groups that may not fail. */
  spared?: NodeSet;
  /** A node that one of the quorums must hold. */
  anchor?: number;
}

/** The paper's quorumIntersection(F, D): two disjoint quorums of the FBAS without `deleted`, if there are any. */
export function disjointQuorums(fbas: Fbas, deadline: Deadline, deleted?: NodeSet): [NodeSet, NodeSet] | undefined {
  const found = new Splitter(fbas, { groups: singleNodes(fbas), deleted, spared: allNodes(fbas) }, deadline).within(0);
  return typeof found === 'number' ? undefined : found.quorums;
}

/** What is prepared for one set of honest nodes, and kept while the budget rises. */
interface Stage {
  roles: Roles;
  counting: Counting;
  /** The roots of the honest nodes, and the least that any two of them cost. */
  roots: number[];
  atLeast: number;
  prepared?: { problem: Problem; seeds: Seeds; search: Search } | { branches: [Splitter, Splitter]; group: number };
}

export class Splitter {
  private readonly roles: Roles;
  private readonly anchor?: number;
  private readonly stages = new Map<number, Stage>();
  private components?: { nodes: number[]; atLeast: number }[];

  constructor(
    private readonly fbas: Fbas,
    query: SplitQuery,
    private readonly deadline: Deadline,
  ) {
    const { groups, anchor, deleted = setOf(fbas.size) } = query;
    const own = anchor === undefined ? [] : groups.members[groups.of[anchor]];
    const spared = withNodes(query.spared ?? setOf(fbas.size), own);
    // Whoever is in no quorum even with the help of all that may fail is in no split.
    const help = union(deleted, complement(spared));
    const honest = minus(union(greatestQuorum(fbas, spared, help), complement(spared)), deleted);
    fbas.roots.forEach((root, node) => root < 0 && (honest[node] = 0));
    this.roles = { groups, deleted, spared, honest };
    this.anchor = anchor;
  }

  /** A split of at most `budget` groups, or else a larger size below which there is none. */
  within(budget: number): Split | number {
    const { fbas, anchor, roles } = this;
    this.deadline.tick();
    if (anchor !== undefined && !roles.honest[anchor]) return Infinity;

    // A minimal quorum lies inside one component, and buys all else that it needs. Most cannot afford that.
    this.components ??= componentsWithin(fbas, roles.honest).map((nodes) => {
      const counting = new Counting(fbas, { ...roles, honest: setOf(fbas.size, nodes) });
      const costs = unique(nodes.map((node) => fbas.roots[node])).map((root) => counting.one(root));
      return { nodes, atLeast: roundUp(least(costs)) };
    });
    const affordable = this.components.filter(({ atLeast }) => atLeast <= budget);
    const nextStage = least(this.components.map(({ atLeast }) => atLeast).filter((cost) => cost > budget));
    if (affordable.length === 0) return nextStage;

    const stage = remember(this.stages, affordable.length, () => {
      const start = reach(fbas, setOf(fbas.size, anchor === undefined ? [] : [anchor]), roles.honest);
      const honest = withNodes(
        start,
        affordable.flatMap(({ nodes }) => nodes),
      );
      const counting = new Counting(fbas, { ...roles, honest });
      const roots = unique(membersOf(honest).map((node) => fbas.roots[node]));
      return { roles: { ...roles, honest }, counting, roots, atLeast: roundUp(counting.anyPair(roots)) };
    });
    const found = this.byCounting(stage, budget) ?? this.bySearch(stage, budget);
    return typeof found === 'number' ? Math.min(found, nextStage) : found;
  }

  /** Some split, found quickly, as an upper bound after a time-out: two nodes, with all the others failed. */
  anySplit(): Split | undefined {
    const { groups, honest, spared } = this.roles;
    const candidates = membersOf(honest);
    const first = this.anchor ?? candidates[0];
    for (const second of candidates.filter((node) => node !== first).slice(0, 20)) {
      const side = setOf(this.fbas.size, [first]);
      let failing = groupsIn(groups, complement(spared)).filter(
        (g) => g !== groups.of[first] && g !== groups.of[second],
      );
      if (!this.complete(failing, side)) continue;
      for (const group of failing.slice(0, 200)) {
        const fewer = failing.filter((other) => other !== group);
        if (this.complete(fewer, side)) failing = fewer;
      }
      return this.complete(failing, side);
    }
    return undefined;
  }

  private byCounting({ roots, atLeast, counting }: Stage, budget: number): Split | number | undefined {
    if (atLeast > budget) return atLeast;
    if (roots.length > 1 || this.fbas.gates[roots[0]].alternatives) return undefined;
    const { failing, first } = counting.divide(roots[0]);
    return failing.length <= budget ? this.complete(failing, first) : undefined;
  }

  private bySearch(stage: Stage, budget: number): Split | number {
    const prepared = (stage.prepared ??= this.prepare(stage));
    if ('branches' in prepared) {
      const [without, including] = prepared.branches;
      const cheaper = without.within(budget);
      if (typeof cheaper !== 'number') return cheaper;
      const dearer = budget > 0 ? including.within(budget - 1) : 0;
      if (typeof dearer === 'number') return Math.min(cheaper, dearer + 1);
      const failed = withNodes(dearer.failed, this.roles.groups.members[prepared.group]);
      return { ...dearer, size: dearer.size + 1, failed };
    }

    const { problem, seeds, search } = prepared;
    for (const pair of seeds.pairs) {
      if (pair.atLeast > budget) continue;
      const start = seeds.start(pair);
      const possible = start.propagate();
      const choices = possible ? search.run(start, budget) : undefined;
      if (!choices) {
        pair.atLeast = possible ? budget + 1 : Infinity;
        continue;
      }
      const playing = (part: number): NodeSet =>
        setOf(
          this.fbas.size,
          problem.blocks.flatMap(({ nodes }, i) => nodes.filter((_, j) => choices[i].parts[j] === part)),
        );
      const split = this.complete(
        groupsIn(this.roles.groups, minus(playing(FAILED), this.roles.deleted)),
        playing(FIRST),
      );
      if (!split) throw new Error('the search gave two sides that are not quorums');
      return split;
    }
    return least(seeds.pairs.map((pair) => pair.atLeast));
  }

  private prepare({ roles, counting }: Stage): NonNullable<Stage['prepared']> {
    const { fbas, anchor, deadline } = this;
    const parts = partition(fbas, roles, anchor);
    if (parts.oversized !== undefined) {
      const { groups, deleted, spared } = this.roles;
      const members = groups.members[parts.oversized];
      const query = { groups, anchor, deleted, spared: withNodes(spared, members) };
      const failed = { ...query, deleted: withNodes(deleted, members) };
      const branches: [Splitter, Splitter] = [
        new Splitter(fbas, query, deadline),
        new Splitter(fbas, failed, deadline),
      ];
      return { branches, group: parts.oversized };
    }
    const problem = createProblem(fbas, roles, parts, anchor);
    return {
      problem,
      seeds: new Seeds(fbas, problem, counting, deadline, anchor),
      search: new Search(problem, deadline),
    };
  }

  /** The split that has its first quorum inside `side`, with both quorums as large as they can be. */
  private complete(failing: number[], side: NodeSet): Split | undefined {
    const failed = nodesOf(this.roles.groups, failing);
    const deleted = union(this.roles.deleted, failed);
    const core = greatestQuorum(this.fbas, side, deleted);
    const second = greatestQuorum(this.fbas, complement(core), deleted);
    if (isEmpty(core) || isEmpty(second)) return undefined;
    const first = greatestQuorum(this.fbas, complement(second), deleted);
    confirmSplit(this.fbas, deleted, [first, second]);
    if (this.anchor === undefined || first[this.anchor])
      return { size: failing.length, failed, quorums: [first, second] };
    return second[this.anchor] ? { size: failing.length, failed, quorums: [second, first] } : undefined;
  }
}

function least(values: number[]): number {
  return values.reduce((a, b) => Math.min(a, b), Infinity);
}
