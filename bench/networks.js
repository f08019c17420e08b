// Networks for the benchmark and the tests, as snapshot nodes.

export const quorumSet = (threshold, validators, innerQuorumSets = []) => ({ threshold, validators, innerQuorumSets });

const majority = (count) => Math.floor(count / 2) + 1;
export const twoThirds = (count) => count - Math.floor((count - 1) / 3);

/** The paper's family: organizations of three nodes that all share one definition. */
export function paperFamily(organizations, threshold = Math.floor((2 * organizations) / 3) + 1) {
  const members = Array.from({ length: organizations }, (_, org) => [1, 2, 3].map((n) => `org${org}-${n}`));
  const shared = quorumSet(
    threshold,
    [],
    members.map((ids) => quorumSet(2, ids)),
  );
  return members.flatMap((ids, org) =>
    ids.map((publicKey) => ({ publicKey, homeDomain: `org${org}.example`, quorumSet: shared })),
  );
}

/**
 * Makes a network of organizations irregular: they get 1 to 5 members, some members drop an organization or change
 * their threshold, and some definitions move a few organizations to a third level.
 */
export function irregular(nodes, random) {
  const label = (set) => [...set.validators].sort().join();
  const organizations = new Map();
  for (const set of nodes.flatMap((node) => node.quorumSet?.innerQuorumSets ?? [])) {
    if (organizations.has(label(set))) continue;
    const name = `org${organizations.size}`;
    const ids = Array.from({ length: random.pick([1, 2, 3, 3, 3, 3, 4, 5, 5]) }, (_, n) => `${name}-${n}`);
    const original = nodes.find((node) => node.publicKey === set.validators[0]).quorumSet;
    organizations.set(label(set), { name, ids, original, set: quorumSet(majority(ids.length), ids) });
  }

  return [...organizations.values()].flatMap(({ name, ids, original }) => {
    let sets = random.shuffle(original.innerQuorumSets.map((set) => organizations.get(label(set)).set));
    let threshold = original.threshold;
    if (sets.length >= 6 && random.chance(0.4)) {
      const lower = random.int(3, 4);
      sets = [...sets.slice(lower), quorumSet(majority(lower), [], sets.slice(0, lower))];
      threshold = Math.max(1, threshold - (lower - 1));
    }
    return ids.map((publicKey) => {
      let own = quorumSet(threshold, [], sets);
      if (sets.length > 2 && random.chance(0.25)) {
        const fewer = random.shuffle(sets).slice(1);
        own = quorumSet(Math.min(fewer.length, Math.max(1, threshold - random.int(0, 1))), [], fewer);
      }
      return { publicKey, homeDomain: `${name}.example`, quorumSet: own };
    });
  });
}
