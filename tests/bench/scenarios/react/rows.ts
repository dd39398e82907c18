// The application that the three React renderers share. A frame is one change of state: React's render, its commit, and
// the drawing. The rows stand in 20 columns, so that all of them are in view.
import { createElement, memo, type ReactNode, useState } from 'react';
import type { Contestant } from '../../scenario.ts';

export type Operation = 'create' | 'update' | 'swap' | 'clear';

export const canvas = { width: 1024, height: 768 };
export const box = { width: 49, height: 14, color: '#2b3350' };
export const font = { family: 'Noto Sans', size: 10, color: '#ffffff' };

const COUNT = 1000;
const COLUMNS = 20;

/** What a row shows. */
export interface RowProps {
  x: number;
  y: number;
  label: string;
}

/** What a renderer brings to the application. */
export interface Renderer {
  Row(props: RowProps): ReactNode;
  /** Mounts an element, and resolves once it is committed. */
  mount(element: ReactNode): unknown;
  /** Commits a function's state updates at once. */
  flushSync(update: () => void): void;
  draw(): void;
  /** The rows as the engine has them, in its order. */
  read(): RowProps[];
}

/** Mounts the application, and returns the contestant that does one operation in each frame. */
export async function play(operation: Operation, { Row, mount, flushSync, draw, read }: Renderer): Promise<Contestant> {
  const MemoRow = memo(Row);
  let rows: { id: number; label: string }[] = [];
  let nextId = 100_000;
  let setRows = null;
  function List() {
    const [shown, set] = useState(rows);
    setRows = set;
    return shown.map(({ id, label }, index) =>
      createElement(MemoRow, { key: id, label, x: 51 * (index % COLUMNS), y: 15 * Math.floor(index / COLUMNS) }),
    );
  }
  await mount(createElement(List));
  while (!setRows) await new Promise((resolve) => setTimeout(resolve));

  const operations = {
    create: () => Array.from({ length: COUNT }, () => ({ id: ++nextId, label: `${nextId}` })),
    update: () => rows.map((row, index) => (index % 10 ? row : { ...row, label: `${++nextId}` })),
    swap: () => rows.with(1, rows[COUNT - 2]).with(COUNT - 2, rows[1]),
    clear: () => [],
  };
  function run(name: Operation): void {
    rows = operations[name]();
    flushSync(() => setRows(rows));
    draw();
  }
  if (operation !== 'create') run('create');
  const undoing = { create: 'clear', clear: 'create' }[operation];
  return {
    frame: () => run(operation),
    prepare: undoing && (() => run(undoing)),
    answer() {
      const shown = read();
      return [shown.length, ...shown.flatMap(({ x, y, label }) => [x, y, Number(label)])];
    },
  };
}
