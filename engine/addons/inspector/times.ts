import type { Stage } from '../../facade/stage.ts';
import { element, setText } from './element.ts';

/** Makes the chart of the last frame's phases and the stage's counters. Returns its element and its `draw` function. */
export function createTimes(stage: Stage): { root: HTMLElement; draw(): void } {
  const table = element('table');
  const counters = element('div');
  const rows = Object.keys(stage.stats.phases).map((phase) => {
    const [bar, time] = [element('div', { className: 'bar' }), element('td')];
    table.insertRow().append(element('th', {}, phase), element('td', {}, bar), time);
    return { bar, time };
  });
  const draw = () => {
    const { phases, actors, transitions, drawCalls, memoryBytes } = stage.stats;
    const times = Object.values(phases);
    // The scale is at least a millisecond, or the noise of an idle frame would fill the bars.
    const longest = Math.max(1, ...times);
    for (const [index, { bar, time }] of rows.entries()) {
      bar.style.width = `${(100 * times[index]) / longest}%`;
      setText(time, `${times[index].toFixed(2)} ms`);
    }
    const counts = Object.entries({ actors, transitions, draws: drawCalls, MiB: Math.ceil(memoryBytes / 2 ** 20) });
    setText(counters, counts.map(([name, count]) => `${name}\u00a0${count.toLocaleString('en')}`).join(' · '));
  };
  return {
    root: element('div', { className: 'times', role: 'group', ariaLabel: 'Last frame' }, table, counters),
    draw,
  };
}
