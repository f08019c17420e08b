import { expect, test } from 'vitest';
import { paperFamily, quorumSet } from '../../bench/networks.js';
import { createFbas } from '../../src/fbas/fbas.js';
import { createGroups, singleNodes } from '../../src/fbas/groups.js';
import { hasSubsliceProperty, intactSets, isIntactSet } from '../../src/fbas/intact-sets.js';
import { listingOf } from '../../src/fbas/lists.js';
import { countQuorums } from '../../src/fbas/lists/count-quorums.js';
import { Deadline, inTime, StepLimit } from '../../src/fbas/search/deadline.js';
import { isSubset, minimalSets } from '../helpers/oracle.js';
import { fromMask, groupMasks, randomNetwork, seeds, toMask } from '../helpers/random-network.js';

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
  for (const seed of seeds(150)) {
    const { fbas, groups, oracle, random } = randomNetwork(seed, 8);
    for (const node of [undefined, random.pick(oracle.nodes)]) {
      // One pair among single nodes separates twins, so that they are of different kinds.
      const pair = random.shuffle(oracle.nodes).slice(0, 2);
      const paired = createGroups(fbas, (member) => (pair.includes(member) ? 'pair' : member));
      const unit = random.pick([groups, singleNodes(fbas), paired]);
      for (const [kind, expected] of Object.entries(expectedLists(oracle, groupMasks(unit), node))) {
        const listing = listingOf(fbas, kind, { groups: unit, node }, never);
        const found = [...listing.sets()].map((set) => union(set.map((member) => 1 << member)));
        expect(sorted(found), `seed ${seed}: ${kind} of ${node}`).toEqual(sorted(expected));
        expect(listing.count(), `seed ${seed}: count of ${kind} of ${node}`).toBe(BigInt(expected.length));
      }
    }
  }
});

test('counting quorums in batches gives the same number', () => {
  for (const seed of seeds(100)) {
    const { fbas, oracle, random } = randomNetwork(seed, 8);
    const mostStates = random.int(1, 4) * fbas.gates.length;
    expect(countQuorums(fbas, never, undefined, mostStates), `seed ${seed}`).toBe(BigInt(oracle.quorums.length));
  }
});

const fbasOf = (nodes) => createFbas(new Map(nodes.map(({ publicKey, quorumSet }) => [publicKey, [quorumSet]])));

test('many small organizations around a top tier cost a count few steps', () => {
  const top = paperFamily(4);
  // Each pair needs both of its own and the top tier, and its ids come before and after those of the other pairs.
  const pairs = Array.from({ length: 40 }, (_, i) => [`a${i}`, `z${i}`]).flatMap((ids) => {
    const own = quorumSet(2, [], [top[0].quorumSet, quorumSet(2, ids)]);
    return ids.map((publicKey) => ({ publicKey, quorumSet: own }));
  });
  const fbas = fbasOf([...top, ...pairs]);
  const count = (kind) => listingOf(fbas, kind, { groups: singleNodes(fbas) }, new StepLimit(never, 20_000)).count();
  expect(count('quorums')).toBe(1280n * 2n ** 40n);
  expect(count('blocking-sets')).toBe(54n);
});

test('organizations that can be swapped are counted once', () => {
  const fbas = fbasOf(paperFamily(16));
  const organizations = createGroups(fbas, (node) => fbas.ids[node].split('-')[0]);
  const count = (kind, groups) => listingOf(fbas, kind, { groups }, new StepLimit(never, 5000)).count();
  // With 11 of 16 needed, 6 organizations block or split, and there are 8008 ways to choose them.
  for (const kind of ['blocking-sets', 'splitting-sets']) {
    expect(count(kind, organizations)).toBe(8008n);
    expect(count(kind, singleNodes(fbas))).toBe(8008n * 3n ** 6n);
  }
  // A DSet is V, or one of 7 parts of each of up to 5 organizations.
  const choices = [1n, 16n, 120n, 560n, 1820n, 4368n];
  expect(count('dsets')).toBe(choices.reduce((sum, ways, k) => sum + ways * 7n ** BigInt(k), 1n));
});

test.each(['slices', 'quorums', 'minimal-quorums', 'dsets', 'blocking-sets', 'splitting-sets'])(
  'an endless list of %s ends with the time',
  (kind) => {
    const fbas = fbasOf(paperFamily(30));
    const limit = new StepLimit(never, 20_000);
    const listing = listingOf(fbas, kind, { groups: singleNodes(fbas), node: 0 }, limit);
    const sets = listing.sets()[Symbol.iterator]();
    for (let i = 0; i < 20; i++) expect(sets.next().done).toBe(false);
    limit.steps = 0;
    expect(inTime(() => sets.next())).toBeUndefined();
  },
);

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
