import { element } from '../shell/element.ts';
import { demos } from './demos.ts';

// Each file becomes a chunk of text that is fetched when it is shown, so the built site needs no repository.
const files = import.meta.glob<string>(['../*/**/*.{ts,tsx,js,css,html,json,json5,glsl,svg}', '!../gallery/**'], {
  query: '?raw',
  import: 'default',
});

const TOKEN =
  /(?<comment>\/\/.*|\/\*[\s\S]*?\*\/)|(?<string>'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`[^`]*`)|\b(?<keyword>import|export|from|const|let|function|class|extends|interface|new|return|if|else|for|of|while|async|await|private|readonly|this)\b/g;

/** Colours comments, strings and keywords. The text is never parsed as markup. */
function coloured(code: string): (Node | string)[] {
  const parts: (Node | string)[] = [];
  let done = 0;
  for (const { 0: text, index, groups = {} } of code.matchAll(TOKEN)) {
    const className = Object.keys(groups).find((kind) => groups[kind]);
    parts.push(code.slice(done, index), element('span', { className }, text));
    done = index + text.length;
  }
  return [...parts, code.slice(done)];
}

const query = new URLSearchParams(location.search);
const demo = demos.find(({ folder }) => folder === query.get('demo')) ?? demos[0];
const paths = Object.keys(files).map((path) => path.slice('../'.length));
const own = paths.filter((path) => path.startsWith(`${demo.folder}/`));
const listed = [...own, ...paths.filter((path) => path.startsWith('shell/'))];
const wanted = [query.get('file'), `${demo.folder}/main.ts`, `${demo.folder}/main.tsx`];
const shown = wanted.find((path) => path && listed.includes(path)) ?? own[0];

const links = listed.map((file) => {
  const href = `?${new URLSearchParams({ demo: demo.folder, file })}`;
  const name = own.includes(file) ? file.slice(demo.folder.length + 1) : `../${file}`;
  return element('a', { href, ariaCurrent: file === shown ? 'page' : null }, name);
});
const code = element('code', {}, ...coloured(await files[`../${shown}`]()));

document.title = `${demo.title}: ${shown}`;
document.body.append(
  element(
    'header',
    {},
    element('a', { href: './' }, '← Troupe'),
    element('h1', {}, demo.title),
    element('a', { href: `./${demo.folder}/` }, 'Run it →'),
  ),
  element('nav', { ariaLabel: 'Files' }, ...links),
  element('main', { tabIndex: 0 }, element('h2', {}, `demos/${shown}`), element('pre', {}, code)),
);
document.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest', inline: 'center' });
