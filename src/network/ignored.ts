import { isSubset, minus, type NodeSet, setOf } from '../fbas/node-set.js';
import type { Failure } from '../fbas/search/minimum.js';
import { matchesGlob } from '../files/glob.js';
import type { FailureMode, Policy, Unit } from '../settings/settings.js';
import { type Network, nodeOf } from './network.js';
import type { Open, Questions } from './questions.js';

export function isIgnored({ ignore }: Policy, id: string, path: string): boolean {
  return ignore.some(({ rule, file }) => rule === id && (file === undefined || matchesGlob(file, path)));
}

/** Our nodes in all of whose configs the settings ignore the rule. */
export function ignoredNodes(network: Network, rule: string): NodeSet {
  const { fbas, members, policy, own } = network;
  const heeded = members.filter(({ source }) => !isIgnored(policy, rule, source.path));
  const nodes = heeded.flatMap(({ id }) => nodeOf(network, id) ?? []);
  return minus(setOf(fbas.size, own), setOf(fbas.size, nodes));
}

/** A search stops at its first witness, so one against an ignored node must not stand in for one against another. */
export function threatFor(
  rule: string,
  questions: Questions,
  { mode, unit, count }: { mode: FailureMode; unit: Unit; count: number },
  targets: NodeSet,
): Failure | 'survives' | Open {
  const heeded = minus(targets, ignoredNodes(questions.network, rule));
  const threat = questions.threat(mode, unit, count, heeded);
  if (threat !== 'survives' || isSubset(targets, heeded)) return threat;
  const ignored = questions.threat(mode, unit, count, targets);
  return typeof ignored === 'object' ? ignored : 'survives';
}
