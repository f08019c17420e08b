import { createHash, createPrivateKey, createPublicKey } from 'node:crypto';

// Written apart from the product's own StrKey code, so that each checks the other.
function strKey(version, payload) {
  const bytes = [version, ...payload];
  let crc = 0;
  for (const byte of bytes) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  const bits = [...bytes, crc & 0xff, crc >> 8].map((byte) => byte.toString(2).padStart(8, '0')).join('');
  return bits.replace(/.{5}/g, (five) => 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'[parseInt(five, 2)]);
}

const pairs = new Map();

/** The throw-away key pair of a name. */
function keyPair(name) {
  if (!pairs.has(name)) {
    const raw = createHash('sha256').update(`throw-away ${name}`).digest();
    const der = Buffer.concat([Buffer.from('302e020100300506032b657004220420', 'hex'), raw]);
    const publicKey = createPublicKey(createPrivateKey({ key: der, format: 'der', type: 'pkcs8' }));
    const payload = publicKey.export({ format: 'der', type: 'spki' }).subarray(-32);
    pairs.set(name, { seed: strKey(18 << 3, raw), key: strKey(6 << 3, payload) });
  }
  return pairs.get(name);
}

export const keyOf = (name) => keyPair(name).key;
export const seedOf = (name) => keyPair(name).seed;
