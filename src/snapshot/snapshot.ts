import type { QuorumSet } from '../fbas/quorum-set.js';
import type { Source } from '../files/source.js';

export interface SnapshotNode {
  id: string;
  name?: string;
  homeDomain?: string;
  organizationId?: string;
  country?: string;
  provider?: string;
  /** Absent where the snapshot does not say. */
  validating?: boolean;
  /** Null where it is unknown. */
  quorumSet: QuorumSet | null;
}

export interface Snapshot {
  source: Source;
  /** When it was taken, else its newest `dateUpdated`, as an ISO date. */
  date?: string;
  nodes: Map<string, SnapshotNode>;
}
