import { type Fbas, OFFLINE } from '../../fbas/fbas.js';
import { intactNodes } from '../../fbas/intactness.js';
import { complement, type NodeSet } from '../../fbas/node-set.js';
import { greatestQuorum } from '../../fbas/quorums.js';
import { type Deadline, inTime } from '../../fbas/search/deadline.js';
import type { FailureSetReport } from '../../result.js';
import type { PackedNetwork } from './data.js';

export type Mode = FailureSetReport['mode'];

/** `quorum`: it keeps one, and whether it is intact was not asked or is not defined. */
export type State = 'failed' | 'intact' | 'quorum' | 'halted' | 'split' | 'undecided' | 'offline';

export interface Question {
  fbas: Fbas;
  intersection: PackedNetwork['intersection'];
  mode: Mode;
  failed: NodeSet;
}

export interface Answer {
  /** For each node. */
  states: State[];
  timedOut: boolean;
}

export function answer({ fbas, intersection, mode, failed }: Question, deadline: Deadline): Answer {
  const alive = greatestQuorum(fbas, complement(failed));
  const asked = mode === 'byzantine' && intersection === 'holds';
  const intact = asked ? inTime(() => intactNodes(fbas, failed, deadline)) : undefined;
  const open = asked || (mode === 'byzantine' && intersection === 'inconclusive');
  const states = fbas.ids.map((_, node): State => {
    if (failed[node]) return 'failed';
    if (fbas.roots[node] === OFFLINE) return 'offline';
    if (!alive[node]) return 'halted';
    if (intact) return intact[node] ? 'intact' : 'split';
    return open ? 'undecided' : 'quorum';
  });
  return { states, timedOut: asked && !intact };
}
