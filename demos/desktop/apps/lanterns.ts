import { Actor, ClickAction, GridLayout, Text } from 'troupe-engine';
import { fonts, palette } from '../../shell/index.ts';
import { press, SIDE, scramble } from '../rules/lanterns.ts';
import type { App } from './app.ts';

const flame = { backgroundGradient: `radial-gradient(#fff6d8, ${palette.amber}, #e5642e)` };

/** A puzzle of sixteen switches. */
export const lanterns: App = {
  title: 'Lanterns',
  size: { width: 232, height: 256 },
  home: { x: 0.9, y: 0.93 },
  icon: { path: 'M28 28H43V43H28ZM57 28H72V43H57ZM28 57H43V72H28ZM57 57H72V72H57Z', colors: ['#52e3b0', '#12907a'] },
  build(content) {
    const board = new Actor(content, { x: 16, y: 10, layout: new GridLayout({ columnSpacing: 8, rowSpacing: 8 }) });
    const look = { font: `13px ${fonts.body}`, color: palette.muted };
    const score = new Text(content, { x: 16, y: 223, width: 200, textAlign: 'center', role: 'status', ...look });
    const tile = { width: 44, height: 44, cornerRadius: 10 };
    let lit = scramble([0, 6, 13]);

    const lamps = lit.map((_, index) => {
      const placement = { column: index % SIDE, row: Math.floor(index / SIDE) };
      const control = { role: 'switch', accessibleName: `Lantern ${index + 1}`, cursor: 'pointer' };
      const lamp = new Actor(board, { ...tile, ...control, placement, backgroundColor: palette.line });
      lamp.addAction(new ClickAction()).on('clicked', () => {
        lit = press(lit, index);
        show();
      });
      return {
        lamp,
        glow: new Actor(lamp, { ...tile, ...flame, pivot: [0.5, 0.5], transition: { duration: 220 } }),
      };
    });

    function show(): void {
      for (const [index, { lamp, glow }] of lamps.entries()) {
        lamp.accessibleState = { checked: lit[index] };
        glow.set(lit[index] ? { opacity: 1, scale: 1 } : { opacity: 0, scale: 0.5 });
      }
      const dark = lit.filter((on) => !on).length;
      score.text = dark ? `${dark} still dark` : 'All alight!';
    }
    show();
  },
};
