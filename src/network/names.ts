import { unique } from '../fbas/collections.js';
import { type NodeSet, setOf } from '../fbas/node-set.js';
import { InputError, type Place } from '../inputs/input-error.js';
import type { Policy } from '../inputs/settings.js';
import { didYouMean, quoted } from '../inputs/wording.js';
import type { Assembly } from './assemble.js';
import type { Network } from './network.js';

/** The nodes that these names, keys, files or organizations stand for. */
export function resolveNames(network: Network, names: string[]): NodeSet {
  const ids = names.flatMap((name) => [...(network.aliases.get(name) ?? [])]);
  return setOf(
    network.fbas.size,
    ids.flatMap((id) => network.fbas.numbers.get(id) ?? []),
  );
}

export function requireName(networks: Network[], name: string, at?: Place): void {
  if (networks.some(({ aliases }) => aliases.has(name))) return;
  const known = networks.flatMap(({ aliases }) => [...aliases.keys()]);
  const hint = didYouMean(name, known) ?? 'give a name, a public key or a home domain';
  throw new InputError(`${quoted(name)} matches no node or organization; ${hint}`, at);
}

export function requireGrouping(networks: Network[], field: 'organization' | 'country' | 'provider', at?: Place): void {
  if (networks.length === 0 || networks.some(({ nodes }) => nodes.some((node) => node[field] !== undefined))) return;
  throw new InputError(`no node's ${field} is known; give a snapshot that has them`, at);
}

/** A typo must not switch a check off, so each name in the settings must match in some network that it applies to. */
export function checkSettingsNames({ members, networks }: Assembly): void {
  const uses = (policy: Policy): { value: string; at: Place }[] => [
    ...policy.failureSets.flatMap(({ fail = [], intact }) => (Array.isArray(intact) ? [...fail, ...intact] : fail)),
    ...[...(policy.probability?.nodes ?? []), ...(policy.probability?.organizations ?? [])].map(({ name }) => name),
  ];
  const policies = unique([...networks, ...members].map(({ policy }) => policy));
  const usesByPolicy = new Map(policies.map((policy) => [policy, uses(policy)]));
  for (const { value, at } of [...usesByPolicy.values()].flat()) {
    const applies = ({ policy }: { policy: Policy }): boolean =>
      usesByPolicy.get(policy)!.some((use) => use.at.span.start === at.span.start);
    // The name may be in a config that cannot be read, which is a finding of its own.
    if (members.some((member) => !member.definition && applies(member))) continue;
    requireName(networks.filter(applies), value, at);
  }
}
