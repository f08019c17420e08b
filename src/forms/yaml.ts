import type { Source } from '../files/source.js';
import { findInData } from './data/find.js';
import type { ConfigText, Contents, FormOptions, Unreadable } from './form.js';
import { MappedText } from './mapped-text.js';
import { hasConfigName, isJsonManifest, startsLikeToml, whyNotConfig } from './recognize.js';
import { writtenConfigs } from './script.js';
import { type Embedded, findEmbedded } from './yaml/embedded.js';

/** Configs in YAML: as strings, as in a ConfigMap, or as Helm values, as a container's variables, or in a script. */
export async function yaml({ path, text }: Source, { named, variables }: FormOptions): Promise<Contents | undefined> {
  if (hasConfigName(path) || startsLikeToml(text)) return undefined;
  const found = await findEmbedded(text);
  const strings = Array.isArray(found) ? found.map(textOf) : [];
  // What is wrong with the YAML itself is told once.
  const data = (await findInData(text, variables)).filter((config) => strings.length === 0 || 'mapped' in config);
  const written = strings.length === 0 && text.includes('<<') ? writtenConfigs(text) : [];
  if (strings.length + data.length + written.length > 0) return [...strings, ...data, ...written];
  if (Array.isArray(found)) return [];
  if (isJsonManifest(path, text) || /\.ya?ml\b/i.test(path.slice(path.lastIndexOf('/') + 1))) return found;
  // A pipe has no name to tell YAML by.
  return path === '<stdin>' && found.resembles && whyNotConfig(text, path, named) ? found : undefined;
}

function textOf({ text, span, isVerbatim, keys, documentName, flaw }: Embedded): ConfigText | Unreadable {
  const name = [documentName, keys.join('.')].filter(Boolean).join('/');
  if (flaw) return { name, flaw };
  const mapped = isVerbatim ? new MappedText().copy(text, span.start) : new MappedText().replace(text, span);
  return { name, mapped, mayBeFragment: !hasConfigName(keys.at(-1) ?? '') };
}
