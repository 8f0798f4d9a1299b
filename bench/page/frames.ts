const channel = new MessageChannel();

/** Resolves in a task of its own just after the next frame, which is where real input arrives. */
export function afterFrame(): Promise<void> {
  return new Promise((resolve) => {
    channel.port1.onmessage = (): void => resolve();
    requestAnimationFrame(() => channel.port2.postMessage(undefined));
  });
}
