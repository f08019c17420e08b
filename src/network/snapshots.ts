import type { Snapshot } from '../snapshot/snapshot.js';
import { groupBy, unique } from '../support/collections.js';
import { keysOf } from './grouping.js';
import { statedIdentity } from './identity/stated.js';
import { type ConfigGroup, passphraseOf } from './network.js';
import { networkOfSnapshot } from './well-known.js';

export interface SnapshotUse {
  /** The snapshot that is of this network. */
  own?: Snapshot;
  /** One that it was given, and that is of another network, with the name of that. */
  foreign?: { snapshot: Snapshot; network: string };
}

/** A snapshot is of one network. `extra` are given to all, after the one that their settings name. */
export function assignSnapshots(groups: ConfigGroup[], extra: Snapshot[]): Map<ConfigGroup, SnapshotUse> {
  const uses = new Map<ConfigGroup, SnapshotUse>(groups.map((group) => [group, {}]));
  const named = groupBy(groups, ({ entries }) => entries[0].snapshot);
  for (const [snapshot, offered] of [...named, ...extra.map((each) => [each, groups] as const)]) {
    if (!snapshot) continue;
    const open = offered.filter((group) => !group.standalone && !uses.get(group)!.own);
    const takers = takersOf(snapshot, open);
    const network = networkOfSnapshot(snapshot)?.name ?? takers[0]?.name;
    for (const group of open) {
      if (takers.includes(group)) uses.set(group, { own: snapshot });
      else if (takers.length > 0 && group.passphrase !== undefined && !sharePassphrase(takers, group)) {
        uses.get(group)!.foreign ??= { snapshot, network };
      }
    }
  }
  return uses;
}

function sharePassphrase(groups: ConfigGroup[], { passphrase }: ConfigGroup): boolean {
  return groups.some((group) => (passphraseOf(group) ?? passphrase) === passphrase);
}

function takersOf(snapshot: Snapshot, groups: ConfigGroup[]): ConfigGroup[] {
  const shared = new Map(
    groups.map((group) => [group, unique(group.entries.flatMap(keysOf)).filter((key) => snapshot.nodes.has(key))]),
  );
  const related = groups.filter((group) => shared.get(group)!.length > 0);
  const wellKnown = networkOfSnapshot(snapshot);
  if (wellKnown) {
    return groups.filter((group) =>
      group.wellKnown ? group.wellKnown === wellKnown : group.passphrase === undefined && related.includes(group),
    );
  }

  // It does not say its passphrase. It is taken to be that of most configs, of those that have peers in it.
  const stated = new Set(groups.flatMap(({ entries }) => entries.map((entry) => statedIdentity(entry)?.key)));
  const hasPeers = (group: ConfigGroup): number => {
    const hidden = group.entries.filter((entry) => entry.config.isValidator && !statedIdentity(entry));
    return Number(shared.get(group)!.filter((key) => !stated.has(key)).length > hidden.length);
  };
  const [best] = related
    .filter(({ passphrase }) => passphrase !== undefined)
    .sort((a, b) => hasPeers(b) - hasPeers(a) || b.entries.length - a.entries.length);
  return related.filter(({ passphrase }) => passphrase === undefined || passphrase === best.passphrase);
}
