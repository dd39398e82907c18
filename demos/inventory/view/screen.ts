import { Actor, BinLayout } from 'troupe-engine';
import { setTheme, type Theme } from 'troupe-engine/widgets';
import { fonts, palette } from '../../shell/index.ts';
import { widgetTheme } from '../../shell/widget-theme.ts';
import { addValley } from '../art/scenery.ts';
import { buildBag } from './bag.ts';
import type { Context } from './context.ts';
import { Hand } from './hand.ts';
import { buildHero } from './hero.ts';
import { buildHud } from './hud.ts';
import { column, fill, row } from './parts.ts';
import { ItemTooltip } from './tooltip.ts';

const themeFor = (compact: boolean): Theme => ({
  ...widgetTheme,
  tokens: { ...widgetTheme.tokens, strongFont: `600 ${compact ? 12 : 13}px ${fonts.body}`, backdrop: '#06061288' },
  parts: {
    dialog: { naturalWidth: 320, padding: 18, gap: 16, backgroundColor: '#111324', cornerRadius: 20 },
    textField: { backgroundColor: palette.ink, borderColor: palette.line },
    textFieldInput: { font: `14px ${fonts.body}`, naturalWidth: 100, padding: [8, 12], caretColor: palette.amber },
    tooltip: { width: 236, padding: 16, backgroundColor: '#0b0c19', borderWidth: 1, cornerRadius: 12 },
  },
});

/** Builds the whole screen, which holds no state that the game has not. `textDirection` alone mirrors its layout. */
export function buildScreen(
  stage: Actor,
  options: Pick<Context, 'game' | 'words' | 'shape'>,
  switchLanguage: () => void,
): Actor {
  const { words, shape } = options;
  const compact = shape !== 'large';
  const screen = new Actor(stage, { ...fill, layout: new BinLayout(), textDirection: words.direction });
  setTheme(screen, themeFor(compact));
  const scene = new Actor(screen, { ...fill, layout: new BinLayout() });
  const covering = { ...fill, minWidth: 0, naturalWidth: 0, minHeight: 0, naturalHeight: 0 };
  const backdrop = new Actor(scene, { ...covering, textDirection: 'ltr' });
  const overlay = new Actor(screen, covering);
  const context = { ...options, scene, overlay };
  const tooltip = new ItemTooltip(context);
  const hand = new Hand(context, tooltip);

  const page = column(scene, compact ? 8 : 18, { ...fill, margin: compact ? 10 : 20 });
  buildHud(context, page, switchLanguage);
  const body = shape === 'upright' ? column(page, 6, fill) : row(page, compact ? 8 : 20, fill);
  const figure = buildHero(context, body, hand, tooltip);
  buildBag(context, body, hand, tooltip);
  const compose = () => {
    backdrop.firstChild?.destroy();
    addValley(backdrop, { ...figure.allocation, ...figure.localToStage(0, 0) });
  };
  backdrop.on('allocation-changed', compose);
  compose();
  return screen;
}
