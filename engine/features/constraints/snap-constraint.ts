import { ConstraintKind } from '../../../components/constraint.ts';
import { defineProperties } from '../../objects/property.ts';
import { type Length, lengthType } from '../../values/length.ts';
import { enumType } from '../../values/value-type.ts';
import { SourceConstraint, type SourceConstraintProps } from './source-constraint.ts';

const edges = ['left', 'top', 'right', 'bottom'] as const;

/**
 * The properties of a {@link SnapConstraint}. The constraint does nothing while its two edges are on different axes.
 */
export interface SnapConstraintProps extends SourceConstraintProps {
  /**
   * The edge of the actor that moves.
   * @default 'right'
   */
  fromEdge: (typeof edges)[number];
  /**
   * The edge of the source that it moves to.
   * @default 'right'
   */
  toEdge: (typeof edges)[number];
  /**
   * The distance to the right of the source's edge, or below it, in pixels or with a unit.
   * @default 0
   */
  offset: Length;
}

export interface SnapConstraint extends Pick<SnapConstraintProps, 'fromEdge' | 'toEdge' | 'offset'> {}

/**
 * Puts one edge of an actor at an edge of its source. The opposite edge stays where it is, so two snap constraints
 * stretch an actor between their sources.
 *
 * @example
 * body.addConstraint(new SnapConstraint({ source: header, fromEdge: 'top', toEdge: 'bottom', offset: 8 }));
 */
export class SnapConstraint extends SourceConstraint<SnapConstraintProps> {
  /** @internal */
  static override $className = 'SnapConstraint';

  static {
    const edge = { type: enumType(edges), initial: 'right' };
    defineProperties<SnapConstraint>(SnapConstraint, {
      fromEdge: edge,
      toEdge: edge,
      offset: { type: lengthType(), initial: 0 },
    });
  }

  /** @internal */
  override $kernelParams(): [number, number, number] {
    const [from, to] = [edges.indexOf(this.fromEdge), edges.indexOf(this.toEdge)];
    return [(from + to) % 2 ? ConstraintKind.sourceOnly : ConstraintKind.snap, from + 4 * to, this.pixels('offset')];
  }
}
