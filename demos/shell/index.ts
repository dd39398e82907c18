import { element } from './element.ts';
import { Panel } from './panel.ts';

export { element } from './element.ts';
export { fonts, jewels, palette } from './palette.ts';
export type { Panel } from './panel.ts';

/**
 * Fills the page with a canvas and a panel of controls, which folds away on a phone.
 * The panel is headed by the page's title and description; the page links shell.css.
 */
export function createShell(): { canvas: HTMLCanvasElement; panel: Panel } {
  const description = document.querySelector<HTMLMetaElement>('meta[name=description]')?.content ?? '';
  const canvas = element('canvas');
  const controls = element('div', { className: 'controls', tabIndex: 0 }, element('p', {}, description));
  const opener = element('button', { type: 'button', className: 'opener', ariaExpanded: 'false' }, 'Controls');
  const home = element('a', { href: '../' }, '← Troupe');
  const header = element('header', {}, home, element('h1', {}, document.title), opener);
  const aside = element('aside', { className: 'panel' }, header, controls);
  opener.addEventListener('click', () => {
    opener.ariaExpanded = String(aside.classList.toggle('open'));
  });
  document.body.append(element('main', { className: 'stage' }, canvas), aside);
  return { canvas, panel: new Panel(controls) };
}
