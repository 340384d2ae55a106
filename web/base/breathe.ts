let lastPause = 0;

/** Lets a page draw and take input during long work. */
export async function breathe(): Promise<void> {
  if (performance.now() - lastPause < 8 || typeof document === "undefined") return;
  await new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(0);
  });
  lastPause = performance.now();
}
