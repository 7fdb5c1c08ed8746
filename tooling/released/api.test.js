import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createReports, REPORTS } from './api-report.js';

const STALE = 'the public types changed: run `pnpm api`, and read the diff';
const reports = createReports();

test('there is a report for each package that has an entry, and no other', () => {
  expect(readdirSync(REPORTS).sort(), STALE).toEqual(Object.keys(reports).sort());
});

test.each(Object.keys(reports))('api/%s is up to date', (file) => {
  expect(reports[file], STALE).toBe(readFileSync(join(REPORTS, file), 'utf8'));
});
