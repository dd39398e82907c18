import { expect, test } from 'vitest';
import { openPage } from '../harness/index.ts';

const easings = [
  ...['ease', 'ease-in', 'ease-out', 'ease-in-out', 'step-start', 'step-end', 'linear'],
  ...[
    'cubic-bezier(0.7, -0.5, 0.3, 1.5)',
    'cubic-bezier(0, 1, 0, 1)',
    'cubic-bezier(1, 0, 1, 0)',
    'cubic-bezier(.9,.1,.1,.9)',
  ],
  ...['steps(5)', 'steps(4, start)', 'steps(10, jump-start)', 'steps(3, jump-none)', 'steps(3, jump-both)'],
  ...[
    'linear(0, 0.25, 1)',
    'linear(0, 0.25 75%, 1)',
    'linear(0, 0.5 25% 75%, 1)',
    'linear(0, 1.2, 0.4, 0.9 60%, 0.2 40%, 1)',
  ],
  ...['linear(0.3 20%, 0.6, 1 100%)', 'linear(0 -50%, 50% 0.2, 1.5 150%)', 'linear(0, 0.2 50%, 0.8 50%, 1)'],
];

test('CSS easings agree with Web Animations, side by side, alone and between keyframes', async () => {
  const page = await openPage();
  const rows = await page.evaluate(async (easings) => {
    const stage = await troupe.createStage();
    const actor = () => new troupe.Actor(stage, { x: 0 });
    const start = (easing, props = { x: 1 }, duration = 1000) => {
      const made = actor();
      made.animate(props, { duration, easing });
      return made;
    };
    const played = easings.map((easing) => ({ easing, mixed: start(easing) }));
    for (const each of played) {
      each.contiguous = Array.from({ length: 8 }, () => start(each.easing))[4];
      each.keyframed = start(each.easing, { x: [0, 1, 5] }, 2000);
      each.native = canvas.animate(null, { duration: 1000, easing: each.easing, fill: 'both' });
      each.native.pause();
    }
    const rows = [];
    // The very end is left out: there a transition is on its end value, whatever its easing says.
    for (let time = 25; time < 1000; time += 25) {
      stage.tick(25);
      for (const { easing, native, mixed, contiguous, keyframed } of played) {
        native.currentTime = time;
        rows.push([
          `${easing} at ${time}`,
          native.effect.getComputedTiming().progress,
          mixed.x,
          contiguous.x,
          keyframed.x,
        ]);
      }
    }
    return rows;
  }, easings);
  expect(rows).toHaveLength(39 * easings.length);
  expect(rows.filter(([, native, ...ours]) => ours.some((value) => !(Math.abs(value - native) < 1e-4)))).toEqual([]);
});

// No two are exactly half a turn apart, where both ways round are equally short.
const transforms = [
  'scale(1)',
  'translate(30px, -10px) rotate(100deg) scale(2, 0.5)',
  'rotate(-150deg) skewX(30deg)',
  'rotate(160deg)',
  'scale(-1, 2) rotate(20deg)',
  'scale(1, -1) skewY(10deg)',
  'translate3d(5px, 6px, 70px) rotate3d(1, 2, 3, 80deg) scale3d(1, 2, 3)',
  'perspective(400px) rotateY(50deg) translateZ(20px)',
  'rotateX(160deg) skew(10deg, 20deg) rotateY(-100deg)',
  'scale3d(1, 1, -2) rotateY(25deg) rotateX(40deg)',
  'scale(0)',
];

test('matrices are interpolated as Web Animations does it', async () => {
  const page = await openPage();
  const rows = await page.evaluate(async (transforms) => {
    const stage = await troupe.createStage();
    const matrices = transforms.map((text) => new DOMMatrix(text));
    const rows = [];
    for (const [i, from] of matrices.entries()) {
      for (const [j, to] of matrices.entries()) {
        const actor = new troupe.Actor(stage, { transform: from.toFloat64Array() });
        const ours = actor.animate({ transform: to.toFloat64Array() }, { duration: 1000, easing: 'linear' });
        const native = canvas.animate({ transform: [`${from}`, `${to}`] }, 1000);
        for (const time of [200, 450, 800]) {
          native.currentTime = time;
          ours.seek(time);
          const expected = new DOMMatrix(getComputedStyle(canvas).transform).toFloat64Array();
          // A matrix and its multiples are the same transform.
          const found = actor.transform;
          const error = Math.max(...found.map((value, k) => Math.abs(value / found[15] - expected[k] / expected[15])));
          rows.push([`${transforms[i]} → ${transforms[j]} at ${time}`, error]);
        }
        native.cancel();
      }
    }
    return rows;
  }, transforms);
  expect(rows).toHaveLength(3 * transforms.length ** 2);
  expect(rows.filter(([, error]) => !(error < 1e-3)).map(String)).toEqual([]);
});

test('reducedMotion: auto follows the user’s preference as it changes', async () => {
  const page = await openPage({ reducedMotion: 'reduce' });
  const firstFrame = () =>
    page.evaluate(async () => {
      window.stage ??= await troupe.createStage({ reducedMotion: 'auto' });
      const actor = new troupe.Actor(stage, { x: 0 });
      actor.animate({ x: 100 }, { duration: 100, easing: 'linear' });
      stage.tick(25);
      return actor.x;
    });
  expect(await firstFrame()).toBe(100);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  expect(await firstFrame()).toBe(25);
});

/** What is done to an animation of 1,000 ms, with its delay. A number lets so many milliseconds pass. */
const scripts = [
  [400, 150, 'reverse'],
  [400, 300, 'reverse', 100, 'reverse'],
  [400, 300, 'pause', 500, 'reverse', 'play'],
  [400, 300, 'reverse', 'finish'],
  [400, 100, 'finish'],
  [400, 100, ['seek', 600]],
  [400, 100, 'reverse', ['seek', 600]],
  [400, 100, 'pause', ['seek', 600], 300, 'reverse', 'play'],
  [400, 100, ['speed', 2]],
  [400, 300, 'reverse', ['speed', 0.5]],
  [400, 100, 'pause', ['speed', 4], 200, 'play'],
  [0, ['speed', 2]],
  [0, ['seek', 300], 'reverse'],
  [0, 'pause', 300, 'play'],
  [400, 100, ['duration', 500]],
  [400, 100, ['delay', 700]],
  [400, 300, ['delay', 100]],
  [400, 100, ['easing', 'ease-in']],
  [400, 100, ['repeat', 1]],
];

test('reversing, seeking and retiming before the start agree with Web Animations', async () => {
  const page = await openPage();
  const rows = await page.evaluate(async (scripts) => {
    const linear = { duration: 1000, easing: 'linear' };
    const starters = {
      transition: (actor, delay) => actor.animate({ x: 1 }, { ...linear, delay }),
      timeline: (actor, delay) => new troupe.PropertyTransition(actor, { to: { x: 1 }, ...linear, delay }).play(),
      group: (actor, delay) => new troupe.TransitionGroup({ delay }).to(actor, { x: 1 }, linear).play(),
    };
    const rows = [];
    const stage = await troupe.createStage();
    for (const [kind, start] of Object.entries(starters)) {
      for (const [delay, ...steps] of scripts) {
        if (kind === 'transition' && /duration|delay|easing|repeat/.test(steps)) continue;
        const actor = new troupe.Actor(stage, { x: 0 });
        const ours = start(actor, delay);
        // The browser's animation is held, and moved by hand at its own rate, so that both see the same time.
        const native = canvas.animate(null, { ...linear, delay, fill: 'both' });
        native.pause();
        let paused = false;
        const pass = (ms) => {
          stage.tick(ms);
          if (!paused) native.currentTime += ms * native.playbackRate;
          const { progress, endTime } = native.effect.getComputedTiming();
          const over = native.playbackRate > 0 ? native.currentTime >= endTime : native.currentTime <= 0;
          // Once it is back at its start values, a transition that has started does not go through its delay again.
          const playing = native.playbackRate < 0 && /seek/.test(steps) ? progress > 0 : !over;
          rows.push([`${kind}: ${steps.join(' ')}`, [progress, playing && !paused], [actor.x, ours.playing]]);
        };
        for (const step of [...steps, ...Array(40).fill(70)]) {
          const [name, value] = [step].flat();
          if (typeof step === 'number') pass(step);
          else if (/duration|delay|easing|repeat|speed/.test(name)) ours[name] = value;
          else ours[name](value);
          if (name === 'pause' || name === 'play') paused = name === 'pause';
          else if (name === 'reverse') native.playbackRate *= -1;
          else if (name === 'speed') native.playbackRate *= value;
          else if (name === 'seek') native.currentTime = delay + value;
          else if (name === 'finish') native.finish();
          else if (name === 'repeat') native.effect.updateTiming({ iterations: value + 1 });
          else if (typeof name === 'string') native.effect.updateTiming({ [name]: value });
        }
        native.cancel();
        actor.destroy();
      }
    }
    return rows;
  }, scripts);
  expect(rows.length).toBeGreaterThan(40 * 2 * scripts.length);
  const differ = ([, native, ours]) => !(Math.abs(native[0] - ours[0]) < 1e-4) || native[1] !== ours[1];
  expect(rows.filter(differ).map(String).slice(0, 10)).toEqual([]);
});
