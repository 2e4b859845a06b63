import { it } from 'node:test';
import { journeys } from './journeys.js';

for (const [name, run] of Object.entries(journeys)) void it(name, run);
