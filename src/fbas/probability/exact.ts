import { groupBy, range, remember } from '../collections.js';
import type { Deadline } from '../deadline.js';
import type { Fbas } from '../fbas.js';
import { intactNodes } from '../intactness.js';
import { complement, isEmpty, type NodeSet, setOf, withNodes } from '../node-set.js';
import { swapTester } from '../swaps.js';
import { twinsOf } from '../twins.js';
import type { FailureModel } from './model.js';

/** Twins that fail independently with the same probability, so that only their number matters. */
interface Class {
  nodes: number[];
  failure: number;
}

/** Classes that also fail together. Units are independent of each other. */
interface Unit {
  classes: Class[];
  failure: number;
}

interface World {
  intact: NodeSet;
  chance: number;
}

/** Each node's probability to be intact when at most one node fails. */
export function atMostOneChances(fbas: Fbas, model: FailureModel, deadline: Deadline): number[] {
  const twins = twinsOf(fbas);
  const baseline = intactNodes(fbas, setOf(fbas.size), deadline);
  const chances = Array.from(baseline);
  const known = new Map<number, NodeSet>();
  fbas.ids.forEach((id, failed) => {
    const chance = model.nodeFailure(id);
    if (chance === 0) return;
    const first = twins[failed];
    const intact = remember(known, first, () => intactNodes(fbas, setOf(fbas.size, [first]), deadline));
    for (let node = 0; node < fbas.size; node++) {
      const image = node === failed ? first : node === first ? failed : node;
      if (baseline[node] && !intact[image]) chances[node] -= chance;
    }
  });
  return chances;
}

/**
 * Each node's probability to be intact under independent failures. What further failures do depends only on who is
 * still intact, so it lets one unit fail after the other and adds up the chances of worlds that have become alike.
 */
export function independentChances(fbas: Fbas, model: FailureModel, deadline: Deadline): number[] {
  const kinds = likeUnits(fbas, unitsOf(fbas, model), deadline);
  const countIn = (intact: NodeSet, { nodes }: Class): number => nodes.reduce((sum, node) => sum + intact[node], 0);
  const afterwards = new Map<string, NodeSet>();
  const done = new Set<Unit>();
  const keyOf = (intact: NodeSet): string =>
    kinds
      .map((units) => units.map((unit) => `${done.has(unit)}${unit.classes.map((c) => countIn(intact, c))}`).sort())
      .join(' ');

  const failMore = (intact: NodeSet, nodes: number[]): NodeSet => {
    if (!nodes.some((node) => intact[node])) return intact;
    const failed = withNodes(complement(intact), nodes);
    return remember(afterwards, failed.join(''), () => intactNodes(fbas, failed, deadline));
  };

  let worlds: World[] = [{ intact: intactNodes(fbas, setOf(fbas.size), deadline), chance: 1 }];
  for (const unit of kinds.flat()) {
    done.add(unit);
    afterwards.clear();
    const next = new Map<string, World>();
    const add = (intact: NodeSet, chance: number): void => {
      deadline.tick();
      if (chance > 0 && !isEmpty(intact)) remember(next, keyOf(intact), () => ({ intact, chance: 0 })).chance += chance;
    };
    const vary = (index: number, start: NodeSet, chance: number): void => {
      if (index === unit.classes.length) return add(start, chance);
      const { nodes, failure } = unit.classes[index];
      for (let count = 0, intact = start; count <= nodes.length; count++) {
        const part = binomialChance(nodes.length, count, failure);
        if (part === 0) continue;
        intact = failMore(intact, nodes.slice(0, count));
        if (isEmpty(intact)) break;
        vary(index + 1, intact, chance * part);
      }
    };
    const everyone = unit.classes.flatMap(({ nodes }) => nodes);
    for (const { intact, chance } of worlds) {
      if (unit.failure > 0) add(failMore(intact, everyone), chance * unit.failure);
      vary(0, intact, chance * (1 - unit.failure));
    }
    worlds = [...next.values()];
  }

  // A world stands for all that differ from it by swaps, so nodes that can be swapped share their average.
  const chances = new Array<number>(fbas.size);
  for (const units of kinds) {
    units[0].classes.forEach((_, index) => {
      const alike = { nodes: units.flatMap(({ classes }) => classes[index].nodes), failure: 0 };
      const sum = worlds.reduce((total, { intact, chance }) => total + chance * countIn(intact, alike), 0);
      for (const node of alike.nodes) chances[node] = sum / alike.nodes.length;
    });
  }
  return chances;
}

function unitsOf(fbas: Fbas, model: FailureModel): Unit[] {
  const twins = twinsOf(fbas);
  const classesOf = (nodes: number[], failureOf: (id: string) => number): Class[] =>
    [...groupBy(nodes, (node) => `${twins[node]} ${failureOf(fbas.ids[node])}`).values()]
      .map((alike) => ({ nodes: alike, failure: failureOf(fbas.ids[alike[0]]) }))
      .sort((a, b) => a.nodes.length - b.nodes.length || a.failure - b.failure);

  const units: Unit[] = [];
  const loose: number[] = [];
  for (const [{ failure }, nodes] of groupBy(range(fbas.size), (node) => model.organization(fbas.ids[node]))) {
    if (nodes.length === 1 || failure === 0) loose.push(...nodes);
    else units.push({ classes: classesOf(nodes, (id) => model.nodeFailure(id)), failure });
  }
  const eitherWay = (id: string): number => {
    const [own, whole] = [model.nodeFailure(id), model.organization(id).failure];
    return whole + (1 - whole) * own;
  };
  return units.concat(classesOf(loose, eitherWay).map((single) => ({ classes: [single], failure: 0 })));
}

/** Sorts the units into kinds, within which any two can be swapped. */
function likeUnits(fbas: Fbas, units: Unit[], deadline: Deadline): Unit[][] {
  const canSwap = swapTester(fbas);
  const nodesOf = ({ classes }: Unit): number[] => classes.flatMap(({ nodes }) => nodes);
  const shapeOf = ({ classes, failure }: Unit): string =>
    `${failure} ${classes.map((c) => `${c.nodes.length}:${c.failure}`)}`;
  return [...groupBy(units, shapeOf).values()].flatMap((candidates) => {
    const kinds: Unit[][] = [];
    for (const unit of candidates) {
      deadline.tick();
      const kind = kinds.find(([first]) => canSwap(nodesOf(first), nodesOf(unit)));
      if (kind) kind.push(unit);
      else kinds.push([unit]);
    }
    return kinds;
  });
}

// In logarithms, since the factors of a thousand nodes overflow.
function binomialChance(total: number, count: number, chance: number): number {
  if (chance === 0 || chance === 1) return count === chance * total ? 1 : 0;
  let logarithm = count * Math.log(chance) + (total - count) * Math.log1p(-chance);
  for (let i = 0; i < count; i++) logarithm += Math.log((total - i) / (i + 1));
  return Math.exp(logarithm);
}
