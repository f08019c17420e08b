import { expect, test } from 'vitest';
import { Deadline } from '../../src/fbas/deadline.js';
import { singleNodes } from '../../src/fbas/groups.js';
import { hasSubsliceProperty, intactSets, isIntactSet } from '../../src/fbas/intact-sets.js';
import { listingOf } from '../../src/fbas/lists.js';
import { isSubset, minimalSets } from '../support/oracle.js';
import { fromMask, groupMasks, randomNetwork, seeds, toMask } from '../support/random-network.js';

const never = new Deadline();
const sorted = (masks) => [...masks].sort((a, b) => a - b);
const union = (masks) => masks.reduce((a, b) => a | b, 0);

function components(oracle) {
  let reached = oracle.nodes.map((node) => union(oracle.slices[node]) | (1 << node));
  for (let round = 0; round < oracle.nodes.length; round++) {
    reached = reached.map((set) => union(oracle.membersOf(set).map((node) => reached[node])));
  }
  const mutual = (node) => oracle.membersOf(reached[node]).filter((other) => reached[other] & (1 << node));
  return [...new Set(oracle.nodes.map((node) => union(mutual(node).map((other) => 1 << other))))];
}

function expectedLists(oracle, groups, node) {
  const bit = node === undefined ? 0 : 1 << node;
  const holding = (sets) => sets.filter((set) => isSubset(bit, set));
  const choices = oracle
    .choices(groups)
    .map(({ set }) => set)
    .filter((set) => !(set & bit));
  const topTier = union(minimalSets(oracle.quorums));
  return {
    ...(node !== undefined && { slices: oracle.slices[node] }),
    quorums: holding(oracle.quorums),
    'minimal-quorums': holding(minimalSets(oracle.quorums)),
    dsets: holding(oracle.dsets),
    'top-tier': holding(groups.map((group) => group & topTier).filter(Boolean)),
    components: holding(components(oracle)),
    'blocking-sets': minimalSets(choices.filter((set) => !(oracle.alive(set) & (bit || oracle.all)))),
    'splitting-sets': minimalSets(choices.filter((set) => oracle.splitNodes(set) & (bit || oracle.all))),
  };
}

test('every list and its count match brute force', () => {
  for (const seed of seeds(200)) {
    const { fbas, groups, oracle, random } = randomNetwork(seed, 8);
    for (const node of [undefined, random.pick(oracle.nodes)]) {
      const unit = random.pick([groups, singleNodes(fbas)]);
      for (const [kind, expected] of Object.entries(expectedLists(oracle, groupMasks(unit), node))) {
        const listing = listingOf(fbas, kind, { groups: unit, node }, never);
        const found = [...listing.sets()].map((set) => union(set.map((member) => 1 << member)));
        expect(sorted(found), `seed ${seed}: ${kind} of ${node}`).toEqual(sorted(expected));
        expect(listing.count(), `seed ${seed}: count of ${kind} of ${node}`).toBe(BigInt(expected.length));
      }
    }
  }
});

test('B-intact sets and the subslice property match brute force, and relate as the paper proves', () => {
  let gaps = 0;
  for (const seed of seeds(300)) {
    const { fbas, oracle, random } = randomNetwork(seed, 6);
    const ill = random.int(0, oracle.all) & random.int(0, oracle.all);
    const served = (set) => oracle.membersOf(set & ~ill).every((node) => oracle.holdsSlice[node][set]);
    const quorums = oracle.subsets.filter((set) => set !== 0 && served(set));
    const isIntact = (set) => {
      const meeting = quorums.filter((quorum) => quorum & set);
      return !(set & ill) && served(set) && meeting.every((a) => meeting.every((b) => a & b & set));
    };
    const expected = oracle.subsets.filter(isIntact);
    const subslice = oracle.membersOf(oracle.all & ~ill).every((node) => oracle.slices[node].every(served));

    const illBehaved = fromMask(fbas, ill);
    const found = oracle.subsets.filter((set) => isIntactSet(fbas, illBehaved, fromMask(fbas, set), never));
    expect(found, `seed ${seed}`).toEqual(expected);
    expect(sorted([...intactSets(fbas, illBehaved, never)].map(toMask)), `seed ${seed}`).toEqual(expected.slice(1));
    expect(hasSubsliceProperty(fbas, illBehaved, never), `seed ${seed}`).toBe(subslice);
    expect(isSubset(oracle.intact(ill), union(expected))).toBe(true);
    if (subslice) expect(union(expected)).toBe(oracle.intact(ill));
    else if (union(expected) !== oracle.intact(ill)) gaps++;
  }
  expect(gaps).toBeGreaterThan(0);
});
