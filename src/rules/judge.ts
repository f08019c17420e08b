import { groupBy, unique } from '../fbas/collections.js';
import { matchesGlob } from '../inputs/glob.js';
import type { Policy } from '../inputs/settings.js';
import type { Context, Draft, Rule, Severity, Spot, Undecided } from './rule.js';

/** A finding before its places are turned into lines. */
export interface Ruling extends Omit<Draft, 'policy' | 'subjects' | 'severity'> {
  rule: string;
  severity: Severity;
  /** What it consists of, by which it is recognized in another revision. A new part makes the finding new. */
  parts: Part[];
}

export interface Part {
  /** The network's name, or the config's label. */
  owner: string;
  subject: string;
}

export interface Judgement {
  findings: Ruling[];
  undecided: (Undecided & { rule: string; severity: Severity })[];
  /** How many findings the settings' `ignore` took out. */
  ignored: number;
}

/** Runs the rules, applies the settings' levels and ignores, and makes one finding of those that have one cause. */
export function judge(context: Context, rules: Rule[]): Judgement {
  const judgement: Judgement = { findings: [], undecided: [], ignored: 0 };
  for (const rule of rules) {
    const levelIn = (policy: Policy, standard = rule.severity): Severity | 'off' =>
      policy.rules.get(rule.id)?.value ?? standard;
    // A rule that is off must not use up the others' time. One about the settings goes by those of the base.
    const networks = context.networks.filter(({ network }) => rule.judgesSettings || levelIn(network.policy) !== 'off');
    const drafts: Ruling[] = [];

    for (const found of rule.check({ ...context, networks })) {
      if ('question' in found) {
        const { policy, members } = found.network;
        const severity = levelIn(policy);
        if (severity === 'off' || members.every(({ source }) => isIgnored(policy, rule.id, source.path))) continue;
        judgement.undecided.push({ ...found, rule: rule.id, severity });
        continue;
      }
      const { policy, subjects = [found.message], ...draft } = found;
      const severity = levelIn(policy, draft.severity);
      if (severity === 'off') continue;
      const spots = remainingSpots(draft.spots, policy, rule.id);
      if (spots.length === 0) {
        judgement.ignored++;
        continue;
      }
      const owners = draft.network ? [draft.network.name] : spots.map((spot) => spot.member?.label ?? spot.source.path);
      const parts = unique(owners).flatMap((owner) => subjects.map((subject) => ({ owner, subject })));
      drafts.push({ ...draft, rule: rule.id, severity, spots, parts });
    }

    const saying = ({ severity, message, details, help, network }: Ruling): string =>
      JSON.stringify([severity, message, details, help, network?.name]);
    for (const alike of groupBy(drafts, saying).values()) {
      const spots = groupBy(
        alike.flatMap((draft) => draft.spots),
        ({ source, span }) => `${source.path}:${span.start}`,
      );
      const parts = alike.flatMap((draft) => draft.parts);
      judgement.findings.push({ ...alike[0], spots: [...spots.values()].map(([spot]) => spot), parts });
    }
  }
  return judgement;
}

function isIgnored({ ignore }: Policy, id: string, path: string): boolean {
  return ignore.some(({ rule, file }) => rule === id && (file === undefined || matchesGlob(file, path)));
}

// A place in the settings only explains a finding; it does not keep one alive whose configs are all ignored.
function remainingSpots(spots: Spot[], policy: Policy, id: string): Spot[] {
  const kept = spots.filter(({ source }) => !isIgnored(policy, id, source.path));
  return spots.some(({ member }) => member) && !kept.some(({ member }) => member) ? [] : kept;
}
