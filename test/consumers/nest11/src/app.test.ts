import { it } from '@jest/globals';
import { journeys } from './journeys.js';

for (const [name, run] of Object.entries(journeys)) it(name, run, 30_000);
