import fc from 'fast-check';
import { Actor } from 'troupe-engine';
import { darkTheme, pixelTheme, setTheme, showToast } from 'troupe-engine/widgets';
import { expect, onTestFinished, test, vi } from 'vitest';
import { everyWidget } from '../browser/widgets/scenes.ts';
import { runs } from '../fuzzing.ts';
import { pointer, press } from '../input/devices.ts';
import { textStage } from '../text/measuring.ts';

const KEYS = ['Tab', 'Enter', ' ', 'Escape', 'ArrowDown', 'ArrowUp', 'ArrowLeft', 'End', 'b'];
const SIGNALS = ['change', 'clicked', 'selected', 'closed', 'focus', 'blur', 'notify:visible', 'notify:value'];

/** What a user or a program may do. `widget` is alive, and `n` is any whole number. */
const steps = {
  key: ({ stage, n }) => press(stage, KEYS[n % KEYS.length], { code: n % 4 ? '' : 'GamepadX' }),
  click({ stage, widget, n }) {
    const { x, y } = widget.localToStage(20, n % 100);
    pointer(stage, { pointerType: n % 3 ? 'mouse' : 'touch' })
      .move(x, y)
      .down(x, y)
      .up();
  },
  wait: ({ stage, n }) => stage.tick(n),
  focus: ({ widget }) => widget.focus(),
  show: ({ widget }) => widget.show?.(),
  close: ({ widget }) => widget.close?.(),
  hide: ({ widget, n }) => widget.set({ visible: n % 2 === 0 }),
  disable: ({ widget, n }) => widget.set({ disabled: n % 2 === 0 }),
  scale: ({ widget, n }) => widget.set({ scale: (n % 5) / 2 }),
  pause: ({ stage, n }) => stage.set({ paused: n % 2 === 0 }),
  theme: ({ widget, n }) => setTheme(widget, [null, darkTheme, pixelTheme][n % 3]),
  toast: ({ widget }) => showToast(widget, 'Hello', { duration: 500 }),
  refill({ widget, n }) {
    const name = ['options', 'labels', 'items'].find((each) => each in widget);
    if (name) widget[name] = ['Apple', 'Easy', 'c'].slice(0, n % 4);
  },
  destroy: ({ widget }) => widget.destroy(),
};

const step = fc.tuple(fc.constantFrom(...Object.keys(steps), 'key', 'key', 'click', 'show'), fc.nat(14), fc.nat(700));

test('any use of the widgets, also from their listeners, throws nothing and leaves nothing behind', async () => {
  const stage = await textStage({ height: 700 });
  const check = (plan, reactions) => {
    stage.paused = false;
    const all = Object.values(everyWidget(stage));
    const run = ([name, index, n]) => all[index].destroyed || steps[name]({ stage, widget: all[index], n });
    for (const [index, signal, reaction] of reactions) {
      const widget = all[index];
      const isSent = signal.startsWith('notify:') ? signal.slice(7) in widget : true;
      if (isSent) widget.on(signal, () => void run(reaction), { once: true });
    }
    try {
      for (const each of plan) run(each);
      stage.tick(16);
    } finally {
      all.find((actor) => actor.constructor === Actor).destroy();
      stage.tick(16);
    }
    expect([stage.errors.splice(0).map((error) => error.stack), stage.stats.actors]).toEqual([[], 0]);
  };
  const reactions = fc.array(fc.tuple(fc.nat(14), fc.constantFrom(...SIGNALS), step), { maxLength: 30, size: 'max' });
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  fc.assert(fc.property(fc.array(step, { maxLength: 40, size: 'max' }), reactions, check), runs(40));
});
