import { getOctokit } from '@actions/github';
import { isRateLimit, withRetries, type ApiError } from './retry.js';
import { commitId } from './workflow.js';

export interface Comment {
  id: number;
  body?: string;
  html_url: string;
  user: { login: string } | null;
}

const PAGE_SIZE = 100;
const MOST_PAGES = 100;
const REQUEST_TIMEOUT_MS = 30_000;
const WORKFLOW_BOT = 'github-actions[bot]';

/** The few calls that the Action makes. */
export class GitHub {
  private readonly octokit: ReturnType<typeof getOctokit>;
  private readonly repository: { owner: string; repo: string };

  constructor(repository: string, token: string) {
    const [owner, repo] = repository.split('/');
    this.repository = { owner, repo };
    this.octokit = getOctokit(token);
    this.octokit.hook.before('request', (options) => {
      options.request = { ...options.request, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) };
    });
  }

  async comments(pull: number): Promise<Comment[]> {
    const comments: Comment[] = [];
    for (let page = 1; page <= MOST_PAGES; page++) {
      const query = { ...this.repository, issue_number: pull, per_page: PAGE_SIZE, page };
      const { data, headers } = await this.octokit.rest.issues.listComments(query);
      comments.push(...data);
      if (!headers.link?.includes('rel="next"')) return comments;
    }
    throw Object.assign(new Error(`there are over ${comments.length} comments to search`), { status: 422 });
  }

  async createComment(pull: number, body: string): Promise<Comment> {
    return (await this.octokit.rest.issues.createComment({ ...this.repository, issue_number: pull, body })).data;
  }

  /** Nothing if it has just been deleted. */
  async updateComment(id: number, body: string): Promise<Comment | undefined> {
    try {
      return (await this.octokit.rest.issues.updateComment({ ...this.repository, comment_id: id, body })).data;
    } catch (error) {
      if ((error as ApiError).status === 404) return undefined;
      throw error;
    }
  }

  /** Whose token this is. REST tells only a person, while GraphQL also tells an app and the workflow's own bot. */
  async login(): Promise<string> {
    const user = await unlessRefused(this.octokit.rest.users.getAuthenticated());
    if (user) return user.data.login;
    const answer = await unlessRefused(this.octokit.graphql<{ viewer: { login: string } }>('{ viewer { login } }'));
    return answer?.viewer.login ?? WORKFLOW_BOT;
  }

  /** Nothing if GitHub does not say: the caller has a fallback. */
  async mergeBase(base: string, head: string): Promise<string | undefined> {
    const query = { ...this.repository, basehead: `${base}...${head}`, per_page: 1 };
    try {
      const { data } = await withRetries(() => this.octokit.rest.repos.compareCommitsWithBasehead(query));
      return commitId(data.merge_base_commit.sha);
    } catch {
      return undefined;
    }
  }
}

export function isRefusal(error: ApiError): boolean {
  return (error.status === 403 || error.status === 404) && !isRateLimit(error);
}

async function unlessRefused<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (isRefusal(error as ApiError)) return undefined;
    throw error;
  }
}
