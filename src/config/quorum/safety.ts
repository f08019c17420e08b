import { canonicalForm, listedNodes, type QuorumSet } from '../../fbas/quorum-set.js';
import { satisfies } from '../../fbas/slices.js';
import type { Span } from '../../support/span.js';
import { compareKeys } from '../../support/strkey.js';
import { count } from '../../support/words.js';
import { SELF } from '../node-config.js';
import type { Flaw, Reading } from '../reading.js';
import type { Value } from '../toml/document.js';
import { titleOf, type ManualSet } from './manual.js';
import { isStandIn } from './names.js';
import { byzantineMajority, closestBlockingSize, entryCount, percentFor, simpleMajority } from './thresholds.js';
import type { Member } from './validators.js';

export const MAX_VALIDATORS = 1000;

/** stellar-core's checks on the quorum set as a whole. */
export class SafetyChecks {
  /** The refusals that UNSAFE_QUORUM waives. */
  readonly unsafe: Flaw[] = [];
  failureSafety: number | null = null;

  constructor(
    private readonly reading: Reading,
    private readonly anchor: Span,
    /** FAILURE_SAFETY as written. */
    private readonly setting: Value | undefined,
  ) {}

  /** A hand-written set is checked as written, before it is normalized. */
  checkManual(set: QuorumSet, tables: ManualSet['tables']): void {
    const entries = entryCount(set);
    const minimum = byzantineMajority(entries);
    this.checkSize(set);
    this.checkFailureSafety(set, minimum, `${tables[0].percent?.value ?? 67}% of ${entries} is ${set.threshold}`);
    for (const { path, entries, threshold, percent, span } of tables) {
      const isTop = path.length === 0;
      const needed = isTop ? minimum : simpleMajority(entries);
      if (threshold >= needed) continue;
      const reason = isTop ? 'more than two thirds' : 'a majority';
      this.unsafe.push({
        rule: 'low-threshold',
        span: percent?.span ?? span,
        label: `${threshold} of ${entries}`,
        message: `${titleOf(path)} needs only ${threshold} of ${entries}, and stellar-core asks for ${needed}, ${reason}`,
        help: `THRESHOLD_PERCENT=${percentFor(entries, needed)} gives ${needed} of ${entries}`,
      });
    }
  }

  checkGenerated(set: QuorumSet, members: Member[]): void {
    const entries = entryCount(set);
    const isOneDomain = members.every(({ homeDomain }) => homeDomain === members[0].homeDomain);
    const minimum =
      isOneDomain && set.innerQuorumSets.length === 0 ? simpleMajority(entries) : byzantineMajority(entries);
    this.checkSize(set);
    this.checkFailureSafety(set, minimum, `the generated set needs ${set.threshold} of its ${topLevel(entries)}`);

    const archived = new Set(members.filter(({ hasHistory }) => hasHistory).map(({ key }) => key));
    if (satisfies(set, (key) => !archived.has(key))) {
      this.unsafe.push({
        rule: 'history-archive',
        span: members.find(({ hasHistory, isSelf }) => !hasHistory && !isSelf)?.span ?? this.anchor,
        message: `a quorum can form without any validator that has HISTORY (${archived.size} of ${members.length} have it)`,
        help: 'add HISTORY to more validators, so that every quorum holds one that publishes an archive',
      });
    }
    if (members.some(({ isSelf }) => isSelf) && members.every(({ quality }) => quality.value === 'LOW')) {
      const message = 'every validator is LOW, and a node that validates needs one above that';
      this.reading.refuse('quality', members[0].quality.span, message, 'raise a home domain to MEDIUM');
    }
  }

  /** stellar-core compares the two sets as text, so the order counts. */
  checkOverride(manual: QuorumSet, generated: QuorumSet, span: Span): void {
    if ([manual, generated].some((set) => listedNodes(set).some(isStandIn))) return;
    const help = 'remove [QUORUM_SET] to use the generated set, or remove [[VALIDATORS]] to keep this one';
    const isSame = canonicalForm(manual) === canonicalForm(generated);
    if (!isSame || !everySet(manual, hasSortedKeys)) {
      const difference = isSame ? 'has its keys in another order than' : 'differs from';
      const message = `[QUORUM_SET] ${difference} the set that [[VALIDATORS]] generates, and would override it`;
      this.unsafe.push({ rule: 'quorum-override', span, message, help });
    } else if (!everySet(manual, (set) => set.innerQuorumSets.length < 2)) {
      const message =
        '[QUORUM_SET] matches the generated set only if stellar-core reads its inner sets in the same order';
      this.unsafe.push({ rule: 'name-order', span, message, help });
    }
  }

  private checkSize(set: QuorumSet): void {
    const size = listedNodes(set).length;
    if (size <= MAX_VALIDATORS) return;
    const message = `the quorum set has ${size} validators, and stellar-core takes at most ${MAX_VALIDATORS}`;
    this.reading.refuse('invalid-quorum-set', this.anchor, message, `remove ${size - MAX_VALIDATORS} of them`);
  }

  private checkFailureSafety(set: QuorumSet, minimum: number, arithmetic: string): void {
    const { reading, setting } = this;
    if (setting && setting.kind !== 'integer') {
      reading.undecided = true;
      return;
    }
    const entries = entryCount(set);
    const isDefault = !setting || setting.value === -1;
    const value = isDefault ? entries - minimum : setting.value;
    const blocking = closestBlockingSize(set);
    const place = isDefault ? { span: this.anchor, label: `${set.threshold} of ${entries}` } : { span: setting.span };
    const tolerance = blocking === 1 ? 'no node may fail' : `${count(blocking, 'failure')} can halt this node`;
    const lower = `set FAILURE_SAFETY=${blocking - 1}`;
    const widen = 'add validators, or relax a threshold that needs every entry';
    this.failureSafety = value;

    if (value >= blocking) {
      const message = `FAILURE_SAFETY is ${value}${isDefault ? ' by default' : ''}, but ${arithmetic}, so ${tolerance}`;
      const help = blocking > 1 ? `${lower}, or add validators` : widen;
      // A lower value may be set where we cannot see it.
      if (reading.mayHideOptions && isDefault) this.unsafe.push({ rule: 'failure-safety', ...place, message, help });
      else reading.add({ rule: 'failure-safety', ...place, message, help }, true);
    } else if (value === 0) {
      let message = 'FAILURE_SAFETY is 0, which plans for no failure at all';
      if (isDefault) message = `FAILURE_SAFETY works out as 0, since the set has only ${topLevel(entries)}`;
      if (blocking === 1) message = `${arithmetic}, so no node may fail and FAILURE_SAFETY is 0`;
      let help =
        entries < 4
          ? 'surviving one failure takes 4 entries at the top, or inner sets that can each spare a node'
          : widen;
      if (blocking > 1 && set.threshold >= minimum)
        help = `this set survives ${count(blocking - 1, 'failed node')}: ${lower}`;
      this.unsafe.push({ rule: 'failure-safety', ...place, message, help });
    }
  }
}

function topLevel(entries: number): string {
  return count(entries, 'top-level entry', 'top-level entries');
}

function everySet(set: QuorumSet, holds: (set: QuorumSet) => boolean): boolean {
  return holds(set) && set.innerQuorumSets.every((inner) => everySet(inner, holds));
}

function hasSortedKeys({ validators }: QuorumSet): boolean {
  const keys = validators.filter((key) => key !== SELF);
  return keys.every((key, i) => i === 0 || compareKeys(keys[i - 1], key) < 0);
}
