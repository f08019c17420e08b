import { isPublicKey } from '../config/strkey.js';
import { expandBraces, globProblem, splitGlob } from './glob.js';
import { InputError } from './input-error.js';
import { LIMITS } from './limits.js';
import { restoreUtf8 } from './mixed-encoding.js';
import { readFailureSets, readProbability, readResilience } from './settings/requirements.js';
import {
  choice,
  entries,
  fields,
  filledList,
  list,
  optional,
  placed,
  refuseRepeatedNames,
  required,
  text,
  wholeNumber,
  type Fields,
} from './settings/values.js';
import { parseSettingsYaml, type YamlEntry, type YamlValue } from './settings/yaml.js';
import type { IgnoreSettings, Level, NetworkSettings, Placed, Policy, Settings } from './settings.js';
import type { Source } from './source.js';
import { didYouMean, quoted } from './wording.js';

const SETTINGS_VERSION = 1;
const POLICY_KEYS = [
  'files',
  'exclude',
  'core-version',
  'variables',
  'nodes',
  'snapshot',
  'unknown-peers',
  'inactive-peers',
  'resilience',
  'failure-sets',
  'probability',
  'rules',
  'ignore',
] as const;

export function defaultPolicy(): Policy {
  return {
    exclude: [],
    variables: new Map(),
    nodes: [],
    resilience: { crash: {}, byzantine: {} },
    failureSets: [],
    rules: new Map(),
    ignore: [],
  };
}

/** Paths come out as they are written; `loadSettings` makes them relative to the working directory. */
export async function readSettings(source: Source, ruleIds: readonly string[]): Promise<Settings> {
  const top = await parseSettingsYaml(restoreUtf8(source));
  // First, since a later format's new keys would otherwise be reported as typos.
  checkVersion(top);
  const found = fields(top, 'the settings', ['version', ...POLICY_KEYS, 'networks']);
  const reader = new PolicyReader(ruleIds);
  const policy = reader.overlay(defaultPolicy(), found);

  const items = list(found.networks, '`networks`');
  if (items.length > LIMITS.networks) {
    throw new InputError(`there can be at most ${LIMITS.networks} networks`, items[LIMITS.networks].at);
  }
  const networks = items.map((item) => reader.network(policy, item));
  refuseRepeatedNames(networks, 'network');
  return { path: source.path, policy, networks };
}

function checkVersion(top: YamlValue): void {
  const value = top.kind === 'map' ? top.entries.find(({ key }) => key === 'version')?.value : undefined;
  const version = optional(value, (written) => wholeNumber(written, '`version`', 1)) ?? SETTINGS_VERSION;
  if (version === SETTINGS_VERSION) return;
  throw new InputError(
    `the settings have format ${version}, and this release reads format ${SETTINGS_VERSION}; ` +
      "upgrade stellar-quorum-lint, or use `core-version` if you mean stellar-core's",
    value?.at,
  );
}

class PolicyReader {
  private globCount = 0;

  constructor(private readonly ruleIds: readonly string[]) {}

  network(shared: Policy, value: YamlValue): NetworkSettings {
    const found = fields(value, 'a network', ['name', ...POLICY_KEYS]);
    const name = text(required(found, 'name', value, 'a network'), '`name`');
    required(found, 'files', value, 'a network');
    const policy = this.overlay(shared, found);
    return { name, files: policy.files ?? [], policy, at: value.at };
  }

  overlay(under: Policy, found: Fields<(typeof POLICY_KEYS)[number]>): Policy {
    const files = optional(found.files, (value) => filledList(value, '`files`'));
    const peers = optional(found['unknown-peers'], (value) =>
      placed(choice(value, '`unknown-peers`', ['mirror', 'offline'] as const), value),
    );
    const inactive = optional(found['inactive-peers'], (value) =>
      placed(choice(value, '`inactive-peers`', ['down', 'up'] as const), value),
    );
    const rules = entries(found.rules, '`rules`').map((entry) => this.ruleLevel(entry));
    return {
      files: files?.map((glob) => this.glob(glob)) ?? under.files,
      exclude: [...under.exclude, ...list(found.exclude, '`exclude`').map((glob) => this.glob(glob))],
      coreVersion: optional(found['core-version'], readCoreVersion) ?? under.coreVersion,
      variables: new Map([...under.variables, ...entries(found.variables, '`variables`').map(readVariable)]),
      nodes: [...under.nodes, ...entries(found.nodes, '`nodes`').map(readNode)],
      snapshot: optional(found.snapshot, readSnapshotPath) ?? under.snapshot,
      unknownPeers: peers ?? under.unknownPeers,
      inactivePeers: inactive ?? under.inactivePeers,
      resilience: optional(found.resilience, readResilience) ?? under.resilience,
      failureSets: optional(found['failure-sets'], readFailureSets) ?? under.failureSets,
      probability: found.probability ? readProbability(found.probability) : under.probability,
      rules: new Map([...under.rules, ...rules]),
      ignore: [...under.ignore, ...list(found.ignore, '`ignore`').map((item) => this.ignore(item))],
    };
  }

  private glob(value: YamlValue): Placed<string> {
    const glob = withSlashes(text(value, 'a glob'));
    const problem = globProblem(glob);
    if (problem) throw new InputError(problem, value.at);
    if (expandBraces(splitGlob(glob).rest.join('/')).some((rest) => rest.split('/').includes('..'))) {
      throw new InputError('`..` can stand only at the start of a glob', value.at);
    }
    this.globCount += expandBraces(glob).length;
    if (this.globCount > LIMITS.globs) throw new InputError(`there can be at most ${LIMITS.globs} globs`, value.at);
    return placed(glob, value);
  }

  private ruleId({ value, at }: Placed<string>): string {
    if (this.ruleIds.includes(value)) return value;
    const hint = didYouMean(value, this.ruleIds) ?? `the rules are ${this.ruleIds.join(', ')}`;
    throw new InputError(`unknown rule ${quoted(value)}; ${hint}`, at);
  }

  private ruleLevel({ key, at, value }: YamlEntry): [string, Placed<Level>] {
    const id = this.ruleId({ value: key, at });
    if (value.kind === 'scalar' && typeof value.value === 'boolean') {
      const instead = value.value ? '`error`, `warning` or `note`' : '`off`';
      throw new InputError(`a rule's level cannot be ${value.value}; write ${instead}`, value.at);
    }
    return [id, placed(choice(value, "a rule's level", ['error', 'warning', 'note', 'off']), value)];
  }

  private ignore(value: YamlValue): IgnoreSettings {
    const found = fields(value, 'an `ignore` entry', ['rule', 'file', 'reason']);
    const rule = required(found, 'rule', value, 'an `ignore` entry');
    return {
      rule: this.ruleId(placed(text(rule, '`rule`'), rule)),
      file: optional(found.file, (file) => this.glob(file).value),
      reason: optional(found.reason, (reason) => text(reason, '`reason`')),
      at: value.at,
    };
  }
}

function readCoreVersion(value: YamlValue): Placed<string> {
  const version = /^v?(\d{1,4}(?:\.\d{1,4}){0,2})$/.exec(text(value, '`core-version`'));
  if (!version) throw new InputError('`core-version` must be a release such as 27, 22.1 or 22.1.0', value.at);
  return placed(version[1], value);
}

function readVariable({ key, value }: YamlEntry): [string, string] {
  if (value.kind === 'scalar') return [key, value.text];
  const hint = value.kind === 'empty' ? 'write "" for an empty one' : 'put it in quotes';
  throw new InputError(`a variable's value must be text, a number, true or false; ${hint}`, value.at);
}

function readNode({ key: file, at, value }: YamlEntry): Policy['nodes'][number] {
  const key = text(value, "a node's key");
  if (isPublicKey(key)) return { file: withSlashes(file), key, at };
  if (/^S[A-Z2-7]{50}/.test(key)) {
    throw new InputError(
      "this is a secret seed; give the node's public key (G…), and keep the seed out of git",
      value.at,
    );
  }
  const hint = isPublicKey(file)
    ? 'write the file first, then its key'
    : 'copy it again: 56 characters that start with G';
  throw new InputError(`not a valid public key; ${hint}`, value.at);
}

function readSnapshotPath(value: YamlValue): Placed<string> {
  const path = text(value, '`snapshot`');
  if (/^https?:\/\//i.test(path)) {
    throw new InputError('`snapshot` must be a file; download it with `stellar-quorum-lint snapshot`', value.at);
  }
  return placed(withSlashes(path), value);
}

/** One settings file serves every system, so a path as Windows writes it is read the same everywhere. */
function withSlashes(path: string): string {
  return path.replaceAll('\\', '/');
}
