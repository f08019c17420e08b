// Usage: node scripts/bundle.js [OUT_DIR [BUNDLE...]]
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ncc from '@vercel/ncc';

const entries = {
  cli: 'src/cli/main.ts',
  action: 'src/action/main.ts',
  lib: 'src/index.ts',
  page: 'src/report/page/main.ts',
};
const [outDir = 'dist', ...chosen] = process.argv.slice(2);

function write(path, content, mode) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, { mode });
}

for (const name of chosen.length > 0 ? chosen : Object.keys(entries)) {
  const { code, assets } = await ncc(resolve(entries[name]), {
    cache: false,
    quiet: true,
    transpileOnly: true,
    assetBuilds: false,
    license: 'licenses.txt',
    target: 'es2022',
  });
  const folder = join(outDir, name);
  rmSync(folder, { recursive: true, force: true });
  write(join(folder, 'index.js'), code, name === 'cli' ? 0o755 : 0o644);
  for (const [file, { source }] of Object.entries(assets)) if (source.length > 0) write(join(folder, file), source);
}
