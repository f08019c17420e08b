import type { CheckResult, Finding, Fix, Location, Severity } from '../../result.js';
import { bullets, codeBlock, escapeText, folded, paragraphs } from './text.js';
import { diffsByFile, openFindings, repeatsFix, tally } from '../verdict.js';
import { capped, list, plural } from '../wording.js';

/** The address of a line, if it has one. */
export type Link = (location: Location) => string | undefined;

export interface FindingsDetail {
  /** How many findings are shown with witness and fix. */
  inFull: number;
  /** How many more get one line. */
  inBrief: number;
  /** How many existing findings, and how many fixed ones, are listed in their fold. */
  folded: number;
}

const LABELS: Record<Severity, string> = { error: '❌ Error', warning: '⚠️ Warning', note: 'ℹ️ Note' };
const MOST_LOCATIONS = 4;
const MOST_DETAILS = 12;
const MOST_DIFF_LINES = 60;

export function findingsSection(result: CheckResult, detail: FindingsDetail, link?: Link): string {
  const open = openFindings(result);
  const fresh = open.filter(({ status }) => status !== 'existing');
  const existing = open.filter(({ status }) => status === 'existing');
  const fixed = result.findings.filter(({ status }) => status === 'fixed');
  const fold = (findings: Finding[], status: string, inFull: number): string | false =>
    findings.length > 0 &&
    folded(tally(findings, status), findingList(findings, inFull, Math.max(detail.folded - inFull, 0), link));
  return paragraphs([
    fresh.length > 0 && `#### ${result.comparison ? 'New findings' : 'Findings'}`,
    findingList(fresh, detail.inFull, detail.inBrief, link),
    fold(existing, 'existing', Math.min(detail.inFull, detail.folded)),
    fold(fixed, 'fixed', 0),
  ]);
}

function findingList(findings: Finding[], inFull: number, inBrief: number, link?: Link): string {
  const hidden = findings.slice(inFull + inBrief);
  return paragraphs([
    ...findings.slice(0, inFull).map((finding, index) => fullFinding(finding, findings.slice(0, index), link)),
    bullets(findings.slice(inFull, inFull + inBrief).map((finding) => briefFinding(finding, link))),
    hidden.length > 0 && `Not shown: ${tally(hidden)}.`,
  ]);
}

function briefFinding({ severity, status, message, rule, locations }: Finding, link?: Link): string {
  const label = status === 'fixed' ? '✅ Fixed' : LABELS[severity];
  return `${label}: ${escapeText(message)} · ${placeLink(locations[0], link)} · _${escapeText(rule)}_`;
}

function fullFinding(finding: Finding, earlier: Finding[], link?: Link): string {
  const { severity, message, rule, locations, details, help, fix } = finding;
  const repeated = repeatsFix(finding, earlier);
  const places = locations.map((location) => placeLink(location, link));
  const facts = capped(details, MOST_DETAILS, (count) => `and ${count} more`).map(escapeText);
  const { label } = locations[0];
  if (label) places[0] += ` (${escapeText(label)})`;
  facts.push(`**Where:** ${list(places, MOST_LOCATIONS)}`);
  if (help) facts.push(`**Help:** ${escapeText(help)}`);
  const pointer = repeated ? 'It is the same edit as above.' : '`stellar-quorum-lint check --fix` applies it.';
  if (fix) facts.push(`**Fix:** ${escapeText(fix.description)}. ${pointer}`);
  return paragraphs([
    `**${LABELS[severity]}: ${escapeText(message)}** · _${escapeText(rule)}_`,
    bullets(facts),
    fix && !repeated && diffBlock(fix),
  ]);
}

/** The same edit in sibling files says nothing new, so all but the first file's is folded. */
function diffBlock(fix: Fix): string {
  const block = (text: string): string => {
    const lines = text.trimEnd().split(/\r?\n/);
    const shown = capped(lines, MOST_DIFF_LINES, (count) => `… and ${plural(count, 'more line')}`);
    return codeBlock('diff', shown);
  };
  const [first, ...others] = diffsByFile(fix);
  return paragraphs([
    block(first),
    others.length > 0 && folded(`The fix in ${plural(others.length, 'more file')}`, block(others.join(''))),
  ]);
}

function placeLink(location: Location, link?: Link): string {
  const text = escapeText(`${location.file}:${location.line}`);
  const address = link?.(location);
  return address ? `[${text}](${address.replaceAll('(', '%28').replaceAll(')', '%29')})` : text;
}
