import { isPublicKey } from '../../support/strkey.js';
import { PUBLIC_PASSPHRASE } from '../node-config.js';
import type { Reading } from '../reading.js';
import { isUnknown, valueOf, type Table } from '../toml/document.js';
import { OPTIONS } from './table.js';

export const SECRET_FILE_PREFIX = '$FILE:';

const DEFAULTS: Record<string, number> = {
  PEER_READING_CAPACITY: 201,
  PEER_FLOOD_READING_CAPACITY: 200,
  FLOW_CONTROL_SEND_MORE_BATCH_SIZE: 40,
  PEER_FLOOD_READING_CAPACITY_BYTES: 0,
  FLOW_CONTROL_SEND_MORE_BATCH_SIZE_BYTES: 0,
};

const ORDERED_PAIRS = [
  { low: 'FLOW_CONTROL_SEND_MORE_BATCH_SIZE', high: 'PEER_FLOOD_READING_CAPACITY', mayEqual: true },
  { low: 'FLOW_CONTROL_SEND_MORE_BATCH_SIZE_BYTES', high: 'PEER_FLOOD_READING_CAPACITY_BYTES', mayEqual: true },
  { low: 'PEER_FLOOD_READING_CAPACITY', high: 'PEER_READING_CAPACITY', mayEqual: false },
];

const CONDITIONS: [name: string, holds: (value: number) => boolean, requirement: string][] = [
  ['FLOOD_OP_RATE_PER_LEDGER', (value) => value > 0, 'be above 0'],
  ['FLOOD_SOROBAN_RATE_PER_LEDGER', (value) => value > 0, 'be above 0'],
  ['FLOOD_ARB_TX_DAMPING_FACTOR', (value) => value > 0 && value <= 1, 'be above 0 and at most 1'],
  ['HISTOGRAM_WINDOW_SIZE', (value) => 300 % value === 0, 'be a divisor of 300'],
  ['MAX_DEX_TX_OPERATIONS_IN_TX_SET', (value) => value === 0 || value >= 102, 'be 0 or at least 102'],
];

const DISTRIBUTIONS = [...OPTIONS]
  .filter(([name, { status }]) => status === 'current' && name.endsWith('_DISTRIBUTION_FOR_TESTING'))
  .map(([name]) => name);

/** A boolean option, false by default. Null where it cannot be known. */
export function flag(root: Table, name: string): boolean | null {
  const value = valueOf(root, name);
  return isUnknown(value) ? null : value?.kind === 'boolean' && value.value;
}

export function stringOption(root: Table, name: string): string | undefined {
  const value = valueOf(root, name);
  return value?.kind === 'string' ? value.value : undefined;
}

/** The refusals that a type and a range do not express. */
export function checkOptionConflicts(reading: Reading, root: Table, coreVersion?: string): void {
  const refuse = (name: string, message: string, help?: string): void =>
    reading.refuse('invalid-option', valueOf(root, name)?.span ?? root.span, `${name} ${message}`, help);
  const number = (name: string): number | undefined => {
    const value = valueOf(root, name);
    if (!value) return DEFAULTS[name];
    return value.kind === 'integer' || value.kind === 'float' ? value.value : undefined;
  };

  for (const [name, holds, requirement] of CONDITIONS) {
    const value = number(name);
    if (value !== undefined && !holds(value)) refuse(name, `must ${requirement}, not ${value}`);
  }

  // Older releases have other defaults and fewer of these rules.
  const isCurrent = !(parseInt(coreVersion?.replace('v', '') ?? '') < 27);
  for (const { low, high, mayEqual } of ORDERED_PAIRS) {
    const [less, more] = [number(low), number(high)];
    if (less === undefined || more === undefined || less < more || (mayEqual && less === more)) continue;
    if (!isCurrent && (less === more || !root.entries.has(low) || !root.entries.has(high))) continue;
    const help = 'change one of the two';
    if (root.entries.has(low))
      refuse(low, `is ${less}, and must be ${mayEqual ? 'at most' : 'below'} ${high}, which is ${more}`, help);
    else
      refuse(
        high,
        `is ${more}, and must be ${mayEqual ? 'at least' : 'above'} ${low}, which is ${less} by default`,
        help,
      );
  }

  if (flag(root, 'INVARIANT_EXTRA_CHECKS') && flag(root, 'NODE_IS_VALIDATOR')) {
    refuse('INVARIANT_EXTRA_CHECKS', 'cannot be on in a validator', 'run these checks on a watcher');
  }
  if (flag(root, 'BACKFILL_STELLAR_ASSET_EVENTS') && flag(root, 'EMIT_CLASSIC_EVENTS') === false) {
    refuse('BACKFILL_STELLAR_ASSET_EVENTS', 'needs EMIT_CLASSIC_EVENTS', 'set EMIT_CLASSIC_EVENTS=true');
  }
  if (stringOption(root, 'NETWORK_PASSPHRASE') === PUBLIC_PASSPHRASE) {
    for (const name of ['NODE_SEED', 'DATABASE']) {
      const value = valueOf(root, name);
      const text = value?.kind === 'open' ? value.text : stringOption(root, name);
      if (!text?.startsWith(SECRET_FILE_PREFIX)) continue;
      refuse(
        name,
        'cannot come from $FILE: on the public network',
        'keep a placeholder here, and fill it in when you deploy',
      );
    }
  }
  for (const weights of DISTRIBUTIONS) checkDistribution(root, weights, refuse);

  const addresses = valueOf(root, 'FILTERED_G_ADDRESSES');
  for (const item of addresses?.kind === 'array' ? addresses.items : []) {
    if (item.kind !== 'string' || isPublicKey(item.value)) continue;
    reading.refuse('invalid-key', item.span, 'this entry of FILTERED_G_ADDRESSES is not a valid public key');
  }
}

function checkDistribution(root: Table, weightsName: string, refuse: (name: string, message: string) => void): void {
  const valuesName = weightsName.replace('_DISTRIBUTION', '');
  const lists = [valueOf(root, valuesName), valueOf(root, weightsName)];
  if (lists.some(isUnknown)) return;
  const [values, weights] = lists.map((list) => (list?.kind === 'array' ? list.items : []));
  if (values.length !== weights.length) {
    const [name, other] = lists[0] ? [valuesName, weightsName] : [weightsName, valuesName];
    refuse(name, `must have as many entries as ${other}`);
  } else if (values.length > 0 && flag(root, 'ARTIFICIALLY_GENERATE_LOAD_FOR_TESTING') === false) {
    refuse(valuesName, 'needs ARTIFICIALLY_GENERATE_LOAD_FOR_TESTING=true');
  } else if (weights.some((weight) => weight.kind === 'integer' && weight.value === 0)) {
    refuse(weightsName, 'cannot hold a weight of 0');
  }
}
