export { pageLink, sendToPage } from './link.ts';
