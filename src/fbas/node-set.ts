/** One byte for each node of an FBAS: 1 if it is in the set. */
export type NodeSet = Uint8Array;

export function setOf(size: number, nodes: Iterable<number> = []): NodeSet {
  const set = new Uint8Array(size);
  for (const node of nodes) set[node] = 1;
  return set;
}

export function membersOf(set: NodeSet): number[] {
  const nodes: number[] = [];
  for (let node = 0; node < set.length; node++) if (set[node]) nodes.push(node);
  return nodes;
}

export function isEmpty(set: NodeSet): boolean {
  return !set.includes(1);
}

export function complement(set: NodeSet): NodeSet {
  const result = new Uint8Array(set.length);
  for (let node = 0; node < set.length; node++) result[node] = set[node] ^ 1;
  return result;
}

export function union(a: NodeSet, b: NodeSet): NodeSet {
  const result = new Uint8Array(a.length);
  for (let node = 0; node < a.length; node++) result[node] = a[node] | b[node];
  return result;
}

export function intersect(a: NodeSet, b: NodeSet): NodeSet {
  const result = new Uint8Array(a.length);
  for (let node = 0; node < a.length; node++) result[node] = a[node] & b[node];
  return result;
}

export function minus(a: NodeSet, b: NodeSet): NodeSet {
  const result = new Uint8Array(a.length);
  for (let node = 0; node < a.length; node++) result[node] = a[node] & ~b[node];
  return result;
}

export function isSubset(a: NodeSet, b: NodeSet): boolean {
  for (let node = 0; node < a.length; node++) if (a[node] && !b[node]) return false;
  return true;
}

export function withNodes(set: NodeSet, nodes: Iterable<number>): NodeSet {
  const result = set.slice();
  for (const node of nodes) result[node] = 1;
  return result;
}

export function withoutNodes(set: NodeSet, nodes: Iterable<number>): NodeSet {
  const result = set.slice();
  for (const node of nodes) result[node] = 0;
  return result;
}
