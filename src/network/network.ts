import type { NodeConfig } from '../config/node-config.js';
import type { Fbas } from '../fbas/fbas.js';
import type { QuorumSet } from '../fbas/quorum-set.js';
import type { Source } from '../files/source.js';
import type { Policy } from '../settings/settings.js';
import type { Snapshot } from '../snapshot/snapshot.js';

/** A config, with what its settings say about it. */
export interface ConfigEntry {
  source: Source;
  label: string;
  config: NodeConfig;
  policy: Policy;
  /** The `networks` entry that claims it. */
  network?: string;
  snapshot?: Snapshot;
}

/** A config, and the node that it is. */
export interface Member extends ConfigEntry {
  /** Its public key, if that is known. */
  key?: string;
  identity: 'settings' | 'seed' | 'inferred' | 'anonymous';
  /** The node that follows this config: its key, else its label. */
  id: string;
  /** Others list its key, but it is no validator. The key is then offline, and the config is a watcher's. */
  silent: boolean;
  /** The quorum set by node id. Members that agree share one object. */
  definition: QuorumSet | null;
}

export interface NetworkNode {
  id: string;
  /** Unique in its network. */
  name: string;
  organization: string;
  country?: string;
  provider?: string;
  source: 'config' | 'snapshot' | 'assumed';
}

export interface Network {
  name: string;
  policy: Policy;
  standalone: boolean;
  /** Those whose quorum set is unknown too. */
  members: Member[];
  /** Present if it applies to this network. */
  snapshot?: Snapshot;
  fbas: Fbas;
  /** By node number. */
  nodes: NetworkNode[];
  /** The nodes that follow a config here. */
  own: number[];
  /** The ids that each name, key, file or organization stands for, in scope or not. */
  aliases: Map<string, Set<string>>;
  assumptions: string[];
}

export function nodeOf(network: Network, id: string): number | undefined {
  return network.fbas.numbers.get(id);
}

export function nameOf(network: Network, id: string): string {
  const node = nodeOf(network, id);
  return node === undefined ? shortKey(id) : network.nodes[node].name;
}

export function shortKey(id: string): string {
  return /^G[A-Z2-7]{55}$/.test(id) ? `${id.slice(0, 5)}…${id.slice(-4)}` : id;
}
