import { groupBy, remember, unique } from '../../support/collections.js';
import type { ConfigEntry } from '../network.js';
import { type Evidence, plainDomain } from './evidence.js';
import { holdsSelf } from './stated.js';

/** A config whose seed is hidden, with what it says of itself. */
interface Unknown {
  entry: ConfigEntry;
  /** The name in NODE_SEED, if that tells it from the others. */
  name?: string;
  lists: Set<string>;
  /** Its set holds the node as itself, so none of the keys that it lists can be its own. */
  holdsSelf: boolean;
}

type Clue = (node: Unknown, evidence: Evidence) => string[];

/** Infers the keys of one network's hidden seeds. Each kind of clue is tried on the nearer evidence first. */
export class Inference {
  readonly keys = new Map<ConfigEntry, string>();
  private readonly unknown: Map<ConfigEntry, Unknown>;
  /** Those whose key is only the likeliest: the file may be another node that does not trust that one. */
  private readonly guessed = new Map<ConfigEntry, Unknown>();
  private readonly domains = new Map<Evidence, Map<Unknown, string[]>>();

  constructor(
    hidden: ConfigEntry[],
    private readonly taken: Set<string | undefined>,
    private readonly circles: Evidence[],
    /** Some validator here leaves itself out of a hand-written set, so one that stopped voting may have done so too. */
    private readonly leaveSelvesOut: boolean,
  ) {
    const bearers = groupBy(hidden, seedName);
    this.unknown = new Map(
      hidden.map((entry) => {
        const { validators } = entry.config;
        const name = seedName(entry);
        // A name that several files give themselves and none gives another is one more word for "self".
        const isGeneric = bearers.get(name)!.length > 1 && circles.every((each) => !each.keysNamed(name!).length);
        const lists = new Set(validators.map(({ key }) => key));
        return [entry, { entry, name: isGeneric ? undefined : name, lists, holdsSelf: holdsSelf(entry.config) }];
      }),
    );
    // A key that is settled can leave another config with just one.
    while (this.unknown.size > 0 && this.round());
  }

  /** The snapshot's validators that a config may be, where no clue is conclusive. */
  possibleKeys(entry: ConfigEntry): string[] {
    const [node, [evidence]] = [this.unknown.get(entry) ?? this.guessed.get(entry), this.circles];
    if (!node) return [];
    const published = evidence.published();
    const tellsDomains = published.some((key) => evidence.snapshot!.nodes.get(key)!.homeDomain);
    const needsDomain = tellsDomains && entry.config.homeDomain !== undefined;
    // A file that does not vote is a watcher's, unless it has some mark of a validator's.
    const { isValidator, homeDomain } = entry.config;
    const isMarked = isValidator !== false || node.holdsSelf || homeDomain !== undefined;
    return published.filter(
      (key) =>
        !this.taken.has(key) &&
        (isMarked || (evidence.domainsOf(key).length === 0 && (!tellsDomains || node.lists.has(key)))) &&
        this.mayBe(node, key, evidence) &&
        (!needsDomain || evidence.listed.has(key) || evidence.domainsOf(key).length > 0),
    );
  }

  private round(): boolean {
    const byName: Clue = ({ name }, evidence) => (name ? evidence.keysNamed(name) : []);
    const ofDomain = (keysIn: (evidence: Evidence) => Iterable<string>): Clue => {
      return (node, evidence) => {
        const own = this.ownDomains(node, evidence);
        const leftOut = own.length > 0 ? this.leftOut(node, keysIn(evidence)) : [];
        return leftOut.filter((key) => evidence.domainsOf(key).some((domain) => own.includes(domain)));
      };
    };
    const [amongSiblings, inSnapshot] = [ofDomain(({ listed }) => listed), ofDomain((each) => each.published())];
    // Several files may be one node, but where each could as well be listing itself, that is no conclusion.
    const twins = (claimants: Unknown[]): boolean => claimants.every((node) => node.holdsSelf);
    const steps: ((evidence: Evidence) => boolean)[] = [
      (evidence) =>
        this.settle(
          this.claims(byName, evidence, () => true),
          () => true,
        ),
      ...[amongSiblings, inSnapshot].map(
        (clue) => (evidence: Evidence) => this.settle(this.claims(clue, evidence, twins), (_, node) => node.holdsSelf),
      ),
      (evidence) => this.settle(this.claimsByElimination(evidence), (key) => evidence.domainsOf(key).length > 0),
    ];
    return steps.some((step) => this.circles.some(step));
  }

  /** The keys that the clue leaves as the only one for some config. */
  private claims(clue: Clue, evidence: Evidence, mayShare: (claimants: Unknown[]) => boolean): Map<string, Unknown[]> {
    const claims = new Map<string, Unknown[]>();
    for (const node of this.unknown.values()) {
      const keys = clue(node, evidence).filter((key) => this.mayBe(node, key, evidence));
      if (keys.length === 1) remember(claims, keys[0], () => []).push(node);
    }
    return new Map([...claims].filter(([, claimants]) => claimants.length === 1 || mayShare(claimants)));
  }

  /** The one key that a file leaves out at all. It may just not trust that one, so this takes the most care. */
  private claimsByElimination(evidence: Evidence): Map<string, Unknown[]> {
    const clue: Clue = (node) =>
      node.entry.config.isValidator !== false ||
      node.holdsSelf ||
      (this.leaveSelvesOut && node.entry.config.form === 'manual')
        ? this.leftOut(node, evidence.listed)
        : [];
    const claims = this.claims(clue, evidence, () => false);
    const running = evidence.published().filter((key) => evidence.snapshot!.nodes.get(key)!.validating !== false);
    const strangers = unique([...evidence.listed, ...running]).filter(
      (key) => !this.taken.has(key) && !claims.has(key),
    );
    const theirs = new Set(strangers.flatMap((key) => evidence.domainsOf(key)));
    const ours = groupBy(
      [...this.taken, ...claims.keys()].flatMap((key) => evidence.domainsOf(key ?? '').slice(0, 1)),
      (domain) => domain,
    );
    // A file that names no domain is taken for an organization's node only if the files here are all of its several.
    const isOurs = (key: string): boolean =>
      evidence.domainsOf(key).every((domain, i) => !theirs.has(domain) && (i > 0 || ours.get(domain)!.length > 1));
    return new Map([...claims].filter(([key, [{ entry }]]) => entry.config.homeDomain || isOurs(key)));
  }

  private settle(claims: Map<string, Unknown[]>, isSure: (key: string, node: Unknown) => boolean): boolean {
    for (const [key, claimants] of claims) {
      this.taken.add(key);
      for (const node of claimants) {
        this.keys.set(node.entry, key);
        this.unknown.delete(node.entry);
        if (!isSure(key, node)) this.guessed.set(node.entry, node);
      }
    }
    return claims.size > 0;
  }

  private leftOut({ entry, lists }: Unknown, keys: Iterable<string>): string[] {
    return entry.config.quorumSet ? [...keys].filter((key) => !lists.has(key) && !this.taken.has(key)) : [];
  }

  /** A key that is known under another name or domain is not ours. */
  private mayBe(node: Unknown, key: string, evidence: Evidence): boolean {
    if ((node.holdsSelf && node.lists.has(key)) || (node.name && evidence.hasOtherName(key, node.name))) return false;
    const [own, known] = [this.ownDomains(node, evidence), evidence.domainsOf(key)];
    const within = (a: string, b: string): boolean => `.${a}`.endsWith(`.${b}`);
    return own.length === 0 || known.length === 0 || known.some((a) => own.some((b) => within(a, b) || within(b, a)));
  }

  /** A config may say "sdf" where the snapshot says "www.stellar.org"; the validators that it puts there tell. */
  private ownDomains(node: Unknown, evidence: Evidence): string[] {
    const { homeDomain, validators } = node.entry.config;
    if (!homeDomain) return [];
    const known = remember(this.domains, evidence, () => new Map<Unknown, string[]>());
    return remember(known, node, () => {
      const colleagues = validators.filter((validator) => validator.homeDomain === homeDomain);
      return unique([plainDomain(homeDomain), ...colleagues.flatMap(({ key }) => evidence.domainsOf(key))]);
    });
  }
}

function seedName({ config: { seed } }: ConfigEntry): string | undefined {
  return seed.kind === 'none' || seed.name === 'self' ? undefined : seed.name;
}
