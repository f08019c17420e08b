import type { Analysis, CheckResult, Finding, Fix, NetworkReport, Severity } from '../result.js';
import { printable } from '../support/printable.js';
import { groupBy, list, plural } from './wording.js';

// The verdict in words, and what it rests on.

const SEVERITIES: Severity[] = ['error', 'warning', 'note'];

export function isCheckResult(result: CheckResult | Analysis): result is CheckResult {
  return 'verdict' in result;
}

/** The findings that are still there: new ones first, since they are the ones to act on. */
export function openFindings(result: CheckResult): Finding[] {
  const open = result.findings.filter(({ status }) => status !== 'fixed');
  return [...open.filter(({ status }) => status !== 'existing'), ...open.filter(({ status }) => status === 'existing')];
}

export function countOf(findings: Finding[], severity: Severity): number {
  return findings.filter((finding) => finding.severity === severity).length;
}

/** "1 error and 2 warnings", or nothing. */
export function tally(findings: Finding[], adjective = ''): string {
  const present = SEVERITIES.filter((severity) => countOf(findings, severity) > 0);
  return list(present.map((severity) => plural(countOf(findings, severity), `${adjective} ${severity}`.trim())));
}

/** "1 error in 4 configs", or with a base, "1 new error, 2 existing warnings, 1 fixed". */
export function findingsSummary(result: CheckResult): string {
  if (!result.comparison) {
    return `${tally(openFindings(result)) || 'no findings'} in ${plural(result.configs.length, 'config')}`;
  }
  const withStatus = (status: Finding['status']): Finding[] =>
    result.findings.filter((finding) => (finding.status ?? 'new') === status);
  const fixed = withStatus('fixed').length;
  const parts = [
    tally(withStatus('new'), 'new') || 'no new findings',
    tally(withStatus('existing'), 'existing'),
    fixed > 0 ? `${fixed} fixed` : '',
  ];
  return parts.filter(Boolean).join(', ');
}

/** Why the verdict or the exit code is not what the counts alone would suggest. */
export function gateRemarks(result: CheckResult): string[] {
  const open = openFindings(result);
  const blocks = ({ severity }: Finding): boolean =>
    severity === 'error' || (severity === 'warning' && result.failOn === 'warning');
  if (result.failOn === 'never') return result.verdict === 'pass' ? [] : ['fail-on is never, so this does not block'];
  const remarks: string[] = [];
  if (result.failOn === 'warning' && countOf(open, 'warning') > 0)
    remarks.push('fail-on is warning, so warnings block');
  if (open.some((finding) => finding.status === 'existing' && blocks(finding))) {
    remarks.push(result.onlyNew ? 'only new findings block' : 'existing findings block too, unless only-new is set');
  }
  return remarks;
}

/** Each assumption once, with its networks if it is not true of them all. */
export function assumptionsOf({ networks }: Analysis): string[] {
  const all = networks.flatMap(({ name, assumptions }) => assumptions.map((text) => ({ name, text })));
  return groupBy(all, ({ text }) => text).map((group) => {
    const names = group.map(({ name }) => name);
    return names.length === networks.length ? group[0].text : `${list(names, 3)}: ${group[0].text}`;
  });
}

/** The order in which to show networks, where not all of them may fit. */
export function troubledFirst(networks: NetworkReport[]): NetworkReport[] {
  const holds = ({ intersection }: NetworkReport): boolean => intersection.status === 'holds';
  return [...networks.filter((network) => !holds(network)), ...networks.filter(holds)];
}

/** One edit can clear several findings, and its diff is shown for the first of them only. */
export function repeatsFix({ fix }: Finding, earlier: Finding[]): boolean {
  return fix !== undefined && earlier.some((other) => other.fix?.diff === fix.diff);
}

export function diffsByFile({ diff }: Fix): string[] {
  return diff.split(/^(?=--- .*\n\+\+\+ )/m);
}

/** A finding as plain lines, for places that show its location themselves. */
export function findingInWords({ message, details, help, fix, cause }: Finding): string {
  const advice = [...(help ? [`help: ${help}`] : []), ...(fix ? [`fix: ${fix.description}`] : [])];
  const undo = cause?.undo ? [`cause: ${cause.change}`, `way out: ${cause.undo}`] : [];
  return [message, ...details, ...undo, ...advice].map(printable).join('\n');
}
