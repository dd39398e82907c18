import fc from 'fast-check';
import { Actor, CanvasContent, Flipbook, ImageContent, loadScript, SpriteSheet } from 'troupe-engine';
import { expect, test } from 'vitest';
import { runs } from '../fuzzing.ts';
import { expectRefusal, headless } from '../headless.ts';
import { asepriteSheet, blank } from './samples.ts';
import { png, serve } from './server.ts';

const images = (count) => Array.from({ length: count }, () => new ImageContent({ source: blank(8, 8) }));

/** A flipbook's frame after each of some ticks. */
const framesAfter = (book, ticks) =>
  ticks.map((ms) => {
    book.stage.tick(ms);
    expect(book.content).toBe(book.frames[book.frame]);
    return book.frame;
  });

test('it stands still until it plays, holds its place when stopped, and keeps its pace over any ticks', async () => {
  const stage = await headless();
  const book = new Flipbook(stage, { frames: images(3), fps: 10 });
  expect(framesAfter(book, [250])).toEqual([0]);
  expect(framesAfter(book.play(), [99, 1, 100, 100, 160])).toEqual([0, 1, 2, 0, 1]);
  expect(framesAfter(book.stop(), [500])).toEqual([1]);
  expect(framesAfter(book.play(), [39, 1, 3e9 + 100])).toEqual([1, 2, 0]);
  book.set({ fps: 60, frame: 0 });
  expect(framesAfter(book, Array(600).fill(1000 / 60))).toEqual(Array.from({ length: 600 }, (_, i) => (i + 1) % 3));
});

test("a frame lasts as fps says, or else durations, or else its sheet, and a change keeps the frame's share", async () => {
  const stage = await headless();
  const book = new Flipbook(stage).play(new SpriteSheet(asepriteSheet(), blank(64, 16)).animation());
  expect(framesAfter(book, [99, 1, 49, 1, 199, 1, 24, 1])).toEqual([0, 1, 1, 2, 2, 3, 3, 0]);
  book.durations = [10, 30];
  expect(framesAfter(book, [10, 29, 1, 10, 15])).toEqual([1, 1, 2, 3, 3]);
  book.fps = 1;
  expect(framesAfter(book, [499, 1])).toEqual([3, 0]);
  book.fps = 0;
  expect(framesAfter(book, [5000])).toEqual([0]);
  expect(framesAfter(new Flipbook(stage, { frames: images(2), playing: true }), [99, 1])).toEqual([0, 1]);
});

test('without loop it ends on its last frame, once, and then plays from the start', async () => {
  const stage = await headless();
  const book = new Flipbook(stage, { frames: images(3), loop: false, playing: true });
  const heard = [];
  book.on('completed', (sender) => heard.push(['completed', sender === book, book.frame, book.playing]));
  book.on('notify:frame', (frame) => heard.push(frame));
  book.on('notify:playing', (playing) => heard.push(playing));
  framesAfter(book, [100, 199, 1, 1000]);
  expect(heard.splice(0)).toEqual([1, 2, ['completed', true, 2, false], false]);
  expect(framesAfter(book.play(), [0, 100])).toEqual([0, 1]);
  book.stop();
  expect(heard).toEqual(expect.not.arrayContaining([expect.any(Array)]));
});

test('a listener may play or destroy the flipbooks that end with its own', async () => {
  const stage = await headless();
  const [frames, others] = [images(1), images(2)];
  const books = [0, 1, 2].map(() => new Flipbook(stage, { frames, loop: false, playing: true }));
  const ended = [];
  for (const [i, book] of books.entries()) book.on('completed', () => ended.push(i));
  books[0].on('completed', () => {
    books[1].destroy();
    books[0].play({ frames: others, loop: true });
  });
  expect(framesAfter(books[0], [100, 100, 100])).toEqual([0, 1, 0]);
  expect(ended).toEqual([0, 2]);
});

test("it follows the stage's time scale and pause, and lets the stage sleep", async () => {
  const stage = await headless();
  const book = new Flipbook(stage, { frames: images(3), playing: true });
  const sleeps = () => {
    stage.tick(0);
    return !stage.$world.awake;
  };
  stage.timeScale = 4;
  expect([framesAfter(book, [24, 1]), sleeps()]).toEqual([[0, 1], false]);
  for (const [held, free] of [
    [{ paused: true }, { paused: false }],
    [{ timeScale: 0 }, { timeScale: 1 }],
  ]) {
    stage.set(held);
    expect([framesAfter(book, [100]), sleeps()]).toEqual([[1], true]);
    expect(stage.set(free).$world.awake).toBe(true);
  }
  book.loop = false;
  expect([framesAfter(book, [1000]), sleeps()]).toEqual([[2], true]);
  book.play({ frames: images(1), loop: true });
  expect([book.playing, sleeps()]).toEqual([true, true]);
});

test('play() leaves the animation that is playing alone, and starts another from its first frame', async () => {
  const stage = await headless();
  const [walk, run] = [images(3), images(5)];
  const book = new Flipbook(stage, { frame: 1, frames: walk, playing: true });
  stage.tick(60);
  expect(framesAfter(book.play({ frames: [...walk] }), [40])).toEqual([2]);
  expect(framesAfter(book.play({ frames: run }), [99, 1])).toEqual([0, 1]);
  book.content = walk[2];
  expect([book.frames, book.frame]).toEqual([[walk[2]], 0]);
  book.frames = [];
  expect([book.content, book.allocation.width]).toEqual([null, 0]);
});

test('it asks for the size of the frame on show', async () => {
  const stage = await headless();
  const frames = [8, 20].map((width) => new ImageContent({ source: blank(width, 8) }));
  const parent = new Actor(stage);
  new Flipbook(parent, { frames, playing: true });
  const widths = [0, 100, 100].map((ms) => {
    stage.tick(ms);
    return parent.allocation.width;
  });
  expect(widths).toEqual([8, 20, 8]);
  frames[1].density = 2;
  stage.tick(100);
  expect(parent.allocation.width).toBe(10);
});

test('a bad value is refused, and nothing changes', async () => {
  const stage = await headless();
  const frames = images(3);
  const book = new Flipbook(stage, { frames, frame: 2 });
  const cases = [
    [{ frame: 3 }, 'frame must be below 3'],
    [{ frame: 2, frames: images(2) }, 'frame must be below 2'],
    [{ frame: 0.5 }, 'a whole number'],
    [{ frames: ['walk_1.png'] }, 'frames must be a list'],
    [{ frames: [new CanvasContent()] }, 'frames must be a list'],
    [{ fps: -1 }, 'fps must be'],
    [{ durations: [10, 0] }, 'durations must be'],
    [{ durations: [] }, 'durations must be'],
  ];
  for (const [props, message] of cases)
    expectRefusal(() => book.play(props as never), 'invalid-value', message as string);
  expectRefusal(() => Object.assign(book, { frame: 3 }), 'invalid-value', 'below 3');
  expect([book.frames, book.frame, book.playing]).toEqual([frames, 2, false]);
  book.destroy();
  expectRefusal(() => book.play(), 'destroyed');
});

test('among random edits, each flipbook shows what its own clock says, and nothing is left behind', async () => {
  const stage = await headless();
  const pool = images(4);
  const sequences = [pool, pool.slice(1), [pool[0], pool[2], pool[0]]];
  const create = () => ({
    book: new Flipbook(stage, { frames: pool, fps: 10 }),
    frames: pool,
    time: 0,
    playing: false,
  });
  const step = fc.tuple(
    fc.constantFrom('tick', 'tick', 'play', 'stop', 'frames', 'seek', 'replace'),
    fc.nat(3),
    fc.nat(400),
  );
  const run = (steps) => {
    const models = [create(), create(), create(), create()];
    for (const [action, which, number] of steps) {
      const model = models[which];
      if (action === 'tick') {
        stage.tick(number);
        for (const each of models) if (each.playing) each.time += number;
      } else if (action === 'play' || action === 'stop') {
        model.book[action]();
        model.playing = action === 'play';
      } else if (action === 'frames') {
        if (model.frames !== sequences[number % 3]) model.time = 0;
        model.book.frames = model.frames = sequences[number % 3];
      } else if (action === 'seek') {
        model.book.frame = number % 3;
        model.time = 100 * (number % 3);
      } else {
        model.book.destroy();
        models[which] = create();
      }
      for (const { book, frames, time } of models)
        expect(book.content).toBe(frames[Math.floor(time / 100) % frames.length]);
    }
    for (const { book } of models) book.destroy();
  };
  fc.assert(fc.property(fc.array(step, { minLength: 30 }), run), runs(50));
  const { memory, Contents } = stage.$world;
  expect([memory.count('PlayingFlipbooks'), Contents.firstUser.some(Boolean)]).toEqual([0, false]);
  expect(memory.count('FlipbookFrames')).toBeLessThanOrEqual(11);
});

test('a scene file gives it images, or an animation of a sheet', async () => {
  const stage = await headless();
  const tags = [{ name: 'jump', from: 1, to: 2, repeat: '1' }];
  const { baseUrl } = await serve({ 'hero.json': asepriteSheet(tags), 'hero.png': png(64, 16) });
  const ended = [];
  const signals = [{ name: 'completed', handler: 'end' }];
  const script = loadScript(
    stage,
    [
      { type: 'ClutterImage', id: 'a' },
      { type: 'Flipbook', id: 'listed', frame: 1, frames: ['a', { type: 'ClutterImage' }], fps: 5, playing: true },
      { type: 'Flipbook', id: 'once', sheet: 'hero.json', animation: 'jump', playing: true, signals },
      { type: 'Flipbook', id: 'looping', sheet: 'hero.json', animation: 'jump', loop: true, frame: 1 },
    ],
    { baseUrl, handlers: { end: (book: Flipbook) => ended.push(book.name) } },
  );
  await script.ready;
  expect(framesAfter(script.get<Flipbook>('listed'), [199, 1, 50])).toEqual([1, 0, 0]);
  expect(script.get<Flipbook>('listed').content).toBe(script.get('a'));
  expect(ended).toEqual(['once']);
  expect(script.get<Flipbook>('looping')).toMatchObject({ loop: true, frame: 1, playing: false });

  const load = (keys) => loadScript(stage, { type: 'Flipbook', id: 'b', ...keys }, { baseUrl });
  expectRefusal(() => load({ frames: ['nobody'] }), 'script-invalid', 'frames[0]', 'Unknown id');
  expectRefusal(() => load({ frame: 1 }), 'script-invalid', 'at frame', 'below 0');
  expectRefusal(() => load({ animation: 'jump' }), 'script-invalid', 'at sheet');
  await expect(load({ sheet: 'hero.json', animation: 'jmp' }).ready).rejects.toThrow(
    /in "b" at animation.*"jump"|"jump".*in "b" at animation/s,
  );
  // A script that is destroyed before its sheet arrives is no failure.
  const early = load({ sheet: 'hero.json' });
  early.destroy();
  await early.ready;
});
