export { AlignConstraint, type AlignConstraintProps } from './align-constraint.ts';
export { BindConstraint, type BindConstraintProps } from './bind-constraint.ts';
export { Constraint, type ConstraintProps, type ConstraintSignals } from './constraint.ts';
export { PathConstraint, type PathConstraintProps } from './path-constraint.ts';
export { SnapConstraint, type SnapConstraintProps } from './snap-constraint.ts';
