import type { Source } from '../files/source.js';
import { environmentFile } from './environment-file.js';
import type { Form, FormOptions, LoadedConfig, Skipped } from './form.js';
import { helmDefines } from './helm-defines.js';
import { plain } from './plain.js';
import { quoting } from './quoting.js';
import { readTexts } from './read-texts.js';
import { script } from './script.js';
import { yaml } from './yaml.js';

/** The first form that takes a file reads it. A file that none takes is a plain config, or none. */
const FORMS: Form[] = [environmentFile, script, quoting, yaml, helmDefines];

/** The configs in a file, recognized by content. `placeIn` tells where each of their spans is written. */
export async function readConfigFile(
  source: Source,
  options: FormOptions,
): Promise<{ configs: LoadedConfig[] } | Skipped> {
  let contents;
  for (const form of FORMS) contents ??= await form(source, options);
  contents ??= plain(source, options);
  return Array.isArray(contents) ? { configs: readTexts(source, contents, options) } : contents;
}
