import { Actor, colorType, defineProperties, enumType, lengthType, loadScript, stringType } from 'troupe-engine';
import { expect, test, vi } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';
import { actor, expectRefused } from './refusal.ts';

const names = (actors) => actors.map(({ name }) => name);

test('children may be defined inline, before or after, and the rest go into the parent', async () => {
  const stage = await headless();
  const parent = new Actor(stage);
  const added = [];
  parent.on('child-added', (child) => added.push([child.name, child.children.length]));
  const source = [
    actor('early'),
    actor('root', { children: ['late', actor('inline'), { id: 'early' }] }),
    actor('late'),
    actor('loose'),
  ];
  const script = loadScript(parent, source);
  expect(names(script.get('root').children)).toEqual(['late', 'inline', 'early']);
  expect(added).toEqual([
    ['root', 3],
    ['loose', 0],
  ]);
  expect(script.ids).toEqual(['early', 'root', 'inline', 'late', 'loose']);
  await expect(script.ready).resolves.toBeUndefined();
  expectRefusal(() => script.get('rot'), 'invalid-value', 'Did you mean "root"?');
});

test('with the world for a parent, the actors stay outside the tree', async () => {
  const stage = await headless();
  expect(loadScript(stage.world, actor('a')).get('a').parent).toBeNull();
});

test('a stage definition applies to the stage, and destroying the script leaves the stage', async () => {
  const stage = await headless();
  const resized = vi.fn();
  const signals = [
    { name: 'notify::width', handler: 'resized' },
    { name: 'destroy', handler: 'clutter_main_quit' },
  ];
  const source = {
    id: 'main',
    type: 'ClutterStage',
    title: 'Game',
    color: 'navy',
    width: 800,
    signals,
    children: [actor('a')],
  };
  const script = loadScript(new Actor(stage, { name: 'mine' }), source, { handlers: { resized } });
  expect(script.get('main')).toBe(stage);
  expect([stage.backgroundColor, stage.width, names(stage.children)]).toEqual(['#000080', 800, ['mine', 'a']]);
  script.destroy();
  script.destroy();
  resized.mockClear();
  stage.width = 500;
  expect([stage.destroyed, stage.stats.actors, resized.mock.calls.length]).toEqual([false, 1, 0]);
});

test('a load that fails at its very end has shown nothing to anyone', async () => {
  const stage = await headless();
  const heard = vi.fn();
  for (const name of ['child-added', 'child-removed', 'notify:width', 'notify:backgroundColor']) stage.on(name, heard);
  const signals = [{ name: 'destroy', handler: 'heard' }];
  const source = [
    { type: 'ClutterStage', width: 100, color: 'red', 'font-size': 30, signals, children: [actor('a', { signals })] },
    actor('b', { signals: [{ name: 'destroy', handler: 'herd' }] }),
  ];
  expectRefused(stage, source, ['Unknown handler "herd"', 'Did you mean "heard"?'], { handlers: { heard } });
  stage.tick();
  expect([stage.width, stage.fontSize]).toEqual([640, 16]);
  stage.destroy();
  expect(heard).not.toHaveBeenCalled();
});

test.each([
  ['an unknown type', { type: 'ClutterActr' }, ['Unknown type', 'Did you mean "ClutterActor"?']],
  ['a behaviour', { type: 'ClutterBehaviourRotate' }, ['not supported', 'ClutterPropertyTransition']],
  ['a list model', { type: 'ClutterListModel' }, ['not supported', 'an array']],
  [
    'an unknown id',
    [actor('card'), actor('b', { children: ['crad'] })],
    ['in "b" at children[0]', 'Did you mean "card"?'],
  ],
  ['a repeated id', JSON.stringify([actor('a'), actor('a')], null, 1), ['line 7', 'already taken on line 2']],
  [
    'two parents',
    [actor('a', { children: ['c'] }), actor('b', { children: ['c'] }), actor('c')],
    ['"c" is already a child of the ClutterActor "a"'],
  ],
  ['a cycle', [actor('a', { children: ['b'] }), actor('b', { children: ['a'] })], ['cycle', '"a"', '"b"']],
  ['its own child', actor('a', { children: ['a'] }), ['cycle']],
  ['the stage as a child', actor('a', { children: [{ type: 'ClutterStage' }] }), ['other than the stage']],
  ['an opacity out of range', actor('a', { opacity: 256 }), ['from 0 to 255', '256']],
  [
    'a misspelt input signal',
    actor('a', { signals: [{ name: 'buton-press-event', handler: 'clutter_main_quit' }] }),
    ['"button-press-event"'],
  ],
  [
    'a misspelt observed property',
    actor('a', { signals: [{ name: 'notify::opacty', handler: 'clutter_main_quit' }] }),
    ['"opacity"'],
  ],
  ['a misspelt key of a signal', actor('a', { signals: [{ name: 'destroy', handlr: 'f' }] }), ['"handler"']],
])('%s is refused', async (_, source, parts) => {
  expectRefused(await headless(), source, parts);
});

test.each([
  ['width', '20 mm', 'width', (20 * 96) / 25.4],
  ['width', '3em', 'width', 48],
  ['x', '12 pt', 'x', 16],
  ['y', '2,54 cm', 'y', 96],
  ['fixed-x', '10px', 'x', 10],
  ['fixed_y', '-10', 'y', -10],
  ['opacity', 51, 'opacity', 0.2],
  ['opacity', '51', 'opacity', 0.2],
  ['z-position', 7, 'z', 7],
  ['rotation_angle_z', 30, 'rotation', 30],
  ['rotation-angle-x', 31, 'rotationX', 31],
  ['pivot-point-z', 4, 'pivotZ', 4],
  ['cornerRadius', 4, 'cornerRadius', 4],
])('%s of %j is a number of the API', async (key, value, property, expected) => {
  expect(loadScript(await headless(), actor('a', { [key]: value })).get('a')[property]).toBeCloseTo(expected, 4);
});

test.each([
  [{ color: 'Light Sky Blue' }, { backgroundColor: '#87cefa' }],
  [{ color: '#f008' }, { backgroundColor: '#ff000088' }],
  [{ color: 'rgba(0, 0, 255, 0.2)' }, { backgroundColor: '#0000ff33' }],
  [{ color: 'rgb(100%, 0%, 0%)' }, { backgroundColor: '#ff0000' }],
  [{ color: 'hsl(120, 100%, 50%)' }, { backgroundColor: '#00ff00' }],
  [{ 'background-color': [1, 2, 3, 4] }, { backgroundColor: '#01020304' }],
  [{ 'background-color': [1, 2, 3] }, { backgroundColor: '#010203' }],
  [{ 'background-color': { red: 255, blue: 16 } }, { backgroundColor: '#ff0010' }],
  [
    { position: [1, 2], size: { width: 3, height: 4 } },
    { x: 1, y: 2, width: 3, height: 4 },
  ],
  [
    { position: { x: 1, y: 2 }, size: [3, -1] },
    { x: 1, y: 2, width: 3, height: 0 },
  ],
  [{ 'natural-width': 50, width: null }, { width: 0 }],
  [{ x: 5, 'fixed-position-set': false }, { x: 0 }],
  [{ 'pivot-point': { x: 0.5, y: 1 } }, { pivotX: 0.5, pivotY: 1 }],
  [{ clip: [1, 2, 3, 4], 'has-clip': true }, { clip: { x: 1, y: 2, width: 3, height: 4 } }],
  [{ name: { translatable: true, string: 'Hello', context: 'greeting' } }, { name: 'Hello' }],
  [{ name: null }, { name: '' }],
  [{ 'show-on-set-parent': false }, { visible: true }],
  [{ type: 'ClutterRectangle' }, { backgroundColor: '#ffffff', borderWidth: 0 }],
  [
    { type: 'ClutterRectangle', 'border-width': 3, 'border-color': 'red' },
    { borderWidth: 3, borderColor: '#ff0000' },
  ],
  [{ type: 'ClutterRectangle', 'has-border': false, 'border-width': 3 }, { borderWidth: 0 }],
])('%j gives %j', async (keys, expected) => {
  const loaded = loadScript(await headless(), actor('a', keys)).get('a');
  expect(Object.fromEntries(Object.keys(expected).map((name) => [name, loaded[name]]))).toEqual(expected);
});

test('a length with a unit goes on following the stage', async () => {
  const stage = await headless();
  const loaded = loadScript(stage, actor('a', { width: '2 em' })).get('a');
  stage.fontSize = 20;
  expect(loaded.width).toBe(40);
});

test('a handler gets the payload and the sender, under Clutter’s names for signals', async () => {
  const stage = await headless();
  const calls = [];
  const note = (payload, object) => calls.push([payload.name ?? payload, object.name]);
  const signals = [
    { name: 'actor-added', handler: 'note' },
    { name: 'notify::rotation-angle-z', handler: 'note', object: 'other' },
    { name: 'hide', handler: 'note', after: true },
    { name: 'button-press-event', handler: 'note' },
  ];
  const script = loadScript(stage, [actor('a', { signals, children: [actor('first')] }), actor('other')], {
    handlers: { note },
  });
  const loaded = script.get('a');
  new Actor(loaded, { name: 'second' });
  loaded.set({ rotation: 5, visible: false }).emit('pointerdown', { name: 'press' });
  expect(calls).toEqual([
    ['second', 'a'],
    [5, 'other'],
    ['a', 'a'],
    ['press', 'a'],
  ]);
});

test('a user’s declared properties are keys with no further code', async () => {
  class Card extends Actor {
    static {
      defineProperties(Card, {
        color: { type: colorType, initial: 'black' },
        backSuit: { type: enumType(['clubs', 'wild-hearts']), initial: 'clubs' },
        inset: { type: lengthType(), initial: 0 },
        title: { type: stringType, initial: '' },
      });
    }
  }
  const stage = await headless();
  const keys = {
    type: 'Card',
    color: [255, 0, 0],
    back_suit: 'WILD_HEARTS',
    inset: '1,5 em',
    opacity: 0,
    title: { translatable: true, string: 'Ace' },
  };
  const card = loadScript(stage, actor('a', keys), { types: { Card } }).get('a');
  expect(card).toBeInstanceOf(Card);
  expect([card.color, card.backSuit, card.inset, card.title, card.opacity]).toEqual([
    '#ff0000',
    'wild-hearts',
    '1.5em',
    'Ace',
    0,
  ]);
  expectRefused(stage, { type: 'Card', 'back-suit': 'club' }, ['Did you mean "clubs"?'], { types: { Card } });
});

test('an exception from a user’s class is the cause of the error', async () => {
  const cause = new RangeError('No cards left');
  class Card {
    constructor() {
      throw cause;
    }
  }
  const error = expectRefused(await headless(), [actor('a'), { id: 'b', type: 'Card' }], ['in "b"', 'No cards left'], {
    types: { Card },
  });
  expect(error.cause).toBe(cause);
});

test('a listener may destroy the stage as the script arrives', async () => {
  const stage = await headless();
  stage.on('child-added', () => stage.destroy());
  expect(loadScript(stage, [actor('a'), actor('b')]).get('b').destroyed).toBe(true);
});

test('bad arguments are refused', async () => {
  const stage = await headless();
  expectRefusal(() => loadScript('{}'), 'invalid-value', 'loadScript: parent must be an actor or stage.world');
  expectRefusal(() => loadScript(stage, '{}', { handler: {} }), 'unknown-property', '"handlers"');
});

test('a user’s property named type or id does not take the definition’s', async () => {
  class Card extends Actor {
    static {
      defineProperties(Card, {
        type: { type: enumType(['trump']), initial: 'trump' },
        id: { type: stringType, initial: '' },
      });
    }
  }
  const card = loadScript(await headless(), { id: 'a', type: 'Card' }, { types: { Card } }).get('a');
  expect([card.type, card.id]).toEqual(['trump', '']);
});
