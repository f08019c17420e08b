import { range } from '../../support/collections.js';
import { allNodes, type Fbas } from '../fbas.js';
import { type NodeSet, setOf } from '../node-set.js';
import { greatestQuorum } from '../quorums.js';
import type { Deadline } from '../search/deadline.js';
import { listingGates } from '../search/twins.js';
import { componentsWithin } from '../trust-graph.js';
import { binomial, twinClasses } from './orbits.js';

/** A gate's state is the number of entries that it still lacks, or one of these. */
const SATISFIED = 0;
const FAILED = -1;
const IRRELEVANT = -2;

/** Beyond this many gate states, partial sets are followed in batches: that bounds memory, and only merges fewer. */
const MOST_STATES = 2_000_000;

/** All ways to decide the first classes that leave the gates in one state. */
interface Prefix {
  lacking: number[];
  /** Entries that may still be satisfied. */
  open: number[];
  required: number[];
  ways: bigint;
}

/**
 * Counts the quorums that hold the required nodes, without listing them. It decides one class of twins after the
 * other, and merges the partial sets that the remaining classes cannot tell apart.
 */
export function countQuorums(
  fbas: Fbas,
  deadline: Deadline,
  holding: NodeSet = setOf(fbas.size),
  mostStates = MOST_STATES,
): bigint {
  const { gates, roots } = fbas;
  const alive = greatestQuorum(fbas, allNodes(fbas));
  const listing = listingGates(fbas, range(gates.length));
  const parents: number[][] = gates.map(() => []);
  gates.forEach(({ inner }, gate) => inner.forEach((child) => parents[child].push(gate)));
  // Nodes come after those that they rely on, and the classes of one inner set come together, so that few gates are
  // half decided at any time.
  const component = new Int32Array(fbas.size);
  componentsWithin(fbas, alive).forEach((nodes, index) => nodes.forEach((node) => (component[node] = index + 1)));
  const firstGate = ([node]: number[]): number => listing[node][0] ?? gates.length;
  const classes = twinClasses(fbas).sort((a, b) => component[a[0]] - component[b[0]] || firstGate(a) - firstGate(b));
  const lastUse = new Map(classes.map(([node], index) => [roots[node], index]));

  /** Tells a gate of decided entries. False if a required gate fails. */
  const report = (state: Prefix, gate: number, satisfied: number, decided: number): boolean => {
    if (state.lacking[gate] <= SATISFIED) return true;
    state.lacking[gate] = Math.max(SATISFIED, state.lacking[gate] - satisfied);
    state.open[gate] -= decided;
    return settle(state, gate);
  };
  const settle = (state: Prefix, gate: number): boolean => {
    if (state.lacking[gate] > state.open[gate]) state.lacking[gate] = FAILED;
    if (state.lacking[gate] > SATISFIED) return true;
    const satisfied = state.lacking[gate] === SATISFIED ? 1 : 0;
    if (!satisfied && state.required[gate]) return false;
    return parents[gate].every((parent) => report(state, parent, satisfied, 1));
  };

  const keyOf = (state: Prefix, done: number): string => {
    const key: number[] = [];
    for (let gate = gates.length - 1; gate >= 0; gate--) {
      const undecided = state.lacking[gate] > SATISFIED;
      const wanted =
        undecided && (state.required[gate] || parents[gate].some((parent) => state.lacking[parent] > SATISFIED));
      if (!wanted && (lastUse.get(gate) ?? -1) <= done) state.lacking[gate] = IRRELEVANT;
      else if (undecided) key.push(gate, state.lacking[gate], state.open[gate], state.required[gate]);
      else key.push(gate, state.lacking[gate]);
    }
    return key.join();
  };

  const countFrom = (start: number, partials: Prefix[]): bigint => {
    let total = 0n;
    for (let index = start; index < classes.length; index++) {
      const members = classes[index];
      const [node] = members;
      const fixed = members.filter((member) => holding[member]).length;
      const next = new Map<string, Prefix>();
      for (let count = fixed; count <= (alive[node] ? members.length : 0); count++) {
        const choices = binomial(members.length - fixed, count - fixed);
        for (const { lacking, open, required, ways } of partials) {
          deadline.tick();
          if (count > 0 && lacking[roots[node]] === FAILED) continue;
          const state = { lacking: [...lacking], open: [...open], required: [...required], ways: ways * choices };
          if (count > 0) state.required[roots[node]] = 1;
          if (!listing[node].every((gate) => report(state, gate, count, members.length))) continue;
          const key = keyOf(state, index);
          const known = next.get(key);
          if (known) known.ways += state.ways;
          else next.set(key, state);
          if (next.size * gates.length < mostStates) continue;
          total += countFrom(index + 1, [...next.values()]);
          next.clear();
        }
      }
      partials = [...next.values()];
    }
    return partials.reduce((sum, { ways }) => sum + ways, total);
  };

  const initial: Prefix = {
    lacking: gates.map(({ threshold }) => threshold),
    open: gates.map(({ nodes, inner }) => nodes.length + inner.length),
    required: gates.map(() => 0),
    ways: 1n,
  };
  const decided = range(gates.length).filter(
    (gate) => initial.lacking[gate] === SATISFIED || initial.lacking[gate] > initial.open[gate],
  );
  for (const gate of decided) if (initial.lacking[gate] > SATISFIED) initial.lacking[gate] = FAILED;
  for (const gate of decided) settle(initial, gate);
  // The empty set passes every test, and is no quorum.
  return countFrom(0, [initial]) - (holding.includes(1) ? 0n : 1n);
}
