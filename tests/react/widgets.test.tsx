import { createElement, createRef, useState } from 'react';
import { Actor as ActorClass } from 'troupe-engine';
import * as components from 'troupe-engine/react';
import {
  Actor,
  Button,
  Checkbox,
  Dialog,
  RadioGroup,
  Select,
  Slider,
  Tabs,
  TextField,
  Toggle,
  Tooltip,
  Widget,
} from 'troupe-engine/react';
import * as widgets from 'troupe-engine/widgets';
import { expect, test } from 'vitest';
import { openScene } from './scene.ts';

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

function press(stage, key) {
  for (const type of ['keydown', 'keyup']) stage.inject({ type, key });
  stage.tick(0);
}

test('every widget has a component, which leaves no actor behind', async () => {
  const { render, stage } = await openScene();
  const classes = Object.entries(widgets).filter(([, value]) => value.prototype instanceof ActorClass);
  expect(classes.length).toBeGreaterThan(14);
  for (const [name, Class] of classes) {
    const ref = createRef();
    render(createElement(Reflect.get(components, name), { ref, opacity: 0.5 }));
    render(createElement(Reflect.get(components, name), { ref }));
    expect([ref.current.constructor, ref.current.opacity], name).toEqual([Class, 1]);
    render(null);
    expect(stage.stats.actors, name).toBe(0);
  }
});

test.each([
  ['Toggle', Toggle, {}, 'checked', false, ' ', true],
  ['Checkbox', Checkbox, {}, 'checked', true, ' ', false],
  ['Slider', Slider, { step: 10 }, 'value', 50, 'ArrowRight', 60],
  ['RadioGroup', RadioGroup, { options: ['a', 'b'] }, 'value', 'a', 'ArrowDown', 'b'],
  ['Tabs', Tabs, { labels: ['a', 'b'] }, 'selected', 1, 'ArrowLeft', 0],
])(
  '%s follows its state, returns to a fixed prop, or keeps its own value',
  async (_, Input, props, name, first, key, next) => {
    const { render, stage } = await openScene();
    const changes = [];
    function Following() {
      const [value, setValue] = useState(first);
      return <Input {...props} {...{ [name]: value }} onChange={setValue} />;
    }
    const initial = `default${name[0].toUpperCase()}${name.slice(1)}`;
    const fixed = <Input key="fixed" {...props} {...{ [name]: first }} onChange={(value) => changes.push(value)} />;
    const values = [];
    for (const element of [<Following key={0} />, fixed, <Input key="own" {...props} {...{ [initial]: first }} />]) {
      render(element);
      const input = stage.firstChild;
      expect(input[name]).toBe(first);
      input.focus();
      press(stage, key);
      await nextTask();
      values.push(input[name]);
    }
    expect([values, changes]).toEqual([[next, first, next], [next]]);
  },
);

test('a text field shows what its state makes of an edit', async () => {
  const { render, stage } = await openScene();
  function Shouting() {
    const [value, setValue] = useState('A');
    return <TextField value={value} onChange={(text) => setValue(text.toUpperCase().slice(0, 2))} />;
  }
  render(<Shouting />);
  const field = stage.firstChild;
  for (const typed of ['Ab', 'ABc']) {
    // A headless stage has no native field, so this does what one does at an edit.
    field.input.text = typed;
    field.input.emit('input', typed);
    await nextTask();
    expect([field.value, field.input.text]).toEqual(['AB', 'AB']);
  }
});

test('a button, and an actor with a tooltip, are each clicked once', async () => {
  const { render, click } = await openScene();
  const log = [];
  render(
    <>
      <Button onClicked={() => log.push('button')}>Play</Button>
      <Actor y={100} width={20} height={20} onClicked={() => log.push('actor')}>
        <Tooltip>Hint</Tooltip>
      </Actor>
    </>,
  );
  click(10, 10);
  click(10, 110);
  expect(log).toEqual(['button', 'actor']);
});

test('the children of Tabs are its pages', async () => {
  const { render, stage } = await openScene();
  const show = (names, selected) => {
    render(
      <Tabs labels={names} selected={selected}>
        {names.map((name) => (
          <Actor key={name} name={name} />
        ))}
      </Tabs>,
    );
    return stage.firstChild.pages.map(({ name, visible }) => (visible ? name.toUpperCase() : name)).join('');
  };
  expect([show(['a', 'b'], 1), show(['c', 'b', 'a'], 2), show(['b'], 0)]).toEqual(['aB', 'cbA', 'B']);
  expect(stage.firstChild.children).toHaveLength(1);
});

test('a dialog opens by its prop, stays above its backdrop, and takes that along when it is unmounted', async () => {
  const { render, stage, find } = await openScene();
  const log = [];
  const scene = (visible) => (
    <>
      {visible !== null && (
        <Dialog name="dialog" visible={visible} onClosed={() => log.push('closed')}>
          <Button name="ok" text="OK" />
        </Dialog>
      )}
      <Actor />
    </>
  );
  render(scene(null));
  render(scene(true));
  stage.tick(1000);
  const { x, y } = find('ok').localToStage(5, 5);
  expect(stage.actorAt(x, y) === find('ok')).toBe(true);
  for (const visible of [false, true]) {
    render(scene(visible));
    stage.tick(1000);
    expect(find('dialog').open).toBe(visible);
  }
  render(scene(null));
  expect([log, stage.stats.actors]).toEqual([['closed'], 1]);
});

test("a removed prop returns to the value of the widget's own theme", async () => {
  const { render, find } = await openScene();
  const scene = (color) => (
    <Widget theme={widgets.lightTheme}>
      <Button name="changed" backgroundColor={color} />
      <Button name="plain" />
    </Widget>
  );
  render(scene('red'));
  render(scene(undefined));
  find('plain').stage.tick(1000);
  expect(find('changed').backgroundColor).toBe(find('plain').backgroundColor);
});

test('a removed prop follows later themes, and one that is added or changed outlasts them', async () => {
  const { render, find, stage } = await openScene();
  const themed = (backgroundColor, more) => ({ parts: { button: { backgroundColor, padding: 7, ...more } } });
  const show = (theme, props) => {
    render(
      <Widget theme={theme}>
        <Button name="button" {...props} />
      </Widget>,
    );
    stage.tick(1000);
    const { backgroundColor, paddingLeft, paddingTop, opacity } = find('button');
    return [backgroundColor, paddingLeft, paddingTop, opacity];
  };
  const [red, blue] = [themed('#ff0000', { opacity: 0.5 }), themed('#0000ff', { padding: 9 })];
  expect(show(red, { backgroundColor: '#00ff00', paddingLeft: 1, opacity: 0.25 })).toEqual(['#00ff00', 1, 7, 0.25]);
  expect(show(red, { paddingLeft: 2 })).toEqual(['#ff0000', 2, 7, 0.5]);
  expect(show(blue, { paddingLeft: 2 })).toEqual(['#0000ff', 2, 9, 1]);
  expect(show(blue, { opacity: 0.75 })).toEqual(['#0000ff', 9, 9, 0.75]);
  expect(show(red, { opacity: 0.75 })).toEqual(['#ff0000', 7, 7, 0.75]);
});

test('a select moves among its siblings while its list is open', async () => {
  const { render, find, names } = await openScene();
  const [select, button] = [<Select key="s" name="select" options={['a']} />, <Button key="b" name="button" />];
  render(<Widget name="row">{[select, button]}</Widget>);
  find('select').show();
  render(<Widget name="row">{[button, select]}</Widget>);
  expect(names(find('row'))).toBe('button select');
});
