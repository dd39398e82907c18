import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gradient, radii, shadows } from '../looks/samples.ts';
import { openPage } from './harness/index.ts';

const int = (min, max) => fc.integer({ min, max });
const color = fc.constantFrom('red', 'teal', '#20408080', 'gold', 'transparent');
const change = fc.oneof(
  fc.record({ x: int(-150, 200).map((x) => x + 0.3), y: int(-30, 90) }),
  fc.record({ width: int(0, 70), height: int(5, 60) }),
  fc.record({ padding: int(0, 9), width: fc.constantFrom(40, '50%') }),
  fc.record({ rotation: int(0, 360), scale: fc.constantFrom(0.5, 1, 1.5) }),
  fc.record({ rotationY: fc.constantFrom(0, 0, 40) }),
  fc.record({ backgroundColor: color }),
  fc.record({ opacity: fc.constantFrom(0, 0.5, 1, 1) }),
  fc.record({ cornerRadius: int(0, 20), borderWidth: int(0, 3) }),
  fc.record({ cornerRadius: radii, backgroundGradient: fc.option(gradient) }),
  fc.record({ tint: color, blendMode: fc.constantFrom('inherit', 'normal', 'add', 'multiply', 'screen') }),
  fc.record({ boxShadow: fc.option(shadows) }),
  fc.record({ backfaceVisible: fc.boolean(), rotationX: fc.constantFrom(0, 170) }),
  fc.record({ visible: fc.constantFrom(true, true, false) }),
  fc.record({ clipToAllocation: fc.boolean() }),
  fc.record({ clip: fc.option(fc.tuple(int(-9, 9), int(-9, 9), int(10, 50), int(10, 50))) }),
  fc.record({ childTransform: fc.option(int(-20, 20).map((x) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, 0, 0, 1])) }),
  fc.record({ offscreenRedirect: fc.constantFrom('never', 'for-opacity', 'always') }),
  fc.record({ zIndex: int(-2, 2) }),
  fc.record({
    disabled: fc.boolean(),
    styles: fc.record({ disabled: fc.record({ backgroundColor: color, x: int(0, 90) }) }),
  }),
  fc.record({ pixelSnap: fc.constantFrom('auto', 'auto', true, false) }),
  fc.record({ width: int(0, 700).map((width) => width / 10) }),
  ...'add add flex ring move raise destroy clone blur painter text look crowd image image restyle mask mask shadow glass shape shape shape'
    .split(' ')
    .map((word) => fc.constant(word)),
);
const runs = fc.sample(
  fc.array(fc.array(fc.tuple(fc.nat(), fc.nat(), change), { minLength: 1, maxLength: 3 }), {
    minLength: 40,
    maxLength: 40,
  }),
  {
    seed: Number(process.env.FUZZ_SEED ?? 7),
    numRuns: process.env.FUZZ === 'long' ? 100 : 10,
  },
);

/**
 * Plays the same edits on two stages. Before each frame the second one draws a frame with everything hidden, so it keeps
 * no pixels, images or paint list. They are compared at rest, and the first is compared with its own full redraw
 * while things move. Returns the first frame in which the pictures differ, and how many were drawn in part.
 */
async function play(runs) {
  const { Actor, BackdropBlurEffect, BlurEffect, Clone, DropShadowEffect, Ellipse, ImageContent, Shape, Text } = troupe;
  const { FlexLayout } = troupe;
  const { withoutDraws } = await importModule('/tests/browser/harness/frames.ts');
  const source = { width: 4, height: 2, data: Uint8Array.from({ length: 32 }, (_, i) => (i % 4 === 3 ? 255 : 53 * i)) };
  const images = [0, 1, 2].map((x) => new ImageContent({ source, frame: [x, 0, 2, 2] }));
  const restyleEffect = (actor, Class, props) =>
    (actor.effects.find((effect) => effect instanceof Class) ?? actor.addEffect(new Class())).set(props);
  function edit(stage, actors, [a, b, change]) {
    const live = actors.filter((actor) => !actor.destroyed);
    const [actor, other] = [live[a % live.length], live[b % (2 * live.length + 1)] ?? stage];
    const place = { x: a % (other === stage ? 150 : 30), y: b % (other === stage ? 80 : 30) };
    if (change === 'add' || live.length < 5)
      actors.push(new Actor(other, { ...place, width: 30, height: 24, backgroundColor: a & 0xffffff }));
    else if (change === 'ring')
      actors.push(
        actor instanceof Ellipse
          ? actor.set({ sweep: (b % 5) * 90, strokeWidth: a % 14 })
          : new Ellipse(other, { ...place, width: 30, height: 20, fill: 'gold', stroke: 'teal', lineCap: 'square' }),
      );
    else if (change === 'text')
      actors.push(actor instanceof Text ? actor.set({ text: `${b}` }) : new Text(other, { ...place, text: 'fig' }));
    else if (change === 'look') {
      const looks = [
        { outline: b % 3 ? { width: b % 5, color: 'blue' } : null },
        { textShadow: b % 3 ? `${(b % 61) - 30}px 9px ${b % 7}px red` : null },
        { textGradient: b % 3 ? `linear-gradient(${b % 360}deg, red, lime)` : null },
        { reveal: b % 4 },
        { spans: ['a', { image: images[b % 3] }] },
      ];
      const text = live.findLast((each) => each instanceof Text) ?? new Text(other, { ...place, text: 'fig' });
      actors.push(text.set(looks[a % looks.length]));
    } else if (change === 'shape') {
      const shape =
        actor instanceof Shape
          ? actor
          : new Shape(other, { ...place, path: 'M -6 0 Q 40 -9 30 30 L 0 20 Z', fill: 'teal' });
      const looks = [
        { stroke: a & 0xffffff },
        { fill: b % 2 ? null : 'linear-gradient(red, blue)' },
        { fill: b & 0xffffff },
      ];
      const lines = [
        { strokeWidth: a % 12 },
        { dash: [a % 5, 3] },
        { strokeEnd: (a % 5) / 4 },
        { viewBox: [0, 0, 20, 30] },
      ];
      actors.push(shape.set({ ...looks[a % 3], ...lines[b % 6] }));
    }
    // So many children make their parent a transform root, and fill several chunks, some of them out of view.
    else if (change === 'crowd') {
      for (let i = 0; i < 40 + (a % 100); i++) {
        const dot = new Actor(actor, {
          x: 7 * i - 200,
          y: b % 20,
          width: 9,
          height: 9,
          backgroundColor: (a * i) & 0xffffff,
        });
        if (i % 25 === 0) actors.push(dot);
      }
    } else if (change === 'image') actor.content = images[b % 4] ?? null;
    else if (change === 'restyle') images[a % 3].set({ gravity: b % 3 ? 'fill' : 'contain', tint: b & 0xffffff });
    else if (change === 'clone') actors.push(new Clone(other, { ...place, source: actor }));
    else if (change === 'flex') actor.layout = b % 4 ? new FlexLayout({ wrap: a % 2 > 0, gap: b % 5 }) : null;
    else if (change === 'move') other.addChild(actor);
    else if (change === 'blur') restyleEffect(actor, BlurEffect, { radius: b % 3, enabled: b % 4 > 0 });
    else if (change === 'shadow') restyleEffect(actor, DropShadowEffect, { x: (b % 19) - 9, y: 4, blur: b % 3 });
    else if (change === 'glass') restyleEffect(actor, BackdropBlurEffect, { radius: b % 8 });
    else if (change === 'mask') actor.mask = other === stage ? (actor.firstChild ?? null) : other;
    else if (change === 'painter')
      actor
        .set({ paintOverhang: 9 })
        .on('paint-after', (painter) => painter.fillRect([-9, -9, 12, 12], { color: 'blue' }));
    else if (typeof change === 'string') actor[change]();
    else actor.set(change);
  }
  function differences(drawn, expected) {
    const at = drawn.findIndex((value, i) => value !== expected[i]);
    return at >= 0 && { x: (at >> 2) % 200, y: Math.floor(at / 800), values: [drawn[at], expected[at]] };
  }
  const options = () => ({ canvas: new OffscreenCanvas(200, 120), clock: 'manual', backgroundColor: 'white' });
  const [kept, fresh] = [await troupe.createStage(options()), await troupe.createStage(options())];
  const gl = kept.canvas.getContext('webgl2');
  let partial = 0;
  for (const [run, frames] of runs.entries()) {
    const actors = [[], []];
    for (const [frame, edits] of frames.entries()) {
      for (const [i, stage] of [kept, fresh].entries()) {
        for (const one of edits) {
          try {
            edit(stage, actors[i], one);
          } catch (error) {
            if (error.code !== 'cycle') throw error;
          }
        }
      }
      kept.tick(0);
      if (gl.getParameter(gl.SCISSOR_BOX)[2] < 200) partial++;
      const moving = kept.readPixels().data;
      // The stage's colour damages the whole canvas.
      kept.set({ backgroundColor: 'red' }).set({ backgroundColor: 'white' });
      const inMotion = differences(moving, kept.readPixels().data);
      kept.tick(0);
      // Both must draw the same glyphs on the way, since filtering rounds differently at other places in the atlas.
      for (const ms of [0, 0]) withoutDraws(fresh.canvas.getContext('webgl2'), () => fresh.tick(ms));
      for (const actor of actors[1]) if (!actor.destroyed) actor.queueRedraw();
      for (const visible of [false, true]) fresh.set({ visible }).tick(0);
      const atRest = differences(kept.readPixels().data, fresh.readPixels().data);
      if (inMotion || atRest) return { differs: { run, frame, edits, inMotion, atRest } };
    }
    for (const stage of [kept, fresh]) for (const child of stage.children) child.destroy();
  }
  return { partial };
}

test('after random edits, the frame drawn by damage equals a full redraw', async () => {
  const { differs, partial } = await (await openPage()).evaluate(play, runs);
  expect(differs).toBeUndefined();
  expect(partial).toBeGreaterThan(runs.length * 20);
}, 600_000);

test('a turned box that its parent squeezes to a sliver leaves nothing behind, although its tips fade far out', async () => {
  const inked = await (await openPage()).evaluate(async () => {
    const canvas = new OffscreenCanvas(200, 200);
    const stage = await troupe.createStage({ canvas, clock: 'manual', backgroundColor: 'white' });
    const countInk = () => stage.readPixels().data.filter((value) => value < 255).length;
    const counts = [];
    for (const scaleX of [0.01, 0.03, 0.06, 0.12, 0.25]) {
      const parent = new troupe.Actor(stage, { x: 100.4, y: 60, scaleX });
      new troupe.Actor(parent, { width: 50, height: 50, rotation: 45, backgroundColor: 'black' });
      stage.set({ backgroundColor: 'red' }).set({ backgroundColor: 'white' }).tick(0);
      const shown = countInk();
      parent.destroy();
      stage.tick(0);
      counts.push([shown > 0, countInk()]);
    }
    return counts;
  });
  expect(inked).toEqual(Array(5).fill([true, 0]));
});

test('a change at any distance from frosted glass or from a cloned sliver leaves them as a full redraw has them', async () => {
  const wrong = await (await openPage()).evaluate(async () => {
    const { Actor, BackdropBlurEffect, Clone } = troupe;
    const stage = await troupe.createStage({ canvas: new OffscreenCanvas(200, 200), clock: 'manual' });
    new Actor(stage, { x: 20, y: 60, width: 10, height: 40, backgroundColor: 'black' });
    new Actor(stage, { x: 10, y: 60, width: 40, height: 40, effects: [new BackdropBlurEffect({ radius: 5 })] });
    const source = new Actor(stage, { width: 50, height: 50, visible: false });
    new Actor(source, { width: 50, height: 50, rotation: 45, backgroundColor: 'black' });
    new Clone(stage, { source, x: 150.4, y: 60, width: 3 });
    const redraw = () => stage.set({ backgroundColor: 'red' }).set({ backgroundColor: 'white' }).readPixels().data;
    const distances = [];
    for (let distance = 1; distance <= 16; distance++) {
      for (const x of [20, 146]) {
        const dot = new Actor(stage, { x, y: 58 - distance, width: 8, height: 2, backgroundColor: 'teal' });
        redraw();
        const partial = dot.set({ backgroundColor: 'gold' }).stage.readPixels().data;
        if (redraw().some((value, i) => value !== partial[i])) distances.push([x, distance]);
        dot.destroy();
      }
    }
    return distances;
  });
  expect(wrong).toEqual([]);
});

test('a box stays sharp, or becomes so, while an ancestor grows into a transform root and shrinks again', async () => {
  const wrong = await (await openPage()).evaluate(async () => {
    const { Actor } = troupe;
    const stage = await troupe.createStage({ canvas: new OffscreenCanvas(200, 120), clock: 'manual' });
    const redraw = () => stage.set({ backgroundColor: 'red' }).set({ backgroundColor: 'white' }).readPixels().data;
    const failures = [];
    for (const depth of [1, 2, 3]) {
      for (const hasMoved of [false, true]) {
        const ancestor = new Actor(stage, { x: 50, y: 40, width: 10, height: 10 });
        let box = ancestor;
        for (let level = 0; level < depth; level++) box = new Actor(box, { x: 7, y: 9, width: 31.4, height: 40 });
        box.set({ x: 8.3, backgroundColor: 'black' });
        stage.tick(0);
        const sharp = redraw();
        const check = (step) => {
          stage.tick(0);
          if (hasMoved) stage.tick(0);
          const pictures = [stage.readPixels().data, redraw()];
          if (pictures.some((data) => data.some((value, i) => value !== sharp[i])))
            failures.push([depth, hasMoved, step]);
        };
        for (const x of hasMoved ? [8.2, 8.3] : []) {
          box.x = x;
          stage.tick(0);
          stage.readPixels();
        }
        const crowd = Array.from({ length: 100 }, () => new Actor(ancestor));
        check('grown');
        for (const actor of crowd) actor.destroy();
        check('shrunk');
        ancestor.destroy();
      }
    }
    return failures;
  });
  expect(wrong).toEqual([]);
});
