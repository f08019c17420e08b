import { expect, test } from 'vitest';
import { secondsToWait } from '../../src/action/retry.js';

const exhausted = (reset) => ({ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(reset) });

test.each([
  ['a refusal', 403, {}, 'Forbidden', undefined],
  ['a bad request', 422, {}, 'Too long', undefined],
  ['a server error, the third time', 500, {}, 'Trouble', 4],
  ['a stated wait', 429, { 'retry-after': '7' }, 'Slow down', 7],
  ['an exhausted quota', 403, exhausted(1030), 'Forbidden', 30],
  ['a reset that has passed', 403, exhausted(900), 'Forbidden', 1],
  ['a limit with no time', 403, {}, 'You have exceeded a secondary rate limit', 60],
])('the wait after %s', (_, status, headers, message, seconds) => {
  expect(secondsToWait({ status, message, response: { headers } }, 3, 1_000_000)).toBe(seconds);
});
