import { element } from '../shell/element.ts';
import { type Demo, demos } from './demos.ts';

/** The whole applications, in the order in which they are shown. Any other demo shows a feature. */
const SHOWCASE = ['solitaire', 'inventory', 'front-end', 'desktop', 'playground', 'stress', 'arena'];

const pictures = import.meta.glob<string>('./pictures/*.webp', { query: '?url', import: 'default', eager: true });

function tile({ folder, title, description }: Demo): HTMLElement {
  const src = pictures[`./pictures/${folder}.webp`];
  const heading = element('h3', {}, element('a', { href: `./${folder}/` }, title));
  const source = element(
    'a',
    { className: 'source', href: `./source.html?demo=${folder}`, ariaLabel: `Source of ${title}` },
    'Source',
  );
  const picture = element('div', { className: 'picture' }, src ? element('img', { src, alt: '' }) : '');
  return element('li', {}, picture, element('header', {}, heading, source), element('p', {}, description));
}

// On the built site, the manual lies one folder up.
if (import.meta.env.PROD) {
  document.querySelector('.marquee')?.append(element('p', {}, element('a', { href: '../' }, 'Read the manual')));
}

const showcase = SHOWCASE.flatMap((name) => demos.filter(({ folder }) => folder === name));
document.querySelector('#showcase')?.append(...showcase.map(tile));
document.querySelector('#features')?.append(...demos.filter((demo) => !showcase.includes(demo)).map(tile));
