import { element, type Panel, palette } from '../shell/index.ts';
import { Graph } from './graph.ts';
import type { Phases, Sample } from './sample.ts';

const PHASE_COLORS: Record<keyof Phases, string> = {
  input: palette.text,
  animate: palette.amber,
  layout: palette.emerald,
  transform: palette.ruby,
  deform: palette.turquoise,
  batch: palette.amethyst,
  render: palette.sapphire,
  announce: palette.muted,
};
const PHASES = Object.keys(PHASE_COLORS) as (keyof Phases)[];

function addLegend(panel: Panel): HTMLElement[] {
  const legend = panel.root.appendChild(element('div', { className: 'legend' }));
  return PHASES.map((phase) => {
    const swatch = element('i');
    const time = element('span');
    swatch.style.background = PHASE_COLORS[phase];
    legend.append(element('div', {}, swatch, phase, time));
    return time;
  });
}

/** Adds the live figures and graphs to the panel, and returns the function that shows a sample in them. */
export function addMeters(panel: Panel): (sample: Sample) => void {
  const meter = (label: string, colors: string[], height: number) => {
    const figure = panel.readout(label);
    const graph = new Graph(`Graph: ${label}`, colors, height);
    panel.root.append(graph.canvas);
    return (text: string, values: number[]) => {
      figure.textContent = text;
      graph.add(values);
    };
  };
  // On a phone the panel is folded away, so the main figures stand over the stage.
  const summary = element('p', { className: 'summary' });
  document.querySelector('.stage')?.append(summary);
  panel.heading('Each frame');
  const actors = panel.readout('Actors on stage');
  const rate = panel.readout('Frames a second');
  const showTime = meter('Main thread', Object.values(PHASE_COLORS), 72);
  const phaseTimes = addLegend(panel);
  const showDrawCalls = meter('Draw calls', [palette.sapphire], 18);
  const showMemory = meter('Engine memory', [palette.emerald], 18);

  return (sample) => {
    const times = PHASES.map((phase) => sample.phases[phase]);
    actors.textContent = sample.actors.toLocaleString('en');
    rate.textContent = sample.framesPerSecond.toFixed(sample.framesPerSecond < 10 ? 1 : 0);
    const total = `${sample.mainThreadMs.toFixed(2)} ms`;
    summary.textContent = `${actors.textContent} actors · ${rate.textContent} frames a second · ${total}`;
    showTime(total, times);
    for (const [index, time] of times.entries()) phaseTimes[index].textContent = time.toFixed(2);
    showDrawCalls(`${sample.drawCalls}`, [sample.drawCalls]);
    showMemory(`${(sample.memoryBytes / 1e6).toFixed(1)} MB`, [sample.memoryBytes]);
  };
}
