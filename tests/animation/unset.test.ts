import { createCanvas } from '@napi-rs/canvas';
import { Actor, BoxLayout, PropertyTransition, States, spring, Text, TransitionGroup } from 'troupe-engine';
import { describe, expect, test } from 'vitest';
import { headless } from '../headless.ts';
import { record, sample, second } from './recording.ts';

/** A column of a panel, whose content is 100 px high, and a footer. */
async function scene(props = {}) {
  const stage = await headless();
  const column = new Actor(stage, { layout: new BoxLayout({ orientation: 'vertical' }) });
  const panel = new Actor(column, props);
  const content = new Actor(panel, { width: 40, height: 100 });
  const footer = new Actor(column, { width: 40, height: 10 });
  stage.tick(0);
  /** Whether the panel's height is unset, as shown by its following the content. */
  const followsContent = () => {
    const { height } = content;
    content.height = 777;
    const follows = panel.preferredHeight().natural === 777;
    content.height = height;
    return follows;
  };
  return { stage, panel, content, footer, followsContent };
}

describe.each([
  ['in the kernel', second],
  ['in JavaScript', { duration: 1000, easing: (t) => t }],
])('a height, %s', (_, timing) => {
  test.each([
    ['animate()', {}, (panel) => panel.animate({ height: 'auto' }, timing)],
    [
      'animate() with a layout transition',
      { transition: second },
      (panel) => panel.animate({ height: 'auto' }, timing),
    ],
    ['keyframes', {}, (panel) => panel.animate({ height: [20, 60, 'auto'] }, timing)],
    ['a timeline', {}, (panel) => new PropertyTransition(panel, { to: { height: 'auto' }, ...timing }).play()],
    ['a group', {}, (panel) => new TransitionGroup().to(panel, { height: 'auto' }, timing).play()],
    ['a state', {}, (panel) => new States(timing).define('open', panel, { height: 'auto' }).go('open')],
    ['setValues', {}, (panel) => panel.animate({ height: 5 }, timing).setValues({ to: { height: 'auto' } })],
    ['an assignment', { transition: { ...timing, properties: ['height'] } }, (panel) => panel.set({ height: 'auto' })],
    ['an assignment with a layout transition', { transition: timing }, (panel) => panel.set({ height: 'auto' })],
    ['from alone', { height: 'auto' }, (panel) => panel.animate({}, { ...timing, from: { height: 20 } })],
    ['one keyframe at 0', { height: 'auto' }, (panel) => panel.animate([{ at: 0, height: 20 }], timing)],
  ])('arrives at auto by %s, and follows its content again', async (_, props, start) => {
    const { stage, panel, followsContent } = await scene({ height: 20, ...props });
    start(panel);
    expect(sample(stage, [0, 250, 500, 250], () => panel.allocation.height)).toEqual([20, 40, 80, 100]);
    expect([followsContent(), stage.stats.transitions]).toEqual([true, 0]);
  });

  const closing = (panel, more) => panel.animate({ height: 0 }, { ...timing, ...more });
  const closer = (panel) => new PropertyTransition(panel, { to: { height: 0 }, ...timing }).play();
  const after = (stage, ms, transition) => {
    stage.tick(ms);
    return transition;
  };

  test.each([
    ['is reversed in flight', (stage, panel) => after(stage, 400, closing(panel)).reverse()],
    ['is reversed before its first frame', (_, panel) => closing(panel).reverse()],
    [
      'is reversed after setValues',
      (stage, panel) =>
        after(stage, 400, closing(panel))
          .setValues({ to: { height: 9 } })
          .reverse(),
    ],
    ['comes back by autoReverse', (_, panel) => closing(panel, { repeat: 1, autoReverse: true })],
    [
      'comes back through keyframes',
      (_, panel) => panel.animate([{ at: 0.5, height: 5 }, { height: 0 }], { ...timing, repeat: 1, autoReverse: true }),
    ],
    ['comes back at once', (_, panel) => closing(panel, { duration: 0, repeat: 1, autoReverse: true })],
    ['is stopped in its delay', (stage, panel) => after(stage, 400, closing(panel, { delay: 500 })).stop()],
    ['is stopped before it has moved', (stage, panel) => after(stage, 0, closing(panel)).stop()],
    ['is stopped after a seek to its start', (stage, panel) => after(stage, 400, closing(panel)).seek(0).stop()],
    ['is a timeline that is reversed after its end', (stage, panel) => after(stage, 1000, closer(panel)).reverse()],
    [
      'is a timeline that is restarted and stopped',
      (stage, panel) => after(stage, 1000, closer(panel)).restart().stop(),
    ],
    [
      'is a step that its stopped group never reached',
      (stage, panel) =>
        after(stage, 400, new TransitionGroup().to(panel, { height: 0 }, { ...timing, at: 500 }).play()).stop(),
    ],
    [
      'is a step of a group that is reversed',
      (stage, panel) =>
        after(
          stage,
          1400,
          new TransitionGroup().to(panel, { height: 50 }, timing).to(panel, { height: 0 }, timing).play(),
        ).reverse(),
    ],
    [
      'has only from, and is started again in flight',
      (stage, panel) => [0, 1].map(() => after(stage, 400, panel.animate({}, { ...timing, from: { height: 0 } }))),
    ],
    ['has only from, and is finished', (_, panel) => panel.animate({}, { ...timing, from: { height: 0 } }).finish()],
  ])('that was unset is unset again when its transition %s', async (_, play) => {
    const { stage, panel, followsContent } = await scene();
    play(stage, panel);
    stage.tick(5000);
    expect([panel.height, followsContent(), stage.stats.transitions]).toEqual([100, true, 0]);
  });

  test('that returns to auto does not go the last step again by its layout transition', async () => {
    const { stage, panel } = await scene({ transition: second });
    closing(panel, { repeat: 1, autoReverse: true });
    expect(sample(stage, [1500, 500], () => panel.allocation.height)).toEqual([50, 100]);
    expect(stage.stats.transitions).toBe(0);
  });

  test('heads for the content as it is now, and stays set where it is stopped', async () => {
    const { stage, panel, content, followsContent } = await scene({ height: 0 });
    const transition = panel.animate({ height: 'auto' }, timing);
    stage.tick(250);
    content.height = 200;
    expect(sample(stage, [250], () => panel.height)).toEqual([100]);
    transition.stop();
    expect([sample(stage, [500], () => panel.height), followsContent()]).toEqual([[100], false]);
  });

  test('goes from an auto that is given, and returns to a length with its unit', async () => {
    const { stage, panel, content } = await scene({ height: 5 });
    content.width = '2em';
    panel.animate({ height: 0 }, { ...timing, from: { height: 'auto' } });
    content.animate({ width: 0 }, { ...timing, repeat: 1, autoReverse: true });
    expect([panel.height, ...sample(stage, [250, 2000], () => panel.height)]).toEqual([100, 75, 0]);
    stage.fontSize = 5;
    expect(content.width).toBe(10);
  });
});

test('finding what auto amounts to sends no signal, and starts no layout transition', async () => {
  const { stage, panel, footer } = await scene({ height: 0 });
  footer.transition = second;
  const log = record(panel, ['notify:height']);
  panel.animate({ height: 'auto' }, { duration: 1000, easing: 'steps(2)' });
  expect(sample(stage, [100, 100], () => [footer.y, stage.stats.transitions])).toEqual([
    [0, 1],
    [0, 1],
  ]);
  sample(stage, [300, 500], () => 0);
  expect(log).toEqual(['notify:height 50', 'notify:height 100']);
});

test('a spring that is on its way to auto hands its velocity on', async () => {
  const [toAuto, toNumber] = await Promise.all(
    ['auto', 100].map(async (height) => {
      const { stage, panel } = await scene({ height: 0 });
      panel.animate({ height }, { easing: spring() });
      stage.tick(100);
      panel.animate({ height: 0 }, { easing: spring() });
      return [panel.height, ...sample(stage, [16], () => panel.height)];
    }),
  );
  expect(toAuto).toEqual(toNumber);
  expect(toAuto[1]).toBeGreaterThan(toAuto[0]);
});

test.each([
  ['x', 80, 0, (actor) => actor.allocation.x - 6],
  ['y', 80, 0, (actor) => actor.allocation.y - 6],
  ['width', 80, 40, (actor) => actor.width],
  ['minWidth', 80, 40, (actor) => actor.preferredWidth().min - 12],
  ['minHeight', 80, 20, (actor) => actor.preferredHeight().min - 12],
  ['naturalWidth', 80, 40, (actor) => actor.preferredWidth().natural - 12],
  ['naturalHeight', 80, 20, (actor) => actor.preferredHeight().natural - 12],
])('%s goes from auto to a number and back, through the values between', async (name, set, unset, read) => {
  const stage = await headless();
  const actor = new Actor(stage, { margin: 6 });
  new Actor(actor, { width: 40, height: 20 });
  const there = (value) => sample(stage, actor.animate({ [name]: value }, second) && [500, 500], () => read(actor));
  expect([...there(set), ...there('auto')]).toEqual([(set + unset) / 2, set, (set + unset) / 2, unset]);
  expect(stage.$world.Geometry[name]?.[actor.entity] ?? actor[name]).toBeOneOf([Number.NaN, 'auto']);
});

test.each([
  ['caretColor', '#800080'],
  ['selectedTextColor', '#800080'],
  ['placeholderColor', '#5500aabf'],
])('%s goes from and to the colour that auto stands for', async (name, halfway) => {
  const stage = await headless();
  Text.useCanvas(stage, createCanvas(1, 1));
  const text = new Text(stage, { color: 'red' });
  const there = (value) => sample(stage, text.animate({ [name]: value }, second) && [500, 500], () => text[name]);
  expect([...there('blue'), ...there('auto')]).toEqual([halfway, '#0000ff', halfway, 'auto']);
});

test('a value that amounts to nothing, such as no clip, holds only at its own end', async () => {
  const stage = await headless();
  const actor = new Actor(stage);
  const clip = { x: 0, y: 0, width: 10, height: 10 };
  const there = (value, more) =>
    sample(stage, actor.animate({ clip: value }, { ...second, ...more }) && [500, 1500], () => actor.clip);
  expect([...there(clip, { repeat: 1, autoReverse: true }), ...there(clip), ...there(null)]).toEqual([
    clip,
    null,
    clip,
    clip,
    clip,
    null,
  ]);
});

test('the stage’s size returns to its canvas’s', async () => {
  const stage = await headless({ width: 100 });
  stage.animate({ width: 'auto' }, second);
  expect(sample(stage, [500, 500], () => stage.width)).toEqual([100, 640]);
});

test('a child with a layout transition reaches its place when its parent’s width jumps back to auto', async () => {
  const stage = await headless();
  const parent = new Actor(stage);
  new Actor(parent, { width: 20 });
  const child = new Actor(parent, { x: '50%', transition: { duration: 50 } });
  parent.animate({}, { from: { width: 0 } });
  for (const ms of [0, 1000, 1000]) stage.tick(ms);
  expect(child.allocation.x).toBe(10);
});
