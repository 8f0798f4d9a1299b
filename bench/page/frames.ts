const channel = new MessageChannel();
// Taken before `countWakeups` replaces it, so that the driver's own frames are not counted.
const nextFrame = requestAnimationFrame.bind(window);

/** Resolves to the time of the next frame, in a task of its own just after it, which is where real input arrives. */
export function afterFrame(): Promise<number> {
  return new Promise((resolve) => {
    nextFrame((time) => {
      channel.port1.onmessage = (): void => resolve(time);
      channel.port2.postMessage(undefined);
    });
  });
}
