// Prints "N passed, N failed" from the vitest JSON report named by the argument.
import { readFileSync } from 'node:fs';

/**
 * @typedef {object} Report
 * @property {number} numTotalTests
 * @property {number} numPassedTests
 * @property {number} numFailedTests
 * @property {{ status: string, assertionResults: { status: string }[] }[]} testResults
 */

/** @type {unknown} */
const json = JSON.parse(readFileSync(process.argv[2] ?? 0, 'utf8'));
const { numTotalTests, numPassedTests, numFailedTests, testResults } = /** @type {Report} */ (json);

// A file that fails to load, or fails in a hook, has no failed test to show for it.
const brokenFiles = testResults.filter(
  (file) => file.status === 'failed' && file.assertionResults.every(({ status }) => status !== 'failed'),
).length;
const skipped = numTotalTests - numPassedTests - numFailedTests;

console.log(
  `${numPassedTests} passed, ${numFailedTests + brokenFiles} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`,
);
