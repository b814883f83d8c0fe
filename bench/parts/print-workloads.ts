import { workloads } from './conditions.js';

process.stdout.write(JSON.stringify(workloads()));
