import { SELF } from '../config/node-config.js';
import type { Revision } from '../engine/rule.js';
import { renameNodes } from '../fbas/quorum-set.js';
import { failureSetsOf } from '../network/failure-sets.js';
import { labelsOf } from '../network/wording.js';
import type { Analysis, ConfigReport, NetworkReport } from '../result.js';
import { groupBy, remember, unique } from '../support/collections.js';
import { redact } from '../support/redact.js';
import { count } from '../support/words.js';

export function reportAnalysis(revision: Revision, networks: NetworkReport[]): Analysis {
  const configs = revision.members.map(({ source, label, key, id, config }): ConfigReport => {
    const { starts, failureSafety, quorumSet } = config;
    const known = quorumSet && key ? renameNodes(quorumSet, (node) => (node === SELF ? key : node)) : quorumSet;
    return { file: source.path, label, node: key ?? id, starts, failureSafety, quorumSet: known };
  });
  const skipped = revision.project.skipped.map(({ file, reason }) => ({ file, reason }));
  // Requirements that nobody checked must not hide among the files that were passed over.
  const unapplied = revision.project.skipped.filter(({ isSettings }) => isSettings);
  const notes = [...unapplied.map(({ file, reason }) => `${file}: ${reason}`), ...notesOn(revision)];
  return { configs, networks, skipped, notes };
}

function notesOn({ members, networks: questions }: Revision): string[] {
  const networks = questions.map(({ network }) => network);
  const notes: string[] = [];

  // Those that belong to a network are among its assumptions.
  const analysed = new Set(networks.flatMap((network) => network.members));
  const unread = members.filter((member) => !analysed.has(member));
  if (unread.length > 0) notes.push(`not analysed, as the quorum set is unknown: ${labelsOf(unread)}`);
  const open = members.filter(({ definition, config }) => definition && config.starts === null);
  if (open.length > 0) notes.push(`whether ${labelsOf(open)} would start depends on something that is not in the file`);
  const assumptions = members.flatMap((member) => member.config.assumptions.map((text) => ({ member, text })));
  for (const [text, alike] of groupBy(assumptions, ({ text }) => text)) {
    notes.push(`${labelsOf(alike.map(({ member }) => member))}: ${text}`);
  }

  for (const { name, snapshot, nodes, members: own } of networks) {
    const taken = nodes.filter(({ source }) => source === 'snapshot').length;
    if (own.length > 0 && snapshot && taken > 0) {
      const date = snapshot.date ? `, as of ${snapshot.date.slice(0, 10)}` : '';
      notes.push(`${name}: the quorum sets of ${count(taken, 'peer')} come from ${snapshot.source.path}${date}`);
    }
    if (own[0]?.snapshot && !snapshot)
      notes.push(`${name} shares no key with ${own[0].snapshot.source.path}, so that was not used`);
  }

  const used = new Set(networks.flatMap(failureSetsOf).map(({ name }) => name));
  const idle = unique(members.flatMap(({ policy }) => policy.failureSets.map(({ name }) => name))).filter(
    (name) => !used.has(name),
  );
  for (const name of idle)
    notes.push(`the failure set "${name}" names no node of an analysed network, so it was not evaluated`);
  return notes;
}

/** A copy of plain data with every string redacted, so that no caller gets a secret. Shared parts stay shared. */
export function redacted<T>(data: T): T {
  const copies = new Map<unknown, unknown>();
  const copyFields = (fields: Record<string, unknown>): object => {
    const result: Record<string, unknown> = {};
    for (const key in fields) if (fields[key] !== undefined) result[key] = copy(fields[key]);
    return result;
  };
  const copy = (value: unknown): unknown => {
    if (typeof value === 'string') return remember(copies, value, () => redact(value));
    if (typeof value !== 'object' || value === null) return value;
    return remember(copies, value, () =>
      Array.isArray(value) ? value.map(copy) : copyFields(value as Record<string, unknown>),
    );
  };
  return copy(data) as T;
}
