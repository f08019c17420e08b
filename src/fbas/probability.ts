import { groupBy } from '../support/collections.js';
import { type Fbas, restrictTo } from './fbas.js';
import { membersOf, type NodeSet, setOf } from './node-set.js';
import { atMostOneChances, independentChances } from './probability/exact.js';
import { type FailureModel, wellBehavedChance } from './probability/model.js';
import { CONFIDENCE, confidenceInterval, sampleFailures } from './probability/sampling.js';
import { type Deadline, inTime, StepLimit } from './search/deadline.js';
import { reach } from './trust-graph.js';

export interface IntactProbability {
  id: string;
  intact: number;
  /** Null for a node that is never well-behaved. */
  intactIfWellBehaved: number | null;
  exact: boolean;
  /** The confidence intervals of a sampled result. */
  interval?: { confidence: number; samples: number; intact: [number, number]; intactIfWellBehaved: [number, number] };
}

/** Exact work gives way to sampling after this many steps for one trust cluster, or five times as many in all. */
const EXACT_STEPS = 80_000;

/** The paper's probabilistic intactness of these nodes, in an FBAS with quorum intersection. */
export function intactProbabilities(
  fbas: Fbas,
  model: FailureModel,
  nodes: number[],
  deadline: Deadline,
  exactSteps = EXACT_STEPS,
): IntactProbability[] {
  const found = new Map<string, IntactProbability>();
  const forExact = deadline.share(0.7);
  const overall = new StepLimit(forExact, 5 * exactSteps);

  // A node's intactness depends on its trust cluster alone, and small clusters are the easy ones.
  const clusterOf = (members: number[]): NodeSet => {
    deadline.tick();
    return reach(fbas, setOf(fbas.size, members));
  };
  const clusters = [...groupBy(nodes, (node) => clusterOf([node]).join('')).values()]
    .map((members) => ({ members, size: membersOf(clusterOf(members)).length }))
    .sort((a, b) => a.size - b.size);
  for (const { members } of clusters) {
    if (!model.atMostOne && (overall.steps <= 0 || forExact.isOver())) break;
    const cluster = clusterOf(members);
    const part = restrictTo(fbas, cluster);
    const chances = model.atMostOne
      ? atMostOneChances(part, model, deadline)
      : inTime(() => independentChances(part, model, new StepLimit(overall, exactSteps)));
    for (const id of chances ? members.map((node) => fbas.ids[node]) : []) {
      const wellBehaved = wellBehavedChance(model, id);
      const intact = tidy(chances![part.numbers.get(id)!]);
      const intactIfWellBehaved = wellBehaved > 0 ? tidy(chances![part.numbers.get(id)!] / wellBehaved) : null;
      found.set(id, { id, intact, intactIfWellBehaved, exact: true });
    }
  }

  const rest = nodes.filter((node) => !found.has(fbas.ids[node]));
  if (rest.length > 0) {
    const part = restrictTo(fbas, reach(fbas, setOf(fbas.size, rest)));
    const tally = sampleFailures(part, model, deadline);
    if (tally.samples === 0) deadline.tick();
    for (const id of rest.map((node) => fbas.ids[node])) {
      // Whether the node itself fails is known exactly, so only the rest is estimated.
      const wellBehaved = wellBehavedChance(model, id);
      const [hits, trials] = [tally.intact, tally.wellBehaved].map((counts) => counts[part.numbers.get(id)!]);
      const estimate = trials > 0 ? hits / trials : 0;
      const [low, high] = confidenceInterval(hits, trials);
      found.set(id, {
        id,
        intact: tidy(estimate * wellBehaved),
        intactIfWellBehaved: wellBehaved > 0 ? tidy(estimate) : null,
        exact: false,
        interval: {
          confidence: CONFIDENCE,
          samples: tally.samples,
          intact: [tidy(low * wellBehaved), tidy(high * wellBehaved)],
          intactIfWellBehaved: [tidy(low), tidy(high)],
        },
      });
    }
  }
  return nodes.map((node) => found.get(fbas.ids[node])!);
}

// Rounding noise must not make 0.99 miss a minimum of 0.99.
function tidy(chance: number): number {
  return Math.min(1, Math.max(0, Number(chance.toFixed(13))));
}
