import { posix } from 'node:path';
import type { Link } from '../report/markdown/findings.js';
import { encodePath } from '../report/sarif.js';
import { shortRef } from '../report/wording.js';
import type { CheckResult } from '../result.js';
import { committedFiles, type Checkout } from './checkout.js';
import type { Workflow } from './workflow.js';

/**
 * Links to the commit whose lines were counted: the one checked out, which for a pull request is not its head,
 * or the base for a fixed finding. A file that an earlier step wrote or changed has no address.
 */
export function lineLinks(workflow: Workflow, checkout: Checkout, result: CheckResult, base?: string): Link {
  const inBase = new Set(result.findings.flatMap(({ status, locations }) => (status === 'fixed' ? locations : [])));
  const committed = result.findings.length > 0 ? committedFiles(checkout) : new Set();
  return (location) => {
    const path = posix.join(checkout.prefix, location.file);
    const commit = inBase.has(location) ? base : committed.has(path) && checkout.head;
    return commit ? lineUrl(workflow, commit, path, location.line) : undefined;
  };
}

/** Where git is missing, actions/checkout unpacks an archive of the event's commit. */
export function archiveLinks(workflow: Workflow, prefix: string): Link {
  const commit = workflow.sha ?? workflow.pullRequest?.head;
  return ({ file, line }) => commit && lineUrl(workflow, commit, posix.join(prefix, file), line);
}

function lineUrl(workflow: Workflow, commit: string, path: string, line: number): string {
  return `${repositoryUrl(workflow)}/blob/${commit}/${encodePath(path)}#L${line}`;
}

/** Says which push the comment is about, so that a reader can tell when it is out of date. */
export function footer(workflow: Workflow): string {
  const commit = workflow.pullRequest?.head ?? workflow.sha;
  const parts = [
    'stellar-quorum-lint',
    commit && `for ${shortRef(commit)}`,
    workflow.runId && `[run and full report](${repositoryUrl(workflow)}/actions/runs/${workflow.runId})`,
  ];
  return `<sub>${parts.filter(Boolean).join(' · ')}</sub>\n`;
}

function repositoryUrl({ serverUrl, repository }: Workflow): string {
  return `${serverUrl}/${repository}`;
}
