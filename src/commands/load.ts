import { revisionOf } from '../engine/revision.js';
import type { Revision } from '../engine/rule.js';
import { Deadline } from '../fbas/search/deadline.js';
import { InputError } from '../files/input-error.js';
import { checkSettingsNames, requireGrouping } from '../network/aliases.js';
import type { Scope } from '../network/definitions.js';
import { failureSetsOf } from '../network/failure-sets.js';
import { loadProject, type ProjectRequest } from '../project/load-project.js';
import type { Project } from '../project/project.js';
import { RULE_IDS } from '../rules/index.js';
import { listed } from '../support/words.js';
import type { InputOptions } from './options.js';

const DEFAULT_TIMEOUT_SECONDS = 60;

/** What only the command line adds. */
export interface RunOptions extends InputOptions {
  stdin?: () => Uint8Array;
  onProgress?: (task: string) => void;
  baseFolder?: string;
}

export function requestOf(options: RunOptions): ProjectRequest {
  const { cwd = process.cwd(), paths = [], config, snapshot, stdin, baseFolder } = options;
  return { cwd, paths, settingsFile: config, snapshot, stdin, baseFolder, ruleIds: RULE_IDS };
}

export function deadlineOf({ timeout = DEFAULT_TIMEOUT_SECONDS, onProgress }: RunOptions): Deadline {
  if (!(timeout >= 0)) throw new InputError('the time-out must be a number of seconds');
  return new Deadline(timeout, onProgress);
}

/** Finding no input is not a pass. */
export async function loadInputs(options: RunOptions, acceptSnapshots: boolean): Promise<Project> {
  const project = await loadProject({ ...requestOf(options), acceptSnapshots });
  if (project.files.length > 0 || project.snapshots.length > 0) return project;
  const where = listed(
    (options.paths?.length ? options.paths : ['.']).map((path) => (path === '-' ? 'standard input' : path)),
  );
  const reasons = project.skipped.slice(0, 5).map(({ file, reason }) => `${file} (${reason})`);
  const hint = reasons.length > 0 ? `passed over ${listed(reasons)}` : 'a config has a [QUORUM_SET] or [[VALIDATORS]]';
  throw new InputError(`no stellar-core config found in ${where === '.' ? 'this folder' : where}; ${hint}`);
}

/** The networks of a project, once it is sure that the settings fit them. */
export function checkedRevision(project: Project, deadline: Deadline, scope: Scope): Revision {
  const revision = revisionOf(project, deadline, scope);
  const networks = revision.networks.map(({ network }) => network);
  checkSettingsNames({ members: revision.members, networks }, scope);
  for (const { any, at } of networks.flatMap(failureSetsOf)) {
    if (any?.of === 'countries') requireGrouping(networks, 'country', at);
    if (any?.of === 'providers') requireGrouping(networks, 'provider', at);
  }
  return revision;
}
