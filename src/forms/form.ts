import type { NodeConfig } from '../config/node-config.js';
import type { Source } from '../files/source.js';

/** One config in a file. A YAML file can hold several. */
export interface LoadedConfig {
  source: Source;
  /** Unique, and unchanged when lines move: the path, then `#` and a YAML key path if the file holds several. */
  label: string;
  config: NodeConfig;
}
