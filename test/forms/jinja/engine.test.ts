import { expect, test } from 'vitest';
import { execute } from '../../../src/forms/jinja/engine.js';

test('one step that never ends is stopped by the clock, and the engine goes on', () => {
  const spin = () => {
    for (;;);
  };
  const extensions = { functions: { spin }, filters: {}, tests: {} };
  expect(() => execute('{{ spin() }}', {}, extensions, performance.now() + 200)).toThrow('seconds');
  expect(execute('{{ 1 }}', {}, extensions, performance.now() + 60_000)).toBeUndefined();
});
