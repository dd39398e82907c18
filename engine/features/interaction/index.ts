export {
  type InteractionAccessors,
  type InteractionProps,
  interactionProperties,
  listenForState,
} from './props.ts';
export { assignUnderStyles } from './styled-actor.ts';
export { isStateName, type StateStyles } from './styles.ts';
