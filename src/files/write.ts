import { randomUUID } from 'node:crypto';
import {
  closeSync,
  fchmodSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError } from './input-error.js';
import { systemCause } from './system-cause.js';

/** Replaces a file whole or not at all. Keeps its mode, and writes through a symbolic link. */
export function writeAtomically(path: string, bytes: Uint8Array | string): void {
  try {
    const old = statSync(path, { throwIfNoEntry: false });
    // A rename would put a file in the place of /dev/stdout or of a pipe.
    if (old && !old.isFile()) writeFileSync(path, bytes);
    else replace(linkTarget(path), bytes, old?.mode);
  } catch (error) {
    throw new InputError(`cannot be written: ${systemCause(error)}`, path);
  }
}

export function makeFolderFor(path: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
  } catch (error) {
    throw new InputError(`its folder cannot be made: ${systemCause(error)}`, path);
  }
}

/** Unlike realpath, this also follows a link to a file that is not there yet. */
function linkTarget(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return linkTarget(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

function replace(target: string, bytes: Uint8Array | string, mode: number | undefined): void {
  const temporary = join(dirname(target), `.${randomUUID()}.tmp`);
  // Given the mode at once, since a config can hold a seed.
  const file = openSync(temporary, 'wx', mode ?? 0o666);
  try {
    try {
      writeFileSync(file, bytes);
      if (mode !== undefined) fchmodSync(file, mode & 0o7777);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
