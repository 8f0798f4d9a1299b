import { Sender } from 'damask-ui/worker';
import type { Flood } from '../log-flood.js';

const lines = new Sender<string>(self);

/** A line of about 70 characters that starts with its number. */
function logLine(number: number): string {
  return `${number} INFO request served: GET /api/orders/${(number * 7919) % 100_000} status=200 in ${number % 97} ms`;
}

/** Sends each line when it is due or, if the channel holds it back, as soon after as it may. */
async function send({ rate, seconds }: Flood): Promise<void> {
  const [start, total] = [performance.now(), rate * seconds];
  for (let sent = 0; sent < total;) {
    await new Promise((resolve) => setTimeout(resolve, 4));
    const due = Math.min(total, ((performance.now() - start) * rate) / 1000);
    while (sent < due) await lines.send(logLine(sent++));
  }
  lines.close();
}

addEventListener('message', ({ data }: MessageEvent<{ flood?: Flood }>) => {
  if (data.flood) void send(data.flood);
});
postMessage('ready');
