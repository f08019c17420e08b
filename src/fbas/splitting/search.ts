import type { Deadline } from '../deadline.js';
import { PriceBound, type Want, wantsOf } from './prices.js';
import type { Choice, Claim, Problem, ProblemBlock } from './problem.js';
import { FALSE, OPEN, type State, TRUE } from './state.js';

const ROUNDS = 8;

/** Branch and bound over claims. It ends with one option for each block, at a cost within the budget. */
export class Search {
  private readonly bound: PriceBound;

  constructor(
    private readonly problem: Problem,
    private readonly deadline: Deadline,
  ) {
    this.bound = new PriceBound(problem);
  }

  run(start: State, budget: number): Choice[] | undefined {
    const pending = [start];
    for (let state = pending.pop(); state; state = pending.pop()) {
      this.deadline.tick();
      const wants = this.narrow(state, budget);
      if (!wants) continue;

      const claim = this.sharedNeed(state) ?? this.mostWanted(state, wants) ?? this.unmetNeed(state);
      if (claim === undefined) return this.problem.blocks.map((block) => this.cheapestMet(state, block)!);
      const without = state.copy();
      for (const like of this.likeClaims(state, claim)) without.settle(like, FALSE);
      state.settle(claim, TRUE);
      pending.push(without, state);
    }
    return undefined;
  }

  private narrow(state: State, budget: number): Want[] | undefined {
    while (state.propagate()) {
      const wants = wantsOf(state);
      const outcome = this.bound.tighten(state, wants, budget, ROUNDS);
      if (outcome === 'exceeded') break;
      if (outcome === 'stable') return wants;
    }
    return undefined;
  }

  private cheapest({ alive }: State, { options, firstOption }: ProblemBlock): Choice[] {
    const found: Choice[] = [];
    for (let i = 0; i < options.length && (found.length === 0 || options[i].cost === found[0].cost); i++) {
      if (alive[firstOption + i]) found.push(options[i]);
    }
    return found;
  }

  private cheapestMet(state: State, block: ProblemBlock): Choice | undefined {
    return this.cheapest(state, block).find(({ demands }) => demands.every((claim) => state.claims[claim] === TRUE));
  }

  /** A root that all of a block's cheapest options need: either it is satisfied, or the block costs more. */
  private sharedNeed(state: State): Claim | undefined {
    for (const block of this.problem.blocks) {
      const options = this.cheapest(state, block);
      for (const claim of options[0].demands) {
        if (state.claims[claim] === OPEN && options.every(({ demands }) => demands.includes(claim))) return claim;
      }
    }
    return undefined;
  }

  private unmetNeed(state: State): Claim | undefined {
    const block = this.problem.blocks.find((each) => !this.cheapestMet(state, each));
    return block && this.cheapest(state, block)[0].demands.find((claim) => state.claims[claim] === OPEN);
  }

  /** The entry that the tightest gates want most; inner gates first, since the bound is weakest on them. */
  private mostWanted(state: State, wants: Want[]): Claim | undefined {
    const scores = new Map<Claim, number>();
    for (const { required, lacking, open } of wants) {
      if (!required) continue;
      const weight = 1 / (open.length - lacking) ** 2;
      for (const claim of open) scores.set(claim, (scores.get(claim) ?? 0) + weight);
    }
    let best: Claim | undefined;
    let bestScore = 0;
    for (const [claim, score] of scores) {
      const weighted = claim >= 2 * this.problem.itemCount ? score * 100 : score;
      if (weighted > bestScore) [best, bestScore] = [claim, weighted];
    }
    return best;
  }

  /** Once a claim has failed, so has the same claim about every block that can be swapped with its own. */
  private likeClaims(state: State, claim: Claim): Claim[] {
    const block = this.problem.owners[claim >> 1] as ProblemBlock | undefined;
    if (!block) return [claim];
    return block.likes
      .filter((like) => state.treatsAlike(block, like))
      .map((like) => claim + 2 * (like.firstItem - block.firstItem));
  }
}
