import type { Matching, Revision } from '../engine/rule.js';
import type { Network } from '../network/network.js';
import type { Questions } from '../network/questions.js';

export function match(head: Revision, base: Revision, renamed: Map<string, string>): Matching {
  const today = new Set(head.members.map(({ label }) => label));
  const labels = new Map<string, string>();
  for (const { label, source } of base.members) {
    const moved = (renamed.get(source.path) ?? source.path) + label.slice(source.path.length);
    if (today.has(moved)) labels.set(label, moved);
  }
  // Git sees no rename of a file that is not yet added, or that changed much. The key or the text still shows it.
  const taken = new Set(labels.values());
  for (const old of base.members.filter(({ label }) => !labels.has(label))) {
    const same = head.members.find(
      ({ label, key, source }) => !taken.has(label) && (key ? key === old.key : source.text === old.source.text),
    );
    if (!same) continue;
    labels.set(old.label, same.label);
    taken.add(same.label);
  }

  const homes = new Map<string | undefined, Questions>();
  for (const old of base.networks) for (const { label } of old.network.members) homes.set(labels.get(label), old);
  const counterparts = new Map<Network, Questions>();
  const free = new Set(base.networks);
  const byName = ({ name }: Network): Questions | undefined => [...free].find(({ network }) => network.name === name);
  const byConfig = ({ members }: Network): Questions | undefined =>
    members.map(({ label }) => homes.get(label)).find((old) => old && free.has(old));
  // Which watcher's FBAS bears the plain name can change, so a name counts most where a config agrees.
  const byBoth = (network: Network): Questions | undefined => {
    const old = byName(network);
    return network.members.some(({ label }) => homes.get(label) === old) ? old : undefined;
  };
  for (const find of [byBoth, byConfig, byName]) {
    for (const { network } of head.networks) {
      const old = counterparts.has(network) ? undefined : find(network);
      if (!old) continue;
      counterparts.set(network, old);
      free.delete(old);
    }
  }
  return { counterparts, labels };
}
