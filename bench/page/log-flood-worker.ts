import { Sender } from 'damask-ui/worker';
import type { Flood } from '../log-flood.js';
import { logLine } from './log-line.js';

const lines = new Sender<string>(self);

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
