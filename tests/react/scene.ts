import { createRoot } from 'troupe-engine/react';
import { expect, onTestFinished, vi } from 'vitest';
import { textStage } from '../text/measuring.ts';

/** A headless stage with a React root. An uncaught error or a warning fails the test, unless it is taken from `errors`. */
export async function openScene(options = {}) {
  const stage = await textStage(options);
  const { errors } = stage;
  const root = createRoot(stage, { onError: (error) => errors.push(error) });
  const spies = (['error', 'warn'] as const).map((level) =>
    vi.spyOn(console, level).mockImplementation((...values) => void errors.push(values.join(' '))),
  );
  onTestFinished(() => {
    root.unmount();
    for (const spy of spies) spy.mockRestore();
    expect(stage.stats.actors).toBe(0);
  });
  const pointer = (type, x, y) => {
    stage.inject({ type, stageX: x, stageY: y });
    stage.tick(0);
  };
  return {
    stage,
    root,
    errors,
    pointer,
    render: root.render,
    find: (name) => stage.findByName(name),
    names: (parent = stage) => parent.children.map(({ name }) => name).join(' '),
    click(x, y) {
      pointer('pointerdown', x, y);
      pointer('pointerup', x, y);
    },
  };
}
