import { Actor, BoxLayout, useFrame, useStage } from 'troupe-engine/react';
import { expect, test } from 'vitest';
import { openScene } from './scene.ts';

const LINEAR = { duration: 100, easing: 'linear' };

const row = (names, props) => (
  <>
    <BoxLayout />
    {[...names].map((name) => (
      <Actor key={name} name={name} width={10} height={10} transition={{ ...LINEAR }} {...props} />
    ))}
  </>
);

test('a transition animates changes of props and of order, but not the first values', async () => {
  const { render, stage, find } = await openScene();
  render(row('abc', { opacity: 0.2 }));
  stage.tick(0);
  expect([find('c').x, find('c').opacity, stage.stats.transitions]).toEqual([20, 0.2, 0]);
  render(row('cab', {}));
  stage.tick(0);
  stage.tick(50);
  expect([...'abc'].map((name) => find(name).x)).toEqual([5, 15, 10]);
  expect(find('a').opacity).toBeCloseTo(0.6);
  // A render that changes nothing leaves them on their way.
  render(row('cab', {}));
  stage.tick(50);
  expect([find('c').x, find('c').opacity, stage.stats.transitions]).toEqual([0, 1, 0]);
});

test('enter animates from its values to the props, and leaves an unset size unset', async () => {
  const { render, stage } = await openScene();
  const scene = (width) => (
    <Actor opacity={0.8} enter={{ opacity: 0, width: 0, transition: LINEAR }}>
      <Actor width={width} />
    </Actor>
  );
  render(scene(40));
  const actor = stage.firstChild;
  expect([actor.opacity, actor.width]).toEqual([0, 0]);
  stage.tick(50);
  expect([actor.opacity, actor.width]).toEqual([0.4, 20]);
  stage.tick(50);
  render(scene(70));
  expect([actor.opacity, actor.width, stage.stats.transitions]).toEqual([0.8, 70, 0]);
});

test('an actor that exits keeps its place, takes no input, and is destroyed at the end', async () => {
  const { render, stage, find, names, click } = await openScene();
  const log = [];
  const props = { exit: { opacity: 0 }, onClicked: ({ actor }) => log.push(actor.name) };
  render(row('abc', props));
  stage.tick(0);
  render(row('ac', props));
  stage.tick(50);
  const y = find('b').y + 5;
  click(15, y);
  click(25, y);
  expect([names(), find('b').opacity, log, stage.actorAt(15, y)]).toEqual(['a b c', 0.5, ['c'], stage]);
  stage.tick(50);
  expect([names(), stage.stats.actors]).toEqual(['a c', 2]);
});

test('an exit waits for those inside it, and ends if it is stopped, takes no time, or its root goes', async () => {
  const { render, stage, root } = await openScene();
  const exit = (duration) => ({ opacity: 0, transition: { duration } });
  const leave = (element) => {
    render(element);
    render(null);
    return stage.stats.actors;
  };
  expect(leave(<Actor exit={exit(0)} />)).toBe(0);
  expect(
    leave(
      <Actor>
        <Actor exit={exit(100)} />
      </Actor>,
    ),
  ).toBe(0);
  leave(
    <Actor exit={exit(100)}>
      <Actor exit={exit(200)} />
    </Actor>,
  );
  stage.tick(150);
  expect(stage.stats.actors).toBe(2);
  stage.tick(50);
  expect(stage.stats.actors).toBe(0);
  leave(<Actor exit={exit(100)} />);
  stage.firstChild.removeAllTransitions();
  expect(stage.stats.actors).toBe(0);
  expect(leave(<Actor exit={exit(100)} />)).toBe(1);
  render(<Actor exit={exit(100)} />);
  root.unmount();
  expect([stage.stats.actors, stage.stats.transitions]).toEqual([0, 0]);
});

test('useFrame calls the latest function in each frame, until it is null or unmounted', async () => {
  const { render, stage } = await openScene();
  const log = [];
  function Ticker({ mark }) {
    expect(useStage()).toBe(stage);
    useFrame(mark && ((elapsed) => log.push(`${mark} ${elapsed}`)));
    return null;
  }
  for (const element of [
    <Ticker key={0} mark="a" />,
    <Ticker key={0} mark="b" />,
    <Ticker key={0} mark={null} />,
    <Ticker key={0} mark="c" />,
    null,
  ]) {
    render(element);
    stage.tick(16);
  }
  expect(log).toEqual(['a 16', 'b 16', 'c 16']);
});

test('enter and exit play on a paused stage', async () => {
  const { render, stage } = await openScene();
  stage.paused = true;
  render(row('a', { enter: { opacity: 0 }, exit: { opacity: 0 } }));
  const actor = stage.firstChild;
  stage.tick(50);
  expect(actor.opacity).toBe(0.5);
  render(row(''));
  stage.tick(100);
  expect(actor.destroyed).toBe(true);
});
