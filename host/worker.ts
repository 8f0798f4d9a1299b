export type { Port } from './worker/port.js';
export { receive, type ReceiveOptions } from './worker/receiver.js';
export { Sender, type SenderOptions } from './worker/sender.js';
export { attachWorker, type AttachOptions } from './worker/attach-worker.js';
export { mountInWorker, type WorkerMountOptions } from './worker/mount-in-worker.js';
