import type { CheckResult, NetworkReport, Verdict } from '../result.js';
import { shorten, withoutWorkflowCommands } from '../support/printable.js';
import { redact } from '../support/redact.js';
import { failureSetsTable, figuresTable } from './markdown/figures.js';
import { findingsSection, type FindingsDetail, type Link } from './markdown/findings.js';
import { mermaidDiagram } from './markdown/mermaid.js';
import { bullets, escapeText, folded, paragraphs } from './markdown/text.js';
import { assumptionsOf, findingsSummary, gateRemarks, openFindings, troubledFirst } from './verdict.js';
import { capped, plural, shortRef } from './wording.js';

export interface MarkdownOptions {
  /** In UTF-8 bytes, which are never fewer than the characters. The default is what a comment holds. */
  limit?: number;
  link?: Link;
  /** Tells this check from others on the same pull request. */
  title?: string;
}

interface Detail extends FindingsDetail {
  /** The length of each list of changes, assumptions, notes or failure sets. */
  items: number;
  networks: number;
  diagrams: number;
}

export const COMMENT_LIMIT = 65_536;

// Tried in turn until one fits.
const DETAILS: Detail[] = [
  { inFull: 50, inBrief: 1000, folded: 1000, items: 30, networks: 20, diagrams: 3 },
  { inFull: 10, inBrief: 100, folded: 30, items: 15, networks: 5, diagrams: 1 },
  { inFull: 5, inBrief: 30, folded: 5, items: 10, networks: 3, diagrams: 1 },
  { inFull: 3, inBrief: 10, folded: 0, items: 5, networks: 2, diagrams: 0 },
  { inFull: 1, inBrief: 3, folded: 0, items: 3, networks: 1, diagrams: 0 },
  { inFull: 0, inBrief: 1, folded: 0, items: 1, networks: 0, diagrams: 0 },
];
const SHORTENED = '_Shortened to fit. `stellar-quorum-lint check --format json` reports everything._';
const HEADLINES: Record<Verdict, [mark: string, words: string]> = {
  pass: ['✅', 'passed'],
  fail: ['❌', 'failed'],
  inconclusive: ['⚠️', 'is inconclusive'],
};

/** The verdict is kept even if it alone is over the limit. */
export function renderMarkdown(result: CheckResult, options: MarkdownOptions = {}): string {
  const finish = (blocks: (string | false)[]): string => redact(withoutWorkflowCommands(`${paragraphs(blocks)}\n`));
  const fits = (text: string): boolean => Buffer.byteLength(text) <= (options.limit ?? COMMENT_LIMIT);
  for (const detail of DETAILS) {
    const text = finish([
      headline(result, options.title),
      verdictSection(result, detail),
      ...sections(result, detail, options.link),
      detail !== DETAILS[0] && SHORTENED,
    ]);
    if (fits(text)) return text;
  }
  const assumed = assumptionsOf(result).length;
  const bare = heading(...HEADLINES[result.verdict]) + (assumed > 0 ? `, on ${plural(assumed, 'assumption')}` : '');
  const explained = finish([bare, SHORTENED]);
  return fits(explained) ? explained : finish([bare]);
}

/** For a run that stopped before it had a verdict. */
export function renderMarkdownError(message: string, title?: string): string {
  const lines = message.split('\n').filter((line) => line.trim());
  const shown = capped(lines, 10, (count) => `and ${plural(count, 'more line')}`);
  const blocks = [heading('❌', 'could not run', title), bullets(shown.map(escapeText)), 'Nothing was checked.'];
  return redact(withoutWorkflowCommands(`${paragraphs(blocks)}\n`));
}

function heading(mark: string, words: string, title?: string): string {
  return `### ${mark} Quorum check ${title ? `(${escapeText(shorten(title, 60))}) ` : ''}${words}`;
}

function headline(result: CheckResult, title?: string): string {
  const candidates = openFindings(result).filter(({ status }) => !result.onlyNew || status !== 'existing');
  const errors = candidates.filter(({ severity }) => severity === 'error');
  // A split is the gravest news, whatever else comes with it.
  const cause = errors.find(({ rule }) => rule === 'quorum-intersection') ?? errors.at(0) ?? candidates.at(0);
  const reason = result.verdict === 'fail' && cause ? `: ${escapeText(shorten(cause.message, 120))}` : '';
  return heading(...HEADLINES[result.verdict], title) + reason;
}

function verdictSection(result: CheckResult, { items }: Detail): string {
  const summary = [findingsSummary(result), ...gateRemarks(result)].join('; ');
  const base = result.comparison ? ` Compared with ${escapeText(shortRef(result.comparison.ref))}.` : '';
  const refused = result.configs.filter(({ starts }) => starts === false).length;
  const start = refused > 0 ? ` stellar-core would not start with ${plural(refused, 'config')}.` : '';
  const caveats = [
    ...someOf(result.undecided, items).map((text) => `> **Undecided:** ${text}`),
    ...someOf(assumptionsOf(result), items).map((text) => `> **Assumed:** ${text}`),
  ];
  return paragraphs([`${summary[0].toUpperCase()}${summary.slice(1)}.${start}${base}`, caveats.join('\n>\n')]);
}

function someOf(texts: string[], most: number): string[] {
  return capped(texts, most, (count) => `and ${count} more`).map(escapeText);
}

function sections(result: CheckResult, detail: Detail, link?: Link): string[] {
  const networks = troubledFirst(result.networks).slice(0, detail.networks);
  const hidden = result.networks.length - networks.length;
  const perNetwork = (title: string, render: (network: NetworkReport, index: number) => string | undefined): string => {
    const blocks = networks.flatMap((network, index) => {
      const block = render(network, index);
      if (!block) return [];
      return result.networks.length > 1 ? [`**${escapeText(network.name) || 'unnamed'}**`, block] : [block];
    });
    return blocks.length > 0 ? paragraphs([`#### ${title}`, ...blocks]) : '';
  };
  return [
    changesSection(result, detail),
    perNetwork('Failures tolerated', figuresTable),
    networks.length > 0 ? '<sub>A Byzantine node lies or is compromised. An organization fails whole.</sub>' : '',
    hidden > 0 ? `Not shown: the figures of ${plural(hidden, 'network')}.` : '',
    findingsSection(result, detail, link),
    perNetwork('Failure sets', (network) =>
      network.failureSets.length > 0 ? failureSetsTable(network, detail.items) : undefined,
    ),
    perNetwork('Who trusts whom', (network, index) => (index < detail.diagrams ? mermaidDiagram(network) : undefined)),
    notesSection(result, detail),
  ];
}

function changesSection({ comparison, networks }: CheckResult, { items }: Detail): string {
  if (!comparison) return '';
  if (comparison.changes.length > 0)
    return paragraphs(['#### What changed', bullets(someOf(comparison.changes, items))]);
  // A base that could not be read has no changes either.
  const unchanged = networks.some(({ base }) => base)
    ? '#### What changed\n\nConfigs were edited, but no quorum set changed.'
    : '';
  return comparison.changed ? unchanged : 'No config, setting or snapshot changed.';
}

// Notes say what was not checked or not compared, so they are never folded away.
function notesSection({ notes, skipped }: CheckResult, { items }: Detail): string {
  const files = skipped.map(({ file, reason }) => `${file}: ${reason}`);
  return paragraphs([
    notes.length > 0 && '#### Notes',
    bullets(someOf(notes, items)),
    files.length > 0 && folded(`${plural(files.length, 'file')} passed over`, bullets(someOf(files, items))),
  ]);
}
