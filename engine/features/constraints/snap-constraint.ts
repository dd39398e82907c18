import { ConstraintKind } from '../../../components/constraint.ts';
import { defineProperties } from '../../objects/property.ts';
import { type Length, lengthType } from '../../values/length.ts';
import { enumType } from '../../values/value-type.ts';
import { SourceConstraint, type SourceConstraintProps } from './source-constraint.ts';

const edges = ['left', 'top', 'right', 'bottom'] as const;

/** A snap constraint's properties. While its two edges lie on different axes, it does nothing. */
export interface SnapConstraintProps extends SourceConstraintProps {
  /** The edge of its actor that moves; `'right'` by default. */
  fromEdge: (typeof edges)[number];
  /** The edge of the source that it moves to; `'right'` by default. */
  toEdge: (typeof edges)[number];
  /** How far right of that edge, or below it. */
  offset: Length;
}

export interface SnapConstraint extends Pick<SnapConstraintProps, 'fromEdge' | 'toEdge' | 'offset'> {}

/** Puts one edge of an actor at an edge of its source. The opposite edge stays, so two of them stretch an actor. */
export class SnapConstraint extends SourceConstraint<SnapConstraintProps> {
  static {
    const edge = { type: enumType(edges), initial: 'right' };
    defineProperties<SnapConstraint>(SnapConstraint, {
      fromEdge: edge,
      toEdge: edge,
      offset: { type: lengthType(), initial: 0 },
    });
  }

  /** @internal */
  override $describe(): [number, number, number] {
    const [from, to] = [edges.indexOf(this.fromEdge), edges.indexOf(this.toEdge)];
    return [(from + to) % 2 ? ConstraintKind.watch : ConstraintKind.snap, from + 4 * to, this.pixels('offset')];
  }
}
