import { expect, test } from 'vitest';
import { ARCHIVE, flatNetwork, generatedConfig } from '../helpers/configs.js';
import { keyOf } from '../helpers/keys.js';
import { FOUR, mapFiles, operator, run, UNSAFE, watcher } from '../helpers/run-check.js';
import { ruleCases } from './cases.js';

const saying = (words) => ({ message: expect.stringContaining(words) });
const get = (command) => ({ 'w.cfg': watcher(FOUR).replace(/get=.*/, () => `get='${command}'`) });
const more = (line) => ({ 'w.cfg': `${watcher(FOUR)}${line}` });
const publishing = (put) => mapFiles(flatNetwork(FOUR), (text, file) => `${text}put="${put.replace('ME', file)}"`);

ruleCases('archive-command', {
  valid: {
    'flags in a cluster': get('/usr/bin/curl -fsSL https://h.example/{0} -o {1}'),
    'the long flag': get('curl --fail-with-body https://h.example/{0} -o {1}'),
    'names in their order': get('curl -sf https://h.example/{} -o {}'),
    'a program that we do not know': get('fetch-history -o {1} {0} | more'),
    'a placeholder for the flags': get('curl ${FLAGS} https://h.example/{0} -o {1}'),
    'a placeholder for the command': get('${GET}'),
    'steps that do nothing': more('put="true"\nmkdir="true"'),
    'a folder for each': publishing('aws s3 cp {0} s3://history/ME/{1}'),
    'a server for each': publishing('aws s3 cp --endpoint-url https://ME {0} s3://history/{1}'),
    'a placeholder in the place': publishing('aws s3 cp {0} s3://${BUCKET}/{1}'),
    'one local path': publishing('cp {0} /history/{1}'),
  },
  invalid: {
    'a URL': [get('https://h.example/{0}'), { ...saying('is a URL'), at: ['w.cfg:13:5'] }],
    'no {1}': [get('curl -sf https://h.example/{0}'), saying('has no {1},')],
    'no {0} in mkdir': [more('mkdir="mkdir -p /history"'), saying('has no {0},')],
    'curl without -f': [get('curl -sS --fail-early ${URL}/{0} -o {1}'), saying('without -f')],
    'cp -o': [get('cp /history/{0} -o {1}'), saying('no option -o')],
    'wget -o': [get('wget https://h.example/{0} -o {1}'), saying('its log')],
    'a redirection': [get('curl -sf https://h.example/{0} > {1}'), saying('no shell')],
    'one flaw of many validators as one': [
      { 'w.cfg': generatedConfig({ orgs: FOUR }).replaceAll('-sf', '-s') },
      { at: Array(12).fill(expect.any(String)) },
    ],
    'a place in YAML': [
      { 'm.yaml': `core.cfg: |\n${get('curl {0} {1}')['w.cfg'].replace(/^/gm, '  ')}` },
      { at: ['m.yaml:14:7'] },
    ],
    'one bucket': [publishing('gsutil cp {0} gs://history/{1}'), saying('a.cfg, b.cfg, c.cfg and d.cfg publish')],
    'one server': [publishing('scp -i ME {0} core@h.example:/history/{1}'), saying('the same place')],
  },
});

const peers = (...addresses) => ({ 'w.cfg': watcher(FOUR, { options: `KNOWN_PEERS=${JSON.stringify(addresses)}` }) });
const only = (options = '') => ({ 'w.cfg': watcher(FOUR, { options: `PREFERRED_PEERS_ONLY=true\n${options}` }) });
const withAddress = (text, name, address) => text.replace(`NAME="${name}"`, `$&\nADDRESS="${address}"`);
const choosy = (name) => ({
  'a1.cfg': withAddress(generatedConfig({ self: 'a1', orgs: FOUR, options: 'PREFERRED_PEERS_ONLY=true' }), name, 'x'),
});
const sibling = (options) => ({ 'b.cfg': watcher(FOUR, { self: 'b', options }) });
const dialling = (name) => {
  const files = operator('abcd');
  return { ...files, 'a1.cfg': withAddress(files['a1.cfg'], name, 'x.example:11626') };
};

ruleCases('peer-address', {
  valid: {
    'names, numbers and placeholders': peers('a.example', 'core-1:11625', '10.0.0.1:7', '${PEER}', '${HOST}:1'),
    'a preferred peer': only('PREFERRED_PEERS=["a.example"]'),
    'a preferred key': only(`PREFERRED_PEER_KEYS=["${keyOf('a')}"]`),
    'a list that a template fills in': only('PREFERRED_PEERS=${PEERS}'),
    'a standalone node': only('RUN_STANDALONE=true'),
    'a node that trusts only itself': {
      'a.cfg': watcher(['a'], { self: 'a', options: `PREFERRED_PEERS_ONLY=true\n${UNSAFE}` }),
    },
    'an address in the home domain': choosy('a2'),
    "one node's HTTP port that is another's peer port": {
      ...peers('localhost:11626'),
      ...sibling(''),
      'c.cfg': watcher(FOUR, { self: 'c', options: 'PEER_PORT=11626\nHTTP_PORT=0' }),
    },
    "a stranger at our HTTP port's number": dialling('b1'),
  },
  invalid: {
    'a URL': [peers('tcp://${HOST}'), { ...saying('is a URL'), severity: 'warning', at: ['w.cfg:2:14'] }],
    'an underscore': [peers('core_1'), saying('underscore')],
    IPv6: [peers('[::1]:11625', 'fe80::1'), { ...saying('IPv6'), at: ['w.cfg:2:14', 'w.cfg:2:28'] }],
    'a port out of range': [peers('a.example:70000'), saying('no valid port')],
    'two in one': [peers('a.example,b.example'), saying('more than one')],
    'a number out of range': [peers('10.0.0.256'), saying('not a host name')],
    "a sibling's HTTP port": [
      { ...peers('localhost:8002'), ...sibling('PEER_PORT=7002\nHTTP_PORT=8002') },
      { ...saying('HTTP_PORT of b.cfg'), help: 'write the PEER_PORT, 7002' },
    ],
    "a sibling's HTTP port in its ADDRESS": [dialling('a2'), saying('HTTP_PORT of a2.cfg')],
    'nobody preferred': [only('PREFERRED_PEERS=[]'), { severity: 'error', at: ['w.cfg:2:22'] }],
    'an address in another domain only': [choosy('b1'), { severity: 'error' }],
  },
});

test('no finding shows what a command or an address holds', async () => {
  const secret = 'xk29vq81';
  const options = `KNOWN_PEERS=["https://me:${secret}@a.example", "a.example/${secret}"]`;
  const archive = `[HISTORY.x]\nget="curl -H X-Key:${secret} h/{0} -o {1}"\nput="curl -fT {0} https://h/${secret}/{1}"`;
  const result = await run(mapFiles(flatNetwork(FOUR, { options }), (text) => text.replace(ARCHIVE, archive)));
  expect(result.findings).toHaveLength(4);
  expect(JSON.stringify(result)).not.toContain(secret);
});
