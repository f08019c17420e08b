import type { Claim, Problem } from './problem.js';
import { OPEN, type State, TRUE } from './state.js';

/** A gate that a side must satisfy, or an open one below such a gate, and what it still lacks. */
export interface Want {
  claim: Claim;
  required: boolean;
  lacking: number;
  open: Claim[];
}

/** Outer gates first. */
export function wantsOf({ problem, claims }: State): Want[] {
  const wants: Want[] = [];
  const useful = new Uint8Array(claims.length);
  for (let claim = claims.length - 1; claim >= 2 * problem.itemCount; claim--) {
    const required = claims[claim] === TRUE;
    if (!required && !useful[claim]) continue;
    const { threshold, entries } = problem.outer[(claim >> 1) - problem.itemCount];
    const open: Claim[] = [];
    let lacking = threshold;
    for (const entry of entries) {
      const below = 2 * entry + (claim & 1);
      if (claims[below] === TRUE) lacking--;
      else if (claims[below] === OPEN) open.push(below);
    }
    if (lacking <= 0) continue;
    for (const below of open) useful[below] = 1;
    wants.push({ claim, required, lacking, open });
  }
  return wants;
}

const SLACK = 1e-6;

/**
 * The counting argument, for all wanted gates at once (a Lagrangian bound). Each gate offers a price for every open
 * entry that its side satisfies. In a split the gates pay out at least price × lacking, and no block earns more over
 * its cost than with its best option. So the split costs at least the first sum less the second, whatever the prices.
 * With two gates at price 1 this is a + b − u: sides that need a and b of u organizations share that many.
 */
export class PriceBound {
  /** What is on offer for each claim, and each option's cost above the best of its block, at the last prices tried. */
  readonly offered: Float64Array;
  readonly regret: Float64Array;
  private readonly supplied: Uint8Array;

  constructor(private readonly problem: Problem) {
    const claims = 2 * (problem.itemCount + problem.outer.length);
    this.offered = new Float64Array(claims);
    this.supplied = new Uint8Array(claims);
    this.regret = new Float64Array(problem.optionCount);
  }

  /** Looks for prices that rule the state out, or else drops the options that would exceed the budget. */
  tighten(state: State, wants: Want[], budget: number, rounds: number): 'exceeded' | 'narrowed' | 'stable' {
    const { prices, alive } = state;
    const step = wants.map(() => 0);
    let best = -Infinity;
    let bestPrices = wants.map(() => 0);
    let narrowed = false;
    for (let round = 0; round < rounds; round++) {
      const bound = this.evaluate(state, wants);
      if (bound > budget + SLACK) return 'exceeded';
      for (let option = 0; option < alive.length; option++) {
        if (!alive[option] || bound + this.regret[option] <= budget + SLACK) continue;
        alive[option] = 0;
        narrowed = true;
      }
      if (bound > best) [best, bestPrices] = [bound, wants.map((want) => prices[want.claim])];

      // Raise the price of a gate that gets too few entries, and lower that of one that gets too many.
      let length = 0;
      for (let i = 0; i < wants.length; i++) {
        const { claim, required, lacking, open } = wants[i];
        let shortage = required || this.supplied[claim] ? lacking : 0;
        for (let j = 0; j < open.length; j++) shortage -= this.supplied[open[j]];
        step[i] = shortage + 0.5 * step[i];
        if (step[i] < 0 && prices[claim] === 0) step[i] = 0;
        length += step[i] * step[i];
      }
      if (length === 0) break;
      const scale = (budget + 1 - bound) / length;
      wants.forEach(({ claim }, i) => (prices[claim] = Math.max(0, prices[claim] + scale * step[i])));
    }
    wants.forEach(({ claim }, i) => (prices[claim] = bestPrices[i]));
    if (narrowed) return 'narrowed';
    this.evaluate(state, wants);
    return 'stable';
  }

  private evaluate({ prices, alive }: State, wants: Want[]): number {
    const { offered, supplied, regret } = this;
    offered.fill(0);
    supplied.fill(0);
    let bound = 0;
    for (const { claim, required, lacking, open } of wants) {
      const price = prices[claim];
      // An open gate is a middleman: it is satisfied if the gates above it pay more than it pays out.
      const balance = price * lacking - offered[claim];
      if (required || balance < 0) {
        bound += balance;
        supplied[claim] = 1;
      }
      if (price > 0) for (let i = 0; i < open.length; i++) offered[open[i]] += price;
    }
    for (const { options, firstOption } of this.problem.blocks) {
      let least = Infinity;
      let best = 0;
      for (let i = 0; i < options.length; i++) {
        if (!alive[firstOption + i]) continue;
        const { gifts, cost } = options[i];
        let net = cost;
        for (let j = 0; j < gifts.length; j++) net -= offered[gifts[j]];
        regret[firstOption + i] = net;
        if (net < least) {
          least = net;
          best = i;
        }
      }
      for (let i = 0; i < options.length; i++) regret[firstOption + i] -= least;
      for (const gift of options[best].gifts) supplied[gift] = 1;
      bound += least;
    }
    return bound;
  }
}
