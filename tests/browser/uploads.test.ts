import { expect, test } from 'vitest';
import { openPage } from './harness/index.ts';

/** Builds each scene, and changes it over some frames. Returns how many uploads to textures came before a frame's first draw, and after it. */
async function watchUploads() {
  const { Actor, BackdropBlurEffect, BlurEffect, Clone, DropShadowEffect, Effect, PageTurn, Shape, Text } = troupe;
  const stage = await troupe.createStage({ canvas, clock: 'manual' });
  const gl = canvas.getContext('webgl2');
  let counts = { early: 0, late: 0, draws: 0 };
  let hasDrawn = false;
  const watch = (names, note) => {
    for (const name of names) {
      const call = gl[name].bind(gl);
      gl[name] = (...values) => {
        note();
        return call(...values);
      };
    }
  };
  watch(['texImage2D', 'texSubImage2D'], () => counts[hasDrawn ? 'late' : 'early']++);
  watch(['drawArrays', 'drawElements', 'drawElementsInstanced'], () => {
    hasDrawn = true;
    counts.draws++;
  });

  const card = (parent, props) => {
    const look = { width: 40, height: 30, cornerRadius: 6, backgroundColor: 'teal', clipToAllocation: true };
    const made = new Actor(parent, { ...look, ...props });
    new Text(made, { text: 'Card', x: 20 });
    return made;
  };
  const cloned = (source, count = 4) => {
    for (let i = 0; i < count; i++) new Clone(source.parent, { source, x: 3.3 * i, y: 50, scale: 1 + i / count });
    return source;
  };
  /** An actor that paints beyond its box, so that a surface needs a skirt for it. */
  const spilling = (parent, props, childProps) => {
    const made = card(parent, { ...props, clipToAllocation: false });
    card(made, { x: 25.3, y: -7.7, rotation: 13, ...childProps });
    return made;
  };
  const turn = () => [new PageTurn({ progress: 0.4 })];
  const scenes = {
    '100 clones of a clipped actor': (root) => cloned(card(root), 100),
    'clones of clones in a clip': (root) => cloned(cloned(card(card(root))).parent),
    'effects inside effects': (root) =>
      card(card(root, { effects: [new DropShadowEffect(), new Effect()] }), { effects: [new BlurEffect()] }),
    'clones of an actor with an effect': (root) => cloned(card(root, { effects: [new BlurEffect()] })),
    'clones of an image that depends on the view': (root) =>
      cloned(spilling(root, { offscreenRedirect: 'always' }, { rotationY: 30 })),
    'a group that is offscreen while it is translucent': (root) =>
      card(root, { offscreenRedirect: 'for-opacity', opacity: 0.5 }),
    'clipped masks': (root) => cloned(card(root, { mask: card(root, { x: 9, mask: card(stage.world) }) })),
    'masked glass': (root) => card(card(root), { effects: [new BackdropBlurEffect()], mask: card(stage.world) }),
    'shapes that are drawn again': (root) => {
      const made = card(root);
      new Shape(made, { path: 'M 0 0 Q 200 0 200 150 Z', fill: 'red', stroke: 'navy' });
      return cloned(made);
    },
    surfaces: (root) => cloned(spilling(root, { effects: turn() })),
    'surfaces with children out of their plane': (root) => cloned(spilling(root, { effects: turn() }, { z: 40 })),
  };
  const results = {};
  for (const [name, build] of Object.entries(scenes)) {
    counts = { early: 0, late: 0, draws: 0 };
    const root = new Actor(stage, { x: 20, y: 20, width: 380, height: 280, clipToAllocation: true });
    const subject = build(root);
    for (const change of [
      () => {},
      () => root.set({ x: 31.7, rotation: 5 }),
      () => subject.firstChild.set({ x: 12 }),
      () => subject.set({ scale: 1.2, backgroundColor: 'gold' }),
      () => subject.mask?.set({ x: 5 }),
      () => new Actor(stage, { width: 400, height: 300 }).set({ backgroundColor: '#00000010' }),
    ]) {
      change();
      hasDrawn = false;
      stage.tick(16);
    }
    results[name] = counts;
    for (const child of stage.children) child.destroy();
  }
  return results;
}

test("every upload to a texture comes before the frame's first draw", async () => {
  const results = await (await openPage({ pixelRatio: 2 })).evaluate(watchUploads);
  expect(Object.entries(results).filter(([, { early, late, draws }]) => late || !early || !draws)).toEqual([]);
  expect(results['100 clones of a clipped actor'].early).toBeLessThan(100);
});
