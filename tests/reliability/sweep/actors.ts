/** The sweeps of what every actor has, and of the stage. */
import * as troupe from 'troupe-engine';
import { CHOICES, card, each, FLAGS, given, gradients, image, PLACE } from './scenes.ts';

const { Actor, Clone, Ellipse, Flipbook, ScrollActor, Shape, Text } = troupe;

const shift = (x) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, 0, 0, 1];

/** Content quads are kept apart from their actor's, so each kind must follow the actor's properties by itself. */
const withContent = [
  (parent, props) => new Text(parent, { ...PLACE, font: '11px Cousine', text: 'Ace of cups!', wrap: true, ...props }),
  (parent, props) => new Actor(parent, { ...PLACE, content: image({ gravity: 'contain' }), ...props }),
  (parent, props) => new Ellipse(parent, { ...PLACE, fill: 'gold', stroke: 'red', strokeWidth: 4, ...props }),
  (parent, props) =>
    new Shape(parent, { ...PLACE, path: 'M 0 0 H 20 L 5 9 Z', viewBox: [0, 0, 9, 9], fill: 'red', ...props }),
];

const withChild =
  (childProps, base = {}) =>
  (parent, props) =>
    card(parent, { ...base, ...props }).firstChild.set(childProps).parent;

const STATES = { hovered: { backgroundColor: 'red' }, disabled: { opacity: 0.4, translationY: 5 } };
const button = given(card, { role: 'button', accessibleName: 'Play', focusable: true });

export const actorSweeps = [
  {
    scenes: [card, ...withContent],
    values: {
      width: [44, 25, '80%'],
      height: [32, 14],
      opacity: [1, 0.5, 0],
      tint: ['white', '#0f08'],
      blendMode: CHOICES,
      scale: [1, 2],
      visible: FLAGS,
      padding: [0, 6],
      cornerRadius: [0, 14],
      clipToAllocation: FLAGS,
      clip: [null, [2, 2, 20, 12], [9, 2, 20, 12]],
      textDirection: ['ltr', 'rtl'],
    },
  },
  {
    scenes: [card],
    values: {
      ...each('x y', [20, 31, '50%', 500]),
      ...each('translationX translationY translationZ z', [0, 12]),
      ...each('scaleX scaleY', [1, 0.5, 0]),
      ...each('rotation rotationX rotationY', [0, 30, 60]),
      ...each('transform childTransform', [null, shift(9), shift(-9)]),
      ...each('cornerRadiusTopLeft cornerRadiusTopRight cornerRadiusBottomLeft', [0, 9, 16]),
      backgroundColor: ['transparent', 'red', '#00f8'],
      backgroundGradient: [null, ...gradients],
      boxShadow: [null, '0 0 4px red', '12px 9px 4px red', '12px 9px 4px blue', 'inset 0 0 0 5px red'],
      borderWidth: [0, 2, 6],
      zIndex: [0, -1],
      reactive: FLAGS,
      hitArea: [null, [0, 0, 9, 9], [-9, -9, 70, 60]],
      cursor: ['', 'pointer', 'grab'],
      styles: [null, STATES, { hovered: { scale: 1.5 } }],
      mask: [null, ({ one }) => one, ({ two }) => two],
      content: [null, () => image(), () => image({ frame: [0, 0, 2, 2] })],
      effects: [[], () => [new troupe.DesaturateEffect()], () => [new troupe.DropShadowEffect({ x: 9 })]],
      constraints: [[], ({ two }) => [new troupe.BindConstraint({ source: two })]],
    },
  },
  {
    scenes: [given(card, { rotation: 20, borderWidth: 3, borderColor: 'black' })],
    values: {
      ...each('pivotX pivotY', [0, 1]),
      pivot: [
        [0, 0],
        [1, 1],
      ],
      borderColor: ['black', 'red', 'transparent'],
      cornerRadiusBottomRight: [0, 30],
    },
  },
  {
    scenes: [withChild({ z: 9 }, { rotationY: 140, x: 60 })],
    values: { pivotZ: [0, 20], scaleZ: [1, 3], backfaceVisible: FLAGS },
  },
  // The pointer rests, so what it is over must follow the scene.
  {
    scenes: [given(card, { cursor: 'grab' })],
    values: { reactive: FLAGS, x: [20, 40], scale: [1, 0.1], zIndex: [0, -1], hitArea: [null, [20, 0, 9, 9]] },
  },
  { scenes: [given(card, { x: 20.5 })], values: { pixelSnap: ['auto', false, true] } },
  { scenes: [given(card, { opacity: 0.5 })], values: { offscreenRedirect: CHOICES } },
  { scenes: [given(card, { opacity: 0.5, offscreenRedirect: 'for-opacity' })], values: { overlaps: FLAGS } },
  {
    scenes: [
      (parent, props) => {
        const actor = card(parent, { offscreenRedirect: 'always', ...props });
        actor.on('paint-after', (painter) => painter.fillRect([-9, -9, 12, 12], { color: 'blue' }));
        return actor;
      },
    ],
    values: { paintOverhang: [9, 3] },
  },
  {
    scenes: [
      given(button, { styles: STATES }),
      withChild({ styles: STATES }),
      withChild({ role: 'button', focusable: true }),
    ],
    values: { disabled: FLAGS },
  },
  {
    scenes: [button],
    values: {
      role: ['button', 'link', ''],
      accessibleName: ['Play', 'Stop', ''],
      accessibleState: [null, { pressed: true }, { disabled: true }],
      focusable: FLAGS,
      x: [20, 30],
      visible: FLAGS,
    },
  },
  {
    scenes: [(parent, props, { one }) => new Clone(parent, { x: 40, y: 20, source: one, ...props })],
    values: { source: [null, ({ one }) => one, ({ two }) => two], width: ['auto', 50], opacity: [1, 0.5] },
  },
  {
    scenes: [(parent, props) => card(new ScrollActor(parent, { ...PLACE, ...props })).parent],
    values: each('scrollX scrollY', [0, 7]),
  },
  {
    scenes: [
      (parent, props) => {
        const frames = [0, 2, 4].map((x) => image({ frame: [x, 0, 3, 3] }));
        return new Flipbook(parent, { ...PLACE, frames, playing: false, ...props });
      },
    ],
    values: { frame: [0, 2], frames: [() => [image()], () => [image({ frame: [0, 0, 2, 2] })]] },
  },
  {
    scenes: [
      (parent, props) => {
        const stage = parent.stage.set(props);
        card(parent, { width: '3em', height: '8mm', rotationY: 40 });
        new Text(parent, { text: 'Ace', font: '1em Cousine' });
        return stage;
      },
    ],
    // Each list ends with the value that the other sweeps need.
    values: {
      fontSize: [22, 16],
      resolution: [140, 96],
      fieldOfView: [110, 60],
      pixelRatio: [2, 1],
      backgroundColor: ['black', 'white'],
    },
  },
];
