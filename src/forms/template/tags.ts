import type { Span } from '../../support/span.js';

/** A value that `variables` can give. */
export interface Variable {
  /** The names that it answers to, the usual one first. */
  names: string[];
  /** The template puts it in quotes. */
  quoted?: boolean;
  negated?: boolean;
  /** An environment variable, for which even "false" counts as set. */
  isText?: boolean;
}

type Meaning =
  /** `value` is a placeholder, `if` and `else` take a condition; without a variable, only rendering can tell. */
  | { kind: 'value' | 'if' | 'else-if'; variable?: Variable }
  /** `wrapper` opens a block that is written out once; `silent` writes nothing. */
  | { kind: 'else' | 'end' | 'wrapper' | 'silent' };

export type Tag = Span & Meaning;

const CLOSERS: Record<string, string> = { '{{': '}}', '{%': '%}', '{#': '#}', '<%': '%>', '%{': '}' };
const WORD_PLACEHOLDERS = [
  String.raw`\$\{(?<braced>[A-Za-z_][\w.]{0,99})(?:[:?=-][^{}\n]{0,200})?\}`,
  String.raw`\$\((?<bracketed>[A-Za-z_]\w{0,99})\)`,
  // Expressions of Terraform and of the shell, which no variable can fill.
  String.raw`\$\{[A-Za-z_][^{}\n]{0,200}\}|\$\((?:\([^()\n]{1,200}\)|[a-z][^()\n]{0,200})\)`,
  String.raw`__(?<underscored>[A-Z][A-Z0-9_]{0,99}?|(?<=\W__)[a-z]\w{0,99}?(?=__(?!\w)))__`,
  String.raw`%%?(?<percent>[A-Z][A-Z0-9_]{2,99})%%?`,
  String.raw`%\((?<python>[A-Za-z_]\w{0,99})\)[sd]`,
  String.raw`\{(?<==[ \t]{0,8}"?\{)(?<format>[A-Za-z_][\w.]{0,99})\}`,
  String.raw`#\{(?<=(?:"|=[ \t]{0,8})#\{)(?<hashed>[A-Za-z_][\w.]{0,99})\}#?`,
  // Argo CD's Vault plugin.
  String.raw`<path:[\w/.#-]{1,200}>`,
  String.raw`@(?<marked>[A-Z][A-Z0-9_]{1,99})@`,
  String.raw`<(?<angled>[A-Za-z][\w -]{1,60})>`,
  String.raw`\b(?<worded>(?:REPLACE_|CHANGE_?ME|YOUR_)[A-Z0-9_]{0,99})`,
  // In a list, $NAME is stellar-core's alias. As a whole value it can only be the shell's.
  String.raw`\$(?<==[ \t]{0,8}"?\$)(?!FILE:)(?<shell>[A-Z][A-Z0-9_]{1,99})\b`,
  // Nor is an alias ever a bare value or a seed. In lower case, one in a list has only lost its quotes.
  String.raw`\$(?<=(?:=[ \t]{0,8}|NODE_SEED ?= ?"(?=\$\w{0,50}(?:seed|secret)))\$)(?<bare>[A-Za-z_]\w{0,99})`,
  String.raw`\$(?<=(?:^|\n|= ?\[)[ \t]{0,40}\$)(?<alone>[A-Z][A-Z0-9_]{1,99})(?=,?[ \t]{0,40}(?:[\r\n\]]|$))`,
];
const OPENER = String.raw`(?<opener>(?:\$(?<==[ \t]{0,8}"?\$))?\{\{|\{%|\{#|<%|%\{(?=~? ?(?:if|else|end|for)))`;
const TAG_START = [OPENER, ...WORD_PLACEHOLDERS].join('|');
const MAY_HOLD_TAG = /[$@<%]|\{[{#A-Za-z_]|__|REPLACE_|CHANGE|YOUR_/;

/** The placeholders and control tags in a text, in order. */
export function* findTags(text: string): Generator<Tag> {
  if (!MAY_HOLD_TAG.test(text)) return;
  const starts = new RegExp(TAG_START, 'g');
  const find = forwardSearch(text);
  const hasLongStrings = text.includes('"""') || text.includes("'''");
  for (let match = starts.exec(text); match; match = starts.exec(text)) {
    const start = match.index;
    const { opener, ...words } = match.groups ?? {};
    if (!opener) {
      const name = Object.values(words).find((word) => word !== undefined);
      const variable = name ? { names: [name, name.replace(/^REPLACE_WITH_/, ''), match[0]] } : undefined;
      yield { start, end: starts.lastIndex, kind: 'value', variable };
      continue;
    }
    const delimiter = opener.slice(-2);
    const close = find(CLOSERS[delimiter], starts.lastIndex);
    if (close === Infinity) continue;
    // In a plain config, such marks in comments or strings must not hide the lines between them.
    const isOneLine = close < find('\n', start);
    if (!isOneLine && (hasLongStrings || mayBeInCommentOrString(text, start))) continue;
    const body = text.slice(starts.lastIndex, close);
    starts.lastIndex = close + CLOSERS[delimiter].length;
    yield { start, end: starts.lastIndex, ...interpret(delimiter, body) };
  }
}

/** `indexOf` for positions that only grow, which never searches the same text twice. */
function forwardSearch(text: string): (sought: string, from: number) => number {
  const found = new Map<string, number>();
  return (sought, from) => {
    if ((found.get(sought) ?? -1) < from) {
      const index = text.indexOf(sought, from);
      found.set(sought, index < 0 ? Infinity : index);
    }
    return found.get(sought) ?? Infinity;
  };
}

function mayBeInCommentOrString(text: string, offset: number): boolean {
  const before = text.slice(Math.max(0, offset - 200), offset);
  const line = before.slice(before.lastIndexOf('\n') + 1);
  return line.length === 200 || /["'#]/.test(line);
}

function interpret(delimiter: string, raw: string): Meaning {
  const body = raw.replace(/^[-+~]|[-+~]$/g, '').trim();
  if (delimiter === '{#' || body.startsWith('/*') || body.startsWith('#')) return { kind: 'silent' };
  // Ansible's filter, as in `{{ ansible_managed | comment }}`, writes nothing but comment lines.
  if (delimiter === '{{' && /\| ?comment$/.test(body)) return { kind: 'silent' };
  if (delimiter === '<%' && body.startsWith('=')) return { kind: 'value', variable: variableOf(body.slice(1)) };
  const [, keyword = '', rest = ''] = /^(else if\b|else with\b|[a-z]+\b(?![.\w]))?(.*)$/s.exec(body) ?? [];

  if (keyword === 'if') return { kind: 'if', variable: conditionOf(rest) };
  if (['else if', 'else with', 'elif', 'elsif'].includes(keyword))
    return { kind: 'else-if', variable: conditionOf(rest) };
  if (keyword === 'else') return { kind: 'else' };
  if (delimiter === '{{') {
    if (keyword === 'end') return { kind: 'end' };
    if (keyword === 'range' || keyword === 'with') return { kind: 'if' };
    if (keyword === 'define' || keyword === 'block') return { kind: 'wrapper' };
    return /^\$\w+ *:?=/.test(body) ? { kind: 'silent' } : { kind: 'value', variable: variableOf(body) };
  }
  if (keyword.startsWith('end')) return { kind: 'end' };
  if (['block', 'raw', 'with', 'autoescape'].includes(keyword)) return { kind: 'wrapper' };
  if (['import', 'from', 'do'].includes(keyword) || (keyword === 'set' && rest.includes('=')))
    return { kind: 'silent' };
  if (keyword === 'include' || keyword === 'extends') return { kind: 'value' };
  const opensRubyBlock = keyword === 'unless' || /\bdo\b|\{/.test(body);
  return delimiter === '<%' && !opensRubyBlock ? { kind: 'silent' } : { kind: 'if' };
}

function conditionOf(expression: string): Variable | undefined {
  const negated = /^\s*not\b/.test(expression);
  const variable = variableOf(expression.replace(/^\s*not\b/, ''));
  return variable && { ...variable, negated };
}

/** The variable that an expression reads, if that is all it does. */
function variableOf(expression: string): Variable | undefined {
  if (expression.length > 300) return undefined;
  const [subject, ...filters] = expression.split('|').map((part) => part.trim());
  if (!filters.every((filter) => /^(?:quote|default|required|mandatory|int|string|toString|trim)\b/.test(filter))) {
    return undefined;
  }
  const quoted = filters.includes('quote');
  const environment = /^\(?(?:(?:getenv|env) +"(\w+)"|lookup\(['"]env['"], *['"](\w+)['"]\))\)?$/.exec(subject);
  if (environment) return { names: [environment[1] ?? environment[2]], quoted, isText: true };
  const path = /^(?:\$?\.|@)?([A-Za-z_][\w.]*)$/.exec(subject)?.[1];
  if (!path) return undefined;
  return { names: [path.replace(/^(?:Values|Env)\./, ''), path, subject], quoted, isText: path.startsWith('Env.') };
}
