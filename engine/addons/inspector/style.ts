/** The height of a row of the tree, in pixels. */
export const ROW_HEIGHT = 20;

/** The inspector's style sheet. It is adopted, since a content security policy may forbid a `style` element. */
export const style = `
:host { all: initial }
* { box-sizing: border-box }
.panel { display: flex; flex-direction: column; height: 100%; min-height: 320px; color-scheme: dark; direction: ltr;
  background: #151728; color: #f3ecdf; font: 12px/${ROW_HEIGHT}px ui-monospace, Menlo, Consolas, monospace }
.floating { position: fixed; z-index: 2147483647; inset: 8px 8px auto auto; width: min(340px, 100vw - 16px);
  height: min(720px, 100vh - 16px); border: 1px solid #31354f; border-radius: 8px; overflow: hidden }
header { display: flex; gap: 6px; align-items: center; padding: 6px 10px }
header b { flex: 1 }
button { font: inherit; color: inherit; background: #20233a; border: 1px solid #31354f; border-radius: 4px;
  padding: 2px 10px; cursor: pointer }
button[aria-pressed=true] { background: #ffb547; color: #0c0d18 }
:focus-visible { outline: 1px solid #ffb547; outline-offset: -1px }
.tree, .details, .times { border-top: 1px solid #31354f }
.tree, .details { flex: 1 1 0; overflow: hidden auto }
/* Without the clip, the rows of a branch that has just been folded would keep the list scrolled. */
.tree > div { position: relative; overflow: clip }
.row { position: absolute; left: 0; right: 0; height: ${ROW_HEIGHT}px; cursor: default; user-select: none }
.row, th, td { white-space: pre; overflow: hidden; text-overflow: ellipsis }
.row:hover { background: #20233a }
.row[aria-selected=true] { background: #28457f }
.row i { display: inline-block; width: 16px; text-align: center; font-style: normal; cursor: pointer }
th, .hidden { color: #a3a5bd; font: inherit }
.details, .times { padding: 6px 10px }
summary { color: #a3a5bd; cursor: pointer }
p { margin: 0 0 6px; line-height: 16px; overflow-wrap: anywhere }
table { width: 100%; table-layout: fixed; border-collapse: collapse }
th, td { padding: 0; text-align: left }
.details th { width: 42% }
.times th { width: 76px }
.times td:last-child { width: 76px; text-align: right }
.bar { height: 8px; border-radius: 2px; background: #4fd3e8 }
svg { position: fixed; z-index: 2147483646; left: 0; top: 0; width: 100%; height: 100%; pointer-events: none }
polygon { fill: #4f8dff40; stroke: #ffb547; stroke-width: 1.5 }
`;
