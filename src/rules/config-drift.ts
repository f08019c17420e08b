import type { ListedValidator } from '../config/node-config.js';
import { quorumSpot } from '../engine/phrases.js';
import { type Draft, type Rule, spotIn } from '../engine/rule.js';
import { canonicalForm, listedNodes, type QuorumSet } from '../fbas/quorum-set.js';
import { comparableSet, differences } from '../network/differences.js';
import { type Member, nameOf, type Network, shortKey } from '../network/network.js';
import { labelsOf } from '../network/wording.js';
import { groupBy, remember, unique } from '../support/collections.js';
import { listed } from '../support/words.js';

interface Listing {
  member: Member;
  validator: ListedValidator;
}

export const configDrift: Rule = {
  id: 'config-drift',
  summary: 'Sibling configs disagree about a validator or a list',
  severity: 'warning',
  *check({ networks }) {
    yield* strayValidators(networks.map(({ network }) => network));
    for (const { network } of networks) {
      const members = network.members.filter(({ definition }) => definition);
      if (members.length < 2) continue;
      const conflicts = [...validatorConflicts(network, members)];
      yield* conflicts;
      const explained = new Set(conflicts.flatMap(({ spots }) => spots.map(({ member }) => member)));
      const operators = groupBy(members, ({ config }) => config.homeDomain);
      const operatorOf = ({ config: { homeDomain } }: Member): string | undefined =>
        operators.get(homeDomain)!.length > 1 ? homeDomain : undefined;
      for (const [domain, siblings] of groupBy(members, operatorOf)) {
        yield* listDrift(network, siblings, domain !== undefined, explained);
      }
    }
  },
};

/** A slip in one passphrase makes two networks, each of which passes by assuming the other's nodes. */
function* strayValidators(networks: Network[]): Iterable<Draft> {
  const byPassphrase = networks.filter(
    ({ members: [first] }) => !first.network && first.config.passphrase !== undefined,
  );
  const groups = byPassphrase.filter(({ members }) => members.length > 1);
  const homes = new Map(groups.flatMap((network) => network.members.map(({ key }) => [key, network])));
  for (const { members, standalone, policy } of byPassphrase) {
    const [member] = members;
    if (members.length > 1 || standalone || !member.config.isValidator || (member.key && homes.has(member.key)))
      continue;
    const home = member.config.validators.map(({ key }) => homes.get(key)).find(Boolean);
    if (!home) continue;
    yield {
      message: `the NETWORK_PASSPHRASE of ${member.label} differs from that of the validators that it lists`,
      details: [`they are in "${home.name}" and cannot hear it, so it was checked as a network of its own`],
      help: 'correct the passphrase, or list the validators of its own network',
      spots: [quorumSpot(member)],
      policy,
      subjects: ['passphrase'],
    };
  }
}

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
        `${value} in ${labelsOf(
          files.map(({ member }) => member),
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
    message: `configs disagree about ${subjects.length > 2 ? `${subjects.length} validators' keys or home domains` : listed(subjects)}`,
    details: details.length > 6 ? [...details.slice(0, 5), `and ${details.length - 5} more`] : details,
    help: 'correct the file that is out of date',
    spots: odd.map(({ member, validator }) => spotIn(member, validator.span)),
    policy: network.policy,
    network,
    subjects,
  };
}

/** The nodes of one operator should agree. Among the rest, only a clear majority shows what is meant. */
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
  // Two qualities can give one quorum set, and still weigh the validators differently in nomination.
  const generated = siblings.every(({ config }) => config.form === 'generated');
  const qualitiesOf = ({ config }: Member): string[] =>
    oneOperator && generated ? unique(config.validators.map((v) => `${v.homeDomain} ${v.quality}`)).sort() : [];
  const alike = groupBy(siblings, (member) => shapeOf(member) + qualitiesOf(member));
  const [usual, ...variants] = [...alike.values()].sort((a, b) => b.length - a.length);
  if (!oneOperator && 2 * usual.length <= siblings.length) return;

  for (const variant of variants) {
    if ([...usual, ...variant].some((member) => explained.has(member))) continue;
    // A watcher may well follow the validators in a way of its own.
    if (!oneOperator && variant[0].config.isValidator !== usual[0].config.isValidator) continue;
    const phrases = differences({ network, member: usual[0] }, { network, member: variant[0] });
    if (phrases.length === 0) continue;
    yield {
      message: `the quorum set of ${labelsOf(variant)} differs from that of ${labelsOf(usual)}`,
      details: [`the difference: ${phrases.join('; ')}`],
      help: 'make the same change in all of them, or ignore this rule for the file if it is meant to differ',
      spots: variant.map(quorumSpot),
      policy: network.policy,
      subjects: ['quorum set'],
    };
  }
}
