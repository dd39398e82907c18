/** What the steps build with. Each maker takes a step's tools; `callback` runs the step's inner steps. */
import * as troupe from 'troupe-engine';

const lengths = [0, 10, 25.5, 40, 90, '2em', 'auto'];
const flags = [true, false];

/** Values for an actor's properties. */
export const values = {
  x: [...lengths, -30, 5000, '50%'],
  y: [...lengths, -30],
  width: [...lengths, '50%'],
  height: [...lengths, '100%'],
  maxWidth: [...lengths, '80%'],
  aspectRatio: ['auto', 2],
  padding: [0, 4, [2, 30]],
  minWidth: lengths,
  naturalHeight: lengths,
  margin: [0, 3, [1, 8]],
  xAlign: ['auto', 'fill', 'start', 'center', 'end'],
  xExpand: [...flags, 'auto'],
  yExpand: [...flags, 'auto'],
  ignoreLayout: flags,
  requestMode: ['height-for-width', 'width-for-height'],
  textDirection: ['inherit', 'ltr', 'rtl'],
  placement: [{ column: 1, row: 0 }, { columnSpan: 3 }, { row: 2 }, { grow: 1 }, { basis: '50%' }],
  zIndex: [0, 1, -1, 2],
  visible: flags,
  reactive: flags,
  focusable: flags,
  focusScope: flags,
  disabled: flags,
  styles: [null, { hovered: { opacity: 0.5, width: 60 }, pressed: { scale: 2 } }, { disabled: { visible: false } }],
  role: ['button', null],
  opacity: [0, 0.5, 1],
  scale: [0, 0.5, 1, 2],
  rotation: [0, 30],
  rotationY: [0, 50, 90],
  pivot: [
    [0, 0],
    [0.5, 0.5],
  ],
  backgroundColor: ['red', '#0f08', 'transparent'],
  cornerRadius: [0, 8, '20px 0 5px'],
  cornerRadiusTopRight: [0, '1em'],
  backgroundGradient: [null, 'linear-gradient(red, blue)', 'linear-gradient(40deg, #0f08, blue 9px)'],
  boxShadow: [null, '0 2px 1em red', 'inset 1px 1px teal, 0 0 0 3px'],
  blendMode: ['inherit', 'add', 'multiply'],
  backfaceVisible: flags,
  tint: ['white', '#f008'],
  clip: [null, [5, 5, 30, 30]],
  clipToAllocation: flags,
  pixelSnap: ['auto', true, false],
  offscreenRedirect: ['never', 'for-opacity', 'always'],
  transition: [null, { duration: 100 }, { easing: troupe.spring() }],
};

export const actors = [
  (parent, props) => new troupe.Actor(parent, props),
  (parent, props) => new troupe.Actor(parent, { ...props, width: 'auto', height: 'auto' }),
  (parent, props, { pick }) => {
    const look = { fill: pick(['red', null]), stroke: 'blue', strokeWidth: 9, viewBox: pick([null, [0, 0, 40, 40]]) };
    return new troupe.Shape(parent, { path: 'M -9 0 Q 60 0 50 50 L 0 30 Z', ...look, ...props });
  },
  (parent, props, { pick }) => new troupe.Ellipse(parent, { stroke: 'red', sweep: pick([360, -70, 0]), ...props }),
  (parent, props, { actor }) => new troupe.Actor(parent, { ...props, mask: actor() }),
  (parent, props) => new troupe.ScrollActor(parent, props),
  (parent, props, { actor }) => new troupe.Clone(parent, { ...props, source: actor() }),
  (parent, props, { pick }) =>
    new troupe.Text(parent, { text: 'Ace of cups', wrap: true, editable: pick(flags), ...props }),
  (parent, props, { callback }) => {
    class Measured extends troupe.Actor {
      measure() {
        callback();
        return { min: 10, natural: 30 };
      }
    }
    return new Measured(parent, { ...props, height: 'auto' });
  },
  (parent, props, { callback }) => {
    class Painted extends troupe.Actor {
      paint(painter) {
        callback();
        painter.fillRect([0, 0, painter.width, painter.height], { color: 'blue' });
      }
    }
    return new Painted(parent, props);
  },
];

export const layouts = [
  () => new troupe.FixedLayout(),
  () => new troupe.BinLayout(),
  ({ pick }) => new troupe.BoxLayout({ orientation: pick(['horizontal', 'vertical']), spacing: 4 }),
  ({ pick }) =>
    new troupe.FlexLayout({
      direction: pick(['row', 'column']),
      wrap: pick(flags),
      alignItems: pick(['stretch', 'baseline']),
    }),
  () => new troupe.FlowLayout(),
  () => new troupe.GridLayout(),
  () => new troupe.TableLayout(),
  ({ callback, pick }) => {
    const when = pick(['measure', 'arrange']);
    class Stairs extends troupe.LayoutManager {
      measure(_, children) {
        if (when === 'measure') callback();
        return { min: 0, natural: 10 * children.length };
      }
      arrange(_, children) {
        if (when === 'arrange') callback();
        return children.map((child, at) => ({
          x: 10 * at,
          y: 10 * at,
          width: child.preferredWidth().natural,
          height: 20,
        }));
      }
    }
    return new Stairs();
  },
];

export const constraints = [
  ({ actor }) => new troupe.AlignConstraint({ source: actor(), axis: 'both', factor: 0.5 }),
  ({ actor, pick }) =>
    new troupe.BindConstraint({ source: actor(), coordinate: pick(['x', 'size', 'all']), offset: 5 }),
  ({ actor }) => new troupe.SnapConstraint({ source: actor(), fromEdge: 'left', toEdge: 'right' }),
  () => new troupe.PathConstraint({ path: 'M 0 0 L 80 40', offset: 0.5 }),
  ({ actor, callback }) => {
    class Beside extends troupe.Constraint {
      constrain(_, slot, [box]) {
        callback();
        return { ...slot, x: (box?.x ?? 0) + 10 };
      }
      adjustRequest(_, __, request) {
        callback();
        return request;
      }
    }
    return new Beside({ sources: [actor()] });
  },
];

export const effects = [
  () => new troupe.BlurEffect(),
  () => new troupe.DesaturateEffect(),
  () => new troupe.DropShadowEffect({ x: 4 }),
  () => new troupe.BackdropBlurEffect(),
  ({ actor }) => new troupe.Zoom({ from: actor(), progress: 0.5 }),
  () => new troupe.Bounce(),
  () => new troupe.Glide({ rotateX: 40, progress: 0.5 }),
  ({ actor }) => new troupe.MagicLamp({ icon: actor(), progress: 0.5, rows: 6 }),
  () => new troupe.PageTurn({ progress: 0.5, columns: 6, rows: 6 }),
  () => new troupe.Wobbly({ columns: 4, rows: 4 }),
  ({ callback }) => {
    class Shear extends troupe.DeformEffect {
      deform(vertices) {
        callback();
        vertices[0] += 5;
      }
    }
    return new Shear({ columns: 3, rows: 3 });
  },
  ({ callback }) => {
    class Wrapping extends troupe.Effect {
      paint(_, paintActor) {
        callback();
        paintActor();
      }
    }
    return new Wrapping();
  },
];

export const actions = [
  [troupe.ClickAction, 'clicked', 'pressed-changed', 'long-press'],
  [troupe.TapAction, 'tap'],
  [troupe.DragAction, 'drag-begin', 'drag-motion', 'drag-end'],
  [troupe.DropAction, 'can-drop', 'over-in', 'over-out', 'drop'],
  [troupe.PanAction, 'pan', 'pan-stopped', 'gesture-cancel'],
  [troupe.SwipeAction, 'swipe', 'gesture-begin'],
  [troupe.ZoomAction, 'zoom', 'gesture-end'],
  [troupe.RotateAction, 'rotate', 'gesture-progress'],
];

export const contents = [
  () => new troupe.ImageContent({ source: { data: new Uint8Array(4 * 64).fill(200), width: 8, height: 8 } }),
  ({ callback }) =>
    new troupe.CanvasContent({
      draw({ context }) {
        context.fillRect(0, 0, 15, 15);
        callback();
      },
    }),
];

export const script = {
  id: 'box',
  type: 'ClutterActor',
  'layout-manager': { type: 'ClutterBoxLayout' },
  children: [
    {
      id: 'a',
      type: 'ClutterRectangle',
      size: [30, 30],
      reactive: true,
      signals: [{ name: 'destroy', handler: 'run' }],
    },
    { id: 'b', type: 'ClutterClone', source: 'a', constraints: { type: 'ClutterBindConstraint', source: 'a' } },
  ],
};
