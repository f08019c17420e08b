import { type NodeConfig, SELF } from '../config/node-config.js';
import { canonicalForm, listedNodes, type QuorumSet, renameNodes } from '../fbas/quorum-set.js';
import { remember } from '../support/collections.js';
import type { ConfigEntry, Member } from './network.js';

type Identity = Pick<Member, 'key' | 'identity'>;

/** Works out which node each config of one network is. */
export function identify(entries: ConfigEntry[]): Member[] {
  const stated = entries.map(statedIdentity);
  const taken = new Set(stated.map((identity) => identity?.key));
  const domains = new Map<string, Set<string | undefined>>();
  const listers = new Map<string, Set<ConfigEntry>>();
  for (const entry of entries) {
    for (const { key, homeDomain } of entry.config.validators) {
      if (key === SELF) continue;
      remember(domains, key, () => new Set()).add(homeDomain);
      remember(listers, key, () => new Set()).add(entry);
    }
  }

  const infer = (entry: ConfigEntry): Identity | undefined => {
    const { seed, isValidator, homeDomain, quorumSet } = entry.config;
    if (seed.kind !== 'hidden' || isValidator === false || !quorumSet) return undefined;
    const leftOut = [...domains.keys()].filter((key) => !listers.get(key)!.has(entry) && !taken.has(key));
    const inDomain = (domain?: string): string[] => leftOut.filter((key) => domains.get(key)!.has(domain));
    // A hand-written set gives its validators no domain.
    const candidates = !homeDomain ? leftOut : inDomain(homeDomain).length > 0 ? inDomain(homeDomain) : inDomain();
    return candidates.length === 1 ? { key: candidates[0], identity: 'inferred' } : undefined;
  };

  const identities = entries.map((entry, i): Identity => stated[i] ?? infer(entry) ?? { identity: 'anonymous' });
  const keys = new Map(entries.map((entry, i) => [entry, identities[i].key]));
  const voting = new Set(entries.filter(({ config }) => mayVote(config)).map((entry) => keys.get(entry)));
  const shared = new Map<string, QuorumSet>();

  return entries.map((entry, i) => {
    const { key, identity } = identities[i];
    const listedByOthers = key !== undefined && [...(listers.get(key) ?? [])].some((other) => keys.get(other) !== key);
    const silent = listedByOthers && !voting.has(key);
    const id = key === undefined || silent ? entry.label : key;
    const config = identity === 'settings' ? refuseSelfListing(entry.config, key!) : entry.config;
    const own = config.quorumSet && renameNodes(config.quorumSet, (node) => (isSelf(config, node, key) ? id : node));
    const definition = own && remember(shared, canonicalForm(own), () => own);
    return { ...entry, config, key, identity, id, silent, definition };
  });
}

// In a file that is damaged, or has an option out of place, NODE_IS_VALIDATOR may only seem to be missing.
function mayVote({ isValidator, quorumSet, problems }: NodeConfig): boolean {
  return (
    isValidator !== false || !quorumSet || problems.some(({ rule }) => rule === 'syntax' || rule === 'invalid-option')
  );
}

/** Whether a node that the config lists is the config's own. */
export function isSelf({ seed }: NodeConfig, listed: string, key?: string): boolean {
  return listed === SELF || listed === key || (seed.kind === 'known' && listed === seed.key);
}

/** The key from the settings, else from the seed. */
export function statedIdentity({ policy, label, source, config }: ConfigEntry): Identity | undefined {
  const set = policy.nodes.find(({ file }) => file === label) ?? policy.nodes.find(({ file }) => file === source.path);
  if (set) return { key: set.key, identity: 'settings' };
  return config.seed.kind === 'known' ? { key: config.seed.key, identity: 'seed' } : undefined;
}

// The file alone cannot show this refusal, since its seed is elsewhere.
function refuseSelfListing(config: NodeConfig, key: string): NodeConfig {
  const listed = config.validators.find((validator) => validator.key === key);
  if (!listed || !config.quorumSet || !listedNodes(config.quorumSet).includes(SELF)) return config;
  const problem = {
    rule: 'invalid-validator',
    message: 'the node is in its quorum set twice: as itself, and by the key that the settings give it',
    help: 'remove this entry, or correct `nodes` in the settings',
    span: listed.span,
    refuses: true,
  } as const;
  return { ...config, starts: false, problems: [...config.problems, problem] };
}
