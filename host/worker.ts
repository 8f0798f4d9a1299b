export type { Port } from './worker/port.js';
export { receive, type ReceiveOptions } from './worker/receiver.js';
export { Sender, type SenderOptions } from './worker/sender.js';
export { attachWorker, type AttachWorkerOptions } from './worker/attach-worker.js';
export { mountInWorker, type MountInWorkerOptions } from './worker/mount-in-worker.js';
