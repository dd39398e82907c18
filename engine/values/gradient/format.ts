import { formatColor } from '../color.ts';
import { type Distance, formatDistance, formatNumber } from '../css-distance.ts';
import type { Gradient, GradientStop } from './gradient.ts';

const formatAll = (distances: readonly Distance[]) => distances.map((distance) => formatDistance(distance)).join(' ');

function formatGeometry({ kind, angle, keyword, center, radii }: Gradient): string {
  const degrees = `${formatNumber(360 * angle)}deg`;
  if (kind === 'linear') return keyword ? `to ${keyword}` : degrees;
  const size = keyword || formatAll(kind === 'circle' ? radii.slice(1) : radii);
  return `${kind === 'conic' ? `from ${degrees}` : `${kind} ${size}`} at ${formatAll(center)}`;
}

const formatStop = ({ color, position }: GradientStop) =>
  [color !== undefined && formatColor(color), position && formatDistance(position, '0%')].filter(Boolean).join(' ');

/** Writes a gradient as CSS, with its defaults spelt out. */
export function formatGradient(gradient: Gradient): string {
  const { kind, repeating, stops } = gradient;
  const name = `${repeating ? 'repeating-' : ''}${kind === 'linear' || kind === 'conic' ? kind : 'radial'}-gradient`;
  return `${name}(${[formatGeometry(gradient), ...stops.map(formatStop)].join(', ')})`;
}
