import type { Project } from '../project/project.js';
import type { Policy } from '../settings/settings.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { remember, unique } from '../support/collections.js';
import { assumptionsOf } from './assumptions.js';
import { gatherDefinitions, type Scope } from './definitions.js';
import { groupConfigs } from './grouping.js';
import { identify } from './identity.js';
import { configNames, displayNames } from './naming.js';
import type { Member, Network } from './network.js';
import { findOrganizations } from './organizations.js';

export interface Assembly {
  /** Every config, in the order of the files. */
  members: Member[];
  /** Those of which at least one quorum set is known. */
  networks: Network[];
}

export function assemble(project: Project, scope: Scope): Assembly {
  const entries = project.files.flatMap(({ configs, policy, network, snapshot }) =>
    configs.map((config) => ({ ...config, policy, network, snapshot })),
  );
  const groups = groupConfigs(entries).map(({ name, entries: grouped }) => ({ name, members: identify(grouped) }));
  const byLabel = new Map(groups.flatMap(({ members }) => members).map((member) => [member.label, member]));

  const unused = new Set(project.snapshots);
  const networks = groups
    .filter(({ members }) => members.some(({ definition }) => definition))
    .map(({ name, members }) => {
      const offered = [members[0].snapshot, ...project.snapshots];
      const snapshot = offered.find((candidate) => candidate && appliesTo(candidate, members));
      unused.delete(snapshot!);
      return buildNetwork(name, members, members[0].policy, snapshot, scope);
    });
  for (const snapshot of unused) {
    networks.push(
      buildNetwork(snapshot.source.path, [], project.settings.policy, snapshot, scope === 'own' ? 'all' : scope),
    );
  }
  return { members: entries.map(({ label }) => byLabel.get(label)!), networks };
}

function appliesTo({ nodes }: Snapshot, members: Member[]): boolean {
  return members.some(({ key, config }) => nodes.has(key ?? '') || config.validators.some((v) => nodes.has(v.key)));
}

export function buildNetwork(
  name: string,
  members: Member[],
  policy: Policy,
  snapshot: Snapshot | undefined,
  scope: Scope,
): Network {
  const peers = policy.unknownPeers?.value ?? (snapshot ? 'offline' : 'mirror');
  const { fbas, sources } = gatherDefinitions(members, snapshot, peers, scope);
  const given = configNames(members);
  const names = displayNames(fbas.ids, members, given, snapshot);
  const everyId = unique([...fbas.ids, ...(snapshot?.nodes.keys() ?? [])]);
  const organizations = findOrganizations(everyId, members, snapshot);
  const taken = new Set(organizations.of.values());

  const nodes = fbas.ids.map((id, node) => {
    const { country, provider } = snapshot?.nodes.get(id) ?? {};
    const alone = taken.has(names[node]) ? `${names[node]} (alone)` : names[node];
    const organization = organizations.of.get(id) ?? alone;
    return { id, name: names[node], organization, country, provider, source: sources.get(id)! };
  });

  const aliases = new Map<string, Set<string>>();
  const alias = (id: string, ...texts: (string | undefined)[]): void => {
    for (const text of texts) if (text) remember(aliases, text, () => new Set()).add(id);
  };
  for (const id of everyId) {
    alias(id, id, snapshot?.nodes.get(id)?.name, ...(given.get(id) ?? []));
    const organization = organizations.of.get(id);
    if (organization) alias(id, organization, ...(organizations.aliases.get(organization) ?? []));
  }
  for (const { id, name: shown, organization } of nodes) alias(id, shown, organization);
  for (const { id, label } of members) alias(id, label);

  const own = unique(members.filter(({ definition }) => definition).map(({ id }) => fbas.numbers.get(id)));
  const network: Network = {
    name,
    policy,
    standalone: members.length === 1 && members[0].config.standalone,
    members,
    snapshot,
    fbas,
    nodes,
    own: own.filter((node) => node !== undefined),
    aliases,
    assumptions: [],
  };
  network.assumptions = assumptionsOf(network, organizations.fromInnerSets);
  return network;
}
