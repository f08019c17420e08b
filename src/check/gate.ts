import type { FailOn, Finding, Severity, Verdict } from '../result.js';
import type { Judgement } from '../rules/judge.js';
import type { Revision } from '../rules/rule.js';

const REASONS = {
  'out-of-time': 'the search ran out of time; allow more with --timeout',
  'no-intersection': 'that needs quorum intersection',
  sampled: 'the minimum lies inside the confidence interval of the sample',
};

export interface Gate {
  failOn: FailOn;
  onlyNew: boolean;
}

/** With `never` the verdict is still the one for errors; only the exit code ignores it. */
function blocks(severity: Severity, { failOn }: Gate): boolean {
  return severity === 'error' || (severity === 'warning' && failOn === 'warning');
}

/** An open question keeps the gate shut if a bad answer would. The others are only noted. */
export function weighOpenQuestions(
  { members, networks }: Revision,
  open: Judgement['undecided'],
  openInBase: Judgement['undecided'],
  gate: Gate,
): { undecided: string[]; notes: string[] } {
  const [undecided, notes]: string[][] = [[], []];
  for (const { question, because, network, severity } of open) {
    const old = because !== 'out-of-time' && openInBase.some((o) => o.question === question && o.because === because);
    const text = `${networks.length > 1 ? `${network.name}: ` : ''}${question}: ${REASONS[because]}`;
    if (blocks(severity, gate) && !(old && gate.onlyNew)) undecided.push(text);
    else notes.push(`not decided: ${text}`);
  }
  // A fragment is only a warning, but a run that has checked nothing must not pass on that account.
  const onlyFragments = members.every(
    ({ config, policy }) =>
      !policy.rules.has('config-fragment') && config.problems.every(({ rule }) => rule === 'config-fragment'),
  );
  if (networks.length === 0 && onlyFragments)
    undecided.push('no quorum set could be analysed; check the rendered configs');
  return { undecided, notes };
}

export function verdictOf(findings: Finding[], undecided: string[], gate: Gate): Verdict {
  const counts = ({ status }: Finding): boolean => status !== 'fixed' && !(gate.onlyNew && status === 'existing');
  if (findings.some((finding) => counts(finding) && blocks(finding.severity, gate))) return 'fail';
  return undecided.length > 0 ? 'inconclusive' : 'pass';
}
