import { createHash } from 'node:crypto';
import { openFindings } from '../report/verdict.js';
import type { CheckResult } from '../result.js';
import { isRefusal, type Comment, type GitHub } from './github.js';
import type { CommentMode } from './inputs.js';
import { withRetries, type ApiError } from './retry.js';

export interface Draft {
  pull: number;
  marker: string;
  /** Starts with the marker. */
  body: string;
  /** If not, it only replaces the comment of an earlier run. */
  mayCreate: boolean;
}

/** The key is hashed, so that no key can close the HTML comment. */
export function markerFor(key: string): string {
  const suffix = key ? ` ${createHash('sha256').update(key).digest('hex').slice(0, 16)}` : '';
  return `<!-- stellar-quorum-lint${suffix} -->`;
}

export function deservesNewComment(result: CheckResult, mode: CommentMode): boolean {
  const open = openFindings(result);
  if (result.comparison?.changed === false && open.every(({ status }) => status === 'existing')) return false;
  return mode === 'always' || result.verdict !== 'pass' || open.some(({ severity }) => severity !== 'note');
}

export function publishComment(github: GitHub, { pull, marker, body, mayCreate }: Draft): Promise<Comment | undefined> {
  // Each attempt searches again, because a request that ended in a server error may still have made the comment.
  return withRetries(async () => {
    const marked = (await github.comments(pull)).filter((comment) => comment.body?.startsWith(marker));
    const login = marked.length > 0 ? await github.login() : undefined;
    let published: Comment | undefined;
    // Two runs at once can each have made one, and neither may keep an old verdict.
    for (const { id } of marked.filter(({ user }) => user?.login === login)) {
      published = (await github.updateComment(id, body)) ?? published;
    }
    return published ?? (mayCreate ? github.createComment(pull, body) : undefined);
  });
}

export function explainFailure(error: ApiError): string {
  const answer = error.status ? `${error.status}: ${error.message}` : error.message;
  const advice = isRefusal(error)
    ? "; it needs the permission pull-requests: write, which a fork's pull request never gets"
    : '';
  return `the comment could not be written (${answer.slice(0, 200)})${advice}; the job summary has the same report`;
}
