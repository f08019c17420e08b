import type { Place } from './input-error.js';

export const SETTINGS_FILE = '.stellar-quorum-lint.yml';

export interface Placed<T> {
  value: T;
  at: Place;
}

export type Level = 'error' | 'warning' | 'note' | 'off';
export type FailureMode = 'byzantine' | 'crash';
export type Unit = 'nodes' | 'organizations' | 'countries' | 'providers';

export interface FailureSetSettings {
  name: string;
  at: Place;
  mode: FailureMode;
  /** Exactly one of `fail` and `any` is present. */
  fail?: Placed<string>[];
  any?: { count: number; of: Unit };
  intact: 'own' | 'all' | Placed<string>[];
}

export interface ProbabilitySettings {
  at: Place;
  /** `independent` also covers whole-organization failures. */
  model: 'independent' | 'at-most-one';
  nodeFailure: number;
  organizationFailure: number;
  /** `nodes: { NAME: Q }` */
  nodes: { name: Placed<string>; failure: number }[];
  /** `organizations: { NAME: R }` or `{ NAME: { node-failure: Q, organization-failure: R } }` */
  organizations: { name: Placed<string>; nodeFailure?: number; organizationFailure?: number }[];
  minimum?: Placed<number>;
}

export interface IgnoreSettings {
  rule: string;
  /** A glob; absent for every file. */
  file?: string;
  reason?: string;
  at: Place;
}

/** What holds for one network: the top-level keys, with those of its `networks` entry laid over them. */
export interface Policy {
  files?: Placed<string>[];
  exclude: Placed<string>[];
  /** `27`, `22.1` or `22.1.0` */
  coreVersion?: Placed<string>;
  variables: Map<string, string>;
  /** `file` is a path, or a config's label where a file holds several. */
  nodes: { file: string; key: string; at: Place }[];
  snapshot?: Placed<string>;
  unknownPeers?: Placed<'mirror' | 'offline'>;
  inactivePeers?: Placed<'down' | 'up'>;
  resilience: Record<FailureMode, Partial<Record<'nodes' | 'organizations', Placed<number>>>>;
  failureSets: FailureSetSettings[];
  probability?: ProbabilitySettings;
  rules: Map<string, Placed<Level>>;
  ignore: IgnoreSettings[];
}

export interface NetworkSettings {
  name: string;
  files: Placed<string>[];
  policy: Policy;
  at: Place;
}

export interface Settings {
  /** Absent when there is no settings file. */
  path?: string;
  policy: Policy;
  networks: NetworkSettings[];
}
