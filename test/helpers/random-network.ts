import { ring, scattered } from '../../bench/networks.js';
import { createFbas } from '../../src/fbas/fbas.js';
import { createGroups } from '../../src/fbas/groups.js';
import { Oracle } from './oracle.js';
import { seeded } from './random.js';

const set = (threshold, validators, innerQuorumSets = []) => ({ threshold, validators, innerQuorumSets });

/**
 * A network of up to 10 nodes. The seed picks how regular it is, from one shared definition to none alike, so that
 * the cases reach every shortcut: twins, like organizations, nesting, overlapping sets, watchers, offline nodes,
 * alternative definitions, and groups that cut across the sets. A `sparse` one has tiers instead.
 */
export function randomNetwork(seed, largest = 10, sparse = false) {
  const random = seeded(seed);
  const ids = [...'abcdefghij'].slice(0, random.int(random.chance(0.7) ? largest - 3 : 1, largest));
  const organizations = [];
  const even = random.chance(0.3) && random.int(1, 3);
  for (let rest = random.shuffle(ids); rest.length > 0;) organizations.push(rest.splice(0, even || random.int(1, 4)));

  const thresholdFor = (count) => {
    if (random.chance(0.02)) return random.int(0, count + 1);
    return random.chance(0.85)
      ? Math.min(count, Math.floor(count * random.pick([0.5, 0.67, 0.67])) + 1)
      : random.int(1, count);
  };
  const gather = (entries) =>
    set(
      thresholdFor(entries.length),
      entries.filter((entry) => typeof entry === 'string'),
      entries.filter((entry) => typeof entry !== 'string'),
    );
  const usual = organizations.map((members) => gather(members));
  const disorder = random.pick([0, 0, 0.1, 0.3]);
  const flat = random.chance(0.25);
  const watchers = random.chance(0.3) ? organizations.at(-1) : undefined;

  const definition = () => {
    let entries = organizations.flatMap((members, i) => {
      if ((members === watchers && i > 0) || (i > 0 && random.chance(disorder))) return [];
      if (flat || members.length === 1 || random.chance(disorder / 2)) return members;
      if (random.chance(disorder)) return gather([...members.slice(1), random.pick(ids)]);
      return usual[i];
    });
    while (entries.length > 2 && random.chance(0.25)) {
      entries = random.shuffle(entries);
      entries.push(gather(entries.splice(0, random.int(2, 3))));
    }
    return gather(entries);
  };

  const shared = definition();
  const [byOrganization, byNode] = random.pick([
    [0, 0],
    [0.3, 0],
    [1, 0],
    [0.5, 0.3],
    [1, 1],
  ]);
  const odd = random.pick([0, 0, 0.15]);
  const definitions = new Map();
  for (const members of organizations) {
    const common = random.chance(byOrganization) ? definition() : shared;
    for (const id of members) {
      const own = random.chance(byNode) ? definition() : common;
      definitions.set(id, random.chance(odd) ? random.pick([[], [own, definition()], [own, shared]]) : [own]);
    }
  }

  if (sparse) for (const [id, own] of tiers(ids, random)) definitions.set(id, [own]);

  const crossing = random.chance(0.25);
  const labels = new Map(
    ids.map((id) => [id, crossing ? random.int(0, 3) : organizations.findIndex((members) => members.includes(id))]),
  );
  const fbas = createFbas(definitions);
  const groups = createGroups(fbas, (node) => labels.get(fbas.ids[node]));
  return { random, definitions, labels, fbas, groups, oracle: new Oracle(definitions) };
}

/** A small core, and nodes that each rely on a few earlier ones. Failures then befoul a part, and the rest holds. */
function tiers(ids, random) {
  const order = random.shuffle(ids);
  const core = order.slice(0, random.pick([1, 1, 3, 4]));
  return order.map((id, i) => {
    if (i < core.length) return [id, set(Math.floor(core.length / 2) + 1, core)];
    const known = order.slice(0, i + random.pick([0, 0, 3])).filter((other) => other !== id);
    const trusted = random.shuffle(known).slice(0, random.int(2, 5));
    return [id, set(Math.max(1, trusted.length - random.int(0, 2)), trusted)];
  });
}

/**
 * A network of up to 10 nodes with plain lists, like the benchmark's: a ring, a few peers at random, or nearly all.
 * Some have uneven thresholds, nodes that do not list themselves, or an offline node.
 */
export function flatNetwork(seed, size = undefined) {
  const random = seeded(seed);
  size ??= random.int(5, 10);
  const shape = { size, percent: random.pick([51, 67, 67, 75, 80]), together: random.int(1, 3) };
  const nodes = random.pick([
    () => ring({ ...shape, reach: random.int(1, Math.min(4, (size - 1) >> 1)) }, random),
    () => scattered({ ...shape, peers: random.int(2, Math.min(7, size >> 1)) }, random),
    () => scattered({ ...shape, peers: Math.floor((size - 1) * random.pick([0.7, 0.8, 0.9])) }, random),
  ])();
  const disorder = random.pick([0, 0, 0.2]);
  const definitions = new Map(
    nodes.map(({ publicKey, quorumSet: { threshold, validators } }) => {
      const listed = validators.slice(random.chance(disorder) ? 1 : 0);
      const own = set(Math.max(0, threshold + (random.chance(disorder) ? random.int(-2, 1) : 0)), listed);
      return [publicKey, random.chance(disorder / 4) ? [] : [own]];
    }),
  );
  const crossing = random.chance(0.3);
  const labels = new Map(nodes.map((node) => [node.publicKey, crossing ? random.int(0, size >> 1) : node.homeDomain]));
  const fbas = createFbas(definitions);
  const groups = createGroups(fbas, (node) => labels.get(fbas.ids[node]));
  return { random, definitions, labels, fbas, groups, oracle: size <= 10 ? new Oracle(definitions) : undefined };
}

export const toMask = (nodes) => nodes.reduce((mask, member, node) => mask | (member << node), 0);
export const fromMask = (fbas, mask) => Uint8Array.from(fbas.ids, (_, node) => (mask >> node) & 1);
export const groupMasks = (groups) =>
  groups.members.map((nodes) => nodes.reduce((mask, node) => mask | (1 << node), 0));

/** PROPERTY_SCALE=50 runs fifty times the cases. */
export const seeds = (count) =>
  Array.from({ length: count * Number(process.env.PROPERTY_SCALE ?? 1) }, (_, i) => i + 1);
