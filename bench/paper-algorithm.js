// The paper's quorumIntersection, step by step, as the baseline. Sets are bit masks, so it takes up to 31 nodes.
// It reads a snapshot, and prints whether intersection holds.
import { readFileSync } from 'node:fs';

const nodes = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const bits = new Map(nodes.map(({ publicKey }, node) => [publicKey, 1 << node]));
const compile = ({ threshold, validators, innerQuorumSets }) => ({
  threshold,
  mask: validators.reduce((mask, id) => mask | bits.get(id), 0),
  inner: innerQuorumSets.map(compile),
});
const definitions = nodes.map(({ quorumSet }) => compile(quorumSet));
const everyone = 2 ** nodes.length - 1;

function size(set) {
  let count = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) count++;
  return count;
}

function containsSlice({ threshold, mask, inner }, set) {
  let count = size(mask & set);
  for (const child of inner) if (containsSlice(child, set)) count++;
  return count >= threshold;
}

function greatestQuorum(within, required = 0) {
  for (let current = within; ;) {
    let next = 0;
    for (let node = 0; node < nodes.length; node++) {
      if (!(current & (1 << node))) continue;
      if (containsSlice(definitions[node], current)) next |= 1 << node;
      else if (required & (1 << node)) return 0;
    }
    if (next === current || next === 0) return next;
    current = next;
  }
}

function containsProperSubQuorum(set) {
  return nodes.some((_, node) => set & (1 << node) && greatestQuorum(set & ~(1 << node)) !== 0);
}

/** traverseMinQuorums, which stops at the first minimal quorum that has another one beside it. */
function findsSplit(chosen, remaining) {
  if (size(chosen) > nodes.length / 2) return false;
  const quorum = greatestQuorum(chosen);
  if (quorum !== 0)
    return quorum === chosen && !containsProperSubQuorum(chosen) && greatestQuorum(everyone & ~chosen) !== 0;
  if (remaining === 0 || greatestQuorum(chosen | remaining, chosen) === 0) return false;
  const picked = remaining & -remaining;
  return findsSplit(chosen, remaining & ~picked) || findsSplit(chosen | picked, remaining & ~picked);
}

console.log(findsSplit(0, everyone) ? 'split' : 'holds');
