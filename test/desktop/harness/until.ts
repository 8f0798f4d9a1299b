import { setTimeout as sleep } from 'node:timers/promises';

/** Asks until the answer is truthy, and returns it. `what` completes "Gave up waiting for". */
export async function until<Value>(what: string, ask: () => Value | Promise<Value>, timeout = 30_000) {
  for (const end = Date.now() + timeout; Date.now() < end; await sleep(25)) {
    const answer = await ask();
    if (answer) return answer;
  }
  throw new Error(`Gave up waiting for ${what}`);
}
