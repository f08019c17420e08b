import type { ListedValidator } from '../config/node-config.js';
import { listed } from '../config/wording.js';
import { groupBy, remember, unique } from '../fbas/collections.js';
import { canonicalForm, listedNodes, type QuorumSet } from '../fbas/quorum-set.js';
import { comparableSet, differences } from '../network/differences.js';
import { type Member, nameOf, type Network, shortKey } from '../network/network.js';
import { quorumSpot } from './phrases.js';
import { type Draft, type Rule, spotIn } from './rule.js';

interface Listing {
  member: Member;
  validator: ListedValidator;
}

export const configDrift: Rule = {
  id: 'config-drift',
  summary: 'Sibling configs disagree about a validator or a list',
  severity: 'warning',
  *check({ networks }) {
    for (const { network } of networks) {
      const members = network.members.filter(({ definition }) => definition);
      if (members.length < 2) continue;
      const conflicts = [...validatorConflicts(network, members)];
      yield* conflicts;
      const explained = new Set(conflicts.flatMap(({ spots }) => spots.map(({ member }) => member)));
      for (const [domain, siblings] of groupBy(members, ({ config }) => config.homeDomain)) {
        yield* listDrift(network, siblings, domain !== undefined, explained);
      }
    }
  },
};

/** One key under two home domains, or one name for two keys that are not both in one file. */
function* validatorConflicts(network: Network, members: Member[]): Iterable<Draft> {
  const listings = members.flatMap((member) => member.config.validators.map((validator) => ({ member, validator })));
  const details: string[] = [];
  const subjects: string[] = [];
  const odd: Listing[] = [];
  const compare = (all: Listing[], subject: string, valueOf: (validator: ListedValidator) => string): void => {
    if (all.every(({ validator }) => valueOf(validator) === valueOf(all[0].validator))) return;
    const variants = [...groupBy(all, ({ validator }) => valueOf(validator))].sort((a, b) => b[1].length - a[1].length);
    const where = variants.map(
      ([value, files]) =>
        `${value} in ${listed(
          files.map(({ member }) => member.label),
          2,
        )}`,
    );
    details.push(`${subject} is ${where.join(', but ')}`);
    subjects.push(subject);
    odd.push(...variants.slice(1).flatMap(([, files]) => files));
  };

  const withDomain = listings.filter(({ validator }) => validator.homeDomain);
  for (const [key, all] of groupBy(withDomain, ({ validator }) => validator.key)) {
    compare(all, `the home domain of ${nameOf(network, key)}`, ({ homeDomain }) => homeDomain!);
  }
  const known = new Map<Member, Set<string | undefined>>();
  const knows = (member: Member, key: string): boolean =>
    remember(known, member, () => new Set([member.key, ...member.config.validators.map((v) => v.key)])).has(key);
  for (const [name, all] of groupBy(listings, ({ validator }) => validator.name)) {
    const keys = unique(all.map(({ validator }) => validator.key));
    // Names are local to a file, so a file that knows the other key too has only named things its own way.
    if (!name || name === 'self' || keys.length < 2) continue;
    if (all.some(({ member }) => keys.filter((key) => knows(member, key)).length > 1)) continue;
    compare(all, `the key of ${name}`, ({ key }) => shortKey(key));
  }

  if (odd.length === 0) return;
  yield {
    message: `configs disagree about ${listed(subjects, 2)}`,
    details: details.length > 6 ? [...details.slice(0, 5), `and ${details.length - 5} more`] : details,
    help: 'correct the file that is out of date',
    spots: odd.map(({ member, validator }) => spotIn(member, validator.span)),
    policy: network.policy,
    network,
    subjects,
  };
}

/** The nodes of one operator should agree. Where the operator is unknown, only a clear majority shows what is meant. */
function* listDrift(
  network: Network,
  siblings: Member[],
  oneOperator: boolean,
  explained: Set<unknown>,
): Iterable<Draft> {
  if (siblings.length < 2) return;
  const forms = new Map<QuorumSet, string>();
  const shapeOf = (member: Member): string => {
    const set = comparableSet(member);
    const others = listedNodes(set);
    // Validators that each list all the others have different sets, and mean the same.
    const flat = set.innerQuorumSets.length === 0;
    if (flat && member.key && member.config.isValidator && !others.includes(member.key)) {
      return `${set.threshold} of the others in ${[...others, member.key].sort()}`;
    }
    return remember(forms, set, () => canonicalForm(set));
  };
  const [usual, ...variants] = [...groupBy(siblings, shapeOf).values()].sort((a, b) => b.length - a.length);
  if (!oneOperator && 2 * usual.length <= siblings.length) return;

  const labels = (members: Member[]): string =>
    listed(
      members.map(({ label }) => label),
      3,
    );
  for (const variant of variants) {
    if ([...usual, ...variant].some((member) => explained.has(member))) continue;
    // A watcher may well follow the validators in a way of its own.
    if (!oneOperator && variant[0].config.isValidator !== usual[0].config.isValidator) continue;
    yield {
      message: `the quorum set of ${labels(variant)} differs from that of ${labels(usual)}`,
      details: [
        `the difference: ${differences({ network, member: usual[0] }, { network, member: variant[0] }).join('; ')}`,
      ],
      help: 'make the same change in all of them, or ignore this rule for the file if it is meant to differ',
      spots: variant.map(quorumSpot),
      policy: network.policy,
      subjects: ['quorum set'],
    };
  }
}
