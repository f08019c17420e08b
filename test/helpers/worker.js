// Runs first in each worker.
import { register } from 'node:module';
import './git-shell.js';

register('./typescript-hooks.js', import.meta.url);
