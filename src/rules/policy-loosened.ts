import type { Place } from '../inputs/input-error.js';
import type { FailureSetSettings, Level, Placed, Policy, Settings } from '../inputs/settings.js';
import { decode } from '../inputs/source.js';
import { failures } from './phrases.js';
import type { Context, Rule } from './rule.js';

const ID = 'policy-loosened';
const LEVELS: Level[] = ['off', 'note', 'warning', 'error'];

/** What was given up. `at` is in today's settings, `was` in the base's. */
interface Loosening {
  text: string;
  at?: Place;
  was?: Place;
}

/** It needs the other rules' defaults to tell that one was turned down. */
export function policyLoosened(others: Rule[]): Rule {
  const defaults = new Map<string, Level>([
    [ID, 'warning'],
    ...others.map(({ id, severity }) => [id, severity] as const),
  ]);
  return {
    id: ID,
    summary: 'The settings ask for less than in the base',
    severity: 'warning',
    judgesSettings: true,
    *check(context) {
      if (!context.base) return;
      const [now, before] = [context.project.settings, context.base.revision.project.settings];
      const found = [...regrouped(context)];
      for (const name of new Set([undefined, ...[...now.networks, ...before.networks].map((entry) => entry.name)])) {
        for (const loosening of compare(policyOf(before, name), policyOf(now, name), defaults)) {
          if (found.some(({ text }) => text === loosening.text)) continue;
          found.push({ ...loosening, text: name ? `${loosening.text} for ${name}` : loosening.text });
        }
      }

      // The change under review must not be able to silence its own review.
      const levels = [before, now].map(({ policy }) => policy.rules.get(ID)?.value ?? 'warning');
      const policy = rank(levels[1]) > rank(levels[0]) ? { ...before.policy, rules: now.policy.rules } : before.policy;
      const top = now.path === undefined ? undefined : topOf(now.path);
      for (const { text, at, was } of found) {
        const help = 'make sure that this is meant: it can let an unsafe change pass';
        yield { message: `this change ${text}`, help, spots: [(at ?? top ?? was)!], policy };
      }
    },
  };
}

function topOf(path: string): Place {
  return { source: decode(path, new Uint8Array()), span: { start: 0, end: 0 } };
}

function rank(level: Level): number {
  return LEVELS.indexOf(level);
}

function policyOf(settings: Settings, network?: string): Policy {
  return (settings.networks.find(({ name }) => name === network) ?? settings).policy;
}

function* compare(before: Policy, now: Policy, defaults: Map<string, Level>): Iterable<Loosening> {
  for (const [id, standard] of defaults) {
    const [old, level] = [before.rules.get(id), now.rules.get(id)];
    const [from, to] = [old?.value ?? standard, level?.value ?? standard];
    if (rank(to) < rank(from)) yield { text: `turns ${id} down from ${from} to ${to}`, at: level?.at, was: old?.at };
  }
  yield* requirements(before, now);
  for (const { rule, file, at } of now.ignore) {
    if (before.ignore.some((old) => old.rule === rule && (old.file === undefined || old.file === file))) continue;
    yield { text: `ignores ${rule}${file ? ` in ${file}` : ''}`, at };
  }
  for (const { value, at } of missing(now.exclude, before.exclude)) yield { text: `excludes ${value}`, at };
  if (now.files && !before.files) yield { text: 'checks only the files that `files` names', at: now.files[0]?.at };
  for (const { value, at } of now.files ? missing(before.files ?? [], now.files) : []) {
    yield { text: `drops ${value} from \`files\``, at: now.files![0]?.at, was: at };
  }
  if (before.coreVersion && !now.coreVersion) yield { text: 'drops `core-version`', was: before.coreVersion.at };
  if (before.snapshot && !now.snapshot) yield { text: 'drops the snapshot', was: before.snapshot.at };
  else if (peersOf(before) === 'offline' && peersOf(now) === 'mirror') {
    yield {
      text: 'assumes that unknown peers mirror our configs',
      at: now.unknownPeers?.at,
      was: before.unknownPeers?.at,
    };
  }
}

function* requirements(before: Policy, now: Policy): Iterable<Loosening> {
  for (const mode of ['crash', 'byzantine'] as const) {
    for (const unit of ['nodes', 'organizations'] as const) {
      const [old, kept] = [before.resilience[mode][unit], now.resilience[mode][unit]];
      if (!old || old.value <= (kept?.value ?? 0)) continue;
      const asked = `the requirement to survive ${failures(old.value, mode, unit)}`;
      yield { text: kept ? `lowers ${asked} to ${kept.value}` : `drops ${asked}`, at: kept?.at, was: old.at };
    }
  }
  for (const old of before.failureSets) {
    if (now.failureSets.some((set) => covers(set, old))) continue;
    const kept = now.failureSets.find(({ name }) => name === old.name);
    yield { text: `${kept ? 'weakens' : 'drops'} the failure set "${old.name}"`, at: kept?.at, was: old.at };
  }

  const [old, kept] = [before.probability, now.probability];
  if (!old?.minimum) return;
  if (!kept?.minimum || kept.minimum.value < old.minimum.value) {
    const asked = `the minimum probability of ${old.minimum.value}`;
    const text = kept?.minimum ? `lowers ${asked} to ${kept.minimum.value}` : `drops ${asked}`;
    yield { text, at: kept?.minimum?.at, was: old.minimum.at };
    return;
  }
  const [oldRisks, risks] = [risksOf(old), risksOf(kept)];
  const lower = [...oldRisks.keys(), ...risks.keys()].some((key) => risk(risks, key) < risk(oldRisks, key));
  if (lower || (kept.model === 'at-most-one' && old.model !== kept.model)) {
    yield { text: 'assumes that failures are less likely', at: kept.at };
  }
}

/** Each probability, by its kind and then whose it is. */
function risksOf(settings: NonNullable<Policy['probability']>): Map<string, number | undefined> {
  return new Map([
    ['q', settings.nodeFailure],
    ['r', settings.organizationFailure],
    ...settings.nodes.map(({ name, failure }) => [`q${name.value}`, failure] as const),
    ...settings.organizations.flatMap(({ name, nodeFailure, organizationFailure }) => [
      [`q${name.value}`, nodeFailure] as const,
      [`r${name.value}`, organizationFailure] as const,
    ]),
  ]);
}

function risk(risks: Map<string, number | undefined>, key: string): number {
  return risks.get(key) ?? risks.get(key[0])!;
}

/** Whether a set asks for all that the old one did. */
function covers(set: FailureSetSettings, old: FailureSetSettings): boolean {
  const fails = old.any
    ? set.any?.of === old.any.of && set.any.count >= old.any.count
    : set.fail !== undefined && missing(old.fail!, set.fail).length === 0;
  const lists = Array.isArray(old.intact) && Array.isArray(set.intact) && missing(old.intact, set.intact).length === 0;
  const protects = set.intact === 'all' || set.intact === old.intact || lists;
  return fails && protects && (set.mode === 'byzantine' || old.mode === 'crash');
}

/** A split between two configs goes unseen once the settings put them in different networks. */
function* regrouped({ networks, base, project }: Context): Iterable<Loosening> {
  const homes = new Map(networks.flatMap(({ network }) => network.members.map((member) => [member.label, member])));
  for (const { network } of base!.revision.networks) {
    const names = new Set(
      network.members.filter(({ label }) => homes.has(label)).map((m) => homes.get(m.label)!.network),
    );
    const entry = project.settings.networks.find(({ name }) => names.has(name));
    if (entry && names.size > 1)
      yield { text: `checks the configs of ${network.name} apart from each other`, at: entry.at };
  }
}

function peersOf({ unknownPeers, snapshot }: Policy): string {
  return unknownPeers?.value ?? (snapshot ? 'offline' : 'mirror');
}

function missing(items: Placed<string>[], from: Placed<string>[]): Placed<string>[] {
  return items.filter(({ value }) => !from.some((other) => other.value === value));
}
