import { remember } from '../../support/collections.js';
import type { Datum, Mapping, Scalar } from '../data/datum.js';
import type { Passage } from '../data/passage.js';

export type Variables = Map<string, Datum>;

interface Group {
  hosts: string[];
  children: string[];
  variables: Variables;
}

const MAX_GROUPS = 1000;

/** Ansible's inventory: which hosts are in which group, and the variables that it gives them. */
export class Inventory {
  private readonly groups = new Map<string, Group>();
  private readonly hosts = new Map<string, Variables>();
  private members?: Map<string, Set<string>>;
  /** A pattern such as `core[1:3]` is not expanded, so the groups are not known. */
  private hasPatterns = false;

  static isIni(text: string): boolean {
    return /^\[[\w:-]+\][ \t]*$/m.test(text);
  }

  static isYaml({ entries }: Mapping): boolean {
    const isGroup = (datum: Datum): boolean =>
      datum.kind === 'mapping' &&
      [...datum.entries].every(([key, { kind }]) => ['hosts', 'children', 'vars'].includes(key) && kind !== 'list');
    const hasHosts = (datum: Datum): boolean =>
      ['hosts', 'children'].some((key) => (datum as Mapping).entries.get(key)?.kind === 'mapping');
    return [...entries.values()].every(isGroup) && [...entries.values()].some(hasHosts);
  }

  addYaml(groups: Datum | undefined): void {
    const entriesOf = (datum?: Datum): Variables => (datum?.kind === 'mapping' ? datum.entries : new Map());
    for (const [name, datum] of entriesOf(groups)) {
      const [group, parts] = [this.group(name), entriesOf(datum)];
      for (const [key, value] of entriesOf(parts.get('vars'))) group.variables.set(key, value);
      for (const [host, variables] of entriesOf(parts.get('hosts'))) this.addHost(group, host, entriesOf(variables));
      for (const child of entriesOf(parts.get('children')).keys()) group.children.push(child);
      this.addYaml(parts.get('children'));
    }
  }

  addIni(passage: Passage): void {
    let [group, section] = [this.group('ungrouped'), ''];
    for (const { 0: line, index } of passage.text.matchAll(/[^\r\n]+/g)) {
      const word = /^\s*([^\s#;]\S*)/.exec(line)?.[1];
      const header = word && /^\[([\w-]+)(?::(\w+))?\]/.exec(word);
      const pairs = section === 'vars' ? /^\s*(\w+) *= *("[^"]*"|'[^']*'|.*\S)/g : /\s(\w+)=("[^"]*"|'[^']*'|\S+)/g;
      const variables = [...line.matchAll(pairs)].map(
        ({ 0: pair, 1: key, 2: written, index: at }): [string, Scalar] => {
          const end = index + at + pair.length;
          const value =
            section !== 'vars' && /^\d+$/.test(written) ? Number(written) : written.replace(/^(["'])(.*)\1$/, '$2');
          const isBoolean = section !== 'vars' && /^(?:True|False)$/.test(written);
          return [
            key,
            {
              kind: 'scalar',
              value: isBoolean ? written === 'True' : value,
              passage,
              span: { start: end - written.length, end },
            },
          ];
        },
      );
      if (header) [group, section] = [this.group(header[1]), header[2] ?? ''];
      else if (!word) continue;
      else if (section === 'vars') for (const [key, value] of variables) group.variables.set(key, value);
      else if (section === 'children') group.children.push(word);
      else this.addHost(group, word.replace(/:\d+$/, ''), new Map(variables));
    }
  }

  /** Each group's and host's variables, as one mapping. */
  values(): Mapping[] {
    const all = [...[...this.groups.values()].map(({ variables }) => variables), ...this.hosts.values()];
    return all.flatMap((entries) =>
      [...entries.values()].slice(0, 1).map((first) => ({ ...first, kind: 'mapping', entries })),
    );
  }

  hostNames(): string[] {
    return [...this.hosts.keys()];
  }

  /** Ansible's `groups`, unless there is no inventory to tell. */
  hostsByGroup(): Map<string, Set<string>> | undefined {
    if (this.hosts.size === 0 || this.hasPatterns || this.groups.size > MAX_GROUPS) return undefined;
    this.members ??= new Map([...this.groups.keys(), 'all'].map((name) => [name, this.hostsIn(name)]));
    return this.members;
  }

  /** The larger group first, so that a child's variables can be laid over its parent's. */
  groupsOf(host: string): string[] {
    const groups = [...(this.hostsByGroup() ?? [])].filter(([name, hosts]) => name !== 'all' && hosts.has(host));
    return groups.sort(([, a], [, b]) => b.size - a.size).map(([name]) => name);
  }

  ofGroups(host: string): Variables[] {
    return ['all', ...this.groupsOf(host)].flatMap((name) => this.groups.get(name)?.variables ?? []);
  }

  ofHost(host: string): Variables {
    return this.hosts.get(host) ?? new Map();
  }

  private hostsIn(name: string): Set<string> {
    if (name === 'all') return new Set(this.hosts.keys());
    const reached = new Set([name]);
    for (const each of reached) for (const child of this.groups.get(each)?.children ?? []) reached.add(child);
    return new Set([...reached].flatMap((each) => this.groups.get(each)?.hosts ?? []));
  }

  private group(name: string): Group {
    return remember(this.groups, name, () => ({ hosts: [], children: [], variables: new Map() }));
  }

  private addHost(group: Group, name: string, variables: Variables): void {
    this.hasPatterns ||= name.includes('[');
    group.hosts.push(name);
    const own = remember(this.hosts, name, (): Variables => new Map());
    for (const [key, value] of variables) own.set(key, value);
  }
}
