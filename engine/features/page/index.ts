export { commandPage, pageLink } from './link.ts';
