// What only the browser's debugging protocol can measure.
import type { CDPSession } from 'playwright-core';

/** The bytes that a page holds once its garbage is collected: JS heap, array buffers and WASM memories. */
export async function heldBytes(session: CDPSession): Promise<number> {
  await session.send('HeapProfiler.collectGarbage');
  const { result: wasm } = await session.send('Runtime.evaluate', { expression: 'bench.wasmBytes()' });
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  return usedSize + backingStorageSize + wasm.value;
}

/** The bytes that the page's own scripts allocate on the JS heap during `work`, garbage included. */
export async function allocatedBytes(session: CDPSession, work: () => Promise<unknown>): Promise<number> {
  await session.send('HeapProfiler.startSampling', {
    samplingInterval: 64,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await work();
  const { profile } = await session.send('HeapProfiler.stopSampling');
  const total = (node: typeof profile.head, inPage: boolean): number => {
    const counts = inPage || node.callFrame.url.startsWith('http');
    return node.children.reduce((sum, child) => sum + total(child, counts), counts ? node.selfSize : 0);
  };
  return total(profile.head, false);
}

/** Starts a CPU profile, and returns the function that stops it and gives the result. */
export async function startProfile(session: CDPSession) {
  await session.send('Profiler.enable');
  await session.send('Profiler.setSamplingInterval', { interval: 200 });
  await session.send('Profiler.start');
  return async () => (await session.send('Profiler.stop')).profile;
}

/** A CPU profile, in the format that the browser's developer tools open. */
export type CpuProfile = Awaited<ReturnType<Awaited<ReturnType<typeof startProfile>>>>;
