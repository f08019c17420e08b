import { Blocker } from '../blocking.js';
import { groupBy, range } from '../collections.js';
import type { Deadline } from '../deadline.js';
import type { Fbas } from '../fbas.js';
import { type Groups, groupsIn, nodesOf } from '../groups.js';
import type { Attempt, Failure } from '../minimum.js';
import { complement, type NodeSet, setOf, union } from '../node-set.js';
import { Splitter } from '../splitting.js';
import { listingGates } from '../twins.js';
import type { Orbit } from './orbits.js';

/** The search for more failures, once some have happened and some are ruled out. */
type Solver = (failed: NodeSet, spared: NodeSet) => Attempt<Failure>;

/** The minimal blocking or splitting sets, of the network or of one node, as orbits of groups. */
export function* minimalFailureOrbits(
  fbas: Fbas,
  figure: 'blocking' | 'splitting',
  groups: Groups,
  deadline: Deadline,
  node?: number,
): Generator<Orbit> {
  const targets = node === undefined ? undefined : setOf(fbas.size, [node]);
  const solver: Solver = (failed, spared) => {
    if (figure === 'blocking') return new Blocker(fbas, groups, deadline, failed, spared).attempt(targets);
    const splitter = new Splitter(fbas, { groups, deleted: failed, spared, anchor: node }, deadline);
    return (budget) => splitter.within(budget);
  };
  const own = node === undefined ? [] : [groups.of[node]];
  const others = range(groups.members.length).filter((group) => !own.includes(group));
  const kinds = groupBy(others, (group) => groups.kind[group]);
  const fewestUseful = figure === 'blocking' ? fewestThatBlock(fbas, groups) : (): number => 1;

  const smallest = (attempt: Attempt<Failure>): Failure | undefined => {
    for (let budget = 0; budget <= others.length;) {
      const found = attempt(budget);
      if (typeof found !== 'number') return found;
      budget = found;
    }
    return undefined;
  };

  // Each step settles how many groups of one kind fail. The solver says whether any set is left, and which kind helps.
  function* visit(orbit: Orbit, settled: NodeSet): Generator<Orbit> {
    const chosen = orbit.flatMap(({ members, count }) => members.slice(0, count));
    const failed = nodesOf(groups, chosen);
    for (let spared = settled, more; (more = smallest(solver(failed, spared)));) {
      if (more.size === 0) {
        const fewer = chosen.length > 0 && solver(setOf(fbas.size), complement(failed))(chosen.length - 1);
        if (typeof fewer !== 'object') yield orbit;
        return;
      }
      const members = kinds.get(groups.kind[groupsIn(groups, more.failed)[0]])!;
      spared = union(spared, nodesOf(groups, members));
      for (let count = fewestUseful(members); count <= members.length; count++) {
        yield* visit([...orbit, { members, count }], spared);
      }
    }
  }
  yield* visit([], nodesOf(groups, own));
}

/** Crashed twins change nothing while the others of them satisfy every gate that lists them. */
function fewestThatBlock(fbas: Fbas, groups: Groups): (kind: number[]) => number {
  const listing = listingGates(fbas, range(fbas.gates.length));
  return (kind) => {
    const [node, ...more] = groups.members[kind[0]];
    const needed = listing[node].reduce((most, gate) => Math.max(most, fbas.gates[gate].threshold), 1);
    return more.length > 0 ? 1 : Math.max(1, kind.length - needed + 1);
  };
}
