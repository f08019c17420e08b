import { realpathSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { PUBLIC_PASSPHRASE, TEST_PASSPHRASE } from '../config/node-config.js';
import { DiskTree } from '../files/disk-tree.js';
import { gitOutput } from '../files/git.js';
import { InputError } from '../files/input-error.js';
import { LIMITS } from '../files/limits.js';
import { relativePath } from '../files/paths.js';
import { Site } from '../files/site.js';
import { systemCause } from '../files/system-cause.js';
import { makeFolderFor } from '../files/write.js';
import type { LoadedConfig } from '../forms/form.js';
import { findTags } from '../forms/template/tags.js';
import { loadProject } from '../project/load-project.js';
import type { Project } from '../project/project.js';
import { misnamedSettings } from '../settings/load-settings.js';
import { SETTINGS_FILE } from '../settings/settings.js';
import { redact } from '../support/redact.js';
import { settingsText, slug, workflowText, type Survey } from './init-files.js';

/** Writes settings and a workflow, where there are none yet. */
export async function runInit(cwd: string, ruleIds: readonly string[]): Promise<string> {
  const site = new Site(realpathSync.native(cwd), new DiskTree());
  const folder = relativePath(site.root, site.cwd);
  const workflows = join(site.root, '.github', 'workflows');
  const workflow = join(workflows, `stellar-quorum-lint${folder && `-${slug(folder)}`}.yml`);
  // Throws if a link would take the workflow out of the repository.
  for (const path of [dirname(workflows), workflows]) site.typed(path);

  const lines: string[] = [];
  const left = (path: string): number => lines.push(`left ${site.local(path)} as it is`);
  const settings = join(site.cwd, SETTINGS_FILE);
  const oldSettings = exists(site, settings) ? SETTINGS_FILE : misnamedSettings(site);
  if (oldSettings) left(join(site.cwd, oldSettings));
  else {
    const project = await loadProject({ cwd, paths: [], ruleIds });
    const count = project.files.flatMap(({ configs }) => configs).length;
    lines.push(count === 0 ? 'found no stellar-core config yet' : `found ${count} config${count === 1 ? '' : 's'}`);
    lines.push(create(site, settings, redact(settingsText(survey(project)))));
  }

  const oldWorkflow = exists(site, workflow) ? workflow : workflowInUse(site, workflows, folder);
  if (oldWorkflow) left(oldWorkflow);
  else lines.push(create(site, workflow, workflowText(defaultBranch(site.root), folder)));

  return `${lines.join('\n')}\nnext: run \`stellar-quorum-lint\`, and set your requirements in ${SETTINGS_FILE}\n`;
}

/** A link that leads nowhere counts too. */
function exists(site: Site, path: string): boolean {
  return site.names(dirname(path)).includes(basename(path));
}

function create(site: Site, path: string, text: string): string {
  makeFolderFor(path);
  try {
    writeFileSync(path, text, { flag: 'wx' });
  } catch (error) {
    throw new InputError(`cannot be written: ${systemCause(error)}`, site.local(path));
  }
  return `wrote ${site.local(path)}`;
}

/** A workflow of another name that runs the Action on this folder. */
function workflowInUse(site: Site, workflows: string, folder: string): string | undefined {
  const paths = site.names(workflows).map((name) => join(workflows, name));
  return paths.find((path) => {
    const target = site.tree.resolve(path);
    if (target?.kind !== 'file' || !/\.ya?ml$/.test(path)) return false;
    const text = Buffer.from(site.tree.read(target.real, LIMITS.settingsBytes).bytes).toString();
    if (!/^[ -]*uses: *\S*\/stellar-quorum-lint@/m.test(text)) return false;
    const folders = [...text.matchAll(/^ *working-directory: *["']?([^"'\r\n]*)/gm)].map(([, name]) => name.trim());
    return folder === '' ? folders.length === 0 : folders.includes(folder);
  });
}

function defaultBranch(root: string): string {
  const ref = (name: string): string | undefined => gitOutput(root, ['symbolic-ref', '--quiet', name])?.trim();
  const isBranch = (name: string): boolean =>
    gitOutput(root, ['show-ref', '--verify', `refs/heads/${name}`]) !== undefined;
  return (
    ref('refs/remotes/origin/HEAD')?.replace('refs/remotes/origin/', '') ??
    ['main', 'master'].find(isBranch) ??
    ref('HEAD')?.replace('refs/heads/', '') ??
    'main'
  );
}

function survey(project: Project): Survey {
  const configs = project.files.flatMap((file) => file.configs);
  const uses = (passphrase: string): boolean => configs.some(({ config }) => config.passphrase === passphrase);
  const testnet = uses(TEST_PASSPHRASE) ? 'testnet' : undefined;
  const variables = [...new Set(configs.flatMap(neededVariables))].sort();
  return { project, variables, publicNetwork: uses(PUBLIC_PASSPHRASE) ? 'pubnet' : testnet };
}

/** Only those that a finding asks for. The others may well stand for secrets, which do not belong in the settings. */
function neededVariables({ source, config }: LoadedConfig): string[] {
  const help = config.problems.find(({ rule }) => rule === 'unresolved-template')?.help;
  if (help === undefined) return [];
  const words = new Set(help.split(/[\s,`"]+/));
  const names = [...findTags(source.text)].flatMap((tag) => ('variable' in tag && tag.variable?.names[0]) || []);
  return names.filter((name) => words.has(name));
}
