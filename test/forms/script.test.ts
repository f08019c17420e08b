import { describe, expect, test } from 'vitest';
import { manualConfig } from '../helpers/configs.js';
import { at, fixed, indent, loadFile, readOne, refusalsIn, rulesIn, setOf, sortedSet } from '../helpers/forms.js';
import { keyOf } from '../helpers/keys.js';
import { FOUR, rulesOf, run } from '../helpers/run-check.js';

const manual = (more = {}) => manualConfig({ names: FOUR, ...more });
const forms = {
  'start.sh': (config) => `set -e\ncat > /etc/core.cfg <<EOF\n${config}EOF\nrun\n`,
  start: (config) => `#!/bin/sh\ncat <<-'END' | sudo tee "$DIR/core.cfg" >/dev/null\n${config}\tEND\n`,
  'user_data.tpl': (config) => `apt-get update\ncat << "EOF" > core.cfg\n${config}EOF\n`,
  Dockerfile: (config) => `FROM core\nCOPY <<EOF /etc/core.cfg\n${config}EOF\n`,
  'main.tf': (config) => `user_data = <<-EOT\n${indent(`cat > core.cfg <<EOF\n${config}EOF\n`, 2)}EOT\n`,
  'ci.yml': (config) => `steps:\n  - run: |\n${indent(`cat > core.cfg <<EOF\n${config}EOF\n`, 6)}`,
};

describe.each(Object.entries(forms))('the here-document in %s', (path, write) => {
  test('is a config, with positions in the script', async () => {
    const text = write(manual());
    const config = await readOne(path, text);
    expect([sortedSet(config.quorumSet), config.problems]).toEqual([setOf(3, FOUR), []]);
    expect(at(text, config.validators[1].span)).toBe(`"${keyOf('b')} b"`);
  });

  test('is fixed in place', async () => {
    expect((await fixed({ [path]: write(manual({ percent: 50 })) }))[path]).toBe(write(manual()));
  });
});

test('the shell fills in $name, unless it is escaped or the word is quoted', async () => {
  const config = (alias) => manual({ self: 'a', seed: '$SEED self' }).replace(`${keyOf('a')} a`, alias);
  expect(rulesIn(await readOne('start.sh', forms['start.sh'](config('\\$self'))))).toEqual([]);
  expect(rulesIn(await readOne('start', forms.start(config('$self'))))).toEqual([]);
  const expanded = forms['start.sh'](config('$key'));
  expect(rulesIn(await readOne('start.sh', expanded))).toEqual(['unresolved-template']);
  expect(sortedSet((await readOne('start.sh', expanded, { key: keyOf('a') })).quorumSet)).toEqual(setOf(3, FOUR));
});

test('each file that is written is a config, in each branch', async () => {
  const write = (name) => `cat > ${name} <<EOF\n${manual()}EOF\n`;
  const text = `${write('a.cfg')}if x; then\n${write('b.cfg')}else\n${write('b.cfg')}fi\ncat > motd <<EOF\nhello\nEOF\n`;
  const { configs } = await loadFile('s.sh', text);
  expect(configs.map(({ label }) => label)).toEqual(['s.sh#a.cfg', 's.sh#b.cfg', 's.sh#b.cfg[2]']);
});

describe('what is appended', () => {
  const start = `cat > "$CFG" <<EOF\n${manual()}EOF\n`;
  const inner = `cat >> \${CFG} <<EOF\n[QUORUM_SET.x]\nVALIDATORS=["${keyOf('e')}"]\nEOF\n`;

  test.each([
    ['a here-document', inner],
    ['echo', `echo '[QUORUM_SET.x]' >> $CFG\necho "VALIDATORS=[\\"${keyOf('e')}\\"]" >> $CFG\n`],
  ])('by %s is part of the config', async (_, more) => {
    expect(sortedSet((await readOne('s.sh', start + more)).quorumSet)).toEqual(setOf(4, [...FOUR, 'e']));
  });

  test.each([
    ['in a loop', `for n in $NODES; do\n${inner}done\n`],
    ['on a condition', `[ -n "$X" ] && ${inner}`],
    ['by another command', 'generate-validators >> $CFG\n'],
  ])('%s leaves the set unresolved', async (_, more) => {
    const config = await readOne('s.sh', start + more);
    expect([config.quorumSet, rulesIn(config)]).toEqual([null, ['unresolved-template']]);
  });

  test('to a file from elsewhere is a fragment', async () => {
    expect(refusalsIn(await readOne('s.sh', `cat >> core.cfg <<EOF\n${manual({ percent: 50 })}EOF\n`))).toEqual([]);
  });
});

test.each([
  ['s.sh', `echo "\n${manual()}" > core.cfg\n`, true],
  ['core.cfg.in', `#!/bin/sh\nVALIDATORS=[a b]\nNODE_SEED=x\n`, true],
  ['s.sh', `cat > stellar.toml <<EOF\n[[VALIDATORS]]\nALIAS="a"\nEOF\n`, true],
  ['s.sh', 'NETWORK_PASSPHRASE=x\nHTTP_PORT=1\n', false],
])('%s is never read as TOML', async (path, text, resembles) => {
  expect(await loadFile(path, text)).toEqual({ skipped: expect.any(String), resembles });
});

describe('what sed replaces', () => {
  const config = manual({ self: 'a', seed: 'SEED_GOES_HERE', options: 'HTTP_PORT=the_port\nPEER_PORT=' });
  const script = `sed -i -e "s/SEED_GOES_HERE/$SEED/g" \\\n -e 's|the_port|1|; s/^PEER_PORT=.*/PEER_PORT=2/' etc/core.cfg\n`;

  test('is a placeholder', async () => {
    expect(rulesOf(await run({ 'etc/core.cfg': config }))).toEqual(expect.arrayContaining(['invalid-key', 'syntax']));
    for (const paths of [[], ['etc/core.cfg']]) {
      const result = await run({ 'etc/core.cfg': config, 'scripts/start.sh': script }, { paths });
      expect([rulesOf(result), result.configs[0].quorumSet.threshold]).toEqual([[], 3]);
    }
  });

  test('is not if the script is about other files', async () => {
    const other = script.replace('etc/core.cfg', 'nginx.conf');
    expect(rulesOf(await run({ 'etc/core.cfg': config, 'start.sh': other }))).toContain('invalid-key');
  });

  test('does not hide a value that is valid as it stands', async () => {
    const sed = `sed -i 's/THRESHOLD_PERCENT=.*/THRESHOLD_PERCENT=1/; s/${keyOf('a')}/x/' core.cfg`;
    expect(rulesOf(await run({ 'core.cfg': manual({ percent: 50 }), 'start.sh': sed }))).toContain('low-threshold');
  });
});
