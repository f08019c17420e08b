import { unescape } from 'node:querystring';
import { InputError } from '../files/input-error.js';
import { describeSize } from '../files/limits.js';

// A longer delay overflows Node's timers, which then fire at once.
const LONGEST_DELAY = 2 ** 31 - 1;

/** The time limit covers the whole body. Errors name only the host, since the rest of a URL can hold a token. */
export async function download(url: URL, limits: { seconds: number; bytes: number }): Promise<Uint8Array> {
  const failure = (cause: string): InputError => new InputError(`cannot download from ${url.origin}: ${cause}`);
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), Math.min(limits.seconds * 1000, LONGEST_DELAY));
  try {
    const response = await fetch(withoutLogin(url), { headers: headersFor(url), signal: controller.signal });
    if (!response.ok) throw failure(`the server answered ${response.status}; check the address, or try again later`);

    const chunks: Uint8Array[] = [];
    let length = 0;
    const reader = response.body?.getReader();
    for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
      length += chunk.value.length;
      if (length > limits.bytes) {
        throw failure(`the answer is larger than ${describeSize(limits.bytes)}; check the address`);
      }
      chunks.push(chunk.value);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (controller.signal.aborted)
      throw failure(`no whole answer in ${limits.seconds} s; try again, or raise --timeout`);
    const code = ((error as Error).cause as NodeJS.ErrnoException | undefined)?.code;
    throw failure(`the connection failed${code ? ` (${code})` : ''}; check the address, or try again later`);
  } finally {
    clearTimeout(timer);
    // Drops the connection if the body was left unread.
    controller.abort();
  }
}

function withoutLogin(url: URL): URL {
  return Object.assign(new URL(url), { username: '', password: '' });
}

function headersFor({ username, password }: URL): Record<string, string> {
  const headers = { accept: 'application/json', 'user-agent': 'stellar-quorum-lint' };
  if (!username && !password) return headers;
  const login = Buffer.from(`${unescape(username)}:${unescape(password)}`).toString('base64');
  return { ...headers, authorization: `Basic ${login}` };
}
