import { ConstraintKind } from '../../../components/constraint.ts';
import { defineProperties } from '../../objects/property.ts';
import { enumType, shareType } from '../../values/value-type.ts';
import { SourceConstraint, type SourceConstraintProps } from './source-constraint.ts';

/** The properties of an {@link AlignConstraint}. */
export interface AlignConstraintProps extends SourceConstraintProps {
  /**
   * The axis on which the actor is aligned.
   * @default 'x'
   */
  axis: 'x' | 'y' | 'both';
  /**
   * The alignment, from 0 to 1. At 0 the left or top edges meet, at 0.5 the centres, and at 1 the right or bottom
   * edges.
   * @default 0
   */
  factor: number;
}

/** The `Constraints.mode` of each axis. */
const modes = { x: 1, y: 2, both: 3 };

export interface AlignConstraint extends Pick<AlignConstraintProps, 'axis' | 'factor'> {}

/**
 * Aligns an actor with its source: at the start, at the end, or anywhere between.
 *
 * @example
 * dialog.addConstraint(new AlignConstraint({ source: stage, axis: 'both', factor: 0.5 }));
 */
export class AlignConstraint extends SourceConstraint<AlignConstraintProps> {
  /** @internal */
  static override $className = 'AlignConstraint';

  static {
    defineProperties<AlignConstraint>(AlignConstraint, {
      axis: { type: enumType(Object.keys(modes)), initial: 'x' },
      factor: { type: shareType, initial: 0 },
    });
  }

  /** @internal */
  override $kernelParams(): [number, number, number] {
    return [ConstraintKind.align, modes[this.axis], this.factor];
  }
}
