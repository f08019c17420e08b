import { describe, expect, test } from 'vitest';
import { SELF } from '../../src/config/node-config.js';
import { listedNodes } from '../../src/fbas/quorum-set.js';
import { decode } from '../../src/files/source.js';
import { readConfigFile } from '../../src/forms/index.js';
import { mayHoldConfig } from '../../src/forms/recognize.js';
import { ARCHIVE, generatedConfig, manualConfig } from '../helpers/configs.js';
import { keyOf } from '../helpers/keys.js';

const names = ['a', 'b', 'c', 'd'];
const manual = (settings = {}) => manualConfig({ names, ...settings });
const generated = (settings = {}) => generatedConfig({ orgs: names, ...settings });
const indent = (text, by = 4) => text.replace(/^(?=.)/gm, ' '.repeat(by));
const configMap = (name, config) =>
  `kind: ConfigMap\nmetadata:\n  name: ${name}\ndata:\n  core.cfg: |\n${indent(config)}`;
const at = (text, { start, end }) => text.slice(start, end);
const rules = ({ problems }) => problems.map(({ rule }) => rule);

const load = (path, content, variables = {}) =>
  readConfigFile(decode(path, Buffer.from(content)), { variables: new Map(Object.entries(variables)), named: false });
const read = async (content, variables, path = 'node.cfg') => (await load(path, content, variables)).configs[0].config;

describe('recognizing', () => {
  test.each([
    ['node', manual()],
    ['<stdin>', generated()],
    ['core.toml.j2', generated()],
    ['broken.cfg', '[QUORUM_SET\nwhat is this\nand this'],
    ['empty.cfg', 'NODE_IS_VALIDATOR=true\nHTTP_PORT=1'],
    ['pasted.cfg', `${generated()}ALIAS="x"`],
    ['misspelt', generated().replaceAll('[[VALIDATORS', '[[VALIDATOR').replaceAll('[[HOME_DOMAINS', '[[DOMAIN')],
    ['lower.cfg', manual().toLowerCase()],
    ['quoted', manual().replace('[QUORUM_SET]', "[\t'QUORUM_SET' ]")],
    ['map.json', JSON.stringify({ kind: 'ConfigMap', data: { 'core.cfg': manual() } }, null, 2)],
    ['below.yaml', configMap('a', manual()).replace(' |', '\n    |')],
    ['comment.yaml', configMap('a', manual()).replace('|', '| {{/* why */}}')],
    ['argo.yaml', `values: |\n${indent(configMap('a', manual()))}`],
  ])('%s is a config', async (path, text) => {
    expect(mayHoldConfig(text)).toBe(true);
    expect((await load(path, text)).configs).toHaveLength(1);
  });

  test.each([
    ['README.md', `\`\`\`toml\n${manual()}\`\`\``, false],
    ['main.go', `const config = \`\n${manual()}\``, false],
    ['other.toml', manual().toLowerCase(), false],
    ['stellar-core.cfg', '$ANSIBLE_VAULT;1.1;AES256\n3031', true],
    ['secret.yaml', `data:\n  stellar-core.cfg: ${btoa(manual())}`, true],
    ['Cargo.toml', `[package]\ndescription = """\n${manual()}"""\n# [QUORUM_SET]`, false],
    ['setup.cfg', '[metadata]\nname = x', false],
    ['.env', 'NODE_SEED="x"\nNETWORK_PASSPHRASE="y"\nPEER_PORT=1', false],
    ['rpc.toml', 'NETWORK_PASSPHRASE="x"\nENDPOINT="y"\nDB_PATH="z"', false],
    ['org.toml', `NETWORK_PASSPHRASE="x"\n[[VALIDATORS]]\nALIAS="a"\nPUBLIC_KEY="${keyOf('a')}"`, true],
    ['values.yaml', 'quorumSet:\n  threshold: 2', true],
    ['map.yaml', 'data:\n  stellar-core.cfg: |\n{{ .Files.Get "x" | indent 4 }}', true],
  ])('%s is not', async (path, text, resembles) => {
    expect(await load(path, text)).toEqual({ skipped: expect.any(String), resembles });
  });
});

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${manual()}`), ['syntax']],
  ['UTF-16', Buffer.from(`\ufeff${manual()}`, 'utf16le'), ['syntax']],
  ['Latin-1 and CRLF', Buffer.from(`# café\n${manual()}`.replaceAll('\n', '\r\n'), 'latin1'), []],
])("a file with %s has the clean file's quorum set", async (_, bytes, expected) => {
  const config = await read(bytes);
  expect(rules(config)).toEqual(expected);
  expect(config).toMatchObject({ starts: expected.length === 0, quorumSet: (await read(manual())).quorumSet });
});

describe('templates', () => {
  test.each([
    'HTTP_PORT=${PORT}\nPEER_PORT=$PEER\nMANUAL_CLOSE=__CLOSE__\nDATABASE=REPLACE_WITH_DB',
    'DATABASE="{{ getenv "DB" }}"\nLOG_FILE_PATH={{ .Values.log | quote }} # {{ why }}',
    '{# a\n[QUORUM_SET] #}\n{% set a = 1 %}\n{% if a %}\nHTTP_PORT=1\n{% else %}\nHTTP_PORT=2\n{% endif %}',
    'KNOWN_PEERS=[\n{% for p in peers %}\n"{{ p }}"{% if not loop.last %},{% endif %}\n{% endfor %}\n]',
    '{{- range .Values.archives }}\n[HISTORY.{{ .name }}]\nget="cp {0} {1}"\n{{- end }}',
    'KNOWN_PEERS=${jsonencode(peers)}\nHTTP_PORT=$((BASE+1))\nPEER_PORT=$port\nPREFERRED_PEERS=[$PEERS]',
    '{{ ansible_managed | comment }}',
    'NODE_NAMES=["${OTHER} other"]\nNODE_IS_VALIDATOR={{ votes }}',
  ])('%j leaves the analysis alone', async (options) => {
    expect(await read(manual({ options }))).toMatchObject({ starts: true, problems: [], quorumSet: { threshold: 3 } });
  });

  test.each([
    ['a threshold', manual({ percent: '{{ percent | default(67) }}' }), { percent: '75' }],
    ['a threshold in percent signs', manual({ percent: '%PERCENT%' }), { PERCENT: '75' }],
    ['a line of the shell', manual().replace(ARCHIVE, () => `$MORE\n${ARCHIVE}`), { MORE: '' }],
    ['a key', manual().replace(keyOf('a'), '${KEY}'), { KEY: keyOf('a') }],
    ['a quoted key', generated().replace(`"${keyOf('a1')}"`, '{{ .Values.key | quote }}'), { key: keyOf('a1') }],
    ['a domain', generated({ self: 'a1' }).replaceAll('a.example', '__DOMAIN__'), { DOMAIN: 'a.example' }],
    ['a role', generated({ self: 'a1' }).replace('=true', '=${VOTES}'), { VOTES: 'true' }],
    ['more validators', `${generated()}\n{{ .Values.extra }}\n`, { extra: '' }],
    ['a whole set', 'NODE_IS_VALIDATOR=false\n${REST}\n', { REST: manual() }],
    ['a condition', manual().replace(/ {2}"G.*\n/, '$&{% if more %}"x",{% endif %}\n'), { more: 'false' }],
    ['a conditional table', `${manual()}{{ if not .Values.slim }}\n[QUORUM_SET.x]\n{{ end }}`, { slim: 'true' }],
  ])('%s is unresolved until its variable is set', async (_, text, variables) => {
    const open = await read(text);
    expect(open).toMatchObject({ starts: null, quorumSet: null, problems: [{ rule: 'unresolved-template' }] });
    expect(open.problems[0].help).toContain(`set ${Object.keys(variables)} under`);
    expect(await read(text, variables)).toMatchObject({ starts: true, problems: [] });
  });

  test.each([
    manual().replace('THRESHOLD', '{% if a > 1 %}# off: {% endif %}THRESHOLD'),
    manual().replace('VALIDATORS=[', 'VALIDATORS=[{{ range .peers }}"{{ . }}",{{ end }}'),
    generated({ options: '{% include "validators.j2" %}' }),
    generated({ self: 'a1' }).replace('NODE_IS_VALIDATOR=true', '{{ if gt .a 1 }}$&{{ end }}'),
  ])('a quorum set that only rendering decides is never passed (%#)', async (text) => {
    expect(await read(text)).toMatchObject({ quorumSet: null, problems: [{ rule: 'unresolved-template' }] });
  });

  test('template marks in comments hide nothing', async () => {
    expect(
      rules(await read(manual({ percent: '67' }).replace(/THRESHOLD.*/, '# {#\nTHRESHOLD_PERCENT=50\n# #}'))),
    ).toEqual(['low-threshold']);
  });

  test('a flood of placeholders is refused', async () => {
    const { problems } = await read(`${manual()}# ${'${A}'.repeat(50_001)}`);
    expect(problems).toMatchObject([{ rule: 'unreadable-config', message: expect.stringContaining('placeholders') }]);
  });

  test('an alias that lost its quotes is no placeholder', async () => {
    expect(rules(await read(manual().replace(/VALIDATORS=[^\]]*]/, () => 'VALIDATORS=[$self]')))).toEqual(['syntax']);
  });

  test('a placeholder does not excuse a missing quote', async () => {
    expect(rules(await read(manual({ options: 'DATABASE="password=${PASSWORD}' })))).toEqual(['syntax']);
  });

  test.each([
    '${SEED} self',
    '$SEED self',
    '{{ seed }}',
    '<your seed> self',
    '%SEED%',
    '%(seed)s',
    '{seed}',
    '$node_seed',
    '__seed__',
    '#{Seed}#',
    '${var.seeds["a"]}',
    '$(cat /run/seed)',
    '<path:secret/core#seed>',
  ])('the seed %s is hidden', async (seed) => {
    const config = await read(manual({ self: 'a', seed }).replace(`${keyOf('a')} a`, () => '$self'));
    expect(config).toMatchObject({ seed: { kind: 'hidden' }, problems: [] });
    expect(listedNodes(config.quorumSet)).toContain(SELF);
  });

  test.each([manual({ percent: 50, options: 'UNSAFE_QUORUM=${UNSAFE}' }), manual({ options: '{{ .Values.extra }}' })])(
    'what is assumed is said (%#)',
    async (text) => {
      const config = await read(text);
      expect(config).toMatchObject({ starts: null, problems: [{ rule: 'config-fragment', refuses: false }] });
      expect(config.quorumSet).not.toBeNull();
    },
  );

  test('a filled value is reported at its placeholder, and is not editable', async () => {
    const text = manual({ percent: '${PERCENT}', options: 'HTTP_PORT=${PORT}\nFAILURE_SAFETY=1' });
    const { problems, editable } = await read(text, { PERCENT: '50' });
    expect(at(text, problems[0].span)).toBe('${PERCENT}');
    expect(editable.tables).toEqual([{ path: [], entries: 4, threshold: 2 }]);
    expect(at(text, editable.failureSafety.span)).toBe('1');
  });
});

describe('YAML', () => {
  test.each(['maps.yaml', '<stdin>'])('%s holds several configs, placed in the outer file', async (path) => {
    const text = `---\n${configMap('one', manual())}---\n${configMap('two', manual({ percent: 50 }))}`.replaceAll(
      '\n',
      '\r\n',
    );
    const { configs } = await load(path, text);
    expect(configs.map(({ label }) => label)).toEqual([`${path}#one/data.core.cfg`, `${path}#two/data.core.cfg`]);
    expect(configs.map(({ config }) => config.starts)).toEqual([true, false]);
    const { editable, problems } = configs[1].config;
    expect(problems[0].span.start).toBe(text.indexOf('=50') + 1);
    expect(editable.tables[0].percent.span).toEqual(problems[0].span);
    expect(editable.optionOffset).toBe(text.lastIndexOf('NETWORK'));
  });

  test('a Helm template that is not YAML yet', async () => {
    const map = configMap('{{ include "name" . }}', manual({ options: 'HTTP_PORT=1' })).replace(
      /.*HTTP.*/,
      '{{- if .a }}\n$&\n{{- end }}',
    );
    const text = `{{- if .Values.enabled }}\n${map}{{- if .Values.other }}\n  other: x\n{{- end }}\n{{- end }}\n`;
    expect(await read(text, {}, 'map.yaml')).toMatchObject({ starts: true, problems: [] });
  });

  test('CR line ends are YAML line ends', async () => {
    const text = configMap('a', manual()).replaceAll('\n', '\r');
    expect(await read(text, {}, 'map.yaml')).toMatchObject({ starts: true, problems: [], quorumSet: { threshold: 3 } });
  });

  test('a quoted scalar is read, but not edited', async () => {
    const config = await read(`\ufeffdata:\n  core.cfg: ${JSON.stringify(manual({ percent: 50 }))}\n`, {}, 'map.yaml');
    expect(rules(config)).toEqual(['low-threshold']);
    expect(config.editable.tables[0].percent).toBeUndefined();
  });

  test.each([
    `${configMap('a', manual())}[QUORUM_SET.lost]\n`,
    `${configMap('{{ a }}', manual())}[QUORUM_SET.lost]\n`,
    `${configMap('a', manual())}  other: "open\n`,
  ])('broken YAML gives no quorum set (%#)', async (text) => {
    expect(await read(text, {}, 'map.yaml')).toMatchObject({
      quorumSet: null,
      problems: [{ rule: 'unreadable-config' }],
    });
  });

  test('a flood of YAML is refused', async () => {
    const config = await read(configMap('a', manual()) + 'x: [1]\n'.repeat(50_000), {}, 'map.yaml');
    expect(config.problems).toMatchObject([{ rule: 'unreadable-config', message: expect.stringContaining('tokens') }]);
  });

  test('a fragment is not blamed for what is elsewhere', async () => {
    const fragment = (items) => `quorumSet: |\n  [QUORUM_SET]\n  VALIDATORS=${JSON.stringify(items)}\n`;
    const aliases = await read(fragment(['$a', '$b', '$c', '$d']), {}, 'node.yaml');
    expect(aliases).toMatchObject({ starts: null, quorumSet: null, problems: [{ rule: 'config-fragment' }] });
    const keys = await read(fragment(names.map(keyOf)), {}, 'node.yaml');
    expect(keys).toMatchObject({ starts: null, quorumSet: { threshold: 3 }, problems: [] });
  });
});
