import { Actor, createWorkerStage } from 'troupe-engine';
import { ListView } from 'troupe-engine/widgets';

const stage = await createWorkerStage();
const list = new ListView(stage, {
  width: 200,
  height: 100,
  count: 1000,
  itemSize: 20,
  create: (parent) => new Actor(parent, { role: 'button' }),
  bind: (item, index) => item.set({ accessibleName: `Item ${index}`, focusable: index >= 500 && index <= 502 }),
});
list.scrollToIndex(500);

// It scrolls to an index, and answers once the stage has come to rest.
self.addEventListener('message', async ({ data: { index }, ports: [port] }) => {
  if (index === undefined) return;
  list.scrollToIndex(index);
  do await new Promise(requestAnimationFrame);
  while (stage.$world.awake);
  port.postMessage('resting');
});
