import type { NodeConfig, Peer } from './node-config.js';
import type { OptionValues } from './options/values.js';
import { spannedText } from './quorum/entries.js';
import type { ValidatorList } from './quorum/validators.js';
import { valueOf } from './toml/document.js';

/** Where the node listens, and whom it dials. */
export function readOverlay(options: OptionValues, list: ValidatorList, trustsOthers: boolean): NodeConfig['overlay'] {
  const addresses = (name: string): Peer[] => {
    const value = valueOf(options.root, name);
    return value?.kind === 'array' ? value.items.flatMap((item) => spannedText(item) ?? []) : [];
  };
  const isEmpty = (name: string): boolean => {
    const value = valueOf(options.root, name);
    return value?.kind === 'array' ? value.items.length === 0 : options.isUnset(name);
  };
  const needsPeers = options.flag('RUN_STANDALONE') === false && trustsOthers;
  const prefersNobody = isEmpty('PREFERRED_PEERS') && isEmpty('PREFERRED_PEER_KEYS') && !list.mayPreferPeers;
  const isCutOff = options.flag('PREFERRED_PEERS_ONLY') && prefersNobody && needsPeers;
  return {
    peerPort: options.number('PEER_PORT'),
    httpPort: options.number('HTTP_PORT'),
    peers: [...addresses('KNOWN_PEERS'), ...addresses('PREFERRED_PEERS'), ...list.peers],
    rejectsAll: isCutOff ? { span: options.spanOf('PREFERRED_PEERS_ONLY') } : undefined,
  };
}
