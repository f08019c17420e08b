import type { QuorumSet } from '../fbas/quorum-set.js';
import type { Span, Spanned } from '../support/span.js';

/** Stands for the node itself in a quorum set when its key is not in the file. */
export const SELF = 'SELF';

export const PUBLIC_PASSPHRASE = 'Public Global Stellar Network ; September 2015';
export const TEST_PASSPHRASE = 'Test SDF Network ; September 2015';

/** Highest first. */
export const QUALITIES = ['CRITICAL', 'HIGH', 'MEDIUM', 'LOW'] as const;
export type Quality = (typeof QUALITIES)[number];

/** The rules that one file decides alone. */
export type ProblemRule =
  | 'syntax'
  | 'unreadable-config'
  | 'invalid-option'
  | 'unknown-option'
  | 'invalid-key'
  | 'node-name'
  | 'name-order'
  | 'invalid-quorum-set'
  | 'invalid-validator'
  | 'home-domain'
  | 'quality'
  | 'history-archive'
  | 'quorum-override'
  | 'failure-safety'
  | 'low-threshold'
  | 'unresolved-template'
  | 'config-fragment';

export interface Problem {
  rule: ProblemRule;
  /** Holds no file name or line number, so that siblings with the same flaw share one finding. */
  message: string;
  help?: string;
  span: Span;
  /** A few words shown under the span. */
  label?: string;
  /** stellar-core would not start because of it. */
  refuses: boolean;
}

/** A validator that the quorum set in use lists. The node that adds itself is not one. */
export interface ListedValidator {
  key: string;
  name?: string;
  homeDomain?: string;
  quality?: Quality;
  /** In a hand-written set, the path below QUORUM_SET of the leaf table that holds it: `sdf`. */
  innerSet?: string;
  span: Span;
}

/** `[QUORUM_SET]` or a table below it, as written. */
export interface QuorumTable {
  /** Empty at the top. */
  path: string[];
  entries: number;
  threshold: number;
  /** Absent where the default of 67 applies. */
  percent?: Spanned<number>;
  /** Absent for a table that is only implied, or written inline. */
  header?: Span;
}

export interface NodeConfig {
  /** Null where a template, or the missing rest of a fragment, leaves it open. */
  starts: boolean | null;
  problems: Problem[];
  /** Normalized, and before the node-removal transform. Null if it cannot be worked out. */
  quorumSet: QuorumSet | null;
  form: 'manual' | 'generated' | 'none';
  /** The value that stellar-core would use. */
  failureSafety: number | null;
  validators: ListedValidator[];
  /** Every name that the file defines, by key. */
  names: Map<string, string>;
  /** `hidden` is a placeholder or `$FILE:`. An invalid seed counts as hidden too. */
  seed: { kind: 'none' } | { kind: 'hidden'; name?: string } | { kind: 'known'; key: string; name?: string };
  /** Null where a template leaves it open. */
  isValidator: boolean | null;
  /** Absent also where it is a placeholder. */
  passphrase?: string;
  passphraseSpan?: Span;
  /** The commands that fetch from an archive. They can hold secrets. */
  archiveReads: Spanned<string>[];
  homeDomain?: string;
  standalone: boolean;
  /** Present when it is true; `hides` has the messages of the refusals that it waives. */
  unsafeQuorum?: { span: Span; hides: string[] };
  /** Where a finding about the quorum set as a whole points: the top threshold, else the first quorum header. */
  anchor: Span;
  /** What a fix may edit. A value that a template fills in is left out. */
  editable: {
    tables: QuorumTable[];
    failureSafety?: Spanned<number>;
    qualities: (Spanned<Quality> & { homeDomain: string })[];
    /** The start of a top-level statement's first character, before which a new option can go. */
    optionOffset?: number;
  };
}
