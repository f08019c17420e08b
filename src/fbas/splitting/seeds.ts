import { remember } from '../collections.js';
import type { Deadline } from '../deadline.js';
import { roundUp } from '../minimum.js';
import type { Counting } from './counting.js';
import type { Problem, ProblemBlock } from './problem.js';
import { State } from './state.js';

/** An honest node, known by its block and its root. A quorum is not empty, so each side starts from one. */
interface Seed {
  block: ProblemBlock;
  bit: number;
}

export interface SeedPair {
  first: number;
  second: number;
  /** No split that starts from this pair is cheaper. */
  atLeast: number;
}

/**
 * Every split is found from the first seed that it holds, and the first one on the other side. So a pair may rule out
 * all earlier seeds, which is what makes the later pairs quick.
 */
export class Seeds {
  readonly pairs: SeedPair[] = [];
  private readonly seeds: Seed[];

  constructor(
    private readonly problem: Problem,
    counting: Counting,
    deadline: Deadline,
    private readonly anchor?: { node: number; root: number },
  ) {
    const rootOf = ({ block, bit }: Seed): number => block.roots[bit];
    const seeds = problem.blocks.flatMap((block) => block.roots.map((_, bit) => ({ block, bit })));
    this.seeds = seeds.sort((a, b) => this.rank(a, counting) - this.rank(b, counting) || rootOf(a) - rootOf(b));

    seeds.forEach((a, first) => {
      deadline.tick();
      if (anchor ? !a.block.nodes.includes(anchor.node) || rootOf(a) !== anchor.root : a.block.likes[0] !== a.block)
        return;
      const bounds = new Map<number, number>();
      for (let second = anchor ? 0 : first; second < seeds.length; second++) {
        const b = seeds[second];
        // Of blocks that can be swapped, the first stands for all.
        if (b.block !== a.block && b.block !== b.block.likes.find((like) => like !== a.block)) continue;
        const atLeast = remember(bounds, rootOf(b), () => roundUp(counting.pair(rootOf(a), rootOf(b))));
        this.pairs.push({ first, second, atLeast });
      }
    });
    this.pairs.sort((a, b) => a.atLeast - b.atLeast || 0);
  }

  private rank({ block, bit }: Seed, counting: Counting): number {
    return counting.rank(block.roots[bit]);
  }

  start({ first, second }: SeedPair): State {
    const state = State.initial(this.problem);
    const restrict = ({ block, bit }: Seed, side: number, present: boolean): void =>
      block.options.forEach(({ needs }, i) => {
        if (Boolean(needs[side] & (1 << bit)) !== present) state.alive[block.firstOption + i] = 0;
      });
    [first, second].forEach((position, side) => {
      const seed = this.seeds[position];
      restrict(seed, side, true);
      state.prices[2 * seed.block.rootEntries[seed.bit] + side] = 1;
      if (side === 1 || !this.anchor)
        for (const earlier of this.seeds.slice(0, position)) restrict(earlier, side, false);
    });
    return state;
  }
}
