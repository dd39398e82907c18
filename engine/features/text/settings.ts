import { heightOf, type LineRules } from '../../../systems/text/lines.ts';
import type { Text } from '../../core/handles.ts';
import type { Font } from './font.ts';
import { fonts } from './fonts.ts';

/** What a text's properties say, apart from `text` itself. It lasts while only that changes, and texts may share it. */
export interface Settings {
  readonly rules: LineRules;
  /** The height of a line in the text's own face, in pixels. */
  readonly lineHeight: number;
  readonly rasterScale: number;
  /** Whether it has neither spans, nor a password's mask, nor a placeholder. */
  readonly plain: boolean;
}

const sameRules = (a: LineRules, b: LineRules) =>
  a.face === b.face &&
  a.wrap === b.wrap &&
  a.ellipsize === b.ellipsize &&
  a.align === b.align &&
  a.lineHeight === b.lineHeight;

/** Works out a text's settings. `oneLine` says that it has one line, whatever its text holds. */
export function readSettings(actor: Text, oneLine: boolean): Settings {
  const stageFonts = actor.$world.resource(fonts);
  const { password, rasterScale } = actor;
  const rules: LineRules = {
    face: stageFonts.faceOf(actor.$stored('font'), actor.letterSpacing),
    wrap: actor.wrap && !oneLine && actor.wrapMode,
    ellipsize: actor.editable || password ? 'none' : actor.ellipsize,
    align: actor.textAlign,
    lineHeight: actor.lineHeight,
  };
  const plain = !password && !actor.placeholder && !actor.$stored('spans');
  const last = stageFonts.lastSettings;
  if (last?.plain === plain && last.rasterScale === rasterScale && sameRules(last.rules, rules)) return last;
  stageFonts.lastSettings = { rules, lineHeight: heightOf(rules), rasterScale, plain };
  return stageFonts.lastSettings;
}

/** The settings of a text that has the default of every property but its font. Most labels do. */
export function settingsOfFont(actor: Text): Settings {
  const { defaultSettings } = actor.$world.resource(fonts);
  const font = actor.$stored<Font>('font');
  let settings = defaultSettings.get(font);
  if (!settings) {
    settings = readSettings(actor, false);
    defaultSettings.set(font, settings);
  }
  return settings;
}
