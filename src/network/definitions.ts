import { createFbas, type Fbas, restrictTo } from '../fbas/fbas.js';
import { membersOf, setOf } from '../fbas/node-set.js';
import { listedNodes, type QuorumSet } from '../fbas/quorum-set.js';
import { greatestQuorum } from '../fbas/quorums.js';
import { reach, trustComponents } from '../fbas/trust-graph.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { remember, unique } from '../support/collections.js';
import type { Member, NetworkNode } from './network.js';

/** `own` is the repository's nodes and all that they reach. */
export type Scope = 'own' | 'all' | 'core';

export interface Definitions {
  fbas: Fbas;
  sources: Map<string, NetworkNode['source']>;
}

/** Each node's definition comes from its config, else from the snapshot, else from the assumption about peers. */
export function gatherDefinitions(
  members: Member[],
  snapshot: Snapshot | undefined,
  peers: 'mirror' | 'offline',
  scope: Scope,
): Definitions {
  const configured = new Map<string, QuorumSet[]>();
  for (const { id, key, silent, definition } of members) {
    if (silent) configured.set(key!, []);
    if (definition) configured.set(id, unique([...(configured.get(id) ?? []), definition]));
  }
  const mirrored = new Map<string, QuorumSet[]>();
  if (peers === 'mirror') {
    for (const definition of unique([...configured.values()].flat())) {
      for (const id of listedNodes(definition)) remember(mirrored, id, () => []).push(definition);
    }
  }

  const definitions = new Map<string, QuorumSet[]>();
  const sources = new Map<string, NetworkNode['source']>();
  const visited = new Set<QuorumSet>();
  const published = scope === 'own' ? [] : [...(snapshot?.nodes.values() ?? [])].filter((node) => node.quorumSet);
  const ids = new Set([...members.filter((m) => m.definition).map(({ id }) => id), ...published.map(({ id }) => id)]);
  for (const id of ids) {
    const known = snapshot?.nodes.get(id)?.quorumSet;
    const sets = configured.get(id) ?? (known ? [known] : (mirrored.get(id) ?? []));
    definitions.set(id, sets);
    sources.set(id, configured.has(id) ? 'config' : known ? 'snapshot' : 'assumed');
    for (const set of sets) {
      if (!visited.has(set)) for (const listed of listedNodes(set)) ids.add(listed);
      visited.add(set);
    }
  }

  const fbas = createFbas(definitions);
  return { fbas: scope === 'core' ? coreOf(fbas) : fbas, sources };
}

function coreOf(fbas: Fbas): Fbas {
  const core = trustComponents(fbas).flatMap((nodes) => membersOf(greatestQuorum(fbas, setOf(fbas.size, nodes))));
  return restrictTo(fbas, reach(fbas, setOf(fbas.size, core)));
}
