import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A file that ships with the package, by its path from the CLI's bundle. */
export function readPackageFile(...parts: string[]): string {
  return readFileSync(resolve(dirname(fileURLToPath(import.meta.url)), ...parts), 'utf8');
}
