import { createFbas, type Fbas } from '../../fbas/fbas.js';
import type { QuorumSet } from '../../fbas/quorum-set.js';
import type { NetworkReport } from '../../result.js';
import { remember } from '../../support/collections.js';

/** A network as the page embeds it. A node is its place in the report's list, so there is no user text in it. */
export interface PackedNetwork {
  intersection: NetworkReport['intersection']['status'];
  /** Each distinct set once, after those inside it. */
  sets: [threshold: number, nodes: number[], innerSets: number[]][];
  /** For each node, the sets that it may follow. */
  definitions: number[][];
  /** The nodes that the snapshot shows as down. */
  down: number[];
}

export function pack({ nodes, intersection, down = [] }: NetworkReport): PackedNetwork {
  const numbers = new Map(nodes.map(({ id }, number) => [id, number]));
  const sets: PackedNetwork['sets'] = [];
  const byShape = new Map<string, number>();
  const byObject = new Map<QuorumSet, number>();
  const numberOf = (id: string): number => remember(numbers, id, () => numbers.size);
  const placeOf = (set: QuorumSet): number =>
    remember(byObject, set, () => {
      const packed: (typeof sets)[number] = [
        set.threshold,
        set.validators.map(numberOf),
        set.innerQuorumSets.map(placeOf),
      ];
      return remember(byShape, JSON.stringify(packed), () => sets.push(packed) - 1);
    });
  return {
    intersection: intersection.status,
    sets,
    definitions: nodes.map(({ quorumSets }) => quorumSets.map(placeOf)),
    down: down.map(numberOf),
  };
}

/** The ids are the nodes' numbers, padded so that the FBAS, which sorts them, numbers the nodes alike. */
export function unpack({ sets, definitions }: PackedNetwork): Fbas {
  const idOf = (node: number): string => String(node).padStart(9, '0');
  const built: QuorumSet[] = [];
  for (const [threshold, nodes, inner] of sets) {
    built.push({ threshold, validators: nodes.map(idOf), innerQuorumSets: inner.map((place) => built[place]) });
  }
  return createFbas(new Map(definitions.map((places, node) => [idOf(node), places.map((place) => built[place])])));
}
