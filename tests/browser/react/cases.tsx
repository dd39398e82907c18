// Each case runs in a page, and returns what it saw.
import { Activity, Component, createContext, createRef, StrictMode, Suspense, use, useEffect, useState } from 'react';
import { BoxLayout } from 'troupe-engine';
import { Actor, Stage, Text, useFrame } from 'troupe-engine/react';
import { openRoot, until } from './page.tsx';

export async function lifetime() {
  const { render, container, unmount } = openRoot();
  const [ref, log] = [createRef(), []];
  function Logged() {
    useEffect(() => {
      log.push('effect');
      return () => log.push('cleanup');
    }, []);
    return <Actor name="only" />;
  }
  const scene = (props, mode = 'visible') => (
    <StrictMode>
      <Activity mode={mode}>
        <Stage ref={ref} style={{ height: 120 }} data-kind="hud" {...props}>
          <Logged />
        </Stage>
      </Activity>
    </StrictMode>
  );
  render(scene({ layout: new BoxLayout(), fontSize: 20, width: 100 }));
  await until(() => ref.current);
  const stage = ref.current;
  const first = [stage.stats.actors, stage.firstChild.name, stage.fontSize, stage.width, stage.canvas.dataset.kind];
  render(scene({}));
  await until(() => stage.width === 400);
  const reset = [stage.layout, stage.fontSize, stage.height];
  render(scene({}, 'hidden'));
  render(scene({}));
  await until(() => ref.current);
  const kept = ref.current === stage && !stage.destroyed;
  render(scene({ clock: 'manual' }));
  await until(() => ref.current && ref.current !== stage);
  const second = ref.current;
  const canvases = container.querySelectorAll('canvas').length;
  unmount();
  return {
    first,
    reset,
    kept,
    canvases,
    destroyed: [stage.destroyed, second.destroyed],
    log: log.slice(0, 4),
    left: container.childNodes.length,
  };
}

/** A stage that is unmounted before it has been made must leave its canvas alone. */
export async function earlyUnmount() {
  const { render, container, unmount } = openRoot();
  render(
    <Stage>
      <Actor />
    </Stage>,
  );
  const canvas = container.firstChild;
  unmount();
  const ref = createRef();
  const later = openRoot();
  later.render(<Stage ref={ref} />);
  await until(() => ref.current);
  later.unmount();
  return !!canvas.getContext('2d');
}

export async function contexts() {
  const { render, unmount } = openRoot();
  const [Player, Unprovided, label] = [createContext('nobody'), createContext('default'), createRef()];
  const Name = () => (
    <Text ref={label}>
      {use(Player)} {use(Unprovided)}
    </Text>
  );
  // This element never changes, so only the context can cause a render.
  const stage = (
    <Stage>
      <Name />
    </Stage>
  );
  const scene = (name) => (
    <Player value="outer">
      <Player value={name}>{stage}</Player>
    </Player>
  );
  render(scene('knight'));
  await until(() => label.current);
  const [actor, before] = [label.current, label.current.text];
  render(scene('wizard'));
  const result = [before, actor.text];
  unmount();
  return result;
}

export async function suspense() {
  const { render, container, unmount } = openRoot();
  const [ref, seen] = [createRef(), []];
  let resolve = null;
  let mounts = 0;
  const loading = new Promise((done) => (resolve = done));
  const Loaded = ({ promise }) => <Actor name={promise ? use(promise) : 'plain'} />;
  function Stateful({ children }) {
    const [serial] = useState(() => ({}));
    useEffect(() => {
      serial.mounted ||= ++mounts;
    }, [serial]);
    return children;
  }
  const scene = (promise) => (
    <StrictMode>
      <Suspense fallback="Loading">
        <Stage ref={ref}>
          <Stateful>
            <Loaded promise={promise} />
          </Stateful>
        </Stage>
      </Suspense>
    </StrictMode>
  );
  const note = async (text) => {
    await until(() => container.textContent === text && !!ref.current === !text);
    seen.push(text || ref.current.children.map(({ name, visible }) => `${name} ${visible}`).join());
  };
  render(scene(loading));
  await note('Loading');
  resolve('hero');
  await note('');
  const stage = ref.current;
  render(scene(new Promise(() => {})));
  await note('Loading');
  // Children that no longer suspend must get through, although the promise never settles.
  render(scene(null));
  await note('');
  const same = stage === ref.current;
  render(scene(new Promise(() => {})));
  await note('Loading');
  unmount();
  return { seen, same, mounts, destroyed: stage.destroyed };
}

class Boundary extends Component {
  state = { error: null };
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error?.message ?? this.props.children;
  }
}

export async function errors() {
  function Broken() {
    throw new Error('No such level');
  }
  const results = [];
  for (const [props, child] of [
    [{}, <Broken key={0} />],
    [{}, <Actor key={0} opacity="half" />],
    [{ fontSize: -1 }, null],
  ]) {
    const { render, container, unmount } = openRoot({ onCaughtError() {} });
    const ref = createRef();
    render(
      <Boundary>
        <Stage ref={ref} />
      </Boundary>,
    );
    await until(() => ref.current);
    const stage = ref.current;
    render(
      <Boundary>
        <Stage ref={ref} {...props}>
          {child}
        </Stage>
      </Boundary>,
    );
    await until(() => stage.destroyed);
    results.push(container.textContent);
    unmount();
  }
  const { render, container } = openRoot({ onCaughtError() {} });
  render(
    <Boundary>
      <Stage clock="sundial" />
    </Boundary>,
  );
  await until(() => container.textContent);
  return [...results, container.textContent];
}

/** On the stage's own clock, `useFrame` keeps frames coming, and nothing renders for them. */
export async function frames() {
  const { render, unmount } = openRoot();
  let [renders, count] = [0, 0];
  function Spinner() {
    renders++;
    useFrame(() => count++);
    return null;
  }
  render(
    <Stage>
      <Spinner />
    </Stage>,
  );
  await until(() => count > 5);
  unmount();
  return renders;
}
