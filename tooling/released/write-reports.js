import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createReports, REPORTS } from './api-report.js';

const reports = createReports();
rmSync(REPORTS, { recursive: true, force: true });
mkdirSync(REPORTS);
for (const [file, report] of Object.entries(reports)) writeFileSync(join(REPORTS, file), report);
