import type { Problem, ProblemRule } from '../config/node-config.js';
import { type Draft, type Rule, type Severity, spotIn } from '../engine/rule.js';
import type { Member } from '../network/network.js';

// `config/` finds these while it reads a file, so each rule only passes its own on.
const FAMILIES: Record<ProblemRule, [Severity, string]> = {
  syntax: ['error', 'The file is not TOML that stellar-core can read'],
  'unreadable-config': ['error', 'A config could not be read at all'],
  'invalid-option': ['error', 'An option has a type or value that stellar-core refuses'],
  'unknown-option': ['warning', 'A top-level option is unknown or removed'],
  'invalid-key': ['error', 'A public key or seed is not valid'],
  'node-name': ['error', 'A name is undefined or used twice'],
  'name-order': ['warning', 'A name is defined in one inner set and used in another'],
  'invalid-quorum-set': ['error', 'The quorum set is missing or malformed'],
  'invalid-validator': ['error', 'A [[VALIDATORS]] entry is malformed'],
  'home-domain': ['error', 'A home domain is missing, malformed or declared twice'],
  quality: ['error', 'A quality is missing, invalid or not earned'],
  'history-archive': ['error', 'A history archive is missing or malformed'],
  'quorum-override': ['error', '[QUORUM_SET] overrides [[VALIDATORS]]'],
  'failure-safety': ['error', 'FAILURE_SAFETY does not fit the quorum set'],
  'low-threshold': ['error', 'A threshold is lower than stellar-core allows'],
  'unresolved-template': ['error', 'A template hides the quorum set, so nothing was checked'],
  'config-fragment': ['warning', 'Only a part of the config is here, so some checks were not made'],
};

/** Whether the problem is an error unless the settings say otherwise. */
export function isError({ rule, refuses }: Problem): boolean {
  return refuses || FAMILIES[rule][0] === 'error';
}

/** A repository may keep a template for others to fill in. Only one that was asked for has to be checkable. */
export function isMerelyFound({ rule }: Problem, { named }: Member): boolean {
  return rule === 'unresolved-template' && !named;
}

export const startUpRules: Rule[] = Object.entries(FAMILIES).map(([id, [severity, summary]]) => ({
  id,
  summary,
  severity,
  otherSeverity: ({ coreVersion }) => (id === 'unknown-option' && coreVersion ? 'error' : undefined),
  *check({ members }): Iterable<Draft> {
    for (const member of members) {
      for (const problem of member.config.problems) {
        const { rule, message, help, span, label, refuses } = problem;
        if (rule !== id) continue;
        const spots = [spotIn(member, span, label)];
        const level = refuses ? 'error' : severity;
        yield { message, help, spots, policy: member.policy, severity: isMerelyFound(problem, member) ? 'warning' : level, subjects: [`${level}: ${message}`] };
      }
    }
  },
}));
