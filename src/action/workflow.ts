import { context } from '@actions/github';

/** What the runner says about this run. */
export interface Workflow {
  event: string;
  /** The commit that the event is about: for a pull request, its test merge. */
  sha?: string;
  workspace: string;
  serverUrl: string;
  apiUrl: string;
  /** `owner/name` */
  repository: string;
  runId?: string;
  pullRequest?: { number: number; base?: string; head?: string };
  /** The commit that a push or a merge group builds on. */
  previous?: string;
}

export function readWorkflow(): Workflow {
  const { pull_request: pull, merge_group: group, before, number } = context.payload;
  return {
    event: context.eventName,
    sha: commitId(context.sha),
    workspace: process.env.GITHUB_WORKSPACE ?? process.cwd(),
    serverUrl: context.serverUrl.replace(/\/$/, ''),
    apiUrl: context.apiUrl,
    repository: process.env.GITHUB_REPOSITORY ?? '',
    runId: process.env.GITHUB_RUN_ID,
    pullRequest: pull && {
      number: pull.number ?? number,
      base: commitId(pull.base?.sha),
      head: commitId(pull.head?.sha),
    },
    previous: commitId(context.eventName === 'push' ? before : group?.base_sha),
  };
}

/** The first push of a branch gives all zeros. */
export function commitId(value: unknown): string | undefined {
  return typeof value === 'string' && /^(?!0+$)[\da-f]{40,64}$/.test(value) ? value : undefined;
}
