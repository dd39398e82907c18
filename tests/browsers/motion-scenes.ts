// Scenes for motion.test.ts, and the measurements on their pictures. This file runs in the page.
import { Actor, BlurEffect, Clone, createStage, ImageContent, ScrollActor, Text } from 'troupe-engine';

const WIDTH = 96;

/** A white stage on a canvas of its own. */
export function open(pixelRatio = 1, height = 64) {
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height });
  return createStage({ canvas, clock: 'manual', width: WIDTH, height, pixelRatio, backgroundColor: 'white' });
}

/** An image of one grey, with an alpha from 0 to 255. */
export function plain(grey, alpha = 255, props = {}) {
  const data = Uint8Array.from({ length: 4 * 144 }, (_, at) => (at % 4 === 3 ? alpha : grey));
  return new ImageContent({ source: { width: 12, height: 12, data }, ...props });
}

/** The centre of a picture's ink in device pixels, and how many of its pixels are neither black nor white. */
export function measure(stage) {
  const { width, data } = stage.readPixels();
  let [ink, x, y, greys] = [0, 0, 0, 0];
  for (let at = 0; at < data.length / 4; at++) {
    const dark = 1 - data[4 * at] / 255;
    ink += dark;
    x += dark * (at % width);
    y += dark * Math.floor(at / width);
    if (dark > 0 && dark < 1) greys++;
  }
  return { x: x / ink, y: y / ink, ink, greys };
}

const box = { x: 20, y: 20, width: 12, height: 12 };
const black = { ...box, backgroundColor: 'black' };
const moving = (actor) => (shift) => actor.set({ translationX: shift, translationY: shift });

/** Makes an actor a transform root. */
function crowded(actor) {
  for (let i = 0; i < 70; i++) new Actor(actor);
  return actor;
}

/** Each builds black ink on a stage, and returns the function that shifts the ink's centre by so much along x and y. */
export const movers = {
  'a box': (stage) => moving(new Actor(stage, black)),
  'a box, by x and y': (stage) => {
    const actor = new Actor(stage, black);
    return (shift) => actor.set({ x: 20 + shift, y: 20 + shift });
  },
  'a sprite': (stage) => moving(new Actor(stage, { ...box, content: plain(0) })),
  'a flipped and turned sprite': (stage) =>
    moving(new Actor(stage, { ...box, content: plain(0), rotation: 90, scaleX: -1 })),
  'a nine-slice': (stage) => moving(new Actor(stage, { ...box, width: 20, content: plain(0, 255, { slice: 4 }) })),
  'a border': (stage) => moving(new Actor(stage, { ...box, borderWidth: 2 })),
  'a box that clips itself': (stage) => moving(new Actor(stage, { ...black, clipToAllocation: true })),
  'a box in 3D': (stage) => moving(new Actor(stage, { ...black, scaleZ: 2 })),
  'a box that changes places with a sibling': (stage) => {
    const [actor] = [new Actor(stage, black), new Actor(stage)];
    return (shift) => moving(actor.set({ zIndex: actor.zIndex ? 0 : 1 }))(shift);
  },
  'a grandchild': (stage) => moving(new Actor(new Actor(new Actor(stage)), black).parent.parent),
  'a child of a transform root': (stage) => moving(crowded(new Actor(stage, black))),
  'a grandchild of a transform root, in another': (stage) =>
    moving(new Actor(crowded(new Actor(new Actor(stage))), black).parent.parent),
  'a child whose parent keeps becoming a transform root': (stage) => {
    const parent = new Actor(stage);
    const [actor, crowd] = [new Actor(parent, black), crowded(new Actor(parent))];
    return (shift) => {
      (crowd.parent === parent ? stage : parent).addChild(crowd);
      moving(actor)(shift);
    };
  },
  'a scrolled child': (stage) => {
    const view = new ScrollActor(stage, { width: 60, height: 60 });
    new Actor(new Actor(view, { width: 200, height: 200 }), black);
    view.set({ scrollX: 4, scrollY: 4 });
    return (shift) => view.set({ scrollX: 4 - shift, scrollY: 4 - shift });
  },
  'a clip': (stage) => {
    const window = new Actor(stage, { ...box, clipToAllocation: true });
    new Actor(window, { x: -20, y: -20, width: 60, height: 60, backgroundColor: 'black' });
    return moving(window);
  },
  'a clip’s rectangle': (stage) => {
    const actor = new Actor(stage, { width: 60, height: 60, backgroundColor: 'black', clip: [20, 20, 12, 12] });
    return (shift) => actor.set({ clip: [20 + shift, 20 + shift, 12, 12] });
  },
  'a growing box': (stage) => {
    const actor = new Actor(stage, black);
    return (shift) => actor.set({ width: 12 + 2 * shift, height: 12 + 2 * shift });
  },
  'a zooming box': (stage) => {
    const actor = new Actor(stage, black);
    return (shift) => actor.set({ scale: 1 + shift / 6 });
  },
  'a zooming offscreen group': (stage) => {
    const group = new Actor(stage, { offscreenRedirect: 'always' });
    new Actor(group, black);
    return (shift) => group.set({ scale: 1 + shift / 26 });
  },
  'an offscreen box': (stage) => moving(new Actor(stage, { ...black, offscreenRedirect: 'always' })),
  'a box in an offscreen group': (stage) => moving(new Actor(new Actor(stage, { offscreenRedirect: 'always' }), black)),
  'a blurred box': (stage) => moving(new Actor(stage, { ...black, effects: [new BlurEffect({ radius: 1 })] })),
  'a clone': (stage) => moving(new Clone(stage, { ...box, source: new Actor(stage, { ...black, visible: false }) })),
  'a painter’s rectangle': (stage) => {
    const actor = new Actor(stage, box);
    actor.on('paint-after', (painter) => painter.fillRect([0, 0, 12, 12], { color: 'black' }));
    return moving(actor);
  },
  'a mask': (stage) => {
    const mask = new Actor(stage, black);
    new Actor(stage, { width: 60, height: 60, backgroundColor: 'black', mask });
    return moving(mask);
  },
  'a label': (stage) => moving(new Text(stage, { x: 20, y: 20, text: 'Hill', font: '16px Cousine' })),
};

/** Fills a parent with 6 × 4 tiles that reach past 12, 12 and 60, 40, and returns them. */
function tile(parent, look, order = (tiles) => tiles) {
  const places = Array.from({ length: 24 }, (_, at) => ({ x: 4 + 11 * (at % 6), y: 4 + 11 * Math.floor(at / 6) }));
  return order(places).map((place, at) => new Actor(parent, { ...place, width: 11, height: 11, ...look(at) }));
}

const solid = () => ({ backgroundColor: 'black' });
const inParent = (look, order, props) => (stage) => moving(tile(new Actor(stage, props), look, order)[0].parent);

/** Each covers the area from 12, 12 to 60, 40 with tiles of one tone, and returns the function that shifts them. */
export const tilings = {
  boxes: inParent(solid),
  sprites: inParent(() => ({ content: plain(0) })),
  'translucent boxes': inParent(() => ({ backgroundColor: '#0008' })),
  'translucent sprites': inParent(() => ({ content: plain(0, 136) })),
  'nine-slices': inParent(() => ({ content: plain(0, 255, { slice: 3 }) })),
  'tiles that clip': inParent(() => ({ ...solid(), clipToAllocation: true })),
  'flipped and turned tiles': inParent((at) => ({
    ...solid(),
    pivot: [0.5, 0.5],
    rotation: 90 * (at % 4),
    scaleX: at % 3 ? 1 : -1,
  })),
  'tiles in reverse order': inParent(solid, (places) => places.reverse()),
  'tiles in a mixed order': inParent(solid, (places) =>
    places.map((_, at) => places[at < 3 ? at : 3 + ((at * 5) % 21)]),
  ),
  bricks: inParent(solid, (places) => places.map(({ x, y }) => ({ x: x - (y % 2) * 5, y }))),
  'tiles that move one by one': (stage) => {
    const tiles = tile(stage, solid);
    return (shift) => tiles.map((actor) => moving(actor)(shift));
  },
  'zooming tiles': (stage) => {
    const { parent } = tile(new Actor(stage), solid)[0];
    return (shift) => parent.set({ scale: 1 + shift / 10 });
  },
  'cloned tiles': (stage) => {
    const source = tile(new Actor(stage, { visible: false }), solid)[0].parent;
    return moving(new Clone(stage, { source }));
  },
  'a map whose rows are transform roots, and come into view': (stage) => {
    const map = new Actor(stage, { x: -600, y: -100 });
    for (let y = 0; y < 200; y += 5) {
      const row = new Actor(map, { y });
      for (let x = 0; x < 750; x += 5) new Actor(row, { x, width: 5, height: 5, ...solid() });
    }
    return (shift) => map.set({ translationX: 301 * shift, translationY: 61 * shift });
  },
};
