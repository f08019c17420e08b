import { ascending, remember, unique } from '../support/collections.js';
import { allNodes, type Fbas, OFFLINE } from './fbas.js';
import { membersOf, type NodeSet, setOf } from './node-set.js';
import type { QuorumSet } from './quorum-set.js';
import { greatestQuorum, greatestQuorums } from './quorums.js';
import { removeNode, satisfies } from './slices.js';

type Successors = (vertex: number) => readonly number[];

const listings = new WeakMap<Fbas, number[][]>();

/**
 * Who lists whom, with gates as vertices after the nodes, so that a shared definition has its edges once. It has every
 * path of the trust graph, and more only where a listed node is in no slice. Larger components are sound in a search.
 */
function listingGraph(fbas: Fbas): number[][] {
  return remember(listings, fbas, () => [
    ...Array.from(fbas.roots, (root) => (root === OFFLINE ? [] : [fbas.size + root])),
    ...fbas.gates.map((gate) => gate.nodes.concat(gate.inner.map((inner) => fbas.size + inner))),
  ]);
}

/** The smallest trust cluster that holds the nodes. With `through`, paths use only those nodes. */
export function reach(fbas: Fbas, from: NodeSet, through: NodeSet = allNodes(fbas)): NodeSet {
  const graph = listingGraph(fbas);
  const pending = membersOf(from);
  const seen = setOf(graph.length, pending);
  while (pending.length > 0) {
    for (const next of graph[pending.pop()!]) {
      if (seen[next] || (next < fbas.size && !through[next])) continue;
      seen[next] = 1;
      pending.push(next);
    }
  }
  return seen.slice(0, fbas.size);
}

/** The strongly connected components among these nodes, each before those that reach it. */
export function componentsWithin(fbas: Fbas, nodes: NodeSet): number[][] {
  const graph = listingGraph(fbas);
  const found = tarjan(graph.length, membersOf(nodes), (vertex) =>
    vertex >= fbas.size || nodes[vertex] ? graph[vertex] : [],
  );
  return found
    .map((component) => component.filter((vertex) => vertex < fbas.size && nodes[vertex]))
    .filter((component) => component.length > 0);
}

/** The quorums that lie inside one component. Every minimal quorum does, by the paper's lemma on components. */
export function coreNodes(fbas: Fbas, within: NodeSet = allNodes(fbas)): NodeSet {
  return greatestQuorums(fbas, componentsWithin(fbas, greatestQuorum(fbas, within)));
}

/** The components of the paper's trust graph, where u trusts v if v is in one of u's slices. */
export function trustComponents(fbas: Fbas): number[][] {
  const trusted = fbas.ids.map((id, node) =>
    unique(fbas.definitions[node].flatMap((set) => nodesInSlices(removeNode(set, id)))).map((other) =>
      fbas.numbers.get(other)!,
    ),
  );
  return tarjan(fbas.size, membersOf(allNodes(fbas)), (node) => trusted[node]);
}

function nodesInSlices(set: QuorumSet): string[] {
  if (set.threshold === 0 || !satisfies(set, () => true)) return [];
  return set.validators.concat(set.innerQuorumSets.flatMap(nodesInSlices));
}

// With its own stack, because a chain of trust can be longer than the call stack is deep.
function tarjan(size: number, starts: number[], successors: Successors): number[][] {
  const DONE = size + 1;
  const order = new Int32Array(size);
  const lowest = new Int32Array(size);
  const nextEdge = new Int32Array(size);
  const open: number[] = [];
  const components: number[][] = [];
  let visited = 0;
  for (const start of starts) {
    const path = order[start] === 0 ? [start] : [];
    while (path.length > 0) {
      const vertex = path[path.length - 1];
      if (order[vertex] === 0) {
        order[vertex] = lowest[vertex] = ++visited;
        open.push(vertex);
      }
      const edges = successors(vertex);
      if (nextEdge[vertex] < edges.length) {
        const next = edges[nextEdge[vertex]];
        if (order[next] === 0) path.push(next);
        else {
          lowest[vertex] = Math.min(lowest[vertex], lowest[next]);
          nextEdge[vertex]++;
        }
        continue;
      }
      path.pop();
      if (lowest[vertex] < order[vertex]) continue;
      const component = open.splice(open.lastIndexOf(vertex));
      for (const member of component) lowest[member] = DONE;
      components.push(component.sort(ascending));
    }
  }
  return components;
}
