import { isCaptive, type NodeConfig } from '../config/node-config.js';
import { encodingProblem, readConfig, type ReadOptions, unreadableConfig } from '../config/read-config.js';
import type { Source } from '../files/source.js';
import type { ConfigText, FormOptions, LoadedConfig, Unreadable } from './form.js';
import { relocate } from './mapped-text.js';
import { MAX_TAGS, renderTemplate } from './template/render.js';

const MAX_CONFIGS_PER_FILE = 1000;

/** What all forms share: each text is labelled, filled in and read, and its positions are led back to the file. */
export function readTexts(source: Source, texts: (ConfigText | Unreadable)[], options: FormOptions): LoadedConfig[] {
  if (texts.length > MAX_CONFIGS_PER_FILE) {
    const message = `the file holds more than ${MAX_CONFIGS_PER_FILE} configs, so none was read`;
    return [{ source, label: source.path, config: unreadableConfig({ start: 0, end: 1 }, message, 'split the file') }];
  }
  const uses = new Map<string, number>();
  return texts.map((text) => {
    const { name = '' } = text;
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    const label = texts.length === 1 ? source.path : `${source.path}#${name}${use > 1 ? `[${use}]` : ''}`;
    return { source, label, config: readText(source, text, options) };
  });
}

function readText(
  source: Source,
  text: ConfigText | Unreadable,
  { variables, coreVersion, host }: FormOptions,
): NodeConfig {
  if ('flaw' in text) return unreadableConfig(text.flaw.span, text.flaw.message, text.flaw.help);
  const { mapped, template, mayBeFragment, isBare } = text;
  const path = text.name ? `${source.path}/${text.name}` : source.path;
  const options = { coreVersion, host, path, template, mayBeFragment };
  const config = template ? readConfig(mapped.text, options) : fillAndRead(mapped.text, variables, options);
  return isBare ? withEncoding(config, source) : relocate(config, mapped);
}

function fillAndRead(text: string, variables: FormOptions['variables'], options: ReadOptions): NodeConfig {
  const rendered = renderTemplate(text, variables);
  if (!rendered) {
    const message = `the config has more than ${MAX_TAGS} placeholders and template tags, so it was not read`;
    return unreadableConfig({ start: 0, end: 1 }, message, 'render it, and pipe that in');
  }
  const { mapped, template } = rendered;
  const config = readConfig(mapped.text, { ...options, template });
  return mapped.text === text ? config : relocate(config, mapped);
}

function withEncoding(config: NodeConfig, { encoding, byteOrderMark }: Source): NodeConfig {
  const isUtf16 = encoding.startsWith('utf16');
  // The hosts' parser passes over a byte-order mark.
  if (!isUtf16 && (!byteOrderMark || isCaptive(config.runner))) return config;
  const problem = encodingProblem(isUtf16 ? 'UTF-16' : 'a byte-order mark');
  return { ...config, starts: false, problems: [problem, ...config.problems] };
}
