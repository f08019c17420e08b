import type { Analysis, CheckResult } from '../result.js';
import { withoutWorkflowCommands } from '../support/printable.js';
import { redact } from '../support/redact.js';
import { findingLines } from './text/finding.js';
import { networkLines } from './text/network.js';
import { paragraph, type Style, styleOf } from './text/style.js';
import {
  assumptionsOf,
  findingsSummary,
  gateRemarks,
  isCheckResult,
  openFindings,
  tally,
  troubledFirst,
} from './verdict.js';
import { capped, plural, shortRef } from './wording.js';

export interface TextOptions {
  color: boolean;
  /** Sentences wrap at this column. Without it they do not wrap. */
  width?: number;
}

const MOST_FINDINGS = 50;
const MOST_NETWORKS = 10;
const MOST_REMARKS = 10;
const SEE_JSON = '--format json lists them all';

export function renderText(result: CheckResult | Analysis, options: TextOptions): string {
  const style: Style = styleOf(options);
  const assumptions = remarks(style, 'assumed', assumptionsOf(result));
  const blocks = isCheckResult(result)
    ? [
        ...findingBlocks(result, style),
        comparisonLines(result, style),
        noteLines(result, style),
        [verdictLine(result, style), ...remarks(style, 'undecided', result.undecided), ...assumptions],
      ]
    : [[...noteLines(result, style), ...assumptions]];
  const text = [...blocks, ...networkBlocks(result, style)]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
  return redact(withoutWorkflowCommands(`${text}\n`));
}

function remarks(style: Style, label: string, texts: string[]): string[] {
  const shown = capped(texts, MOST_REMARKS, (count) => `and ${count} more; ${SEE_JSON}`);
  const paint = label === 'assumed' || label === 'undecided' ? style.colors.yellow : style.colors.cyan;
  return shown.flatMap((text) => paragraph(style, `${label}: `, text, paint));
}

function findingBlocks(result: CheckResult, style: Style): string[][] {
  const open = openFindings(result);
  const blocks = open
    .slice(0, MOST_FINDINGS)
    .map((finding, index) => findingLines(finding, open.slice(0, index), style));
  if (open.length > MOST_FINDINGS) blocks.push([`and ${tally(open.slice(MOST_FINDINGS), 'more')}; ${SEE_JSON}`]);
  return blocks;
}

function comparisonLines({ comparison, findings }: CheckResult, style: Style): string[] {
  if (!comparison) return [];
  const fixed = findings
    .filter(({ status }) => status === 'fixed')
    .map(({ severity, rule, message, locations }) => `${severity}[${rule}]: ${message} (${locations[0].file})`);
  const summary = comparison.changed ? '' : '; no config, setting or snapshot differs';
  return [
    ...remarks(style, 'base', [shortRef(comparison.ref) + summary]),
    ...remarks(style, 'change', comparison.changes),
    ...remarks(style, 'fixed', fixed),
  ];
}

function noteLines({ notes, skipped }: Analysis, style: Style): string[] {
  const passedOver = `passed over ${plural(skipped.length, 'file')}; --list-files says which, and why`;
  return [...remarks(style, 'note', notes), ...remarks(style, 'note', skipped.length > 0 ? [passedOver] : [])];
}

function verdictLine(result: CheckResult, { colors }: Style): string {
  const paint = { pass: colors.green, fail: colors.red, inconclusive: colors.yellow }[result.verdict];
  const explanation = [findingsSummary(result), ...gateRemarks(result)].join('; ');
  return `${colors.bold(paint(result.verdict.toUpperCase()))}: ${explanation}`;
}

function networkBlocks(result: CheckResult | Analysis, style: Style): string[][] {
  const networks = troubledFirst(result.networks);
  const withWitnesses = !isCheckResult(result);
  const blocks = networks.slice(0, MOST_NETWORKS).map((network) => networkLines(network, style, withWitnesses));
  const hidden = networks.length - MOST_NETWORKS;
  return hidden > 0 ? [...blocks, [`and ${plural(hidden, 'more network')}; ${SEE_JSON}`]] : blocks;
}
