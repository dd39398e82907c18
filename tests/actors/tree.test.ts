import { Actor } from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';

async function family(names = 'abc') {
  const stage = await headless();
  const parent = new Actor(stage, { name: 'parent' });
  const children = [...names].map((name) => new Actor(parent, { name }));
  const loose = (name) => new Actor(stage.world, { name });
  const order = (of = parent) => of.children.map((child) => child.name).join('');
  return { stage, parent, children, loose, order };
}

test('children go last, at an index, or next to a sibling', async () => {
  const { parent, children, loose, order } = await family();
  parent.addChild(loose('d'), 0);
  parent.addChild(loose('e'), 2);
  parent.addChild(loose('f'), { above: children[1] });
  parent.addChild(loose('g'), { below: children[0] });
  parent.addChild(loose('h'), 99);
  expect(order()).toBe('dgaebfch');
  expect([parent.firstChild.name, parent.lastChild.name]).toEqual(['d', 'h']);
  expect([children[1].previousSibling.name, children[1].nextSibling.name]).toEqual(['e', 'f']);
});

test('a child that is added again moves to that index', async () => {
  const { parent, children, order } = await family();
  parent.addChild(children[0], 1);
  expect(order()).toBe('bac');
  parent.addChild(children[0], { above: children[0] });
  expect(order()).toBe('bac');
});

test('raise, lower and sort reorder without child signals', async () => {
  const { parent, children, order } = await family('abcd');
  const [a, b, c, d] = children;
  const signals = [];
  for (const name of ['child-added', 'child-removed']) parent.on(name, () => signals.push(name));
  const edits = [() => a.raise(), () => d.lower(), () => d.raise(b), () => a.lower(c)];
  expect(edits.map((edit) => edit() ?? order())).toEqual(['bcda', 'dbca', 'bdca', 'bdac']);
  parent.sortChildren((x, y) => y.name.localeCompare(x.name));
  expect([order(), signals]).toEqual(['dcba', []]);
});

test('replacing, reparenting and removing send their signals once the tree is whole', async () => {
  const { stage, parent, children, loose, order } = await family();
  const other = new Actor(stage, { name: 'other' });
  const log = [];
  for (const holder of [parent, other]) {
    for (const name of ['child-added', 'child-removed']) {
      holder.on(name, (child) => log.push(`${holder.name} ${name} ${child.name} in ${child.parent?.name}`));
    }
  }
  parent.replaceChild(children[1], loose('d'));
  other.addChild(children[0]);
  parent.removeChild(children[2]);
  expect(log).toEqual([
    'parent child-removed b in undefined',
    'parent child-added d in parent',
    'parent child-removed a in other',
    'other child-added a in other',
    'parent child-removed c in undefined',
  ]);
  expect([order(), order(other), children[2].destroyed]).toEqual(['d', 'a', false]);
});

test('iteration survives removal and destruction', async () => {
  const { parent, order } = await family('abcd');
  const seen = [];
  for (const child of parent.children) {
    seen.push(child.name);
    if (child.name === 'a') parent.removeChild(child);
    else if (child.name !== 'd') child.destroy();
  }
  expect([seen.join(''), order()]).toEqual(['abcd', 'd']);
});

test('contains and findByName reach all descendants', async () => {
  const { stage, parent, children } = await family();
  const deep = new Actor(children[1], { name: 'deep' });
  expect(stage.findByName('deep')).toBe(deep);
  expect(children[0].findByName('deep')).toBeNull();
  expect([deep, parent, stage, null].map((other) => parent.contains(other))).toEqual([true, true, false, false]);
});

test('a composite actor hides its internal children, which are still picked as itself', async () => {
  const stage = await headless();
  class Framed extends Actor {
    frame = this.addInternalChild(new Actor(this.world, { name: 'frame', width: 50, height: 50, reactive: true }));
  }
  const framed = new Framed(stage);
  const added = [];
  framed.on('child-added', (child) => added.push(child));
  const child = framed.addChild(new Actor(stage.world), 0);
  framed.sortChildren(() => -1);
  expect([framed.children, framed.firstChild, child.previousSibling, added]).toEqual([[child], child, null, [child]]);
  expect([framed.findByName('frame'), stage.actorAt(10, 10), framed.width]).toEqual([null, framed, 50]);
  framed.destroy();
  expect(framed.frame.destroyed).toBe(true);
});

test('an actor is mapped while it and its ancestors are visible on the stage', async () => {
  const { stage, parent, children } = await family();
  const seen = [];
  children[0].on('notify:mapped', (mapped) => seen.push(mapped));
  parent.visible = false;
  parent.visible = true;
  stage.removeChild(parent);
  expect([seen, children[0].visible, children[0].mapped]).toEqual([[false, true, false], true, false]);
});

test('a cycle, a foreign stage, a stranger and a bad position are refused, and change nothing', async () => {
  const { stage, parent, children, loose, order } = await family();
  const foreign = new Actor(await headless(), { name: 'foreign' });
  expectRefusal(() => children[0].addChild(parent), 'cycle', '"a"', '"parent"');
  expectRefusal(() => parent.addChild(parent), 'cycle');
  expectRefusal(() => loose('x').addChild(stage), 'cycle');
  expectRefusal(() => parent.addChild(foreign), 'wrong-stage', '"foreign"');
  expectRefusal(() => parent.removeChild(stage), 'not-a-child');
  expectRefusal(() => parent.addChild(children[0], { above: parent }), 'not-a-child');
  expectRefusal(() => parent.addChild(children[0], -1), 'invalid-value', '-1');
  expectRefusal(() => parent.addChild('a'), 'invalid-value');
  expectRefusal(() => new Actor(null), 'invalid-value', 'stage.world');
  expect([order(), parent.parent]).toEqual(['abc', stage]);
});

test('the tree is at most 256 deep, whether it grows by a leaf or by a subtree', async () => {
  const stage = await headless();
  let deepest = stage;
  for (let depth = 0; depth < 256; depth++) deepest = new Actor(deepest, { x: 1, width: 5, height: 5, reactive: true });
  expectRefusal(() => new Actor(deepest), 'limit', '256');
  expectRefusal(() => new Actor(stage).addChild(stage.firstChild), 'limit');
  expect([stage.actorAt(260, 2), stage.stats.actors]).toEqual([deepest, 257]);
});

test('indices into a long list of children stay right among other edits', async () => {
  const { stage, parent } = await family('');
  const other = new Actor(stage);
  const model = [];
  let seed = 1;
  const random = (below) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
  for (let step = 0; step < 3000; step++) {
    const kind = model.length < 80 ? 0 : random(8);
    const [child] = kind < 3 ? [new Actor(kind ? stage.world : other)] : model.splice(random(model.length), 1);
    const index = random(model.length + 3);
    if (kind < 5) model.splice(index, 0, parent.addChild(child, index));
    else if (kind === 5) model.push(parent.addChild(child));
    else if (kind === 6) other.addChild(child);
    else child.destroy();
    if (step % 10 === 0) expect(parent.children.map(String)).toEqual(model.map(String));
  }
});
