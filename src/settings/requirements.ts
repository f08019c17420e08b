import { InputError } from '../files/input-error.js';
import { didYouMean } from '../support/suggest.js';
import type { FailureMode, FailureSetSettings, Placed, Policy, ProbabilitySettings } from './settings.js';
import {
  choice,
  entries,
  fields,
  filledList,
  fraction,
  list,
  optional,
  placed,
  refuseRepeatedNames,
  required,
  text,
  wholeNumber,
} from './values.js';
import type { YamlEntry, YamlValue } from './yaml.js';

const MODES = ['byzantine', 'crash'] as const;
const UNITS = ['nodes', 'organizations', 'countries', 'providers'] as const;
const CHANCES = ['node-failure', 'organization-failure'] as const;

export function readResilience(value: YamlValue): Policy['resilience'] {
  const modes = fields(value, '`resilience`', MODES);
  const read = (mode: FailureMode): Policy['resilience'][FailureMode] => {
    const counts = fields(modes[mode], `\`resilience.${mode}\``, ['nodes', 'organizations']);
    return Object.fromEntries(
      Object.entries(counts).map(([unit, count]) => [
        unit,
        placed(wholeNumber(count, `\`resilience.${mode}.${unit}\``, 0), count),
      ]),
    );
  };
  return { crash: read('crash'), byzantine: read('byzantine') };
}

export function readFailureSets(value: YamlValue): FailureSetSettings[] {
  const sets = list(value, '`failure-sets`').map(readFailureSet);
  refuseRepeatedNames(sets, 'failure set');
  return sets;
}

function readFailureSet(value: YamlValue): FailureSetSettings {
  const found = fields(value, 'a failure set', ['name', 'fail', 'any', 'mode', 'intact']);
  const name = text(required(found, 'name', value, 'a failure set'), '`name`');
  if (found.fail && found.any) throw new InputError('a failure set takes `fail` or `any`, not both', found.any.at);
  if (!found.fail && !found.any) throw new InputError('a failure set needs `fail` or `any`', value.at);
  return {
    name,
    at: value.at,
    mode: optional(found.mode, (mode) => choice(mode, '`mode`', MODES)) ?? 'byzantine',
    fail: optional(found.fail, (fail) => readNames(fail, '`fail`')),
    any: optional(found.any, readAny),
    intact: optional(found.intact, readIntact) ?? 'own',
  };
}

function readNames(value: YamlValue, what: string): Placed<string>[] {
  return filledList(value, what).map((name) => placed(text(name, `a name in ${what}`), name));
}

function readAny(value: YamlValue): FailureSetSettings['any'] {
  const found = fields(value, '`any`', ['count', 'of']);
  return {
    count: wholeNumber(required(found, 'count', value, '`any`'), '`count`', 1),
    of: choice(required(found, 'of', value, '`any`'), '`of`', UNITS),
  };
}

function readIntact(value: YamlValue): FailureSetSettings['intact'] {
  if (value.kind !== 'scalar') return readNames(value, '`intact`');
  if (value.text === 'own' || value.text === 'all') return value.text;
  const hint = didYouMean(value.text, ['own', 'all']) ?? 'put names in `[ ]`';
  throw new InputError(`\`intact\` must be \`own\`, \`all\` or a list; ${hint}`, value.at);
}

export function readProbability(value: YamlValue): ProbabilitySettings | undefined {
  if (value.kind === 'empty') return undefined;
  const found = fields(value, '`probability`', ['model', ...CHANCES, 'nodes', 'organizations', 'minimum']);
  const nodes = entries(found.nodes, '`probability.nodes`');
  const organizations = entries(found.organizations, '`probability.organizations`');
  // With no chance of any failure, every minimum would be met.
  if (!CHANCES.some((key) => found[key]) && nodes.length + organizations.length === 0) {
    throw new InputError('`probability` needs a chance of failure; add `node-failure`', value.at);
  }
  const models = ['independent', 'at-most-one'] as const;
  return {
    at: value.at,
    model: optional(found.model, (model) => choice(model, '`model`', models)) ?? 'independent',
    nodeFailure: chance(found, 'node-failure') ?? 0,
    organizationFailure: chance(found, 'organization-failure') ?? 0,
    nodes: nodes.map((node) => ({ name: nameOf(node), failure: fraction(node.value, "a node's chance of failure") })),
    organizations: organizations.map(readOrganization),
    minimum: optional(found.minimum, (minimum) => placed(fraction(minimum, '`minimum`'), minimum)),
  };
}

function readOrganization(entry: YamlEntry): ProbabilitySettings['organizations'][number] {
  const name = nameOf(entry);
  if (entry.value.kind !== 'map' || entry.value.entries.length === 0) {
    return { name, organizationFailure: fraction(entry.value, "an organization's chance of failure") };
  }
  const found = fields(entry.value, "an organization's chances", CHANCES);
  return {
    name,
    nodeFailure: chance(found, 'node-failure'),
    organizationFailure: chance(found, 'organization-failure'),
  };
}

function chance(found: Partial<Record<string, YamlValue>>, key: (typeof CHANCES)[number]): number | undefined {
  return optional(found[key], (value) => fraction(value, `\`${key}\``));
}

function nameOf({ key, at }: YamlEntry): Placed<string> {
  return { value: key, at };
}
