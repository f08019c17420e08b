import { describe, expect, test } from 'vitest';
import { keyOf } from '../helpers/keys.js';
import { CONFIG } from '../helpers/loading.js';
import { findingsOf, placesOf, runChange, settings } from '../helpers/run-check.js';

const RULE = 'unchecked-change';
const MANUAL = `HTTP_PORT=11626
NETWORK_PASSPHRASE="Example network"
{{ $all := .peers }}
NODE_NAMES=[
  "{{ .first }} one",
]
{{ if .manual }}
[QUORUM_SET] # ours
THRESHOLD_PERCENT=67
VALIDATORS=[
{{ range $all }}
  "{{ . }}",
{{ end }}
]
{{ end }}
{{ if .archive }}
[HISTORY.local]
get="cp /archive/{0} {1}"
{{ end }}
`;
const GENERATED = `kind: ConfigMap
data:
  core.cfg: |
    HTTP_PORT=11626
    {{- range .Values.nodes }}
    [[VALIDATORS]]
    NAME="{{ .name }}"
    PUBLIC_KEY="{{ .key }}"
    HOME_DOMAIN="a.example"
    QUALITY="HIGH"
    ADDRESS="{{ .name }}:11625"
    {{- end }}
  other: old
`;

const edit = (path, text, from, to, more = {}) => {
  expect(text).toContain(from);
  return runChange(
    { 'node.cfg': CONFIG, [path]: text },
    { [path]: text.replace(from, to), ...more },
    { onlyNew: true },
  );
};

describe.each([
  [
    'core.cfg.tmpl',
    MANUAL,
    [
      ['=67', '=10', 9],
      ['.peers', '.friends', 3],
      ['.first', '.second', 5],
      ['.manual', '.never', 7],
      ['range $all', 'range .some', 11],
      ['THRESHOLD_PERCENT=67\n', '', 9],
    ],
    [
      ['11626', '80'],
      ['# ours', '# mine'],
      ['=67', ' = 67'],
      ['.archive', '.history'],
      ['/archive', '/other'],
      ['[QUORUM_SET]', '# A comment\n\n[QUORUM_SET]'],
    ],
  ],
  [
    'templates/map.yaml',
    GENERATED,
    [
      ['HIGH', 'LOW', 10],
      ['.Values.nodes', '.Values.few', 5],
      ['.key', '.other', 8],
    ],
    [
      ['11626', '80'],
      [':11625', ':1'],
      ['other: old', 'other: new'],
    ],
  ],
])('%s', (path, text, inside, elsewhere) => {
  test.each(inside)('%j to %j blocks', async (from, to, line) => {
    const result = await edit(path, text, from, to);
    expect(findingsOf(result, RULE)).toMatchObject([
      { severity: 'error', status: 'new', locations: [{ file: path, line }] },
    ]);
    expect(result.verdict).toBe('fail');
  });

  test.each(elsewhere)('%j to %j passes, and is a change', async (from, to) => {
    expect(await edit(path, text, from, to)).toMatchObject({ verdict: 'pass', comparison: { changed: true } });
  });
});

test('a config that becomes a template blocks, and one that breaks has its own error', async () => {
  expect(findingsOf(await edit('a.cfg', CONFIG, '=67', '=${PERCENT}'), RULE)).toHaveLength(1);
  const broken = await edit('a.cfg', CONFIG, '"G', '"GG');
  expect([broken.verdict, findingsOf(broken, RULE)]).toEqual(['fail', []]);
});

test('a new template blocks only if it takes the place of a config', async () => {
  const before = { 'a.cfg': CONFIG, 'b.cfg': `HTTP_PORT=1\n${CONFIG}` };
  expect((await runChange(before, { 'core.cfg.tmpl': MANUAL })).verdict).toBe('pass');
  expect(findingsOf(await runChange(before, { 'core.cfg.tmpl': MANUAL, 'b.cfg': null }), RULE)).toHaveLength(1);
});

test.each([{ rules: { [RULE]: 'off' } }, { exclude: ['*.tmpl'] }, { ignore: [{ rule: RULE }] }])(
  'the same change cannot excuse itself by %j',
  async (values) => {
    expect((await edit('core.cfg.tmpl', MANUAL, '=67', '=10', settings(values))).verdict).toBe('fail');
  },
);

test('in a form that is not read, a quorum table blocks, validators warn, and the rest is only told', async () => {
  const program = 'port = 1\ntext = """\n[QUORUM_SET]\nTHRESHOLD_PERCENT=67\n"""\n';
  expect((await edit('make.py', program, '=67', '=10')).verdict).toBe('fail');
  const other = await edit('make.py', program, 'port = 1', 'port = 2');
  expect([other.verdict, other.comparison.changes]).toEqual(['pass', ['changes make.py, which is not checked']]);

  const nodes = JSON.stringify({ validators: [{ key: keyOf('a') }] }, null, 1);
  const [finding] = findingsOf(await edit('nodes.json', nodes, keyOf('a'), keyOf('b')), RULE);
  expect([finding.severity, placesOf(finding)]).toEqual(['warning', ['nodes.json:4:4']]);
});
