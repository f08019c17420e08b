import type { NodeConfig } from '../config/node-config.js';
import { encodingProblem, readConfig, unreadableConfig } from '../config/read-config.js';
import type { Source } from '../files/source.js';
import type { LoadedConfig } from './form.js';
import { MappedText, relocate } from './mapped-text.js';
import {
  describeQuoting,
  hasConfigName,
  isJsonManifest,
  onlyQuotes,
  startsLikeToml,
  whyNotConfig,
  type Skipped,
} from './recognize.js';
import { MAX_TAGS, renderTemplate } from './template/render.js';
import { findEmbedded, type Embedded } from './yaml/embedded.js';

const MAX_CONFIGS_PER_FILE = 1000;

export interface ConfigFileOptions {
  variables: Map<string, string>;
  coreVersion?: string;
  /** The user named this very file. */
  named: boolean;
}

/** The configs in a file, recognized by content, with every position counted in `source.text`. */
export async function readConfigFile(
  source: Source,
  options: ConfigFileOptions,
): Promise<{ configs: LoadedConfig[] } | Skipped> {
  const { path, text } = source;
  const isManifest = isJsonManifest(path, text);
  if (onlyQuotes(path) && !isManifest) return describeQuoting(path, text);

  const embedded = hasConfigName(path) || startsLikeToml(text) ? undefined : await findEmbedded(text);
  if (Array.isArray(embedded)) return { configs: readAllEmbedded(source, embedded, options) };
  if (embedded && (isManifest || /\.ya?ml\b/i.test(path.slice(path.lastIndexOf('/') + 1)))) return embedded;

  const reason = whyNotConfig(text, path, options.named);
  if (reason) return embedded?.resembles && path === '<stdin>' ? embedded : reason;
  return { configs: [{ source, label: path, config: withEncoding(readText(text, 0, options, false), source) }] };
}

function readText(text: string, offset: number, options: ConfigFileOptions, mayBeFragment: boolean): NodeConfig {
  const rendered = renderTemplate(text, offset, options.variables);
  if (!rendered) {
    const message = `the config has more than ${MAX_TAGS} placeholders and template tags, so it was not read`;
    return unreadableConfig({ start: offset, end: offset + 1 }, message, 'render it, and pipe that in');
  }
  const { mapped, template } = rendered;
  const config = readConfig(mapped.text, { coreVersion: options.coreVersion, template, mayBeFragment });
  return offset === 0 && mapped.text === text ? config : relocate(config, mapped);
}

/** Only a bare config reaches stellar-core in the encoding that it is saved in. */
function withEncoding(config: NodeConfig, { encoding, byteOrderMark }: Source): NodeConfig {
  const isUtf16 = encoding.startsWith('utf16');
  if (!isUtf16 && !byteOrderMark) return config;
  const problem = encodingProblem(isUtf16 ? 'UTF-16' : 'a byte-order mark');
  return { ...config, starts: false, problems: [problem, ...config.problems] };
}

function readAllEmbedded(source: Source, all: Embedded[], options: ConfigFileOptions): LoadedConfig[] {
  if (all.length > MAX_CONFIGS_PER_FILE) {
    const message = `the file holds more than ${MAX_CONFIGS_PER_FILE} configs, so none was read`;
    return [{ source, label: source.path, config: unreadableConfig({ start: 0, end: 1 }, message, 'split the file') }];
  }
  const uses = new Map<string, number>();
  return all.map((embedded) => {
    const keyPath = [embedded.documentName, embedded.keys.join('.')].filter(Boolean).join('/');
    const use = (uses.get(keyPath) ?? 0) + 1;
    uses.set(keyPath, use);
    const label = all.length === 1 ? source.path : `${source.path}#${keyPath}${use > 1 ? `[${use}]` : ''}`;
    return { source, label, config: readEmbedded(embedded, options) };
  });
}

function readEmbedded({ text, span, isVerbatim, keys, flaw }: Embedded, options: ConfigFileOptions): NodeConfig {
  if (flaw) return unreadableConfig(flaw.span, flaw.message, flaw.help);
  const mayBeFragment = !hasConfigName(keys.at(-1) ?? '');
  if (isVerbatim) return readText(text, span.start, options, mayBeFragment);
  const scalar = new MappedText();
  scalar.replace(text, span);
  return relocate(readText(text, 0, options, mayBeFragment), scalar);
}
