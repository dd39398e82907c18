/** For a page: random shapes, and their pictures on a 2D canvas. `random` gives a number between two bounds. */

const pick = (random, choices) => choices[Math.floor(random(0, choices.length))];

/** SVG data with every kind of command, mostly within a square of this size. */
export function randomPath(random, size) {
  const point = () => `${random(0.1 * size, 0.9 * size).toFixed(1)} ${random(0.1 * size, 0.9 * size).toFixed(1)}`;
  const step = () => random(-0.2 * size, 0.2 * size).toFixed(1);
  const radius = () => random(0.3 * size, 0.6 * size).toFixed(1);
  const commands = [
    () => `L ${point()}`,
    () => `l ${step()},${step()} h ${step()} v ${step()}`,
    () => `Q ${point()} ${point()} t ${step()} ${step()}`,
    () => `C ${point()} ${point()} ${point()} S ${point()} ${point()}`,
    () => `A ${radius()} ${radius()} ${step()} 0 ${pick(random, [0, 1])} ${point()}`,
  ];
  const some = (count, make) => Array.from({ length: count }, make).join(' ');
  const contour = () =>
    `M ${point()} ${some(pick(random, [2, 3]), () => pick(random, commands)())} ${pick(random, ['Z', ''])}`;
  return some(pick(random, [1, 1, 2]), contour);
}

/** The properties of a shape that has a fill, a stroke or both. */
export function randomShape(random, size) {
  const color = () => `rgba(${[0, 0, 0].map(() => Math.floor(random(0, 220)))},${pick(random, [1, 1, 0.6])})`;
  const [filled, stroked] = pick(random, [
    [true, false],
    [false, true],
    [true, true],
  ]);
  return {
    path: randomPath(random, size),
    fill: filled ? color() : null,
    fillRule: pick(random, ['nonzero', 'evenodd']),
    stroke: stroked ? color() : null,
    strokeWidth: random(1, 12),
    lineCap: pick(random, ['butt', 'round', 'square']),
    lineJoin: pick(random, ['miter', 'round', 'bevel']),
    dash: pick(random, [[], [], [random(8, 30), random(8, 20)], [random(10, 20)]]),
    dashOffset: pick(random, [0, random(-30, 30)]),
  };
}

/** Gives a 2D context the line styles of a shape's properties. */
export function setPen(context, { strokeWidth = 1, lineCap = 'butt', lineJoin = 'miter', dash = [], dashOffset = 0 }) {
  Object.assign(context, { lineWidth: strokeWidth, lineCap, lineJoin, lineDashOffset: dashOffset });
  context.setLineDash(dash);
}

/** Paints a shape's properties on a 2D context, by the browser's own reading of the path. */
export function paintShape(context, shape) {
  const path = new Path2D(shape.path);
  setPen(context, shape);
  Object.assign(context, { fillStyle: shape.fill ?? 'transparent', strokeStyle: shape.stroke ?? 'transparent' });
  context.fill(path, shape.fillRule ?? 'nonzero');
  context.stroke(path);
}
