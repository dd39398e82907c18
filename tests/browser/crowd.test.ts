// damage.test.ts edits a few actors with every look. This edits a crowd, which spans many chunks, slabs and draw calls.
import { expect, test } from 'vitest';
import { openPage } from './harness/index.ts';

/** Makes one edit a frame, and compares the picture with that of a copy made of new actors. Returns the first that differs. */
async function play({ seed, frames }) {
  const { Actor, ImageContent, Text } = troupe;
  const random = (range) => {
    seed = (seed * 48271) % 2147483647;
    return seed % range;
  };
  const pick = (list) => list[random(list.length)];
  // An image that repeats has a texture to itself, so these are more than one draw call can sample.
  const images = Array.from({ length: 14 }, (_, index) => {
    const data = Uint8Array.from({ length: 64 }, (_, at) => (at % 4 === 3 ? 255 : 37 * at + 90 * index));
    return new ImageContent({ source: { width: 4, height: 4, data }, repeat: index < 4 ? 'none' : 'both' });
  });
  const looks = [
    () => ({ backgroundColor: random(2 ** 24) }),
    () => ({ backgroundColor: 'transparent' }),
    () => ({ content: images[random(random(9) ? 4 : 14)] }),
    () => ({ content: null }),
    () => ({ x: random(400) - 140, y: random(70) }),
    () => ({ zIndex: random(9) }),
    () => ({ visible: random(3) > 0 }),
    () => ({ cornerRadius: random(2) * 3 }),
    () => ({ clipToAllocation: random(4) === 0 }),
    () => ({ blendMode: pick(['inherit', 'inherit', 'inherit', 'add', 'multiply']) }),
  ];
  const names = 'x y width height backgroundColor content zIndex visible cornerRadius clipToAllocation blendMode';
  function copy(actor, parent) {
    const props = Object.fromEntries(names.split(' ').map((name) => [name, actor[name]]));
    const twin = actor instanceof Text ? new Text(parent, { ...props, text: actor.text }) : new Actor(parent, props);
    for (const child of actor.children) copy(child, twin);
  }
  const open = () =>
    troupe.createStage({ canvas: new OffscreenCanvas(120, 80), clock: 'manual', backgroundColor: 'gray' });
  const [kept, fresh] = [await open(), await open()];
  const parents = [false, true, false].map(
    (clipToAllocation) => new Actor(kept, { width: 90, height: 60, clipToAllocation }),
  );
  const actors = [];
  function add(parent) {
    const props = { ...looks[4](), ...looks[pick([0, 2])](), width: 9, height: 7 };
    actors.push(random(12) ? new Actor(parent, props) : new Text(parent, { ...looks[4](), width: 60, height: 20 }));
  }
  for (let i = 0; i < 450; i++) add(i % 9 === 8 ? pick(actors) : parents[Math.floor(i / 200)]);
  const edits = {
    restyle: () => pick(actors).set(pick(looks)()),
    restyleMany: () => actors.map((actor) => random(20) || actor.set(pick(looks)())),
    retype: () => pick(actors.filter((actor) => actor instanceof Text)).set({ text: '1'.repeat(random(9)) }),
    sort: () => pick(parents).children.map((child) => child.set({ zIndex: random(9) })),
    reparent: () => pick(parents).addChild(pick(actors), random(60)),
    replace() {
      pick(actors).destroy();
      actors.splice(0, Infinity, ...actors.filter((actor) => !actor.destroyed));
      add(pick(parents));
    },
    scroll: () => pick(parents).set({ x: random(200) - 100 }),
    clip: () => pick(parents).set(looks[8]()),
  };
  const atRest = (stage) => {
    for (const ms of [0, 0]) stage.tick(ms);
    return stage.readPixels().data;
  };
  const pictures = new Set();
  for (let frame = 0; frame < frames; frame++) {
    const name = pick(Object.keys(edits));
    edits[name]();
    for (const child of fresh.children) child.destroy();
    fresh.tick(0);
    for (const parent of parents) copy(parent, fresh);
    const [drawn, expected] = [atRest(kept), atRest(fresh)];
    if (drawn.some((value, at) => value !== expected[at])) return { differs: { frame, name } };
    pictures.add(drawn.reduce((sum, value) => sum + value));
  }
  return { pictures: pictures.size };
}

test('after each random edit, a crowd looks as a new copy of it does', async () => {
  const frames = process.env.FUZZ === 'long' ? 2000 : 120;
  const page = await openPage();
  const { differs, pictures } = await page.evaluate(play, { seed: Number(process.env.FUZZ_SEED ?? 7), frames });
  expect(differs).toBeUndefined();
  expect(pictures).toBeGreaterThan(frames / 3);
}, 600_000);
