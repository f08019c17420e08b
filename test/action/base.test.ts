import { describe, expect, test } from 'vitest';
import { flatNetwork } from '../helpers/configs.js';
import { builtOnce, commit, git, workspace } from '../helpers/workspace.js';
import { checkOut, messagesOf, NAMES, pullRequest, runAction, runBundle, SAFE, SPLIT } from './runner.js';
import { standIn, TOKEN } from './stand-in.js';

const run = async (scenario, inputs) => runAction(await standIn(), scenario, inputs);
const onlyNew = { 'only-new': 'true' };
const BROKEN = 'NETWORK_PASSPHRASE="Example network"\n[QUORUM_SET\nVALIDATORS=[]\n';

describe('a pull request', () => {
  test('is compared with the first parent of its test merge, fetched at depth 1', async () => {
    const pull = pullRequest(SAFE, SPLIT, { meanwhile: { 'README.md': 'Later' } });
    expect(() => git(pull.folder, 'cat-file', '-e', pull.base)).toThrow();
    const { status, outputs, summary } = await run(pull, onlyNew);
    expect({ status, base: outputs.base }).toEqual({ status: 1, base: pull.base });
    expect(summary).toMatch(/Cause: threshold 3 of 4 → 2 of 4.*Effect:\*\* the network can split/s);
    expect(() => git(pull.folder, 'cat-file', '-e', pull.start)).toThrow();
    expect(git(pull.folder, 'status', '--porcelain')).toBe('');
    expect(git(pull.folder, 'rev-parse', 'HEAD')).toBe(pull.sha);
  });

  test('old errors block by default and not with only-new, though lines moved and a file was renamed', async () => {
    const pull = pullRequest(SPLIT, {
      'a.cfg': null,
      'moved/a.cfg': SPLIT['a.cfg'],
      'b.cfg': `#\n#\n${SPLIT['b.cfg']}`,
    });
    expect((await run(pull)).status).toBe(1);
    const lenient = await run(pull, onlyNew);
    expect(lenient).toMatchObject({ status: 0, outputs: { verdict: 'pass', 'new-errors': '0' } });
    expect(Number(lenient.outputs.errors)).toBeGreaterThan(0);
    expect(messagesOf(lenient, 'error')).toBe('');
  });

  test('an added file has new findings', async () => {
    const { status, commands } = await run(pullRequest(SAFE, { 'e.cfg': BROKEN }), onlyNew);
    expect(status).toBe(1);
    expect(commands).toContainEqual(expect.objectContaining({ name: 'error', file: 'e.cfg', title: 'syntax' }));
  });

  test("a deleted file's findings are fixed, and link to the base", async () => {
    const pull = pullRequest({ ...SAFE, 'e.cfg': BROKEN }, { 'e.cfg': null });
    const { status, summary } = await run(pull);
    expect(status).toBe(0);
    expect(summary).toMatch(new RegExp(`1 fixed error.*/blob/${pull.base}/e\\.cfg#L2`, 's'));
  });

  test.each([
    ['no configs', {}],
    ['configs that cannot be read', Object.fromEntries(NAMES.map((name) => [`${name}.cfg`, BROKEN]))],
    ['bad settings', { ...SAFE, '.stellar-quorum-lint.yml': 'resilence: [' }],
  ])('a base with %s hides no split and blocks no repair', async (_, base) => {
    expect((await run(pullRequest(base, SPLIT), onlyNew)).status).toBe(1);
    expect((await run(pullRequest(base, SAFE), onlyNew)).status).toBe(0);
  });

  test('a base that cannot be fetched is said, and every finding then counts', async () => {
    const pull = pullRequest(SPLIT, { 'README.md': 'Hello' });
    git(pull.folder, 'remote', 'remove', 'origin');
    const result = await run(pull, onlyNew);
    expect(result).toMatchObject({ status: 1, outputs: { base: '' } });
    expect(result.summary).toContain('could not be fetched');
    expect(messagesOf(result, 'warning')).toContain('could not be fetched');
  });

  test('a checkout without git is still checked', async () => {
    const result = await run({ ...pullRequest({}, {}), folder: workspace(SPLIT) });
    expect(result.status).toBe(1);
    expect(result.summary).toContain('git cannot read the checkout');
  });
});

describe('a checkout of the head commit', () => {
  function headOf(depth) {
    const pull = pullRequest(SAFE, SPLIT, { meanwhile: { 'README.md': 'Later' } });
    pull.payload.pull_request.base.sha = pull.base;
    return { ...pull, folder: checkOut(pull.origin, pull.head, depth) };
  }

  test('asks GitHub where the branch started', async () => {
    const pull = headOf(1);
    const { outputs } = await runAction(await standIn({ mergeBase: pull.start }), pull);
    expect(outputs.base).toBe(pull.start);
  });

  test('asks git, if it has the history', async () => {
    const pull = headOf(0);
    git(pull.folder, 'fetch', 'origin');
    expect((await run(pull)).outputs.base).toBe(pull.start);
  });

  test("falls back on the event's base, says so, and leaves a full clone full", async () => {
    const pull = headOf(0);
    const { outputs, summary } = await run(pull);
    expect(outputs.base).toBe(pull.base);
    expect(summary).toContain('started from was not found');
    expect(git(pull.folder, 'rev-parse', '--is-shallow-repository')).toBe('false');
  });

  test('is not taken for the test merge when it is a merge itself', async () => {
    const pull = pullRequest(SAFE, SPLIT, { meanwhile: { 'README.md': 'Later' } });
    git(pull.origin, 'checkout', 'change');
    git(pull.origin, 'merge', '--message', 'Catch up', 'main');
    const head = git(pull.origin, 'rev-parse', 'HEAD');
    const payload = { pull_request: { number: 7, base: { sha: pull.base }, head: { sha: head } } };
    const { status, outputs } = await run({ ...pull, payload, folder: checkOut(pull.origin, head) }, onlyNew);
    expect({ status, base: outputs.base }).toEqual({ status: 1, base: pull.base });
  });
});

describe('the wrong files', () => {
  test.each(['pull_request_target', 'pull_request'])(
    '%s with the base branch checked out does not pass',
    async (event) => {
      const pull = pullRequest(SAFE, SPLIT);
      const sha = event === 'pull_request' ? pull.sha : pull.base;
      const result = await run({ ...pull, event, sha, folder: checkOut(pull.origin, pull.base) });
      expect(result.status).toBe(2);
      expect(messagesOf(result, 'error')).toContain("not this pull request's files");
    },
  );

  test('pull_request_target is checked where the test merge was checked out', async () => {
    const pull = pullRequest(SAFE, SPLIT);
    const result = await run({ ...pull, event: 'pull_request_target', sha: pull.base });
    expect(result).toMatchObject({ status: 1, outputs: { base: pull.base } });
  });
});

describe('other events', () => {
  function history() {
    const [origin, commits] = builtOnce('three commits', (folder) => {
      const before = commit(folder, SAFE);
      git(folder, 'tag', 'v1');
      git(folder, 'branch', 'release');
      commit(folder, SPLIT);
      return { before, sha: commit(folder, { 'README.md': 'Hello' }) };
    });
    return { ...commits, folder: checkOut(origin, commits.sha) };
  }

  test.each([
    ['push', (before) => ({ before })],
    ['merge_group', (before) => ({ merge_group: { base_sha: before } })],
  ])('%s is compared with what it builds on, and makes no comment', async (event, payloadOf) => {
    const [github, commits] = [await standIn(), history()];
    const result = await runAction(github, { ...commits, event, payload: payloadOf(commits.before) }, onlyNew);
    expect(result).toMatchObject({ status: 1, outputs: { base: commits.before } });
    expect(github.requests).toEqual([]);
  });

  test('the first push of a branch has no base', async () => {
    const result = await run({ ...history(), event: 'push', payload: { before: '0'.repeat(40) } }, onlyNew);
    expect(result).toMatchObject({ status: 1, outputs: { base: '' } });
    expect(result.summary).toContain('first of its branch');
  });

  test.each(['v1', 'release', 'origin/release'])('the input base: %s is fetched', async (base) => {
    const commits = history();
    expect((await run({ ...commits, event: 'schedule' }, { base })).outputs.base).toBe(commits.before);
  });
});

describe('a checkout that kept no credentials', () => {
  const change = flatNetwork(NAMES, { percent: 50 });

  test("fetches from the workflow's server with the token, and does not store it", async () => {
    const pull = pullRequest(SAFE, change);
    const github = await standIn({ gitRoot: pull.origin });
    git(pull.folder, 'remote', 'set-url', 'origin', `${github.url}/git`);
    const { outputs, log } = await runBundle(github, pull);
    expect(outputs.base).toBe(pull.base);
    expect(git(pull.folder, 'config', '--local', '--list')).not.toContain('extraheader');
    expect(log).not.toContain(TOKEN);
  });

  test('sends the token to no other server', async () => {
    const pull = pullRequest(SAFE, change);
    const elsewhere = await standIn({ gitRoot: pull.origin });
    git(pull.folder, 'remote', 'set-url', 'origin', `${elsewhere.url}/git`);
    expect((await runBundle(await standIn(), pull)).outputs.base).toBe('');
    expect(new Set(elsewhere.requests.map(({ authorization }) => authorization))).toEqual(new Set([undefined]));
  });
});
