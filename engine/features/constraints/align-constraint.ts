import { ConstraintKind } from '../../../components/constraint.ts';
import { defineProperties } from '../../objects/property.ts';
import { enumType, shareType } from '../../values/value-type.ts';
import { SourceConstraint, type SourceConstraintProps } from './source-constraint.ts';

/** An align constraint's properties. */
export interface AlignConstraintProps extends SourceConstraintProps {
  /** The axis that it moves its actor on; `'x'` by default. */
  axis: 'x' | 'y' | 'both';
  /** From 0, where their starts meet (the default), to 1, where their ends do. */
  factor: number;
}

const modes = { x: 1, y: 2, both: 3 };

export interface AlignConstraint extends Pick<AlignConstraintProps, 'axis' | 'factor'> {}

/** Lines an actor up with its source: at the start, at the end, or anywhere between. */
export class AlignConstraint extends SourceConstraint<AlignConstraintProps> {
  static {
    defineProperties<AlignConstraint>(AlignConstraint, {
      axis: { type: enumType(Object.keys(modes)), initial: 'x' },
      factor: { type: shareType, initial: 0 },
    });
  }

  /** @internal */
  override $describe(): [number, number, number] {
    return [ConstraintKind.align, modes[this.axis], this.factor];
  }
}
