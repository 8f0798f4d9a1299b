import { spawn } from 'node:child_process';
import { until } from './until.js';

export interface Program {
  /** What it has written to its standard output, and to its standard error. */
  readonly output: { out: string; errors: string };
  isRunning(): boolean;
  /** Ends it and all that it started. */
  stop(): Promise<void>;
}

/**
 * Leads a process group. It runs the program, and ends the group when the pipe on descriptor 3 closes, so that nothing
 * outlives a test run that was killed.
 */
const KEEPER =
  '(trap "" TERM; read _ <&3; kill -TERM 0; sleep 2; kill -KILL 0) >/dev/null 2>&1 & exec "$@" 3<&-';

/** Starts a program in a process group of its own. */
export function startProgram(
  command: string,
  args: string[],
  env: object,
  input?: string | Uint8Array,
): Program {
  const child = spawn('sh', ['-c', KEEPER, 'sh', command, ...args], {
    env: { ...env },
    detached: true,
    stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
  });
  const output = { out: '', errors: '' };
  child.stdout.on('data', (chunk) => (output.out += chunk));
  child.stderr.on('data', (chunk) => (output.errors += chunk));
  child.stdin.on('error', () => {}).end(input);
  const isRunning = () => child.exitCode === null && child.signalCode === null;
  let stopped: Promise<void> | undefined;
  // The keeper outlasts SIGTERM, so the group's id is still ours when SIGKILL is sent.
  const stop = async () => {
    const signal = (name) => {
      try {
        process.kill(-child.pid, name);
      } catch (error) {
        if (error.code !== 'ESRCH') throw error;
      }
    };
    signal('SIGTERM');
    await until(`${command} to end`, () => !isRunning(), 3000).catch(() => {});
    signal('SIGKILL');
    await until(`${command} to end`, () => !isRunning());
  };
  return { output, isRunning, stop: () => (stopped ??= stop()) };
}
