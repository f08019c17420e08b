import type { QuorumSet } from './quorum-set.js';

/** The paper's R_v. It can leave a threshold of 0, which the empty set satisfies. */
export function removeNode(definition: QuorumSet, node: string): QuorumSet {
  const validators = definition.validators.filter((id) => id !== node);
  return {
    threshold: Math.max(0, definition.threshold - (definition.validators.length - validators.length)),
    validators,
    innerQuorumSets: definition.innerQuorumSets.map((inner) => removeNode(inner, node)),
  };
}

/** The definition that stellar-core uses when it runs as this node: (2, {v}, {R_v(d)}). */
export function transformFor(definition: QuorumSet, node: string): QuorumSet {
  return { threshold: 2, validators: [node], innerQuorumSets: [removeNode(definition, node)] };
}

/** Whether the nodes hold one of the definition's slices, decided without listing them. */
export function satisfies(definition: QuorumSet, has: (id: string) => boolean): boolean {
  let count = 0;
  for (const id of definition.validators) if (has(id)) count++;
  for (const inner of definition.innerQuorumSets) if (satisfies(inner, has)) count++;
  return count >= definition.threshold;
}

/** The definition without the inner sets that have no slice. */
export function withoutDeadSets(definition: QuorumSet): QuorumSet {
  const innerQuorumSets = definition.innerQuorumSets.filter((inner) => satisfies(inner, () => true));
  return { ...definition, innerQuorumSets: innerQuorumSets.map(withoutDeadSets) };
}

/** The paper's slice generation s(d). A slice can come twice if a node is listed twice or two thresholds are 0. */
export function* generateSlices(definition: QuorumSet): Generator<string[]> {
  const { threshold, validators, innerQuorumSets } = withoutDeadSets(definition);
  const entries = validators.length + innerQuorumSets.length;

  function* choose(from: number, needed: number, chosen: string[]): Generator<string[]> {
    if (needed === 0) {
      yield chosen;
      return;
    }
    for (let entry = from; entry + needed <= entries; entry++) {
      const inner = entry - validators.length;
      const parts = inner < 0 ? [[validators[entry]]] : generateSlices(innerQuorumSets[inner]);
      for (const part of parts) yield* choose(entry + 1, needed - 1, chosen.concat(part));
    }
  }
  yield* choose(0, threshold, []);
}
