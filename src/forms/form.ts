import type { Host, NodeConfig } from '../config/node-config.js';
import type { Template } from '../config/template.js';
import type { Place } from '../files/input-error.js';
import type { Source } from '../files/source.js';
import type { MappedText, Origin } from './mapped-text.js';

/**
 * One way to keep configs in a file. It gives their texts, or says why the file has none to read. Undefined leaves the
 * file to the next form.
 */
export type Form = (source: Source, options: FormOptions) => Contents | undefined | Promise<Contents | undefined>;

export type Contents = (ConfigText | Unreadable)[] | Skipped;

export interface FormOptions {
  variables: Map<string, string>;
  coreVersion?: string;
  host?: Host;
  /** The user named this very file. */
  named: boolean;
}

export interface ConfigText {
  /** Tells it from the file's other configs, and stays the same when lines move. */
  name?: string;
  /** The TOML that the node would get, with the origin of each part. */
  mapped: MappedText;
  /** What is still open, where the form has rendered the text. Else the text is searched for placeholders. */
  template?: Template;
  /** Its options may be set elsewhere. */
  mayBeFragment?: boolean;
  /** It is the whole file, which so reaches stellar-core in the encoding that it is saved in. */
  isBare?: boolean;
}

/** A config that is there, but whose text cannot be had. */
export interface Unreadable {
  name?: string;
  flaw: { span: Origin; message: string; help: string };
}

export interface Skipped {
  skipped: string;
  /** It looks enough like a config that its owner may wonder why it was not checked. */
  resembles: boolean;
}

/** One config in a file, which can hold several. */
export interface LoadedConfig {
  source: Source;
  /** Unique: the path, then `#` and the config's name if the file holds several. */
  label: string;
  config: NodeConfig;
}

/** Where a span of this config is written: in its own file, or in one that a value came from. */
export function placeIn(loaded: Pick<LoadedConfig, 'source'>, span: Origin): Place {
  return { source: span.source ?? loaded.source, span };
}
