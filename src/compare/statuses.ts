import type { Judgement, Ruling } from '../engine/judge.js';
import { requirements } from '../engine/loosenings.js';
import type { Matching, Revision } from '../engine/rule.js';
import { formerOf } from '../engine/worsening.js';
import { isIgnored } from '../network/ignored.js';
import type { Member } from '../network/network.js';
import type { Questions } from '../network/questions.js';
import type { Policy } from '../settings/settings.js';

/** The parts of a finding as texts. They hold no line number, so moving lines changes none. */
export function partsOf({ rule, parts }: Ruling, today = (text: string): string => text): string[] {
  return parts.map(({ owner, subject, node }) =>
    JSON.stringify([rule, today(owner), today(subject), node && today(node)]),
  );
}

/** Which of today's findings the base has too, how the others that it has got worse, and which of its own are gone. */
export function sortByStatus(
  head: Revision,
  judgement: Judgement,
  base: Matching & { judgement: Judgement },
): { existing: Set<Ruling>; worse: Map<Ruling, string>; fixed: Ruling[] } {
  const networkNames = new Map([...base.counterparts].map(([now, old]) => [old.network.name, now.name]));
  const oldParts = (finding: Ruling): string[] =>
    partsOf(finding, (text) => (finding.network && networkNames.get(text)) ?? base.labels.get(text) ?? text);

  // Parts are counted, so that a second copy of an old flaw is new.
  const left = new Map<string, number>();
  for (const part of base.judgement.findings.flatMap(oldParts)) left.set(part, (left.get(part) ?? 0) + 1);
  const take = (part: string): boolean => left.set(part, (left.get(part) ?? 0) - 1).get(part)! >= 0;
  const existing = new Set<Ruling>();
  const worse = new Map<Ruling, string>();
  for (const finding of judgement.findings.filter((each) => partsOf(each).map(take).every(Boolean))) {
    const how = worseningOf(finding, head, base);
    if (how) worse.set(finding, how);
    else existing.add(finding);
  }

  const now = new Set(judgement.findings.flatMap((finding) => partsOf(finding)));
  const gone = base.judgement.findings.filter((finding) => !oldParts(finding).some((part) => now.has(part)));
  const isHidden = hiddenIn(head, judgement, base);
  return { existing, worse, fixed: gone.filter((finding) => !isHidden(finding)) };
}

function worseningOf({ network, worsening }: Ruling, head: Revision, base: Matching): string | undefined {
  const now = head.networks.find((questions) => questions.network === network);
  const old = network && base.counterparts.get(network);
  if (!worsening || !now || !old || shapeOf(now) === shapeOf(old)) return undefined;
  return worsening(formerOf(now, old, base.labels));
}

/** All that the figures depend on. Where it is the same, no search is needed to know that nothing got worse. */
function shapeOf({ network: { fbas, nodes, own, down, policy } }: Questions): string {
  const groups = nodes.map(({ id, organization, country, provider }) => [id, organization, country, provider]);
  return JSON.stringify(
    [fbas.gates, fbas.roots, groups, own, down, policy.inactivePeers, policy.probability],
    (key, value: unknown) => (key === 'at' ? undefined : value),
  );
}

/** A finding of the base is not fixed if today's run merely did not look: silenced, waived, undecided or left out. */
function hiddenIn(
  head: Revision,
  { undecided }: Judgement,
  { counterparts, labels }: Matching,
): (old: Ruling) => boolean {
  const members = new Map<string | undefined, Member>(head.members.map((member) => [member.label, member]));
  const skipped = new Set(head.project.skipped.map(({ file }) => file));
  const silences = (policy: Policy, rule: string, path: string): boolean =>
    policy.rules.get(rule)?.value === 'off' || isIgnored(policy, rule, path);

  return ({ rule, network, spots }) => {
    if (
      network &&
      undecided.some((open) => open.rule === rule && counterparts.get(open.network)?.network === network)
    ) {
      return true;
    }
    const today = [...counterparts].find(([, old]) => old.network === network)?.[0];
    const waived = network && today ? [...requirements(network.policy, today.policy)].map(({ was }) => was?.span) : [];
    return spots.some(({ member: old, source, span }) => {
      if (!old) return network ? waived.includes(span) : silences(head.project.settings.policy, rule, source.path);
      const member = members.get(labels.get(old.label));
      if (!member) return skipped.has(source.path);
      const isSilenced = [member.source, source].some(({ path }) => silences(member.policy, rule, path));
      return isSilenced || (old.definition !== null && !member.definition);
    });
  };
}
