import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'rolldown/utils';

/** Its modules are written for bundlers: their imports have no ending, and their package names no type. */
const FOR_BUNDLERS = '/jsonc-parser/lib/esm/';

export function resolve(specifier, context, next) {
  const { parentURL = '' } = context;
  if (!specifier.startsWith('.')) return next(specifier, context);
  if (parentURL.includes(FOR_BUNDLERS)) return next(`${specifier}.js`, context);
  const url = new URL(specifier.replace(/\.js$/, '.ts'), parentURL);
  const isTypeScript = specifier.endsWith('.js') && !parentURL.includes('/node_modules/') && existsSync(url);
  return isTypeScript ? { url: url.href, shortCircuit: true } : next(specifier, context);
}

export function load(url, context, next) {
  if (url.includes(FOR_BUNDLERS)) return next(url, { ...context, format: 'module' });
  if (!/\.ts(\?|$)/.test(url)) return next(url, context);
  return { format: 'module', source: withoutTypes(fileURLToPath(url)), shortCircuit: true };
}

function withoutTypes(path) {
  const text = readFileSync(path, 'utf8');
  // A test has no types, and left as it is, it fails at its own line numbers.
  if (path.endsWith('.test.ts') && transformSync(path, text, { lang: 'js' }).errors.length === 0) return text;
  const { code, map, errors } = transformSync(path, text, { target: 'es2022', sourcemap: true });
  if (errors.length > 0) throw new SyntaxError(`${path}: ${errors[0].message}`);
  const encoded = Buffer.from(JSON.stringify({ ...map, sourcesContent: undefined })).toString('base64');
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${encoded}`;
}
