import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { CommitTree } from '../files/commit-tree.js';
import { DiskTree } from '../files/disk-tree.js';
import type { Content } from '../files/file-tree.js';
import { InputError } from '../files/input-error.js';
import { LIMITS } from '../files/limits.js';
import { isWithin } from '../files/paths.js';
import { Site } from '../files/site.js';
import { systemCause } from '../files/system-cause.js';
import { loadSettings, STDIN_PATH } from '../settings/load-settings.js';
import type { Settings } from '../settings/settings.js';
import { readSnapshot } from '../snapshot/read-snapshot.js';
import { compareText } from '../support/collections.js';
import { selectCandidates, type Candidate } from './candidates.js';
import { checkNodePaths } from './node-paths.js';
import type { Project } from './project.js';
import { readCandidate } from './read-candidate.js';
import { SnapshotStore } from './snapshot-store.js';
import { loadStellarTomls } from './stellar-tomls.js';

export interface ProjectRequest {
  cwd: string;
  /** Files and folders, or `-` for standard input. None means the working directory. */
  paths: string[];
  settingsFile?: string;
  /** Used as they are, instead of a settings file. */
  settings?: Settings;
  /** Overrides every snapshot in the settings. */
  snapshot?: string;
  stdin?: () => Uint8Array;
  ruleIds: readonly string[];
  /** A snapshot among `paths` goes to `snapshots`, and is not skipped. */
  acceptSnapshots?: boolean;
  /** Read this git revision instead of the work tree. What is missing in it is no error, and it has no standard input. */
  revision?: string;
}

const IGNORED_FOLDERS_SHOWN = 10;

export async function loadProject(request: ProjectRequest): Promise<Project> {
  const disk = new Site(workingDirectory(request.cwd), new DiskTree());
  const site = request.revision === undefined ? disk : new Site(disk.cwd, new CommitTree(disk.root, request.revision));
  const settings = request.settings ?? (await loadSettings(site, disk, request.settingsFile, request.ruleIds));

  const snapshots = new SnapshotStore(site, disk, request.snapshot);
  for (const { policy } of [settings, ...settings.networks]) snapshots.of(policy);

  const isStdin = (path: string): boolean => path === '-' || (path === '/dev/stdin' && request.stdin !== undefined);
  const paths = request.paths.length > 0 ? request.paths.filter((path) => !isStdin(path)) : ['.'];
  // Settings that name rendered files cannot be faulted while those come through a pipe.
  const strict = !site.tree.isCommit && paths.length > 0 && !request.settings;
  const { candidates, skipped, ignoredFolders } = selectCandidates(site, settings, paths, strict);
  site.tree.expect?.(candidates.map(({ real }) => real));
  const piped = request.paths.some(isStdin) && !site.tree.isCommit ? [standardInput(request)] : [];

  const stellarTomls = loadStellarTomls(site, settings, candidates);
  const isPartial = !paths.some((path) => isWithin(resolve(site.cwd, path), site.cwd));
  const project: Project = { settings, files: [], snapshots: [], stellarTomls, skipped, isPartial };
  const passedOver = new Set<string>();
  let configCount = 0;
  for (const candidate of [...piped, ...candidates]) {
    const { file, network, leftOut } = candidate;
    const { policy } = network ?? settings;
    const { bytes } = candidate;
    const read = (limit: number): Content =>
      bytes ? { bytes: bytes.subarray(0, limit), whole: bytes.length <= limit } : site.tree.read(candidate.real, limit);
    const subject = { ...candidate, named: candidate.named && !leftOut };
    const reading = await readCandidate(subject, { policy, read, acceptSnapshots: request.acceptSnapshots ?? false });

    if (reading.kind === 'snapshot') project.snapshots.push(readSnapshot(reading.source));
    else if (reading.kind !== 'configs') {
      if (!leftOut) passedOver.add(file);
      if (!leftOut && reading.kind === 'skipped') skipped.push({ file, reason: reading.reason });
    } else if (leftOut) skipped.push({ file, ...leftOut, leftOut: true });
    else {
      const { source, configs } = reading;
      project.files.push({ source, configs, policy, network: network?.name, snapshot: snapshots.of(policy) });
      configCount += configs.length;
      if (configCount > LIMITS.configs) {
        throw new InputError(`there are more than ${LIMITS.configs} configs; check one folder at a time`);
      }
    }
  }

  if (configCount === 0) {
    const reason = 'ignored by .gitignore; name the folder to search it';
    skipped.push(...ignoredFolders.slice(0, IGNORED_FOLDERS_SHOWN).map((file) => ({ file, reason })));
  }
  if (strict) checkNodePaths(site, project, passedOver);
  return tidy(project);
}

function workingDirectory(cwd: string): string {
  try {
    return realpathSync.native(cwd);
  } catch (error) {
    throw new InputError(`cannot be the working directory: ${systemCause(error)}`, cwd);
  }
}

function standardInput({ stdin }: ProjectRequest): Candidate {
  if (!stdin) throw new InputError('there is no standard input here; name a file instead of `-`');
  return { path: STDIN_PATH, real: STDIN_PATH, file: STDIN_PATH, typed: true, named: true, bytes: stdin() };
}

/** Sorted, and with one entry for each file, however many ways it was reached. */
function tidy(project: Project): Project {
  const skipped = new Map(project.skipped.map((entry) => [entry.file, entry]));
  for (const { source } of project.files) skipped.delete(source.path);
  return {
    ...project,
    files: project.files.toSorted((a, b) => compareText(a.source.path, b.source.path)),
    skipped: [...skipped.values()].sort((a, b) => compareText(a.file, b.file)),
  };
}
