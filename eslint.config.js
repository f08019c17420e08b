import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

// Data flows one way: a layer imports only from those before it.
const layers = [
  ['fbas/'],
  ['config/'],
  ['inputs/'],
  ['network/'],
  ['rules/'],
  ['result.', 'options.'],
  ['compare/', 'fixes/'],
  ['check/', 'check.', 'analyze.'],
  ['report/'],
  ['cli/', 'action/', 'library/', 'index.'],
];

function layerRules(part, position) {
  const frontEnd = (name) => (name === 'index.' ? 'library/' : name);
  const siblings = position === layers.length - 1 ? layers[position].filter((p) => frontEnd(p) !== frontEnd(part)) : [];
  const forbidden = [...layers.slice(position + 1).flat(), ...siblings];
  const up = part.endsWith('/') ? '(\\.\\./)+' : '\\./';
  const patterns = forbidden.map((name) => ({
    regex: `^${up}${name.replace('.', '\\.')}`,
    message: `src/${part} comes before src/${name} in the data flow.`,
  }));
  if (part === 'fbas/') patterns.push({ regex: '^[^.]', message: 'The mathematics also runs in the browser.' });
  if (part !== 'action/') patterns.push({ regex: '^@actions/', message: 'The toolkit slows start-up.' });
  return {
    files: [part.endsWith('/') ? `src/${part}**` : `src/${part}ts`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default ts.config(
  { ignores: ['dist'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-console': 'error',
    },
  },
  layers.flatMap((parts, position) => parts.map((part) => layerRules(part, position))),
);
