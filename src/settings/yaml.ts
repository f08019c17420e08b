import type * as Yaml from 'yaml';
import { InputError, type Place } from '../files/input-error.js';
import { LIMITS } from '../files/limits.js';
import type { Source } from '../files/source.js';

export interface YamlEntry {
  key: string;
  at: Place;
  value: YamlValue;
}

/** A YAML value with its aliases resolved. `text` is a scalar as written, so that 22.10 is not 22.1. */
export type YamlValue = { at: Place; size: number } & (
  | { kind: 'empty' }
  | { kind: 'scalar'; value: unknown; text: string }
  | { kind: 'list'; items: YamlValue[] }
  | { kind: 'map'; entries: YamlEntry[] }
);

const QUOTE_IT = 'put text that starts with `*`, `!`, `&`, `@` or `%` in quotes';
const INDENT_OR_QUOTE = 'check the indentation, and put text that holds `: ` in quotes';

// The library's own messages quote the file, which can hold a secret.
const CAUSES: Partial<Record<Yaml.ErrorCode, string>> = {
  TAB_AS_INDENT: 'indent with spaces, not tabs',
  BAD_INDENT: 'check the indentation, and that each bracket is closed',
  BAD_DQ_ESCAPE: 'a backslash in double quotes starts an escape; write paths with `/`',
  MISSING_CHAR: 'a quote, bracket, comma, colon or space is missing',
  BLOCK_AS_IMPLICIT_KEY: INDENT_OR_QUOTE,
  MULTILINE_IMPLICIT_KEY: INDENT_OR_QUOTE,
  BAD_ALIAS: QUOTE_IT,
  BAD_SCALAR_START: QUOTE_IT,
  TAG_RESOLVE_FAILED: QUOTE_IT,
};

export async function parseSettingsYaml(source: Source): Promise<YamlValue> {
  // Loaded late: most runs have no settings file, and the library slows start-up.
  const yaml = await import('yaml');
  const at = (start: number, end = start): Place => ({ source, span: { start, end } });
  const conflict = source.text.search(/^<{7} /m);
  if (conflict >= 0) throw new InputError('a merge conflict is left in the settings; resolve it', at(conflict));

  if (source.text.startsWith('```')) throw new InputError('remove the Markdown fence around the settings', at(0));

  // Text copied from a web page has no-break spaces. Both replacements keep every offset.
  const text = source.text.replace(/\r(?!\n)/g, '\n').replaceAll('\u00a0', ' ');
  const parser = new yaml.Parser();
  const tokens: Yaml.CST.Token[] = [];
  for (const lexeme of new yaml.Lexer().lex(text)) {
    tokens.push(...parser.next(lexeme));
    if (parser.stack.length > LIMITS.settingsDepth) {
      throw new InputError(`the settings are nested more than ${LIMITS.settingsDepth} levels deep`, at(parser.offset));
    }
    // Each stray token would cost an error object of its own.
    if (tokens.at(-1)?.type === 'error') break;
  }
  tokens.push(...parser.end());

  // The library's check for duplicate keys takes quadratic time, so that is done below.
  const composer = new yaml.Composer({ version: '1.2', schema: 'core', uniqueKeys: false, merge: false });
  const documents = [...composer.compose(tokens, true, text.length)];
  const [problem] = documents.flatMap(({ errors, warnings }) => [...errors, ...warnings]);
  if (problem) {
    const cause = CAUSES[problem.code] ?? 'check the quotes, brackets and indentation here';
    throw new InputError(`not valid YAML: ${cause}`, at(Math.min(problem.pos[0], text.length)));
  }

  const converter = new Converter(yaml, source);
  const values = documents.map(({ contents }) => converter.convert(contents, at(0)));
  const [first, second] = values.filter(({ kind }) => kind !== 'empty');
  if (second) throw new InputError('the settings must be one YAML document; remove the `---` above', second.at);
  return first ?? values[0];
}

class Converter {
  private readonly anchors = new Map<string, YamlValue>();

  constructor(
    private readonly yaml: typeof Yaml,
    private readonly source: Source,
  ) {}

  convert(node: Yaml.ParsedNode | null, fallback: Place): YamlValue {
    if (!node) return { kind: 'empty', at: fallback, size: 1 };
    const at = { source: this.source, span: { start: node.range[0], end: node.range[1] } };
    if (this.yaml.isAlias(node)) {
      const target = this.anchors.get(node.source);
      if (!target) throw new InputError(`this alias has no anchor above it; ${QUOTE_IT}`, at);
      return { ...target, at };
    }
    const value = this.convertPlain(node, at);
    if (value.size > LIMITS.settingsValues) {
      throw new InputError(`with aliases expanded, the settings hold more than ${LIMITS.settingsValues} values`, at);
    }
    if (node.anchor) this.anchors.set(node.anchor, value);
    return value;
  }

  private convertPlain(node: Exclude<Yaml.ParsedNode, Yaml.Alias.Parsed>, at: Place): YamlValue {
    const total = (values: YamlValue[]): number => values.reduce((sum, { size }) => sum + size, 1);
    if (node.tag && !/^tag:yaml.org,2002:(str|int|float|bool|null|map|seq)$/.test(node.tag)) {
      throw new InputError(`YAML tags are not supported; ${QUOTE_IT}`, at);
    }
    if (this.yaml.isScalar(node)) {
      if (node.value === null) return { kind: 'empty', at, size: 1 };
      return { kind: 'scalar', value: node.value, text: node.source, at, size: 1 };
    }
    if (this.yaml.isSeq(node)) {
      const items = node.items.map((item) => this.convert(item, at));
      return { kind: 'list', items, at, size: total(items) };
    }
    const seen = new Set<string>();
    const entries = node.items.map((pair): YamlEntry => {
      const key = this.convert(pair.key, at);
      if (key.kind !== 'scalar') {
        throw new InputError('a key must be plain text; put a value that starts with `{` or `[` in quotes', key.at);
      }
      if (seen.has(key.text)) throw new InputError('this key is set twice; merge the two, or remove one', key.at);
      seen.add(key.text);
      return { key: key.text, at: key.at, value: this.convert(pair.value, key.at) };
    });
    return { kind: 'map', entries, at, size: total(entries.map(({ value }) => value)) };
  }
}
