import { expect, test } from 'vitest';
import { decode } from '../../src/files/source.js';
import { readSnapshot } from '../../src/snapshot/read-snapshot.js';
import { formatSnapshot } from '../../src/snapshot/write-snapshot.js';
import { flatNetwork, generatedConfig } from '../helpers/configs.js';
import { keyOf } from '../helpers/keys.js';
import { findingsOf, flatSnapshot, FOUR, mapFiles, operator, runChange, settings } from '../helpers/run-check.js';
import { ruleCases } from './cases.js';

const TWELVE = FOUR.flatMap((org) => [1, 2, 3].map((n) => org + n));
const told = (...details) => ({ details: details.map((words) => expect.stringContaining(words)) });
const withAddresses = (text) => text.replace(/^NAME="((.).)"/gm, '$&\nADDRESS="$1.$2.example"');
const published = (name) => ({
  homeDomain: `${name[0]}.example`,
  host: `${name}.${name[0]}.example:11625`,
  historyUrl: `https://history.${name[0]}.example/${name}/`,
});

const crawl = (changes = {}) => {
  const names = [...new Set([...TWELVE, ...Object.keys(changes)])];
  const fields = names.map((name) => [name, changes[name] === null ? null : { ...published(name), ...changes[name] }]);
  return flatSnapshot(9, names, Object.fromEntries(fields));
};
const watching = (changes, edit = (text) => text) => ({
  'w.cfg': edit(withAddresses(generatedConfig({ orgs: FOUR }))),
  'net.json': crawl(changes),
  ...settings({ snapshot: 'net.json' }),
});
const reading = (url) => (text) => text.replace('https://history.b.example/b1', url);

ruleCases('validator-mismatch', {
  valid: {
    'differences of form': watching({
      b1: { homeDomain: 'WWW.b.example', host: 'B1.b.example', historyUrl: 'http://history.b.example:80/b1' },
      b2: { homeDomain: 'stellar.b.example' },
    }),
    'another form of a bucket': watching(
      { b1: { historyUrl: 'https://b1.s3.amazonaws.com/' } },
      reading('https://s3-eu-west-1.amazonaws.com/b1'),
    ),
    'the bucket behind a name': watching({}, reading('https://s3.amazonaws.com/history.b.example/b1')),
    'a private mirror': watching({}, reading('http://mirror.internal/b1')),
    'a placeholder': watching({}, reading('https://${MIRROR}/b1')),
    'a number for a name': watching({}, (text) => text.replace('b1.b.example', '203.0.113.1')),
    'a label for a home domain': watching({}, (text) => text.replaceAll('"b.example"', '"bees"')),
    'a node that is only down': watching({ b1: { isValidating: false }, b4: {} }),
    'a domain that the snapshot lacks': watching({ b1: null, b2: null, b3: null }),
    'a snapshot without these fields': { ...watching(), 'net.json': flatSnapshot(9, TWELVE) },
    'a new node of ours': {
      ...operator('abcd'),
      'net.json': crawl({ a3: null }),
      ...settings({ snapshot: 'net.json' }),
    },
  },
  invalid: {
    "a stranger's key, and not its host as well": [
      watching({ e1: {} }, (text) => text.replace(keyOf('b1'), keyOf('e1'))),
      told('b1: the key is that of e1 at e.example, not b.example'),
    ],
    'a key without a home domain': [
      watching({ b1: { homeDomain: null } }),
      told('not among the validators of b.example'),
    ],
    'a key that is gone, with the only other': [
      watching({ b1: null, b4: {} }),
      told(`successor is b4, ${keyOf('b4')}`),
    ],
    'a retired key, with the one at its host': [
      watching({ b1: { isValidating: false }, b4: {}, b5: { host: 'b1.b.example' } }),
      told(`stopped validating; its likely successor is b5, ${keyOf('b5')}`),
    ],
    'a port and an archive': [
      watching({ b1: { host: 'b1.b.example:11725' }, c1: { historyUrl: 'https://me:pw@new.example/c1/?sig=1' } }),
      { details: ['b1 is at b1.b.example:11725', 'c1 publishes its archive at new.example/c1'] },
    ],
  },
});

test('a stored snapshot keeps the host, the archive and its state', () => {
  const read = (text) => readSnapshot(decode('net.json', Buffer.from(text)));
  const stored = formatSnapshot(read(crawl({ a1: { historyArchiveHasError: false } })), 'https://crawler.example');
  const { nodes } = read(stored);
  const { host, historyUrl } = published('a1');
  expect(nodes.get(keyOf('a1'))).toMatchObject({ host, archive: historyUrl, archiveHasError: false });
  expect(nodes.get(keyOf('a2'))).not.toHaveProperty('archiveHasError');
});

const entry = (name, fields = {}) => {
  const { host, historyUrl } = published(name);
  const all = { ALIAS: name, PUBLIC_KEY: keyOf(name), HOST: host, HISTORY: historyUrl, ...fields };
  return `[[VALIDATORS]]\n${Object.entries(all)
    .map(([key, value]) => `${key}="${value}"\n`)
    .join('')}`;
};
const ours = mapFiles(operator('abcd'), withAddresses);
const toml = (...parts) => ({ '.well-known/stellar.toml': parts.join('') });
const withThird = (fields) => ({ ...ours, ...toml(entry('a1'), entry('a2'), entry('a3', fields)) });

ruleCases('stellar-toml', {
  valid: {
    'differences of form': withThird({ HOST: 'a3.a.example', HISTORY: 'http://history.a.example/a3' }),
    placeholders: withThird({ PUBLIC_KEY: '${KEY}' }),
    'a placeholder for the host': withThird({ HOST: '${HOST}', HISTORY: '{{ url }}' }),
    "another organization's": { ...ours, ...toml(entry('b1'), entry('e1')) },
    "another network's": { ...ours, ...toml('NETWORK_PASSPHRASE="Other"\n', entry('a1')) },
    'one without validators': { ...ours, ...toml('VERSION="2.0.0"\n') },
    'an excluded one': { ...ours, ...toml(entry('a1')), ...settings({ exclude: ['.well-known/**'] }) },
    'a lone config whose key is hidden': {
      ...withThird(),
      'a1.cfg': generatedConfig({ self: 'a1', orgs: FOUR, seed: '${SEED}' }),
      'a2.cfg': '',
      'a3.cfg': '',
    },
    'one member of a private network': { ...flatNetwork(FOUR), ...toml(entry('a')) },
  },
  invalid: {
    'an old key': [withThird({ PUBLIC_KEY: keyOf('e1') }), told(`for a3, whose key is ${keyOf('a3')}`)],
    'a file with CR line ends': [
      { ...ours, ...toml((entry('a1') + entry('a2')).replaceAll('\n', '\r')) },
      told('does not publish a3'),
    ],
    'an old host': [withThird({ HOST: 'old.example' }), told('the host old.example for a3')],
    'an old archive': [withThird({ HISTORY: 'https://old.example/' }), told('the archive old.example for a3')],
    'one too many and one too few, whatever `files` says': [
      { ...ours, ...toml(entry('a1'), entry('a2'), entry('e1')), ...settings({ files: ['*.cfg'] }) },
      told('as e1, a key that no config here has', 'does not publish a3'),
    ],
    'all keys replaced': [
      { ...ours, ...toml(...[1, 2, 3].map((n) => entry(`a${n}`, { PUBLIC_KEY: keyOf(`e${n}`) }))) },
      told('for a1', 'for a2', 'for a3'),
    ],
  },
});

test('a change to stellar.toml alone is judged against the base', async () => {
  const result = await runChange(withThird(), withThird({ HOST: 'old.example' }));
  expect(findingsOf(result, 'stellar-toml')).toMatchObject([{ status: 'new' }]);
});
