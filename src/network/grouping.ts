import { PUBLIC_PASSPHRASE, SELF, TEST_PASSPHRASE } from '../config/node-config.js';
import { groupBy, unique } from '../support/collections.js';
import { statedIdentity } from './identity.js';
import type { ConfigEntry } from './network.js';

export interface ConfigGroup {
  name: string;
  entries: ConfigEntry[];
}

const WELL_KNOWN = new Map([
  [PUBLIC_PASSPHRASE, 'pubnet'],
  [TEST_PASSPHRASE, 'testnet'],
]);

/** Sorts configs into networks: by the settings, else by passphrase, else by the validators that they share. */
export function groupConfigs(entries: ConfigEntry[]): ConfigGroup[] {
  const byKind = groupBy(entries, ({ network, config }) => {
    if (network !== undefined) return 'named';
    return config.standalone ? 'standalone' : config.passphrase === undefined ? 'open' : 'passphrase';
  });
  const gather = (kind: 'named' | 'passphrase', nameOf: (entry: ConfigEntry) => string): ConfigGroup[] =>
    Array.from(groupBy(byKind.get(kind) ?? [], nameOf), ([name, members]) => ({ name, entries: members }));

  const known = [
    ...gather('named', ({ network }) => network!),
    ...gather('passphrase', ({ config }) => config.passphrase!).map((group) => ({
      ...group,
      name: WELL_KNOWN.get(group.name) ?? (group.name || 'empty passphrase'),
    })),
  ];
  const keys = known.map((group) => new Set(group.entries.flatMap(keysOf)));
  const closest = (listed: string[]): ConfigGroup | undefined => {
    const shared = keys.map((set) => listed.filter((key) => set.has(key)).length);
    const most = Math.max(0, ...shared);
    return most > 0 ? known[shared.indexOf(most)] : undefined;
  };
  const alone: ConfigGroup[] = [];
  for (const cluster of clusters(byKind.get('open') ?? [])) {
    const common = closest(unique(cluster.flatMap(keysOf)));
    if (common) for (const entry of cluster) (closest(keysOf(entry)) ?? common).entries.push(entry);
    else alone.push({ name: cluster[0].label, entries: cluster });
  }

  const taken = new Set<string>();
  return [
    ...known,
    ...alone,
    ...(byKind.get('standalone') ?? []).map((entry) => ({ name: entry.label, entries: [entry] })),
  ].map((group) => {
    const name = taken.has(group.name) ? `${group.name} (${group.entries[0].label})` : group.name;
    taken.add(name);
    return { ...group, name };
  });
}

function keysOf(entry: ConfigEntry): string[] {
  const keys = entry.config.validators.map(({ key }) => key).filter((key) => key !== SELF);
  return unique(keys.concat(statedIdentity(entry)?.key ?? []));
}

// Siblings whose passphrase is a placeholder belong together, or a split between them would go unseen.
function clusters(entries: ConfigEntry[]): ConfigEntry[][] {
  const leaders = entries.map((_, index) => index);
  const leaderOf = (index: number): number => {
    while (leaders[index] !== index) index = leaders[index] = leaders[leaders[index]];
    return index;
  };
  const firstWith = new Map<string, number>();
  entries.forEach((entry, index) => {
    for (const key of keysOf(entry)) {
      if (!firstWith.has(key)) firstWith.set(key, index);
      leaders[leaderOf(index)] = leaderOf(firstWith.get(key)!);
    }
  });
  return [...groupBy(entries.keys(), leaderOf).values()].map((indices) => indices.map((index) => entries[index]));
}
