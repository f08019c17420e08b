import type { Snapshot } from '../snapshot/snapshot.js';
import { groupBy, remember, unique } from '../support/collections.js';
import { isSelf } from './identity.js';
import type { Member } from './network.js';

export interface Organizations {
  /** Absent for a node that stands alone. */
  of: Map<string, string>;
  /** All the names that an organization goes by. */
  aliases: Map<string, Set<string>>;
  /** The organizations that have nodes only because an inner set of a hand-written quorum set lists them. */
  fromInnerSets: string[];
}

export function findOrganizations(ids: string[], members: Member[], snapshot?: Snapshot): Organizations {
  const configured = new Map<string, string>();
  for (const { id, key, config } of members) {
    if (config.homeDomain) for (const own of [id, key ?? id]) remember(configured, own, () => config.homeDomain!);
  }
  for (const { config } of members) {
    for (const { key, homeDomain } of config.validators) if (homeDomain) remember(configured, key, () => homeDomain);
  }

  // A config may say "sdf" where the snapshot says "www.stellar.org". Counting them as two would overstate safety.
  const sameAs = new Map<string, string>();
  const resolve = (name: string): string => (sameAs.has(name) ? resolve(sameAs.get(name)!) : name);
  const domainOfId = new Map<string, string>();
  for (const id of ids) {
    const { homeDomain, organizationId } = snapshot?.nodes.get(id) ?? {};
    const own = configured.get(id);
    if (own && homeDomain && resolve(homeDomain) !== resolve(own)) sameAs.set(resolve(homeDomain), resolve(own));
    const domain = own ?? homeDomain;
    if (domain && organizationId) remember(domainOfId, organizationId, () => domain);
  }

  const of = new Map<string, string>();
  const aliases = new Map<string, Set<string>>();
  for (const id of ids) {
    const { homeDomain, organizationId } = snapshot?.nodes.get(id) ?? {};
    const names = [configured.get(id), homeDomain, domainOfId.get(organizationId ?? ''), organizationId];
    const known = names.filter((name): name is string => Boolean(name));
    if (known.length === 0) continue;
    const organization = resolve(known[0]);
    of.set(id, organization);
    for (const name of known) remember(aliases, organization, () => new Set()).add(name);
  }
  return { of, aliases, fromInnerSets: addInnerSets(of, members) };
}

// Set names are local to a file, so two of one name are one organization only if they share a node.
function addInnerSets(of: Map<string, string>, members: Member[]): string[] {
  const taken = new Set(of.values());
  const ours = new Set(members.map(({ config }) => config.homeDomain));
  const setNames = new Map<string, string>();
  for (const member of members.filter(({ definition }) => definition)) {
    for (const [name, listed] of groupBy(member.config.validators, ({ innerSet }) => innerSet)) {
      const ids = listed.map(({ key }) => (isSelf(member.config, key, member.key) ? member.id : key));
      const unplaced = ids.filter((id) => !of.has(id));
      if (name === undefined || unplaced.length === 0) continue;
      const others = unique(ids.flatMap((id) => of.get(id) ?? []));
      // A set that holds one of our nodes, and no node known to be another's, is that node's organization.
      const isOurs = others.length === 1 && ours.has(others[0]);
      // "If 1 crashes" would not read as a name.
      const shown = /\p{L}/u.test(name) ? name : `QUORUM_SET.${name}`;
      let label = isOurs ? others[0] : others.find((other) => setNames.get(other) === name);
      label ??= taken.has(shown) ? `${shown} (${member.label})` : shown;
      taken.add(label);
      remember(setNames, label, () => name);
      for (const id of unplaced) of.set(id, label);
    }
  }
  return [...setNames.keys()];
}
