// Networks for the benchmark and the tests, as snapshot nodes.

export const quorumSet = (threshold, validators, innerQuorumSets = []) => ({ threshold, validators, innerQuorumSets });

const majority = (count) => Math.floor(count / 2) + 1;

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

/**
 * The same for a real network, which need not be built of organizations. Each innermost set gains up to two copies of
 * its first member, so the nodes that hang off the top tier keep their places.
 */
export function irregularReal(nodes, random) {
  const known = (node) => node.quorumSet?.threshold > 0 && node.quorumSet.threshold < Number.MAX_SAFE_INTEGER;
  const originals = new Map(nodes.filter(known).map((node) => [node.publicKey, node]));
  const copies = new Map();
  const copiesOf = (id) => {
    const count = originals.has(id) ? random.int(0, 2) : 0;
    if (!copies.has(id))
      copies.set(
        id,
        ['b', 'c'].slice(0, count).map((letter) => `${id}-${letter}`),
      );
    return copies.get(id);
  };
  const grown = ({ threshold, validators = [], innerQuorumSets = [] }, inner) => {
    const added = inner && innerQuorumSets.length === 0 ? copiesOf([...validators].sort()[0]) : [];
    const sets = innerQuorumSets.map((set) => grown(set, true));
    return quorumSet(threshold + Math.floor(added.length / 2), [...validators, ...added], sets);
  };
  const fromEntries = (threshold, entries) =>
    quorumSet(
      Math.max(1, Math.min(threshold, entries.length)),
      entries.filter((entry) => typeof entry === 'string'),
      entries.filter((entry) => typeof entry !== 'string'),
    );
  const varied = ({ threshold, validators, innerQuorumSets }) => {
    const entries = random.shuffle([...validators, ...innerQuorumSets]);
    if (entries.length > 2 && random.chance(0.25)) return fromEntries(threshold - random.int(0, 1), entries.slice(1));
    if (entries.length < 6 || !random.chance(0.4)) return fromEntries(threshold, entries);
    return fromEntries(threshold - 2, [...entries.slice(3), fromEntries(2, entries.slice(0, 3))]);
  };

  const definitions = new Map([...originals].map(([id, node]) => [id, grown(node.quorumSet, false)]));
  return nodes.flatMap((node) => {
    const { publicKey: id, homeDomain, organizationId } = node;
    if (!definitions.has(id)) return [{ publicKey: id, homeDomain, organizationId }];
    return [id, ...(copies.get(id) ?? [])].map((publicKey) => ({
      publicKey,
      homeDomain,
      organizationId,
      quorumSet: varied(definitions.get(id)),
    }));
  });
}
