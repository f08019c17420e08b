import type { Source } from '../files/source.js';
import type { ConfigText, Contents, FormOptions, Unreadable } from './form.js';
import { MappedText } from './mapped-text.js';
import { hasConfigName, isJsonManifest, startsLikeToml, whyNotConfig } from './recognize.js';
import { type Embedded, findEmbedded } from './yaml/embedded.js';

/** Configs that are strings in YAML, as in a ConfigMap. */
export async function yaml({ path, text }: Source, { named }: FormOptions): Promise<Contents | undefined> {
  if (hasConfigName(path) || startsLikeToml(text)) return undefined;
  const found = await findEmbedded(text);
  if (Array.isArray(found)) return found.map(textOf);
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
