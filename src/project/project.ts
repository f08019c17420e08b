import type { StellarToml } from '../config/stellar-toml.js';
import type { Source } from '../files/source.js';
import type { LoadedConfig } from '../forms/form.js';
import type { Policy, Settings } from '../settings/settings.js';
import type { Snapshot } from '../snapshot/snapshot.js';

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
  /** Those that publish validators. */
  stellarTomls: (StellarToml & { source: Source })[];
  /** Files that resemble a config, or that were named or matched, and were passed over. */
  skipped: SkippedFile[];
  /** The paths that were named may leave out configs that the settings are for. */
  isPartial: boolean;
}
