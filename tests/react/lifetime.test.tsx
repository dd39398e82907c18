import { Activity, Component, StrictMode, Suspense, startTransition, use, useState } from 'react';
import { renderToString } from 'react-dom/server';
import * as troupe from 'troupe-engine';
import { Actor, BlurEffect, component, flushSync, Stage, Text } from 'troupe-engine/react';
import { expect, test, vi } from 'vitest';
import { openScene } from './scene.ts';

class Boundary extends Component {
  state = { error: null };
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error ? <Text name="caught" text={this.state.error.message} /> : this.props.children;
  }
}

test('StrictMode and a render that is abandoned make no actor of their own', async () => {
  const { render, stage, names } = await openScene();
  let [made, tried, setPage] = [0, 0, null];
  const Counted = component(
    class extends troupe.Actor {
      serial = ++made;
    },
  );
  const never = new Promise(() => {});
  function Late() {
    tried++;
    return use(never);
  }
  function Pages() {
    const [page, set] = useState('first');
    setPage = set;
    return (
      <Suspense>
        <Counted key={page} name={page}>
          <Counted />
        </Counted>
        {page === 'late' && <Late />}
      </Suspense>
    );
  }
  render(
    <StrictMode>
      <Pages />
    </StrictMode>,
  );
  startTransition(() => setPage('late'));
  await vi.waitUntil(() => tried);
  expect([names(), made]).toEqual(['first', 2]);
  flushSync(() => setPage('last'));
  expect([names(), made, stage.stats.actors]).toEqual(['last', 4, 2]);
});

test('Suspense and an Activity hide actors, and show them again as their props say', async () => {
  const { render, find, names } = await openScene();
  let resolve = null;
  const pending = new Promise((done) => (resolve = done));
  const Wait = ({ promise }) => (promise ? use(promise) : null);
  const scene = (promise) => (
    <Suspense fallback={<Actor name="spinner" />}>
      <Actor name="a" />
      <Actor name="b" visible={false} />
      <Wait promise={promise} />
    </Suspense>
  );
  render(scene(null));
  render(scene(pending));
  expect([names(), find('a').visible]).toEqual(['a b spinner', false]);
  resolve(null);
  await vi.waitUntil(() => !find('spinner'));
  expect([find('a').visible, find('b').visible]).toEqual([true, false]);

  const activity = (mode, visible) => (
    <Actor name="host">
      <Activity mode={mode}>
        <Actor name="c" visible={visible} />
        <BlurEffect />
      </Activity>
    </Actor>
  );
  render(activity('hidden', false));
  await vi.waitUntil(() => find('c'));
  expect([find('c').visible, find('host').effects.length]).toEqual([false, 0]);
  render(activity('visible', true));
  expect([find('c').visible, find('host').effects.length]).toEqual([true, 1]);
});

test('a bad prop reaches the nearest boundary, at a mount as in an update, and leaves no actor', async () => {
  const { render, stage, find, errors } = await openScene();
  const scene = (key, props) => (
    <Actor key={key} name="outer">
      <Boundary>
        <Actor {...props}>
          <Actor />
        </Actor>
      </Boundary>
    </Actor>
  );
  const cases = [
    [{ width: 'wide' }, 'width must be'],
    [{ widht: 5 }, 'Did you mean "width"'],
    [{ onClicked: 'play()' }, 'onClicked must be a function'],
    [{ placement: { column: 1 } }, 'has no placement'],
    [{ effects: ['blur'] }, 'effects must be'],
    [{ layout: 'flex' }, 'layout must be'],
    [{ enter: { opacity: 'none' } }, 'opacity must be', 'mount'],
  ];
  for (const [props, message, only] of cases) {
    for (const when of only ? [only] : ['mount', 'update']) {
      if (when === 'update') render(scene(message + when, {}));
      render(scene(message + when, props));
      expect(find('caught')?.text, when).toContain(message);
      expect([find('caught').parent.name, stage.stats.actors]).toEqual(['outer', 2]);
      // React logs each error that a boundary has caught.
      expect(errors.splice(0)).toEqual([expect.stringContaining(message)]);
    }
  }
});

test('a server renders the canvas alone', () => {
  const html = renderToString(
    <Stage className="hud" backgroundColor="red">
      <Text text="Hello" />
    </Stage>,
  );
  expect(html).toBe('<canvas class="hud"></canvas>');
});
