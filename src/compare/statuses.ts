import type { Ruling } from '../rules/judge.js';
import type { Matching } from './matching.js';

/** The parts of a finding as texts. They hold no line number, so moving lines changes none. */
export function partsOf({ rule, severity, parts }: Ruling, today = (text: string): string => text): string[] {
  return parts.map(({ owner, subject }) => JSON.stringify([rule, severity, today(owner), today(subject)]));
}

/** Counts parts, so that a second copy of an old flaw is new. */
export class PartCount {
  private readonly counts = new Map<string, number>();

  constructor(parts: string[]) {
    for (const part of parts) this.counts.set(part, (this.counts.get(part) ?? 0) + 1);
  }

  /** Uses these up, and tells whether all of them were there. */
  take(parts: string[]): boolean {
    let all = true;
    for (const part of parts) {
      const left = this.counts.get(part) ?? 0;
      if (left === 0) all = false;
      else this.counts.set(part, left - 1);
    }
    return all;
  }
}

export function sortByStatus(
  head: Ruling[],
  base: Ruling[],
  { counterparts, labels }: Matching,
): { existing: Set<Ruling>; fixed: Ruling[] } {
  const networkNames = new Map([...counterparts].map(([now, old]) => [old.network.name, now.name]));
  const oldParts = (finding: Ruling): string[] =>
    partsOf(finding, (text) => (finding.network && networkNames.get(text)) ?? labels.get(text) ?? text);
  const before = new PartCount(base.flatMap(oldParts));
  const now = new Set(head.flatMap((finding) => partsOf(finding)));
  return {
    existing: new Set(head.filter((finding) => before.take(partsOf(finding)))),
    fixed: base.filter((finding) => !oldParts(finding).some((part) => now.has(part))),
  };
}
