import { Actor, BinLayout, Ellipse } from 'troupe-engine';
import { fonts, palette } from '../../shell/index.ts';
import { LIMITS } from '../rules/game.ts';
import { type Context, follow } from './context.ts';
import { button, column, fill, label, row, wide } from './parts.ts';

const gloss = { backgroundGradient: 'linear-gradient(#ffffff40, transparent, #00000040)' };

/** A bar. After a loss, a pale trail lingers where the level was. */
function addBar({ game, words }: Context, parent: Actor, name: 'health' | 'mana', color: string): void {
  const look = { backgroundColor: '#05050cb0', cornerRadius: 5, ...gloss };
  const bar = new Actor(parent, { ...wide, ...look, height: 18, layout: new BinLayout() });
  const level = { ...fill, cornerRadius: 5, scaleX: 0, pivot: [words.direction === 'rtl' ? 1 : 0, 0] } as const;
  const trail = new Actor(bar, { ...level, backgroundColor: palette.text });
  const front = new Actor(bar, { ...level, backgroundColor: color, ...gloss });
  const lettering = {
    font: `600 11px ${fonts.body}`,
    margin: [0, 8],
    color: 'white',
    textShadow: '0 1px #0009',
  } as const;
  label(bar, words.measures[name], { ...lettering, xAlign: 'start' });
  const figure = label(bar, '', { ...lettering, xAlign: 'end' });
  bar.set({ role: 'meter', accessibleName: words.measures[name] });
  follow(game, bar, () => {
    const [valueNow, valueMax] = [game[name], LIMITS[name]];
    if (bar.accessibleState?.valueNow === valueNow) return;
    bar.accessibleState = { valueNow, valueMin: 0, valueMax };
    figure.text = `${valueNow}/${valueMax}`;
    front.animate({ scaleX: valueNow / valueMax }, { duration: 300 });
    trail.animate({ scaleX: valueNow / valueMax }, { delay: 450, duration: 500 });
  });
}

/** The hero's level, in a ring that fills with experience. */
function addMedal({ game, words }: Context, parent: Actor, size: number): void {
  const medal = new Actor(parent, { width: size, height: size, role: 'meter', layout: new BinLayout() });
  medal.offscreenRedirect = 'always';
  const circle = { width: size - 6, height: size - 6, strokeWidth: 4 };
  new Ellipse(medal, { ...circle, fill: palette.surface, stroke: palette.line });
  const ring = new Ellipse(medal, { ...circle, stroke: palette.amber, lineCap: 'round', sweep: 0 });
  const level = label(medal, '', { font: `${Math.round(size * 0.4)}px ${fonts.display}` });
  follow(game, medal, () => {
    level.text = `${game.level}`;
    medal.accessibleName = `${words.level} ${game.level}, ${words.measures.experience}`;
    medal.accessibleState = { valueNow: game.experience };
    ring.animate({ sweep: (360 * game.experience) / LIMITS.experience });
  });
}

/** The top of the screen: who the hero is, the bars, the purse, and the buttons that are not about items. */
export function buildHud(context: Context, parent: Actor, switchLanguage: () => void): void {
  const { game, words } = context;
  const compact = context.shape !== 'large';
  const hud = row(parent, compact ? 8 : 14, wide);
  addMedal(context, hud, compact ? 48 : 72);
  const vitals = column(hud, 4, compact ? wide : { width: 254, xExpand: false });
  const font = `${compact ? 15 : 21}px ${fonts.display}`;
  label(vitals, words.hero, {
    font,
    xAlign: 'start',
    ellipsize: 'end',
    role: 'heading',
    accessibleState: { level: 2 },
  });
  addBar(context, vitals, 'health', '#d93a5a');
  addBar(context, vitals, 'mana', '#356fe0');

  const side = compact ? column(hud, 4) : row(hud, 18, { ...wide, xAlign: 'end', yAlign: 'center' });
  const purse = row(side, 7, { xAlign: 'end', role: 'img' });
  const coin = { backgroundColor: palette.amber, borderColor: '#b9771c', borderWidth: 2, ...gloss };
  new Actor(purse, { ...coin, width: 16, height: 16, cornerRadius: 8 });
  const gold = label(purse, '', { font, color: palette.amber });
  const buttons = row(side, compact ? 6 : 8);
  button(buttons, words.otherLanguage, switchLanguage, { name: 'language' });
  const fight = button(buttons, '', () => game.fight(), { minWidth: compact ? 56 : 96 });
  fight.variant = 'primary';
  follow(game, hud, () => {
    gold.text = game.gold.toLocaleString('en');
    purse.accessibleName = `${words.gold}: ${gold.text}`;
    fight.text = game.health ? words.actions.fight : words.actions.rest;
  });
}
