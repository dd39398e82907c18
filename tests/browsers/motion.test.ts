import { expect, test } from 'vitest';
import { openPage } from '../browser/harness/index.ts';

const SCENES = '/tests/browsers/motion-scenes.ts';

test('whatever is shifted by a tenth of a pixel in each frame moves by that, and snaps when it stops', async () => {
  const page = await openPage({ fonts: ['Cousine'] });
  const faults = await page.evaluate(async (path) => {
    const { open, measure, movers } = await importModule(path);
    const faults = [];
    for (const ratio of [1, 1.25]) {
      const stage = await open(ratio);
      for (const [name, build] of Object.entries(movers)) {
        const shiftTo = build(stage);
        stage.tick(16);
        stage.tick(16);
        const start = measure(stage);
        for (let step = 1; step <= 13; step++) {
          shiftTo(step / 10);
          stage.tick(16);
          const now = measure(stage);
          const error = Math.max(...['x', 'y'].map((axis) => Math.abs(now[axis] - start[axis] - (ratio * step) / 10)));
          if (!(error < 0.03)) faults.push(`${name} at ${ratio} is ${error.toFixed(2)} off in step ${step}`);
        }
        stage.tick(16);
        const rested = stage.readPixels().data;
        for (const child of stage.children) child.destroy();
        // What is new snaps, so it shows how the same scene must look at rest.
        build(stage)(1.3);
        stage.tick(16);
        if (stage.readPixels().data.some((value, at) => value !== rested[at]))
          faults.push(`${name} at ${ratio} rests blurred`);
        if (/box$|sprite|child/.test(name) && !/blurred|zooming offscreen/.test(name) && measure(stage).greys) {
          faults.push(`${name} at ${ratio} is not sharp`);
        }
        for (const child of stage.children) child.destroy();
      }
      stage.destroy();
    }
    return faults;
  }, SCENES);
  expect(faults).toEqual([]);
});

test('tiles show no seams while they move by fractions, and their outer edges glide', async () => {
  const page = await openPage();
  const { faults, steps } = await page.evaluate(async (path) => {
    const { open, measure, tilings } = await importModule(path);
    const [faults, steps] = [[], []];
    for (const ratio of [1, 1.5]) {
      const stage = await open(ratio);
      for (const [name, build] of Object.entries(tilings)) {
        const shiftTo = build(stage);
        stage.tick(16);
        const area = { x: 12, y: 12, width: 48, height: 28 };
        const [tone] = stage.readPixels(area).data;
        for (let step = 1; step <= 8; step++) {
          shiftTo(0.13 * step);
          stage.tick(16);
          const error = stage
            .readPixels(area)
            .data.reduce((most, value, at) => (at % 4 ? most : Math.max(most, Math.abs(value - tone))), 0);
          if (error > 2 || tone > 128) faults.push(`${name} at ${ratio} have a seam of ${error} in step ${step}`);
          if (name === 'boxes' && ratio === 1) steps.push(measure(stage).x);
        }
        for (const child of stage.children) child.destroy();
      }
      stage.destroy();
    }
    return { faults, steps };
  }, SCENES);
  expect(faults).toEqual([]);
  // The tiles reach from 4 to 70, so the centre of their pixels' indices starts at 36.5.
  expect(steps).toEqual(steps.map((_, step) => expect.closeTo(36.5 + 0.13 * (step + 1), 1.5)));
});

test('an actor snaps when it is new or has not moved, and as its pixelSnap or an ancestor’s says', async () => {
  const page = await openPage({ fonts: ['Cousine'] });
  const sharp = await page.evaluate(async (path) => {
    const { open, measure } = await importModule(path);
    const stage = await open();
    const black = { x: 10.3, y: 10, width: 12, height: 12, backgroundColor: 'black' };
    const nudge = (actor) => actor.set({ x: actor.x + 0.1 });
    const isSharpAfter = (change, own = {}, parents = {}) => {
      const parent = new troupe.Actor(stage, parents);
      const actor = new troupe.Actor(parent, { ...black, ...own });
      stage.tick(16);
      change(actor, parent);
      stage.tick(16);
      const { data } = stage.readPixels();
      parent.destroy();
      return new Set(data.filter((_, at) => at % 4 === 0)).size === 2;
    };
    const result = {
      moved: isSharpAfter(nudge),
      'given the same place': isSharpAfter((actor) => actor.set({ x: 0 }).set({ x: 10.3 })),
      faded: isSharpAfter((_, parent) => parent.set({ opacity: 0.5 })),
      recoloured: isSharpAfter((actor) => actor.set({ backgroundColor: 'teal' })),
      'resized by whole pixels': isSharpAfter((actor) => actor.set({ width: 20 })),
      'in a parent that is resized': isSharpAfter((_, parent) => parent.set({ width: 20.5 })),
      'shown again elsewhere': isSharpAfter((actor) => {
        actor.visible = false;
        stage.tick(16);
        nudge(actor).visible = true;
      }),
      'new, with a destroyed one’s id': isSharpAfter((actor, parent) => {
        actor.destroy();
        new troupe.Actor(parent, { ...black, x: 30.4 });
      }),
      'new, and moved after a pick': isSharpAfter((actor, parent) => {
        actor.visible = false;
        const other = new troupe.Actor(parent, black);
        stage.actorAt(0, 0);
        nudge(other);
      }),
      'scrolled while hidden, and then faded': isSharpAfter((_, parent) => {
        parent.visible = false;
        stage.tick(16);
        parent.childTransform = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0.1, 0, 0, 1];
        stage.tick(16);
        parent.visible = true;
        stage.tick(16);
        parent.opacity = 0.5;
      }),
      'true, moved': isSharpAfter(nudge, { pixelSnap: true }),
      'true, in a moving parent': isSharpAfter((_, parent) => nudge(parent), { pixelSnap: true }),
      'true, in a parent that says false': isSharpAfter(nudge, { pixelSnap: true }, { pixelSnap: false }),
      'in a parent that says true': isSharpAfter(nudge, {}, { pixelSnap: true }),
      'in an offscreen parent that says true': isSharpAfter(
        nudge,
        {},
        { pixelSnap: true, offscreenRedirect: 'always' },
      ),
      'false, at rest': isSharpAfter(() => {}, { pixelSnap: false }),
      'false, in a parent that says true': isSharpAfter(() => {}, { pixelSnap: false }, { pixelSnap: true }),
      'in a parent that now says false': isSharpAfter((_, parent) => parent.set({ pixelSnap: false })),
      'auto again': isSharpAfter((actor) => actor.set({ pixelSnap: 'auto' }), { pixelSnap: false }),
    };
    stage.pixelSnap = true;
    result['on a stage that says true'] = isSharpAfter(nudge);
    stage.pixelSnap = 'auto';

    const actor = new troupe.Actor(stage, black);
    stage.tick(16);
    nudge(actor);
    stage.tick(16);
    measure(stage);
    result['moved, and read twice'] = !measure(stage).greys;
    // The count of frames starts again after 19 hours.
    stage.$world.Motion.now[0] = 2 ** 24 - 8;
    for (let frame = 0; frame < 4; frame++) nudge(actor).stage.tick(16);
    result['moved, a day later'] = !measure(stage).greys;
    stage.tick(16);
    result['at rest, a day later'] = !measure(stage).greys;
    return result;
  }, SCENES);
  expect(Object.keys(sharp).filter((name) => !sharp[name])).toEqual([
    'moved',
    'false, at rest',
    'false, in a parent that says true',
    'in a parent that now says false',
    'moved, and read twice',
    'moved, a day later',
  ]);
});

test('a stage draws one more frame by itself when motion stops between pixels, and none after whole pixels', async () => {
  const page = await openPage();
  const rows = await page.evaluate(async () => {
    const stage = await troupe.createStage({ canvas, backgroundColor: 'white' });
    const actor = new troupe.Actor(stage, { width: 10, height: 10, backgroundColor: 'black' });
    const rows = [];
    for (const x of [0, 5, 5.4]) {
      const before = stage.stats.frames;
      actor.x = x;
      for (let frame = 0; frame < 6; frame++) await new Promise(requestAnimationFrame);
      rows.push([stage.stats.frames - before, stage.$world.awake, stage.readPixels([5, 5, 1, 1]).data[0]]);
    }
    return rows.slice(1);
  });
  expect(rows).toEqual([
    [1, false, 0],
    [2, false, 0],
  ]);
});

test('a label and a canvas are as sharp under a scale as at that size, and a zoom seldom draws them again', async () => {
  const page = await openPage({ fonts: ['Cousine'] });
  const result = await page.evaluate(async (path) => {
    const { open, measure } = await importModule(path);
    const stage = await open();
    let drawings = 0;
    const { fillText } = OffscreenCanvasRenderingContext2D.prototype;
    OffscreenCanvasRenderingContext2D.prototype.fillText = function (...values) {
      drawings++;
      fillText.apply(this, values);
    };
    const builders = {
      label: (parent, size) => new troupe.Text(parent, { text: 'H', font: `${12 * size}px Cousine` }),
      canvas: (parent, size) => {
        const draw = ({ context }) =>
          Object.assign(context, { font: `${12 * size}px Cousine` }).fillText('H', 0, 10 * size);
        return new troupe.Actor(parent, {
          width: 12 * size,
          height: 12 * size,
          content: new troupe.CanvasContent({ draw }),
        });
      },
    };
    /** The pixels that are neither black nor white, for each pixel of ink, after a scene has come to rest. */
    const blurOf = (build) => {
      const parent = new troupe.Actor(stage, { x: 3.3, y: 2.6 });
      build(parent);
      stage.tick(16);
      const { greys, ink } = measure(stage);
      parent.destroy();
      return greys / ink;
    };
    const result = {};
    for (const [name, build] of Object.entries(builders)) {
      const large = blurOf((parent) => build(parent, 4));
      const scaled = blurOf((parent) => build(parent, 1).set({ scale: 4 }));
      let inZoom = 0;
      const zoomed = blurOf((parent) => {
        build(parent, 1);
        stage.tick(16);
        drawings = 0;
        for (let frame = 1; frame <= 60; frame++) parent.set({ scale: 1 + frame / 24 }).stage.tick(16);
        inZoom = drawings;
      });
      result[name] = { scaled: scaled / large, zoomed: zoomed / blurOf((parent) => build(parent, 3.5)), inZoom };
    }
    return result;
  }, SCENES);
  // Enlarged pixels would be about four times as blurred.
  for (const { scaled, zoomed, inZoom } of Object.values(result)) {
    expect(Math.max(scaled, zoomed)).toBeLessThan(1.3);
    expect(inZoom).toBeLessThanOrEqual(2);
  }
});
