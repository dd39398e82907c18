/** The sweeps of texts, shapes, images and canvases. */
import { Actor, BoxLayout, CanvasContent, Ellipse, Shape, Text } from 'troupe-engine';
import { CHOICES, FLAGS, fill, given, gradients, image, PLACE, pixels } from './scenes.ts';

const COLORS = ['red', '#00f8'];

/** A text before a sibling, which shows the size that the text asks for. */
function text(parent, props) {
  const row = new Actor(parent, { x: 12, y: 10, layout: new BoxLayout() });
  const actor = new Text(row, { font: '13px Cousine', text: 'Ace of cups', ...props });
  fill(row, 1);
  return actor;
}

const paragraph = given(text, { text: 'An unbreakable ace of cups', width: 60, wrap: true });

function field(parent, props) {
  const actor = text(parent, { editable: true, caretBlink: false, width: 60, ...props });
  actor.focus();
  return actor;
}

const STAR = 'M 20 0 L 32 36 L 2 13 L 38 13 L 8 36 Z';
const outlined = { fill: 'gold', stroke: 'blue', strokeWidth: 5, reactive: true };
const shape = (parent, props) => new Shape(parent, { x: 20, y: 16, path: STAR, ...outlined, ...props });
const ellipse = (parent, props) => new Ellipse(parent, { ...PLACE, sweep: 250, ...outlined, ...props });

/** A content in an actor that has a size, and in one that takes the content's. */
const showing = (make) =>
  [PLACE, { x: 20, y: 16 }].map(
    (place) => (parent, props) => new Actor(parent, { ...place, content: make(props) }).content,
  );

const square = (color) => () => (drawing) => Object.assign(drawing.context, { fillStyle: color }).fillRect(2, 2, 9, 9);

export const contentSweeps = [
  {
    scenes: [text],
    values: {
      text: ['Ace', 'Two', 'Three', ''],
      spans: [
        ['A', { text: 'ce', color: 'red' }],
        ['A', { text: 'ce', color: 'blue' }],
        () => ['A', { image: image() }],
      ],
      font: ['13px Cousine', '18px Cousine'],
      fontSize: [13, 18],
      fontFamily: ['Cousine', 'DejaVu Serif'],

      color: COLORS,
      outline: [null, { width: 1, color: 'red' }, { width: 3, color: 'red' }, { width: 3, color: 'blue' }],
      textShadow: [null, '2px 2px red', '-9px 20px red', '-9px 20px 4px red', '-9px 20px 4px blue'],
      textGradient: [null, ...gradients.slice(0, 2)],
      reveal: [Infinity, 0, 2],
      letterSpacing: [0, 2],
      rasterScale: [1, 3],
      password: FLAGS,
    },
  },
  {
    scenes: [paragraph],
    values: {
      wrap: FLAGS,
      wrapMode: CHOICES,
      textAlign: CHOICES,
      lineHeight: ['normal', 2],
      maxLines: [Infinity, 1, 2],
    },
  },
  {
    scenes: [given(text, { font: '13px "DejaVu Serif"' })],
    values: { fontWeight: [400, 700], fontStyle: ['normal', 'italic'] },
  },
  { scenes: [given(paragraph, { wrap: false })], values: { ellipsize: CHOICES } },
  { scenes: [given(text, { password: true })], values: { passwordChar: ['*', '#'] } },
  {
    scenes: [given(text, { editable: true, text: '', placeholder: 'Name' })],
    values: { placeholder: ['Name', 'Age', ''], placeholderColor: ['auto', ...COLORS], editable: FLAGS },
  },
  { scenes: [given(field, { text: 'One\nTwo' })], values: { multiline: FLAGS } },
  {
    scenes: [given(field, { caret: 2, selectionAnchor: 2 })],
    values: { caretWidth: [1, 4], caretColor: ['auto', 'red'] },
  },
  {
    scenes: [given(field, { caret: 2, selectionAnchor: 5 })],
    values: { selectionAnchor: [5, 0], selectionColor: COLORS, selectedTextColor: ['auto', 'red'] },
  },
  { scenes: [given(field, { selectionAnchor: 0 })], values: { caret: [1, 4] } },
  {
    scenes: [shape, ellipse],
    values: { fill: [null, ...COLORS, ...gradients], stroke: [null, ...COLORS], strokeWidth: [0, 3, 16] },
  },
  { scenes: [given(shape, { path: 'M 0 0 L 30 20', strokeWidth: 9 }), ellipse], values: { lineCap: CHOICES } },
  {
    scenes: [shape],
    values: {
      path: [STAR, 'M 2 0 H 38 L 20 36 Z', 'M -9 -9 H 60 V 50 Z', ''],
      fillRule: CHOICES,
      lineJoin: CHOICES,
      dash: [[], [4, 4], [9, 4]],
      strokeStart: [0, 0.5],
      strokeEnd: [1, 0.5],
    },
  },
  {
    scenes: [given(shape, { ...PLACE, dash: [6, 6] })],
    values: { dashOffset: [0, 4], viewBox: [null, [0, 0, 60, 60], [9, 9, 60, 60]] },
  },
  { scenes: [ellipse], values: { startAngle: [0, 90], sweep: [360, 90, 0] } },
  {
    scenes: showing(image),
    values: {
      source: [null, pixels(), pixels(6, 8), { ...pixels(6, 8), data: new Uint8Array(192).fill(200) }],
      frame: [null, [0, 0, 4, 4], [2, 1, 4, 4]],
      slice: [null, 1, 2],
      density: [1, 0.5],
      gravity: CHOICES,
      repeat: CHOICES,
      tint: ['white', 'red'],
      magFilter: CHOICES,
    },
  },
  {
    scenes: [(parent, props) => new Actor(parent, { width: 60, content: image(props) }).content],
    values: { keepAspectRatio: FLAGS },
  },
  {
    scenes: showing((props) => image({ source: pixels(150, 150), ...props })).slice(0, 1),
    values: { minFilter: CHOICES },
  },
  {
    scenes: showing((props) => new CanvasContent({ width: 20, height: 20, draw: square('red')(), ...props })),
    values: {
      draw: [null, square('red'), square('blue')],
      width: [20, 'auto'],
      height: [20, 40],
      tint: ['white', 'gray'],
    },
  },
];
