import type { NodeConfig } from '../config/node-config.js';
import type { QuorumSet } from '../fbas/quorum-set.js';
import type { Policy, Settings } from './settings.js';
import type { Source } from './source.js';

/** One config in a file. A YAML file can hold several. */
export interface LoadedConfig {
  source: Source;
  /** Unique, and unchanged when lines move: the path, then `#` and a YAML key path if the file holds several. */
  label: string;
  config: NodeConfig;
}

export interface SnapshotNode {
  id: string;
  name?: string;
  homeDomain?: string;
  organizationId?: string;
  country?: string;
  provider?: string;
  /** Absent where the snapshot does not say. */
  validating?: boolean;
  /** Null where it is unknown. */
  quorumSet: QuorumSet | null;
}

export interface Snapshot {
  source: Source;
  /** When it was taken, else its newest `dateUpdated`, as an ISO date. */
  date?: string;
  nodes: Map<string, SnapshotNode>;
}

export interface ProjectFile {
  source: Source;
  configs: LoadedConfig[];
  policy: Policy;
  /** The `networks` entry that claims it. */
  network?: string;
  snapshot?: Snapshot;
}

interface SkippedFile {
  file: string;
  reason: string;
  /** It holds a config, and would be checked if it were named. */
  leftOut?: boolean;
  /** The settings leave it out. */
  excluded?: boolean;
  isSettings?: boolean;
}

/** All that one run reads, from the work tree or from a git revision. */
export interface Project {
  settings: Settings;
  /** Sorted by path. */
  files: ProjectFile[];
  /** Snapshots named as PATH, for the commands that take one alone. */
  snapshots: Snapshot[];
  /** Files that resemble a config, or that were named or matched, and were passed over. */
  skipped: SkippedFile[];
  /** The paths that were named may leave out configs that the settings are for. */
  isPartial: boolean;
}
