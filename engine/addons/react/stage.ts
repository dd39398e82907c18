// `<Stage>` joins two React trees: the page's, which has the canvas, and the scene's. Contexts go in, and suspensions
// and errors come out.
import {
  type AriaAttributes,
  type CSSProperties,
  createElement,
  type ReactNode,
  type Ref,
  Suspense,
  use,
  useEffect,
  useImperativeHandle,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import {
  type ClickActionSignals,
  createStage,
  type Stage as StageActor,
  type StageOptions,
  type StageSignals,
} from '../../index.ts';
import { type Ancestry, WithAncestry } from './ancestry.ts';
import type { Handlers } from './prop-types.ts';
import { openRoot } from './root.ts';

/** What `<Stage>` takes: the options of `createStage`, the stage's signals, and some attributes for the canvas. */
export interface StageElementProps
  extends Omit<StageOptions, 'canvas' | 'gl' | 'offscreen' | 'signal'>,
    Handlers<StageSignals & Pick<ClickActionSignals, 'clicked'>>,
    AriaAttributes {
  /** The canvas's style. Without a `className`, `width` or `height`, it is a block that fills its parent. */
  style?: CSSProperties;
  /** The canvas's CSS class. */
  className?: string;
  /** The canvas's `id`. */
  id?: string;
  /** Gets the stage, a moment after the canvas is mounted. */
  ref?: Ref<StageActor>;
  /** The stage's actors, and what attaches to the stage, such as a layout manager. */
  children?: ReactNode;
}

/** The options that are no properties. A change of one makes a new canvas and a new stage. */
const OPTIONS = ['clock', 'passThrough', 'powerPreference'];

const isAttribute = (name: string) => /^(style|className|id|aria-.+|data-.+)$/.test(name);

const pick = (props: object, test: (name: string) => boolean) =>
  Object.fromEntries(Object.entries(props).filter(([name]) => test(name)));

function canvasStyle({ style, className, width, height }: StageElementProps): CSSProperties | undefined {
  if (className !== undefined || width !== undefined || height !== undefined) return style;
  return { display: 'block', width: '100%', height: '100%', ...style };
}

/** That a scene is suspended as a whole. `scene` stands for the children and the contexts with which it is. */
interface Suspension {
  scene: object;
  ended: Promise<void>;
}

/** The fallback of the whole scene. It shows nothing, and tells the page's tree for how long it is there. */
function SuspensionReporter({ scene, report }: { scene: object; report(suspension: Suspension): void }): null {
  useLayoutEffect(() => {
    let end = () => {};
    const ended = new Promise<void>((resolve) => {
      end = resolve;
    });
    report({ scene, ended });
    return end;
  }, [scene, report]);
  return null;
}

/** The children inside the contexts from above, and a promise to wait for if they are suspended. */
function useScene(children: ReactNode, { contexts }: Ancestry): [ReactNode, Promise<void> | undefined] {
  const [suspension, report] = useState<Suspension>();
  const values = contexts.map((context) => use(context));
  // The number of contexts is fixed, so their values can be dependencies.
  const { scene, element } = useMemo(() => {
    const scene = {};
    const fallback = createElement(SuspensionReporter, { scene, report });
    const element = contexts.reduce<ReactNode>(
      (inner, context, index) => createElement(context, { value: values[index] }, inner),
      createElement(Suspense, { fallback }, children),
    );
    return { scene, element };
  }, [children, ...values]);
  // Other children may not suspend, and only a commit in the page's tree lets them try.
  return [element, suspension?.scene === scene ? suspension.ended : undefined];
}

type StageRoot = ReturnType<typeof openRoot>;

/** Makes a stage and a root on a canvas, once, and ends both when the canvas is unmounted. Throws their errors. */
function useStageRoot(options: StageOptions, isStrict: boolean) {
  const canvasRef = useRef<HTMLCanvasElement>(null);
  const [root, setRoot] = useState<StageRoot>();
  const [failure, setFailure] = useState<{ error: unknown }>();
  const [life] = useState(() => ({ ending: new AbortController(), started: false, unmounted: false }));

  // StrictMode and an Activity clean up other effects of a canvas that stays, and its scene must keep its state then.
  useInsertionEffect(() => {
    life.unmounted = false;
    return () => {
      life.unmounted = true;
      // No state may be set during this cleanup, and the scene's own cleanups may set some.
      queueMicrotask(() => life.unmounted && life.ending.abort());
    };
  }, [life]);

  useEffect(() => {
    const canvas = canvasRef.current as HTMLCanvasElement;
    const { signal } = life.ending;
    const fail = (error: unknown) => setFailure((first) => first ?? { error });
    async function start(): Promise<void> {
      const stage = await createStage({ ...options, canvas, signal });
      if (signal.aborted) return stage.destroy();
      const opened = openRoot(stage, (error) => (signal.aborted ? console.error(error) : fail(error)), isStrict);
      signal.addEventListener('abort', () => {
        opened.unmount();
        stage.destroy();
      });
      setRoot(opened);
    }
    if (!life.started) start().catch((error) => signal.aborted || fail(error));
    life.started = true;
    return () => {
      // Before React 19.2, an insertion effect is not cleaned up while Suspense hides it.
      if (life.unmounted || !canvas.isConnected) life.ending.abort();
    };
  }, [life, options, isStrict]);

  if (failure) throw failure.error;
  return { canvasRef, root };
}

function StageCanvas({ props, ancestry }: { props: StageElementProps; ancestry: Ancestry }): ReactNode {
  const [options] = useState(() => pick(props, (name) => OPTIONS.includes(name)));
  const { canvasRef, root } = useStageRoot(options, ancestry.isStrict);
  const [scene, suspension] = useScene(props.children, ancestry);
  useImperativeHandle(root && props.ref, () => root?.stage as StageActor, [root]);
  useLayoutEffect(() => {
    const own = pick(props, (name) => !OPTIONS.includes(name) && !isAttribute(name));
    if (root && !root.stage.destroyed) root.render(scene, own);
  });
  if (suspension) use(suspension);
  return createElement('canvas', { ...pick(props, isAttribute), style: canvasStyle(props), ref: canvasRef });
}

/**
 * A canvas with a stage, whose children are actors. Its other props are the stage's options, properties and signals.
 *
 * @example
 * <Stage style={{ height: 400 }} backgroundColor="black">
 *   <Text text="Ready" color="white" />
 * </Stage>
 */
export function Stage(props: StageElementProps): ReactNode {
  const key = JSON.stringify(OPTIONS.map((name) => props[name as keyof StageElementProps]));
  return createElement(WithAncestry, { key, render: (ancestry) => createElement(StageCanvas, { props, ancestry }) });
}
