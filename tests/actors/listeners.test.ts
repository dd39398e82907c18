import { Actor } from 'troupe-engine';
import { expect, test, vi } from 'vitest';
import { headless } from '../headless.ts';

async function scene() {
  const actor = new Actor(await headless());
  const log = [];
  const listen = (label, then, options) =>
    actor.on(
      'ping',
      () => {
        log.push(label);
        then?.();
      },
      options,
    );
  const ping = () => {
    actor.emit('ping');
    return log.splice(0).join(' ');
  };
  return { actor, listen, ping };
}

test('a listener that is added during a delivery waits for the next, and one that is removed is not called', async () => {
  const { listen, ping } = await scene();
  const swap = () => {
    removeC();
    listen('d');
  };
  listen('a', swap, { once: true });
  listen('b');
  const removeC = listen('c');
  expect([ping(), ping()]).toEqual(['a b', 'b d']);
});

test('the only listener can replace itself, and unsubscribing twice leaves its successor', async () => {
  const { listen, ping } = await scene();
  const remove = listen('a', () => listen('b'), { once: true });
  expect(ping()).toBe('a');
  remove();
  expect(ping()).toBe('b');
});

test('a delivery inside another reaches the listeners that were added before it began', async () => {
  const { actor, listen, ping } = await scene();
  const again = () => {
    listen('c');
    actor.emit('ping');
  };
  listen('a', again, { once: true });
  listen('b');
  expect(ping()).toBe('a b c b');
});

test('30,000 listeners are called in order, and share one listener on their AbortSignal', async () => {
  const { listen, ping } = await scene();
  const controller = new AbortController();
  const added = vi.spyOn(controller.signal, 'addEventListener');
  const labels = Array.from({ length: 30_000 }, (_, index) => index);
  const removers = labels.map((label) => listen(label, undefined, { signal: controller.signal }));
  for (const label of labels) if (label % 3) removers[label]();
  expect(ping()).toBe(labels.filter((label) => label % 3 === 0).join(' '));
  controller.abort();
  expect([ping(), added.mock.calls.length]).toEqual(['', 1]);
});
