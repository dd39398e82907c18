import { createRef, useState } from 'react';
import * as troupe from 'troupe-engine';
import * as components from 'troupe-engine/react';
import { Actor, component, ScrollActor, Text } from 'troupe-engine/react';
import { expect, test } from 'vitest';
import { expectRefusal } from '../headless.ts';
import { openScene } from './scene.ts';

test('every class of actors has a component, which makes one of that class', async () => {
  const { render, stage } = await openScene();
  const classes = Object.entries(troupe).filter(
    ([, value]) => value === troupe.Actor || value.prototype instanceof troupe.Actor,
  );
  expect(classes.length).toBeGreaterThan(4);
  for (const [name, Class] of classes) {
    const [Component, ref] = [Reflect.get(components, name), createRef()];
    expect(Component, name).toBe(component(Class));
    render(<Component ref={ref} x={7} />);
    expect(ref.current.constructor).toBe(Class);
    expect([ref.current.x, stage.children]).toEqual([7, [ref.current]]);
  }
});

test("a removed prop returns to its class's default, and an unset size follows layout again", async () => {
  const { render, stage } = await openScene();
  const inside = (width) => <Actor width={width} height={5} />;
  render(
    <ScrollActor width={50} opacity={0.5} clipToAllocation={false} reactive={false} backgroundColor="red">
      {inside(20)}
    </ScrollActor>,
  );
  const [view] = stage.children;
  render(<ScrollActor opacity={undefined}>{inside(30)}</ScrollActor>);
  expect([view.width, view.opacity, view.clipToAllocation, view.reactive]).toEqual([30, 1, true, true]);
  expect(view.backgroundColor).toBe(stage.backgroundColor);
  render(<ScrollActor>{inside(40)}</ScrollActor>);
  expect([view.width, stage.stats.actors]).toEqual([40, 2]);
});

test('of a shorthand and its part the later wins, whichever of them changes or goes', async () => {
  const { render, stage } = await openScene();
  const show = (props) => {
    render(<Text {...props} />);
    return stage.firstChild;
  };
  expect(show({ margin: 1, marginTop: 5 }).margin).toEqual([5, 1, 1, 1]);
  expect(show({ margin: 2, marginTop: 5 }).margin).toEqual([5, 2, 2, 2]);
  expect(show({ margin: 2 }).margin).toEqual([2, 2, 2, 2]);
  expect(show({ marginTop: 3 }).margin).toEqual([3, 0, 0, 0]);
  expect(show({ font: '10px serif', fontSize: 30 }).font).toBe('30px serif');
  expect(show({ font: '12px Cousine', fontSize: 30 }).font).toBe('30px Cousine');
  expect(show({ fontSize: 30 }).font).toBe('30px sans-serif');
  expect(show({}).font).toBe('1em sans-serif');
});

test('what a ref has set stays until its prop changes', async () => {
  const { render, stage } = await openScene();
  render(<Actor x={1} y={1} pivot={[0, 1]} />);
  const actor = stage.firstChild.set({ x: 50, pivotX: 0.5 });
  render(<Actor x={1} y={2} pivot={[0, 1]} />);
  expect([actor.x, actor.y, actor.pivotX]).toEqual([50, 2, 0.5]);
  actor.destroy();
  render(
    <Actor x={2}>
      <Actor />
    </Actor>,
  );
  expect(stage.stats.actors).toBe(0);
});

test('strings and numbers are the text of a Text, and are refused elsewhere', async () => {
  const { render, stage, errors } = await openScene();
  render(
    <Text>
      Score: {0}
      {false}
    </Text>,
  );
  const label = stage.firstChild;
  expect(label.text).toBe('Score: 0');
  render(
    <Text>
      <Actor />
    </Text>,
  );
  expect([label.text, label.children.length]).toEqual(['', 1]);
  render(<Actor>Hello</Actor>);
  render(<div />);
  expect(errors.splice(0).map(({ message }) => message)).toEqual([
    expect.stringContaining('"Hello" cannot stand by itself'),
    expect.stringContaining('<div> cannot be inside a stage'),
  ]);
});

test('handlers hear their signals, are the latest, and make their actor reactive while they are there', async () => {
  const { render, stage, click, find } = await openScene();
  const log = [];
  const scene = (mark, handlers = true) => (
    <Actor name="outer" onPointerDownCapture={() => log.push('capture')} onChildAdded={({ name }) => log.push(name)}>
      <Actor
        name="inner"
        width={20}
        height={20}
        opacity={handlers ? 1 : 0.5}
        onNotifyOpacity={(opacity) => log.push(opacity)}
        onPointerDown={handlers ? ({ stageX }) => log.push(`${mark} at ${stageX}`) : undefined}
        onClicked={handlers ? () => log.push(`clicked ${mark}`) : undefined}
      />
    </Actor>
  );
  render(scene('a'));
  const [action] = find('inner').actions;
  render(scene('b'));
  expect(find('inner').actions[0]).toBe(action);
  click(5, 5);
  render(scene('c', false));
  click(5, 5);
  stage.tick(0);
  expect(log).toEqual(['inner', 'capture', 'b at 5', 'clicked b', 0.5]);
  expect([find('outer').reactive, find('inner').reactive, find('inner').actions]).toEqual([false, false, []]);
});

test("a handler's state is committed in a microtask, and so before the next frame", async () => {
  const { render, stage, click } = await openScene();
  function Counter() {
    const [count, setCount] = useState(0);
    return (
      <Text width={50} onClicked={() => setCount(count + 1)}>
        {count}
      </Text>
    );
  }
  render(<Counter />);
  click(5, 5);
  await Promise.resolve();
  expect(stage.firstChild.text).toBe('1');
});

test("a user's class gets its declared properties, its setters, its options and its signals", async () => {
  const { render, stage } = await openScene();
  class Gauge extends troupe.Actor {
    static {
      troupe.defineProperties(Gauge, { level: { type: troupe.numberType(), initial: 1 } });
    }
    shown = 'none';
    constructor(parent, { kind, ...props }) {
      super(parent, { width: '50%', height: '2em', ...props });
      this.kind = kind.toUpperCase();
      this.addEffect(new troupe.BlurEffect());
    }
    get caption() {
      return this.shown;
    }
    set caption(text) {
      this.shown = text;
    }
  }
  const [Component, log] = [component(Gauge), []];
  render(
    <Component
      kind="mana"
      level={0.2}
      caption="low"
      width={9}
      height={9}
      effects={[new troupe.DesaturateEffect()]}
      onLevelUp={(n) => log.push(n)}
    />,
  );
  const gauge = stage.firstChild;
  gauge.emit('level-up', 3);
  expect([gauge.kind, gauge.level, gauge.caption, gauge.effects.length, log]).toEqual(['MANA', 0.2, 'low', 2, [3]]);
  render(<Component kind="mana" />);
  stage.fontSize = 10;
  expect([gauge.level, gauge.caption, gauge.width, gauge.height]).toEqual([1, 'none', 320, 20]);
  expect(gauge.effects).toEqual([expect.any(troupe.BlurEffect)]);
  expectRefusal(() => component(Date), 'invalid-value', 'an actor, a layout manager');
});

test('a class whose constructor takes no props still gets them', async () => {
  const { render, stage } = await openScene();
  class Dot extends troupe.Actor {
    constructor(parent) {
      super(parent, { width: 4, height: 4 });
    }
  }
  const Component = component(Dot);
  render(<Component transition={{ duration: 100 }} width={8} />);
  expect([stage.firstChild.width, stage.firstChild.height, stage.stats.transitions]).toEqual([8, 4, 0]);
});

test('styles for the pointer make an actor reactive only while it has them, and not against its prop', async () => {
  const { render, find } = await openScene();
  const isReactive = (props) => {
    render(<Actor name="card" {...props} />);
    return find('card').reactive;
  };
  const styles = (opacity) => ({ hovered: { opacity } });
  const steps = [
    { styles: styles(0) },
    {},
    { reactive: false },
    { reactive: false, styles: styles(1) },
    { styles: styles(1) },
  ];
  expect(steps.map(isReactive)).toEqual([true, false, false, false, true]);
});

test("a prop that is removed while a state's style covers it returns to its default, not to that style", async () => {
  const { render, find } = await openScene();
  const styles = { disabled: { opacity: 0.5 } };
  for (const props of [{ opacity: 0.25, disabled: true }, { disabled: true }, {}])
    render(<Actor name="card" styles={styles} {...props} />);
  expect(find('card').opacity).toBe(1);
});
