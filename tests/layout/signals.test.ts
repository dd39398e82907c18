import { Actor, BoxLayout, defineProperties, GridLayout, integerType, loadScript, Placement } from 'troupe-engine';
import { expect, test } from 'vitest';
import { headless } from '../headless.ts';

function logContainers(manager, log = []) {
  manager.on('container-added', (container) => log.push(`+${container.name}`));
  manager.on('container-removed', (container) => log.push(`-${container.name}`));
  return log;
}

test('a manager hears of each container that it gains, and that it loses by assignment or destruction', async () => {
  const stage = await headless();
  const manager = new BoxLayout();
  const log = logContainers(manager);
  const a = new Actor(stage, { name: 'a', layout: manager });
  const b = new Actor(a, { name: 'b', layout: manager });
  b.layout = manager;
  b.layout = null;
  b.layout = manager;
  expect(log.splice(0)).toEqual(['+a', '+b', '-b', '+b']);
  a.destroy();
  expect(log.sort()).toEqual(['-a', '-b']);
});

test('a listener that is added later hears of the containers that were there, also when the stage ends', async () => {
  const stage = await headless();
  const manager = new BoxLayout();
  new Actor(stage, { name: 'a', layout: manager });
  const log = logContainers(manager);
  stage.destroy();
  expect(log).toEqual(['-a']);
});

test('in a swap, the old manager hears first, and both find the swap complete', async () => {
  const [before, after] = [new BoxLayout(), new GridLayout()];
  const container = new Actor(await headless(), { layout: before });
  const seen = [];
  before.on('container-removed', ({ layout }) => seen.push(['removed', layout === after]));
  after.on('container-added', ({ layout }) => seen.push(['added', layout === after]));
  container.layout = after;
  expect(seen).toEqual([
    ['removed', true],
    ['added', true],
  ]);
});

test('a manager that a listener replaces before it is announced hears neither signal', async () => {
  const [before, after] = [new BoxLayout(), new GridLayout()];
  const container = new Actor(await headless(), { name: 'a', layout: before });
  const log = logContainers(after);
  before.on('container-removed', () => container.set({ layout: null }));
  container.layout = after;
  expect([log, container.layout]).toEqual([[], null]);
});

class Tab extends Placement {
  static {
    defineProperties(Tab, { tabOrder: { type: integerType(), initial: 0 } });
  }
}

class Notebook extends Actor {
  createChildProperties(child) {
    return new Tab(child);
  }
}

test('a container sends child-notify for each change of what it or its manager keeps for a child', async () => {
  const notebook = new Notebook(await headless(), { layout: new GridLayout() });
  const page = new Actor(notebook);
  const log = [];
  notebook.on('child-notify', ({ child, placement, name, value }) =>
    log.push([child === page, placement === page.childProperties, name, value]),
  );
  page.childProperties = { tabOrder: 3 };
  page.childProperties.tabOrder = 3;
  page.placement = { column: 2, rowSpan: 4 };
  expect(log).toEqual([
    [true, true, 'tabOrder', 3],
    [true, false, 'column', 2],
    [true, false, 'rowSpan', 4],
  ]);
});

test('a scene file connects child-notify for one property', async () => {
  const log = [];
  const source = {
    type: 'Notebook',
    'layout-manager': { type: 'ClutterGridLayout' },
    signals: [{ name: 'child-notify::tab-order', handler: 'note' }],
    children: [{ id: 'page', type: 'ClutterActor', 'child::tab-order': 1 }],
  };
  const options = { types: { Notebook }, handlers: { note: ({ value }) => log.push(value) } };
  loadScript(await headless(), source, options)
    .get('page')
    .set({ placement: { column: 7 }, childProperties: { tabOrder: 2 } });
  expect(log).toEqual([2]);
});
