import { execFileSync, spawn } from 'node:child_process';
import { chmodSync, symlinkSync } from 'node:fs';
import { relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../src/files/limits.js';
import { CONFIG, found, load, pathsOf, refusal, savedForms, SETTINGS, snapshotText } from '../helpers/loading.js';
import { commit, git, workspace, writeFiles } from '../helpers/workspace.js';

const configsAt = (...paths) => Object.fromEntries(paths.map((path) => [path, CONFIG]));
const problemsOf = ({ files }) => files.flatMap(({ configs }) => configs.flatMap(({ config }) => config.problems));

describe('by content', () => {
  test('under any name, sorted, and not in .git, node_modules or binaries', async () => {
    const cwd = workspace({
      ...configsAt('z', 'my nodes/é.conf', '.hidden/a.cfg', '.git/a.cfg', 'x/node_modules/a.cfg'),
      'wide.txt': savedForms['UTF-16 LE'](CONFIG),
      'zero-in-comment': `# \0\n${CONFIG}`,
      'archive.tar': `name\0\0\0\n${CONFIG}`,
      'setup.cfg': '[metadata]\nname = x\n',
    });
    expect(await found(cwd)).toEqual(['.hidden/a.cfg', 'my nodes/é.conf', 'wide.txt', 'z', 'zero-in-comment']);
  });

  test('an empty folder is no error', async () => {
    expect(await load(workspace())).toMatchObject({ files: [], skipped: [], snapshots: [] });
  });

  test('a look-alike is listed with its reason', async () => {
    const cwd = workspace({ 'stellar.toml': 'VERSION="2.0.0"\n[[VALIDATORS]]\nALIAS="a"\nHOST="a.example:11625"\n' });
    expect(await load(cwd)).toMatchObject({
      files: [],
      skipped: [{ file: 'stellar.toml', reason: expect.stringMatching(/SEP-1/) }],
    });
  });
});

describe('PATH arguments', () => {
  test('files and folders, absolute or outside, each counted once', async () => {
    const cwd = workspace(configsAt('a/1.cfg', 'a/2.cfg', 'b/3.cfg'));
    const other = workspace(configsAt('4.cfg'));
    const paths = ['a/', `${cwd}/a/1.cfg`, other];
    expect(await found(cwd, { paths })).toEqual([`${relative(cwd, other)}/4.cfg`, 'a/1.cfg', 'a/2.cfg']);
  });

  test('a missing one is an error with a suggestion', async () => {
    const cwd = workspace(configsAt('validators/a.cfg'));
    expect(await refusal(() => load(cwd, { paths: ['validator/a.cfg'] }))).toBe(
      'validator/a.cfg: no such file or folder; did you mean `validators/a.cfg`?',
    );
  });

  test('standard input', async () => {
    const cwd = workspace(configsAt('a.cfg'));
    expect(await found(cwd, { paths: ['-', '-'], stdin: () => Buffer.from(CONFIG) })).toEqual(['<stdin>']);
  });

  test('a pipe is read when named, and never opened when found', async () => {
    const cwd = workspace({ source: CONFIG });
    execFileSync('mkfifo', ['pipe.cfg'], { cwd });
    expect((await load(cwd)).skipped).toEqual([{ file: 'pipe.cfg', reason: 'not read: it is not a regular file' }]);
    spawn('cp', ['source', 'pipe.cfg'], { cwd });
    expect(await found(cwd, { paths: ['pipe.cfg'] })).toEqual(['pipe.cfg']);
  });

  test('a snapshot is taken only where it is welcome', async () => {
    const cwd = workspace({ 'net.json': snapshotText('a'), 'broken.json': '[{"a"' });
    const stdin = () => Buffer.from(snapshotText('b'));
    const { snapshots } = await load(cwd, { paths: ['net.json', '-'], stdin, acceptSnapshots: true });
    expect(snapshots.flatMap(({ nodes }) => [...nodes.keys()]).sort()).toEqual(['a', 'b']);
    expect((await load(cwd, { acceptSnapshots: true })).snapshots).toEqual([]);
    expect((await load(cwd, { paths: ['net.json'] })).skipped[0].reason).toMatch(/`analyze`.*--snapshot/);
    expect(await refusal(() => load(cwd, { paths: ['broken.json'], acceptSnapshots: true }))).toMatch(/not valid JSON/);
  });
});

describe('.gitignore', () => {
  test('nested files and negations, outside git too', async () => {
    const cwd = workspace({
      ...configsAt('a.cfg', 'a.tmp', 'A.TMP', 'build/a.cfg', 'x/keep.tmp', 'x/local.cfg', 'x/build/a.cfg'),
      '.gitignore': '*.tmp\r\nbuild/\r\n[z-a\r\n',
      'x/.gitignore': '!keep.tmp\n/local.cfg\n!build/\n',
    });
    const project = await load(cwd);
    expect(pathsOf(project)).toEqual(['A.TMP', 'a.cfg', 'x/build/a.cfg', 'x/keep.tmp']);
    expect(project.skipped).toEqual([{ file: 'x/local.cfg', reason: 'ignored by .gitignore', leftOut: true }]);
  });

  test('those above the working directory count, but cannot hide a tracked file', async () => {
    const repo = workspace();
    commit(repo, configsAt('ops/tracked.cfg', 'ops/out/tracked.cfg'));
    writeFiles(repo, { '.gitignore': '/ops/*.cfg\nout\n', ...configsAt('ops/new.cfg', 'ops/out/new.cfg') });
    expect(await found(`${repo}/ops`)).toEqual(['out/tracked.cfg', 'tracked.cfg']);
  });

  test('where git cannot say what is tracked, nothing is ignored', async () => {
    const repo = workspace({ '.gitignore': '*.cfg', ...configsAt('a.cfg') });
    git(repo, 'init');
    expect(await found(repo)).toEqual([]);
    writeFiles(repo, { '.git/index': 'damaged' });
    expect(await found(repo)).toEqual(['a.cfg']);
  });

  test('an ignored folder explains an empty run, and is searched when named', async () => {
    const cwd = workspace({ '.gitignore': 'out/', ...configsAt('out/a.cfg') });
    expect((await load(cwd)).skipped).toMatchObject([{ file: 'out' }]);
    expect(await found(cwd, { paths: ['out'] })).toEqual(['out/a.cfg']);
  });

  test('a hostile pattern ends', async () => {
    const name = `${'a'.repeat(200)}.cfg`;
    expect(await found(workspace({ '.gitignore': `${'*a'.repeat(30)}b`, [name]: CONFIG }))).toEqual([name]);
  });
});

describe('symbolic links', () => {
  test('loops end, and a file counts once, under its direct path', async () => {
    const cwd = workspace(configsAt('real/a.cfg'));
    const links = { '0.cfg': 'real/a.cfg', alias: 'real', 'real/up': '..', loop: 'loop' };
    for (const [link, target] of Object.entries(links)) symlinkSync(target, `${cwd}/${link}`);
    expect(await found(cwd)).toEqual(['real/a.cfg']);
  });

  test('are followed within the repository, and not out of it or into .git', async () => {
    const outside = workspace(configsAt('a.cfg'));
    const repo = workspace(configsAt('shared/a.cfg', '.git/secret', 'ops/own.cfg'));
    const links = { in: '../shared', out: outside, 'out.cfg': `${outside}/a.cfg`, 'git.cfg': '../.git/secret' };
    for (const [link, target] of Object.entries(links)) symlinkSync(target, `${repo}/ops/${link}`);
    const project = await load(`${repo}/ops`);
    expect(pathsOf(project)).toEqual(['in/a.cfg', 'own.cfg']);
    expect(project.skipped.map(({ file }) => file)).toEqual(['git.cfg', 'out', 'out.cfg']);
    for (const request of [{ paths: ['out/a.cfg'] }, { snapshot: 'out.cfg' }, { settingsFile: 'out.cfg' }]) {
      expect(await refusal(() => load(`${repo}/ops`, request))).toMatch(/leads outside the repository/);
    }
  });

  test('one that `files` matches and that leads outside is a problem', async () => {
    const cwd = workspace({ [SETTINGS]: 'files: ["*.cfg"]' });
    symlinkSync(`${workspace(configsAt('a.cfg'))}/a.cfg`, `${cwd}/a.cfg`);
    expect(problemsOf(await load(cwd))).toMatchObject([{ rule: 'unreadable-config' }]);
  });
});

describe('limits', () => {
  const padding = '# padding\n'.repeat(LIMITS.configBytes / 10 + 1);

  test('an oversize config is a problem, and an unrelated big file is not', async () => {
    const cwd = workspace({ 'big.txt': padding + CONFIG, 'log.txt': padding });
    const project = await load(cwd);
    expect(pathsOf(project)).toEqual(['big.txt']);
    expect(problemsOf(project)[0]).toMatchObject({
      rule: 'unreadable-config',
      message: expect.stringMatching(/4 MiB/),
    });
    expect(problemsOf(await load(cwd, { paths: ['log.txt'] }))).toMatchObject([{ rule: 'unreadable-config' }]);
  });

  test('a config in UTF-32 is a problem', async () => {
    const cwd = workspace({ 'a.cfg': CONFIG.replace(/./gs, '$&\0\0\0') });
    expect(problemsOf(await load(cwd))).toMatchObject([{ rule: 'unreadable-config' }]);
  });

  test.skipIf(process.getuid?.() === 0)('a config without read permission is a problem', async () => {
    const cwd = workspace(configsAt('a.cfg'));
    chmodSync(`${cwd}/a.cfg`, 0);
    expect(problemsOf(await load(cwd))[0].message).toMatch(/permission is denied/);
  });

  test('folders nested too deep are refused unless excluded', async () => {
    const cwd = workspace(configsAt(`${'d/'.repeat(LIMITS.folderDepth)}a.cfg`, 'a.cfg'));
    expect(await refusal(() => load(cwd))).toMatch(/nested more than 100 deep/);
    writeFiles(cwd, { [SETTINGS]: 'exclude: [d]' });
    expect(await found(cwd)).toEqual(['a.cfg']);
  });

  test('too many configs are refused', async () => {
    const cwd = workspace(configsAt(...Array.from({ length: LIMITS.configs + 1 }, (_, n) => `${n}.cfg`)));
    expect(await refusal(() => load(cwd))).toMatch(/more than 2000 configs/);
  });

  test('oversize settings are refused', async () => {
    expect(await refusal(() => load(workspace({ [SETTINGS]: padding })))).toMatch(/larger than 256 KiB/);
  });
});
