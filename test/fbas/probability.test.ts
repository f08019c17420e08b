import { expect, test } from 'vitest';
import { paperFamily, quorumSet } from '../../bench/networks.js';
import { createFbas } from '../../src/fbas/fbas.js';
import { intactProbabilities } from '../../src/fbas/probability.js';
import { confidenceInterval } from '../../src/fbas/probability/sampling.js';
import { Deadline } from '../../src/fbas/search/deadline.js';
import { groupMasks, randomNetwork, seeds } from '../helpers/random-network.js';

const never = new Deadline();

/** A model, and the paper's p(B) for it. Half the models treat all nodes alike, so that symmetry is used. */
function randomModel({ fbas, groups, oracle, random }, atMostOne) {
  const draw = (values) => {
    const usual = random.pick(values);
    const vary = random.chance(0.5);
    return () => (vary && random.chance(0.4) ? random.pick(values) : usual);
  };
  const q = fbas.ids.map(draw(atMostOne ? [0, 0.02, 0.1] : [0, 0.05, 0.1, 0.3, 0.3, 1]));
  const organizations = groups.members.map(draw([0, 0.01, 0.2])).map((failure) => ({ failure }));
  const model = {
    atMostOne,
    nodeFailure: (id) => q[fbas.numbers.get(id)],
    organization: (id) => organizations[groups.of[fbas.numbers.get(id)]],
  };
  const single = (set) => {
    const failed = oracle.membersOf(set);
    return failed.length === 0 ? 1 - q.reduce((a, b) => a + b) : failed.length === 1 ? q[failed[0]] : 0;
  };
  const grouped = (set) =>
    groupMasks(groups).reduce((product, group, i) => {
      const r = organizations[i].failure;
      const independent = oracle
        .membersOf(group)
        .reduce((p, node) => p * (set & (1 << node) ? q[node] : 1 - q[node]), 1);
      return product * (((set & group) === group ? r : 0) + (1 - r) * independent);
    }, 1);
  return { model, chanceOf: atMostOne ? single : grouped };
}

function bruteForce(oracle, chanceOf) {
  const worlds = oracle.subsets.map((set) => ({ set, chance: chanceOf(set), intact: oracle.intact(set) }));
  const total = (test) => worlds.filter(test).reduce((sum, { chance }) => sum + chance, 0);
  return oracle.nodes.map((node) => ({
    intact: total(({ intact }) => intact & (1 << node)),
    wellBehaved: total(({ set }) => !(set & (1 << node))),
  }));
}

const withIntersection = (count) =>
  seeds(count)
    .map((seed) => randomNetwork(seed, 9))
    .filter(({ oracle }) => oracle.intersection);

test.each([false, true])('exact probabilities match brute force (at most one failure: %s)', (atMostOne) => {
  for (const network of withIntersection(200)) {
    const { model, chanceOf } = randomModel(network, atMostOne);
    const found = intactProbabilities(network.fbas, model, network.oracle.nodes, never);
    bruteForce(network.oracle, chanceOf).forEach(({ intact, wellBehaved }, node) => {
      expect(found[node].exact).toBe(true);
      expect(found[node].intact).toBeCloseTo(intact, 11);
      if (wellBehaved === 0) expect(found[node].intactIfWellBehaved).toBeNull();
      else expect(found[node].intactIfWellBehaved).toBeCloseTo(intact / wellBehaved, 10);
    });
  }
});

test('a flat layout of 30 organizations is exact, and agrees with the distribution of the number of failures', () => {
  const [q, r] = [0.2, 0.05];
  const ids = paperFamily(30).map(({ publicKey }) => publicKey);
  const shared = [quorumSet(61, ids)];
  const organizations = new Map(ids.map((id) => [id.split('-')[0], { failure: r }]));
  const model = { atMostOne: false, nodeFailure: () => q, organization: (id) => organizations.get(id.split('-')[0]) };
  const [found] = intactProbabilities(createFbas(new Map(ids.map((id) => [id, shared]))), model, [0], never);

  const ofOne = [1, 3, 3, 1].map((ways, k) => (1 - r) * ways * q ** k * (1 - q) ** (3 - k) + (k === 3 ? r : 0));
  let failures = [1, ...new Array(29).fill(0)];
  for (let org = 0; org < 30; org++) {
    failures = failures.map((_, k) => ofOne.reduce((sum, chance, own) => sum + chance * (failures[k - own] ?? 0), 0));
  }
  expect(found.exact).toBe(true);
  expect(found.intact).toBeCloseTo(
    failures.reduce((sum, chance, k) => sum + (chance * (90 - k)) / 90, 0),
    11,
  );
});

test('sampled probabilities repeat, and their intervals hold the truth about as often as they claim', () => {
  const misses = [];
  for (const network of withIntersection(16)) {
    const { model, chanceOf } = randomModel(network, false);
    const sample = () => intactProbabilities(network.fbas, model, network.oracle.nodes, never, 0);
    const found = sample();
    if (misses.length === 0) expect(sample()).toEqual(found);
    bruteForce(network.oracle, chanceOf).forEach(({ intact }, node) => {
      const [low, high] = found[node].interval.intact;
      expect(found[node].exact).toBe(false);
      expect(Math.abs(found[node].intact - intact)).toBeLessThan(0.01);
      misses.push(intact < low - 1e-12 || intact > high + 1e-12);
    });
  }
  expect(misses.length).toBeGreaterThan(40);
  expect(misses.filter(Boolean).length / misses.length).toBeLessThan(0.1);
});

test('a sample with no failure still leaves doubt', () => {
  expect(confidenceInterval(1000, 1000)[0]).toBeCloseTo(0.99341, 5);
  expect(confidenceInterval(0, 0)).toEqual([0, 1]);
});
