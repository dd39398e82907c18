/** The bytes of JavaScript's data, by kind. Compiled code is left out: it grows for thousands of rounds, as functions get hot. */
async function dataBytes(browser) {
  const chunks = [];
  const take = ({ chunk }) => chunks.push(chunk);
  browser.on('HeapProfiler.addHeapSnapshotChunk', take);
  await browser.send('HeapProfiler.takeHeapSnapshot');
  browser.off('HeapProfiler.addHeapSnapshotChunk', take);
  const { snapshot, nodes, strings } = JSON.parse(chunks.join(''));
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [name, size] = [fields.indexOf('name'), fields.indexOf('self_size')];
  const kinds = new Map();
  for (let at = 0; at < nodes.length; at += fields.length) {
    const type = types[0][nodes[at]];
    if (!/object$|array|closure|string|number/.test(type)) continue;
    const kind = /string/.test(type) ? type : `${type} ${strings[nodes[at + name]]}`;
    kinds.set(kind, (kinds.get(kind) ?? 0) + nodes[at + size]);
  }
  return kinds;
}

/** How many bytes a heap has gained, and the kinds of data that have gained most. */
export function heapGrowth(early, late) {
  const kinds = new Set([...early.keys(), ...late.keys()]);
  const gains = Array.from(kinds, (kind) => ({ kind, bytes: (late.get(kind) ?? 0) - (early.get(kind) ?? 0) }));
  const largest = gains.sort((a, b) => b.bytes - a.bytes).slice(0, 8);
  return {
    bytes: gains.reduce((sum, { bytes }) => sum + bytes, 0),
    kinds: largest.map(({ kind, bytes }) => `${kind}: ${bytes}`).join(', '),
  };
}

/** Gives a page churn.ts as `churn`, and starts to count its GL objects. Returns what reads its counters, after collecting the garbage. */
export async function openCounters(page) {
  const browser = await page.context().newCDPSession(page);
  await page.evaluate(`import('/tests/browser/reliability/churn.ts').then((churn) => {
    window.churn = churn;
    window.glObjects = churn.countGlObjects();
  })`);
  return async () => {
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    // A page that shows live figures makes new garbage between a collection and a count, so the least count holds.
    let [nodes, listeners] = [Infinity, Infinity];
    for (let pass = 0; pass < 4; pass++) {
      await browser.send('HeapProfiler.collectGarbage');
      const counts = await browser.send('Memory.getDOMCounters');
      [nodes, listeners] = [Math.min(nodes, counts.nodes), Math.min(listeners, counts.jsEventListeners)];
    }
    return { heap: await dataBytes(browser), nodes, listeners, gl: await page.evaluate(() => glObjects()) };
  };
}
