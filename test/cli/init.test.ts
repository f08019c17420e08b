import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { runInit } from '../../src/cli/init.js';
import { PUBLIC_PASSPHRASE } from '../../src/config/node-config.js';
import { CONFIG, found, refusal, ruleIds, SETTINGS, settingsOf } from '../helpers/loading.js';
import { commit, git, workspace } from '../helpers/workspace.js';

const WORKFLOW = '.github/workflows/stellar-quorum-lint.yml';
const read = (folder, path) => readFileSync(`${folder}/${path}`, 'utf8');

test('writes settings that load, and a workflow that can be required', async () => {
  const cwd = workspace({ 'a.cfg': CONFIG, 'odd\nname: x.cfg': CONFIG });
  expect(await runInit(cwd, ruleIds)).toContain(`found 2 configs\nwrote ${SETTINGS}\nwrote ${WORKFLOW}\n`);
  expect(await found(cwd)).toEqual(['a.cfg', 'odd\nname: x.cfg']);

  const { on, permissions, jobs } = parse(read(cwd, WORKFLOW));
  expect(on).toEqual({ pull_request: null, merge_group: null, push: { branches: ['main'] } });
  expect(permissions).toEqual({ contents: 'read', 'pull-requests': 'write' });
  expect(jobs['quorum-lint'].steps[1]).toEqual({ uses: 'stellar-quorum-lint/stellar-quorum-lint@main' });
});

test('hints at the variables that hide a quorum set and at the snapshot, in valid YAML', async () => {
  const template = CONFIG.replace('=67', '=${PERCENT}').replace('Example network', PUBLIC_PASSPHRASE);
  const cwd = workspace({ 'a.cfg': `DATABASE="\${DATABASE_URL}"\n${template}` });
  await runInit(cwd, ruleIds);
  const { policy } = await settingsOf(read(cwd, SETTINGS).replace(/^# (?=[a-z-]+:| +[\w -]+: )/gm, ''));
  expect([...policy.variables.keys()]).toEqual(['PERCENT']);
  expect(policy.snapshot.value).toBe('network/pubnet.json');
  expect(policy.failureSets).toHaveLength(1);
});

test('in a subfolder, the workflow goes to the root and follows the default branch', async () => {
  const repo = workspace();
  commit(repo, { 'ops/my nodes/a.cfg': CONFIG });
  git(repo, 'symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/trunk');
  await runInit(`${repo}/ops/my nodes`, ruleIds);
  const { on, jobs } = parse(read(repo, '.github/workflows/stellar-quorum-lint-ops-my-nodes.yml'));
  expect(on.push.branches).toEqual(['trunk']);
  expect(Object.values(jobs)[0].steps[1].with['working-directory']).toBe('ops/my nodes');
  expect(read(repo, `ops/my nodes/${SETTINGS}`)).toContain('#   a.cfg');
});

test.each([
  [{ [SETTINGS]: 'not: [valid', [WORKFLOW]: 'mine' }],
  [{ '.stellar-quorum-lint.yaml': '', '.github/workflows/ci.yml': '  - uses: fork/stellar-quorum-lint@v1' }],
])('leaves what is there, and says so (%#)', async (files) => {
  const cwd = workspace(files);
  const printed = await runInit(cwd, ruleIds);
  expect(printed).not.toContain('wrote');
  for (const [path, text] of Object.entries(files)) {
    expect(printed).toContain(`left ${path} as it is`);
    expect(read(cwd, path)).toBe(text);
  }
});

test('does not write through a link that leads outside', async () => {
  const [cwd, outside] = [workspace(), workspace()];
  symlinkSync(outside, `${cwd}/.github`);
  expect(await refusal(() => runInit(cwd, ruleIds))).toMatch(/leads outside/);
  expect(readdirSync(outside)).toEqual([]);
});
