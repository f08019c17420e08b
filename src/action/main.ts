import { runStep } from './step.js';

process.exitCode = await runStep();
