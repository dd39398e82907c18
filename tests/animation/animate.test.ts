import { Actor } from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';
import { record, sample, second } from './recording.ts';

async function scene(props = { x: 0, y: 0 }) {
  const stage = await headless();
  return { stage, actor: new Actor(stage, props) };
}

test('the defaults are 250 ms and ease-out-cubic', async () => {
  const { stage, actor } = await scene();
  const transition = actor.animate({ x: 80 });
  expect(sample(stage, [125, 125], () => actor.x)).toEqual([70, 80]);
  expect(await transition.finished).toBe(true);
  expect(stage.stats.transitions).toBe(0);
});

test('a delay holds the value, and the start value is the one when it ends', async () => {
  const { stage, actor } = await scene({ width: 'auto' });
  const child = new Actor(actor, { width: 10, height: 10 });
  actor.animate({ width: 140 }, { ...second, delay: 500 });
  expect(sample(stage, [400], () => actor.width)).toEqual([10]);
  child.width = 40;
  expect(sample(stage, [200, 900], () => actor.width)).toEqual([50, 140]);
});

test('repeat counts the extra laps, and time left over carries into the next', async () => {
  const { stage, actor } = await scene();
  const transition = actor.animate({ x: 100 }, { ...second, repeat: 2 });
  expect(sample(stage, [900, 350, 1000, 749], () => actor.x)).toEqual([90, 25, 25, 99.9]);
  expect([transition.playing, transition.lap]).toEqual([true, 2]);
  expect(sample(stage, [1], () => actor.x)).toEqual([100]);
  expect(transition.playing).toBe(false);
});

test('autoReverse plays every other lap backwards along the same curve', async () => {
  const { stage, actor } = await scene({ x: 0.1 });
  actor.animate({ x: 100.1 }, { duration: 1000, easing: 'ease-in-quad', repeat: 1, autoReverse: true });
  expect(sample(stage, [300, 1400], () => actor.x)).toEqual([9.1, 9.1]);
  stage.tick(5000);
  expect(actor.x).toBe(0.1);
});

test('it finishes in the tick that reaches its duration, on exactly its end value', async () => {
  const { stage, actor } = await scene({ x: 1e6, rotation: 0.7 });
  const transition = actor.animate({ x: 0.3, rotation: 1e-3 }, { duration: 1000, easing: 'ease-out-expo' });
  for (let frame = 0; frame < 59; frame++) stage.tick(1000 / 60);
  expect(transition.playing).toBe(true);
  stage.tick(1000 / 60);
  expect([transition.playing, actor.x, actor.rotation]).toEqual([false, 0.3, 0.001]);
});

test('an endless transition is still exact after a month', async () => {
  const { stage, actor } = await scene();
  actor.animate({ x: 1000 }, { ...second, repeat: Infinity });
  expect(sample(stage, [30 * 86_400_000 + 0.25, 0.5], () => actor.x)).toEqual([0.25, 0.75]);
});

test('colours are mixed premultiplied, and end exactly', async () => {
  const { stage, actor } = await scene({ backgroundColor: 'transparent', borderColor: 'red' });
  actor.animate({ backgroundColor: '#ff8000', x: 10, borderColor: '#0000ff00' }, second);
  expect(sample(stage, [400, 600], () => [actor.backgroundColor, actor.borderColor])).toEqual([
    ['#ff800066', '#ff000099'],
    ['#ff8000', '#0000ff00'],
  ]);
});

test('more than four numbers and shorthands move together, the later of two winning', async () => {
  const { stage, actor } = await scene();
  actor.animate({ x: 10, y: 20, scale: 3, scaleY: 5, pivot: [1, 0.5], opacity: 0 }, second);
  stage.tick(500);
  const { x, y, scaleX, scaleY, pivot, opacity } = actor;
  expect([x, y, scaleX, scaleY, pivot, opacity]).toEqual([5, 10, 2, 3, [0.5, 0.25], 0.5]);
});

test('from shows at once, also during a delay, and alone it leads to the present value', async () => {
  const { stage, actor } = await scene({ x: 0, y: 40 });
  actor.animate({ x: 100 }, { ...second, delay: 100, from: { x: 50, y: 0, opacity: 0 } });
  expect([actor.x, actor.y, actor.opacity]).toEqual([50, 0, 0]);
  expect(sample(stage, [600, 500], () => [actor.x, actor.y, actor.opacity])).toEqual([
    [75, 20, 0.5],
    [100, 40, 1],
  ]);
});

test('set takes effect at once while the others animate', async () => {
  const { stage, actor } = await scene({ x: 0, visible: false, transition: second });
  actor.animate({ x: 100 }, { ...second, set: { visible: true, y: 7 } });
  expect([actor.visible, actor.y, sample(stage, [100], () => actor.x)]).toEqual([true, 7, [10]]);
});

test('signals come in the order started, new-frame, completed, stopped, then those of the actor', async () => {
  const { stage, actor } = await scene();
  const transition = actor.animate({ x: 100 }, { ...second, delay: 100, repeat: 1 });
  const log = record(transition, ['stopped', 'completed', 'new-frame', 'started']);
  record(actor, ['transitions-completed', 'transition-stopped'], log);
  expect(sample(stage, [50, 300, 1000, 1000, 1000], () => log.splice(0).join(', '))).toEqual([
    '',
    'started, new-frame 250',
    'new-frame 250, completed 1',
    'new-frame 1000, completed 1, stopped true, transition-stopped x, transitions-completed',
    '',
  ]);
});

test('transitions-completed comes once, after the last of those that end in one frame', async () => {
  const { stage, actor } = await scene();
  actor.animate({ x: 1 });
  actor.animate({ y: 1 });
  const log = record(actor, ['transition-stopped', 'transitions-completed']);
  stage.tick(250);
  expect(log).toEqual(['transition-stopped x', 'transition-stopped y', 'transitions-completed']);
});

test('a completion listener can start another transition on the same property', async () => {
  const { stage, actor } = await scene();
  const first = actor.animate({ x: 100 }, second);
  const log = record(actor, ['transitions-completed']);
  const chain = () => {
    expect(actor.getTransition('x')).toBeNull();
    actor.animate({ x: 0 }, second);
  };
  actor.on('transition-stopped', chain, { once: true });
  expect(sample(stage, [1000, 250], () => actor.x)).toEqual([100, 75]);
  expect([await first.finished, log]).toEqual([true, []]);
});

test('after a minute in a hidden tab, end states hold and signals do not flood', async () => {
  const { stage, actor } = await scene();
  const once = record(actor.animate({ x: 100 }, { delay: 300 }));
  const endless = record(actor.animate({ y: 100 }, { duration: 16, easing: 'linear', repeat: Infinity }));
  stage.tick(60_004);
  expect([actor.x, actor.y]).toEqual([100, 25]);
  expect(once).toEqual(['started', 'completed 1', 'stopped true']);
  expect(endless).toEqual(['started', 'completed 3750']);
});

test('pause holds it and asks for no frames, play goes on, and stop leaves it where it is', async () => {
  const { stage, actor } = await scene();
  const transition = actor.animate({ x: 100 }, second);
  stage.tick(200);
  transition.pause();
  expect(sample(stage, [5000, 0], () => actor.x)).toEqual([20, 20]);
  expect(stage.$world.awake).toBe(false);
  transition.play();
  expect(sample(stage, [100], () => actor.x)).toEqual([30]);
  transition.stop().play().seek(900);
  expect(sample(stage, [100], () => actor.x)).toEqual([30]);
  expect([await transition.finished, transition.elapsed]).toEqual([false, 300]);
});

test('seek writes at once, counts across laps, and holds at the end while paused', async () => {
  const { stage, actor } = await scene();
  const transition = actor.animate({ x: 100 }, { ...second, delay: 500, repeat: 2, autoReverse: true }).pause();
  expect([250, 1250, 9000, 1900].map((ms) => transition.seek(ms) && actor.x)).toEqual([25, 75, 100, 10]);
  transition.play();
  expect(sample(stage, [50, 150], () => actor.x)).toEqual([5, 10]);
});

test('whilePaused plays through a pause of the stage, which still holds the others and lets it sleep afterwards', async () => {
  const { stage, actor } = await scene();
  const frames = [];
  actor.animate({ x: 100 }, second).on('new-frame', (elapsed) => frames.push(elapsed));
  const menu = actor.animate({ y: 100 }, { ...second, delay: 100, whilePaused: true });
  actor.animate({ name: '100' }, { ...second, whilePaused: true, mix: (_, to, t) => String(Math.round(to * t)) });
  // The columns hold 32-bit floats.
  const read = () => [Math.round(actor.x * 1000) / 1000, Math.round(actor.y * 1000) / 1000, actor.name];
  stage.tick(50);
  stage.paused = true;
  expect(sample(stage, [250, 200], read)).toEqual([
    [5, 20, '30'],
    [5, 40, '50'],
  ]);
  menu.pause();
  expect(sample(stage, [500], read)).toEqual([[5, 40, '100']]);
  expect([stage.$world.awake, frames]).toEqual([false, [50]]);
  menu.play();
  stage.paused = false;
  expect(sample(stage, [350], read)).toEqual([[40, 75, '100']]);
  expectRefusal(() => actor.animate({ x: 0 }, { whilePaused: 1 }), 'invalid-value', 'whilePaused');
});

test('reverse turns it round in flight, and it completes on its start value', async () => {
  const { stage, actor } = await scene();
  const transition = actor.animate({ x: 100 }, second);
  stage.tick(600);
  transition.reverse();
  expect(sample(stage, [200, 400], () => actor.x)).toEqual([40, 0]);
  expect(await transition.finished).toBe(true);
});

test('speed shortens the delay and the laps, and changes them from where it is', async () => {
  const { stage, actor } = await scene();
  const transition = actor.animate({ x: 100 }, { ...second, delay: 400, speed: 2 });
  stage.tick(100);
  transition.speed = 4;
  expect(sample(stage, [50, 100], () => actor.x)).toEqual([0, 40]);
  transition.speed = 0.5;
  expect(sample(stage, [200], () => actor.x)).toEqual([50]);
  expect([transition.speed, transition.duration, transition.elapsed]).toEqual([0.5, 1000, 500]);
  expect(transition.seek(900) && actor.x).toBe(90);
  expectRefusal(() => Object.assign(transition, { speed: 0 }), 'invalid-value', 'speed', '0.001');
  expectRefusal(() => actor.animate({ x: 1 }, { speed: -1 }), 'invalid-value', 'speed');
});

test('a transition that nobody listens to keeps its last readings after its clock has gone to another', async () => {
  const { stage, actor } = await scene();
  const overridden = actor.animate({ x: 100 }, { duration: 1000, easing: 'ease-in-quad', repeat: 3 });
  const completed = actor.animate({ y: 100 }, { ...second, repeat: 1, autoReverse: true });
  stage.tick(2500);
  for (const name of ['x', 'y', 'z']) actor.animate({ [name]: 5 });
  stage.tick(100);
  const readings = async (each) => [each.playing, each.elapsed, each.progress, each.lap, await each.finished];
  expect(await readings(overridden)).toEqual([false, 500, 0.25, 2, false]);
  expect(await readings(completed)).toEqual([false, 0, 0, 1, true]);
});

test('a getter among the end values may itself start a transition', async () => {
  const { stage, actor } = await scene();
  const other = new Actor(stage);
  const props = {
    x: 100,
    get y() {
      other.animate({ rotation: 90 }, second);
      return 50;
    },
  };
  actor.animate(props, second);
  stage.tick(500);
  expect([actor.x, actor.y, actor.rotation, other.rotation]).toEqual([50, 25, 0, 45]);
});

test('finish skips to the end of the last lap and completes, also from a delay or a pause', async () => {
  const { actor } = await scene();
  const transition = actor.animate({ x: 100 }, { delay: 500, repeat: 2, autoReverse: true }).pause();
  const log = record(transition);
  transition.finish();
  expect([actor.x, log, await transition.finished]).toEqual([100, ['started', 'completed 3', 'stopped true'], true]);
});

test('animated properties notify once a frame', async () => {
  const { stage, actor } = await scene();
  const log = record(actor, ['notify:x']);
  actor.animate({ x: 100 }, second);
  sample(stage, [500, 500, 500], () => 0);
  expect(log).toEqual(['notify:x 50', 'notify:x 100']);
});

test('bad input is refused with its cause, and changes nothing', async () => {
  const { stage, actor } = await scene({ name: 'card', x: 0 });
  const running = actor.animate({ x: 100 }, second);
  const refused = (props, options, code, ...parts) =>
    expectRefusal(() => actor.animate(props, options), code, ...parts);
  refused({ x: Number.NaN }, {}, 'invalid-value', 'card', 'x', 'NaN');
  refused({ x: 1, opacity: '1' }, {}, 'invalid-value', 'opacity');
  refused({ x: 1, opacty: 1 }, {}, 'unknown-property', 'Did you mean "opacity"');
  refused({ x: 1 }, { duration: -1 }, 'invalid-value', 'card', 'duration', 'at least 0', '-1');
  refused({ x: 1 }, { delay: Infinity }, 'invalid-value', 'delay');
  refused({ x: 1 }, { repeat: 1.5 }, 'invalid-value', 'repeat');
  refused({ x: 1 }, { durration: 1 }, 'unknown-property', '"duration"');
  refused({ x: 1 }, { easing: 'ease-out-cubik' }, 'unknown-easing', '"ease-out-cubic"');
  refused({ x: 1 }, { from: { x: 'far' } }, 'invalid-value', '"far"');
  refused({ x: 1 }, { set: { visible: 1 } }, 'invalid-value', 'visible');
  refused({ x: 1, visible: false }, {}, 'not-animatable', 'visible', 'boolean');
  refused({ layout: null }, {}, 'not-animatable', 'layout', 'null');
  refused(null, {}, 'invalid-value', 'null');
  expectRefusal(() => running.seek(-1), 'invalid-value', '-1');
  expect([sample(stage, [500], () => actor.x), stage.stats.transitions]).toEqual([[50], 1]);
  actor.destroy();
  refused({ x: 1 }, {}, 'destroyed');
});

test('listeners may grow the memory, destroy the actor or destroy the stage', async () => {
  const { stage, actor } = await scene();
  const other = new Actor(stage, { x: 0 });
  actor.animate({ x: 100 }).on('started', () => {
    for (let i = 0; i < 3000; i++) new Actor(stage, { x: 0 }).animate({ x: [0, i, 0] }, second);
    actor.destroy();
  });
  const survivor = other.animate({ x: 100 }, second);
  expect(sample(stage, [100, 400], () => other.x)).toEqual([10, 50]);
  expect(stage.lastChild.x).toBeCloseTo(2999 * 0.8, 2);
  survivor.on('new-frame', () => stage.destroy());
  stage.tick(1);
  expect(await survivor.finished).toBe(false);
});
