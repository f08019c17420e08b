import type { Source } from '../files/source.js';
import type { Skipped } from './form.js';
import { describeQuoting, isJsonManifest, onlyQuotes } from './recognize.js';

/** Documents and programs, which no later form may take for a config. */
export function quoting({ path, text }: Source): Skipped | undefined {
  return onlyQuotes(path) && !isJsonManifest(path, text) ? describeQuoting(path, text) : undefined;
}
