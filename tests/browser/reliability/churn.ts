/** Builds and destroys scenes and stages in a page, and counts the GL objects that are alive. */
import * as troupe from 'troupe-engine';
import { withoutDraws } from '../harness/frames.ts';

const { Actor } = troupe;
const KINDS = ['Texture', 'Buffer', 'Framebuffer', 'Renderbuffer', 'VertexArray', 'Program', 'Shader', 'Sampler'];

const EMPTY_SHADER = '#version 300 es\nvoid main() {}';

/** Runs a frame, which draws in one round of fifty. The GL objects are made all the same, and drawing in software is slow. */
function tick(stage, round) {
  if (round % 50 === 0) stage.tick(16);
  else withoutDraws(stage.canvas.getContext('webgl2'), () => stage.tick(16));
}

/** The kind of each GL object that has been made since `countGlObjects` and not deleted. */
const alive = new Map();

/** Returns the function that counts the GL objects which are made from now on and not deleted. */
export function countGlObjects() {
  const prototype = WebGL2RenderingContext.prototype;
  for (const kind of KINDS) {
    const [create, remove] = [prototype[`create${kind}`], prototype[`delete${kind}`]];
    prototype[`create${kind}`] = function (...values) {
      const object = create.apply(this, values);
      alive.set(object, kind);
      return object;
    };
    prototype[`delete${kind}`] = function (object) {
      alive.delete(object);
      remove.call(this, object);
    };
  }
  return () => alive.size;
}

/** These outlive every scene and stage, and so must not keep any. */
const shared = {
  layout: new troupe.FlowLayout(),
  image: new troupe.ImageContent({ source: new ImageData(4, 4) }),
  signal: new AbortController().signal,
};

function build(stage, round) {
  const root = new Actor(stage, { layout: shared.layout, width: 64, focusScope: true });
  const box = (props) => new Actor(root, { width: 12, height: 12, backgroundColor: 'teal', ...props });
  const button = box({
    role: 'button',
    cursor: 'pointer',
    actions: [new troupe.ClickAction(), new troupe.DragAction()],
  });
  for (const name of ['pointerenter', 'keydown', 'notify:x', 'notify:mapped'])
    button.on(name, () => {}, { signal: shared.signal });
  button.animate({ rotation: 90 }, { easing: `steps(${round + 1})` });
  button.grabKeys();
  box({ content: shared.image, transition: { easing: troupe.spring() } }).opacity = 0.5;
  box({ content: new troupe.CanvasContent({ draw: ({ context }) => context.fillRect(0, 0, 5, 5) }) });
  box({ effects: [new troupe.DesaturateEffect()], clip: [0, 0, 9, 9] });
  box()
    .addEffect(new troupe.PageTurn({ columns: 3, rows: 3, progress: 0.5 }))
    .close();
  box({ effects: [new troupe.Zoom({ from: button, progress: 0.5 })] });
  box({ constraints: [new troupe.BindConstraint({ source: button, coordinate: 'y' })], rotationY: 20 });
  new troupe.Clone(root, { source: button });
  new troupe.Text(root, { text: `${round}`, font: '9px sans-serif' });
  const list = new troupe.ScrollActor(root, { width: 12, height: 12, layout: new troupe.GridLayout() });
  const script = troupe.loadScript(list, '{ type: "ClutterRectangle", size: ["1 em", 30] }');
  new troupe.TransitionGroup().to(root.children, { scale: 0.9 }, { stagger: 5, repeat: 3 }).play();
  new troupe.Text(root, { editable: true, width: 20, font: '9px sans-serif', accessibleName: 'Name' }).focus();
  return { root, script };
}

/** Builds a scene that uses every feature, draws it in the middle of a drag, and destroys it. */
export function playRound(stage, round) {
  const { root, script } = build(stage, round);
  stage.inject({ type: 'pointerdown', stageX: 4, stageY: 4 });
  stage.inject({ type: 'pointermove', stageX: 24, stageY: 4 });
  tick(stage, round);
  script.destroy();
  root.destroy();
}

/** Makes a stage that listens to the page, draws once, and destroys it. Returns its memory and its kinds of GL object. */
export async function playStage(canvas, round) {
  const stage = await troupe.createStage({ canvas, reducedMotion: 'auto', title: 'Churn', signal: shared.signal });
  const gl = canvas.getContext('webgl2');
  build(stage, round);
  // Each stage compiles its programs anew, slowly. One that will not draw needs no code in them.
  const { shaderSource } = gl;
  if (round % 50) gl.shaderSource = (shader) => shaderSource.call(gl, shader, EMPTY_SHADER);
  tick(stage, round);
  delete gl.shaderSource;
  const kinds = [...new Set(alive.values())].sort().join();
  stage.destroy();
  return { memory: new WeakRef(stage.$world.memory.wasm), kinds };
}
