// The paper's definitions, word for word, by brute force. Sets of nodes are bit masks. It shares no code with src/.

const subsetsOfSize = (items, size) =>
  size <= 0
    ? [[]]
    : items.flatMap((item, i) => subsetsOfSize(items.slice(i + 1), size - 1).map((rest) => [item, ...rest]));

const productUnion = (families) =>
  families.reduce((sets, family) => [...new Set(sets.flatMap((set) => family.map((other) => set | other)))], [0]);

export const isSubset = (a, b) => (a & ~b) === 0;

export class Oracle {
  /** `definitions` maps every id to the definitions that it may follow. */
  constructor(definitions) {
    this.ids = [...definitions.keys()].sort();
    this.nodes = this.ids.map((_, node) => node);
    this.all = 2 ** this.ids.length - 1;
    this.subsets = Array.from({ length: this.all + 1 }, (_, set) => set);
    this.slices = this.ids.map((id) => [
      ...new Set(
        definitions
          .get(id)
          .flatMap((d) => this.generate({ threshold: 2, validators: [id], innerQuorumSets: [this.remove(d, id)] })),
      ),
    ]);
    this.holdsSlice = this.slices.map((slices) =>
      this.subsets.map((set) => slices.some((slice) => isSubset(slice, set))),
    );
    /** For each set, the nodes that have a slice in it. */
    this.served = this.subsets.map((set) =>
      this.holdsSlice.reduce((nodes, holds, node) => (holds[set] ? nodes | (1 << node) : nodes), 0),
    );
    this.offline = this.maskOf(this.ids.filter((id) => definitions.get(id).length === 0));
    this.cache = new Map();
    this.quorums = this.quorumsWithout(0);
  }

  maskOf = (ids) => ids.reduce((mask, id) => mask | (1 << this.ids.indexOf(id)), 0);
  membersOf = (set) => this.nodes.filter((node) => set & (1 << node));

  remove({ threshold, validators, innerQuorumSets }, id) {
    const rest = validators.filter((other) => other !== id);
    const inner = innerQuorumSets.map((child) => this.remove(child, id));
    return { threshold: threshold - (validators.length - rest.length), validators: rest, innerQuorumSets: inner };
  }

  generate({ threshold, validators, innerQuorumSets }) {
    const families = [...validators.map((id) => [this.maskOf([id])]), ...innerQuorumSets.map((d) => this.generate(d))];
    return [...new Set(subsetsOfSize(families, threshold).flatMap(productUnion))];
  }

  /** The quorums of the FBAS without D. */
  quorumsWithout(deleted) {
    if (!this.cache.has(deleted)) {
      const isQuorum = (set) => isSubset(set, this.served[set | deleted]);
      this.cache.set(
        deleted,
        this.subsets.filter((set) => set !== 0 && !(set & deleted) && isQuorum(set)),
      );
    }
    return this.cache.get(deleted);
  }

  /** The nodes that are in one of two disjoint quorums of the FBAS without D. */
  splitNodes(deleted) {
    const key = `split ${deleted}`;
    if (!this.cache.has(key)) {
      const quorums = this.quorumsWithout(deleted);
      const apart = quorums.filter((a) => quorums.some((b) => !(a & b)));
      this.cache.set(
        key,
        apart.reduce((a, b) => a | b, 0),
      );
    }
    return this.cache.get(key);
  }

  get intersection() {
    return this.quorums.length > 0 && this.splitNodes(0) === 0;
  }

  get dsets() {
    return (this.knownDsets ??= [...this.quorums.map((quorum) => this.all & ~quorum), this.all].filter(
      (set) => this.splitNodes(set) === 0,
    ));
  }

  intact(illBehaved) {
    return this.dsets.reduce((nodes, set) => (isSubset(illBehaved, set) ? nodes | (this.all & ~set) : nodes), 0);
  }

  /** The nodes that are in some quorum once these have crashed. */
  alive(crashed) {
    return this.quorums.reduce((nodes, quorum) => (quorum & crashed ? nodes : nodes | quorum), 0);
  }

  /** Every choice of whole groups, as its size and its nodes. */
  choices(groups) {
    const key = `choices ${groups}`;
    if (!this.cache.has(key)) {
      const choices = [{ size: 0, set: 0 }];
      for (const group of groups)
        choices.push(...choices.map(({ size, set }) => ({ size: size + 1, set: set | group })));
      this.cache.set(
        key,
        choices.sort((a, b) => a.size - b.size),
      );
    }
    return this.cache.get(key);
  }

  smallest(groups, test) {
    return this.choices(groups).find(({ set }) => test(set))?.size ?? Infinity;
  }
}

export const minimalSets = (sets) => sets.filter((set) => !sets.some((other) => other !== set && isSubset(other, set)));
