import { createRef } from 'react';
import * as troupe from 'troupe-engine';
import {
  Actor,
  AlignConstraint,
  BlurEffect,
  BoxLayout,
  ClickAction,
  DragAction,
  ImageContent,
  ShaderEffect,
} from 'troupe-engine/react';
import { expect, test } from 'vitest';
import { blank } from '../assets/samples.ts';
import { openScene } from './scene.ts';

const heldBy = ({ layout, effects, actions, constraints }) => [layout, ...effects, ...actions, ...constraints];

test('objects that are written inline stay through a render, with their drag and their animation', async () => {
  const { render, stage, pointer } = await openScene();
  const scene = (spacing, time = 1) => (
    <Actor
      width={40}
      height={40}
      layout={new troupe.BoxLayout({ spacing })}
      effects={[new troupe.BlurEffect({ radius: 2 }), new troupe.ShaderEffect({ uniforms: { time } })]}
      actions={[new troupe.DragAction()]}
      constraints={[new troupe.BindConstraint({ source: stage, coordinate: 'height' })]}
    />
  );
  render(scene(4));
  const actor = stage.firstChild;
  const first = heldBy(actor);
  const kept = () => heldBy(actor).map((item, index) => item === first[index]);
  actor.effects[0].animate({ radius: 12 }, { duration: 100, easing: 'linear' });
  pointer('pointerdown', 10, 10);
  pointer('pointermove', 50, 10);
  stage.tick(50);
  render(scene(4));
  expect(kept()).toEqual([true, true, true, true, true]);
  render(scene(9, 2));
  expect(kept()).toEqual([false, true, false, true, true]);
  pointer('pointermove', 90, 10);
  expect([actor.x, actor.layout.spacing, actor.effects[0].radius, actor.effects[1].uniforms.time]).toEqual([
    80, 9, 7, 2,
  ]);
});

test('an object is replaced if it comes with a listener or another field, and a shared one is never changed', async () => {
  const { render, stage, click } = await openScene();
  class Ring extends troupe.LayoutManager {
    constructor(radius) {
      super();
      this.radius = radius;
    }
    measure() {
      return { min: 0, natural: this.radius };
    }
    arrange() {}
  }
  const log = [];
  for (const count of [1, 2]) {
    const action = new troupe.ClickAction();
    action.on('clicked', () => log.push(count));
    render(<Actor width={9} height={9} actions={[action]} />);
    click(5, 5);
  }
  expect(log).toEqual([1, 2]);
  const [row, column] = [new troupe.BoxLayout(), new troupe.BoxLayout({ orientation: 'vertical' })];
  for (const layout of [row, column, row, new Ring(1), new Ring(2), null]) {
    render(<Actor layout={layout} />);
    expect(stage.firstChild.layout).toBe(layout);
  }
  expect([row.orientation, column.orientation]).toEqual(['horizontal', 'vertical']);
});

test('an effect may pass from one actor to another in one commit, in either direction', async () => {
  const { render, stage } = await openScene();
  const glow = new troupe.BlurEffect();
  for (const chosen of [0, 1, 0]) {
    render([0, 1].map((index) => <Actor key={index} effects={index === chosen ? [glow] : []} />));
    expect(stage.children.map(({ effects }) => effects.includes(glow))).toEqual([chosen === 0, chosen === 1]);
  }
});

test('as children they are made once, take props, handlers and refs, and leave with their elements', async () => {
  const { render, stage, pointer, find } = await openScene();
  const [blur, log, image] = [createRef(), [], blank(3, 2)];
  const scene = (size) => (
    <Actor name="box">
      <Actor width={10} height={10}>
        <ImageContent source={image} />
      </Actor>
      {size && <BoxLayout spacing={size} />}
      {size && <BlurEffect ref={blur} radius={size === 1 ? 7 : undefined} />}
      {size && <ShaderEffect uniforms={{ time: size }} />}
      {size && <DragAction onDragEnd={() => log.push(size)} />}
      {size && <AlignConstraint source={stage} axis="y" factor={0} />}
      <Actor name="second" width={10} height={10} />
    </Actor>
  );
  render(scene(1));
  const first = heldBy(find('box'));
  expect([find('second').x, blur.current.radius, find('box').firstChild.content.width]).toEqual([11, 7, 3]);
  render(scene(2));
  expect(heldBy(find('box')).filter((item) => first.includes(item))).toHaveLength(5);
  expect([find('second').x, blur.current.radius, first[2].uniforms.time]).toEqual([
    12,
    new troupe.BlurEffect().radius,
    2,
  ]);
  for (const [type, x] of [
    ['pointerdown', 5],
    ['pointermove', 60],
    ['pointerup', 60],
  ])
    pointer(type, x, 5);
  expect(log).toEqual([2]);
  render(scene(null));
  expect([heldBy(find('box')), find('box').reactive]).toEqual([[null], false]);
});

test("onClicked listens to the actor's own ClickAction, if it has one", async () => {
  const { render, stage, click } = await openScene();
  const log = [];
  render(
    <Actor width={9} height={9} onClicked={() => log.push('actor')}>
      <ClickAction onClicked={() => log.push('action')} />
    </Actor>,
  );
  click(5, 5);
  expect([log.sort(), stage.firstChild.actions.length]).toEqual([['action', 'actor'], 1]);
});

test("a placement follows its parent's new manager, and a value that is left out returns to its default", async () => {
  const { render, find } = await openScene();
  const scene = (layout, placement) => (
    <Actor layout={layout} width={100}>
      <Actor name="a" naturalWidth={10} height={10} placement={placement} />
    </Actor>
  );
  render(scene(new troupe.GridLayout(), { column: 2, row: 1 }));
  render(scene(new troupe.GridLayout({ rowSpacing: 1 }), { column: 2, row: 1 }));
  expect([find('a').placement.column, find('a').placement.row]).toEqual([2, 1]);
  render(scene(new troupe.FlexLayout(), { grow: 1 }));
  expect(find('a').width).toBe(100);
  render(scene(new troupe.FlexLayout(), undefined));
  expect(find('a').width).toBe(10);
});
