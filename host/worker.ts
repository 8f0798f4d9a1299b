export type { Port } from './worker/port.js';
export { receive, type ReceiveOptions } from './worker/receiver.js';
export { Sender, type SenderOptions } from './worker/sender.js';
