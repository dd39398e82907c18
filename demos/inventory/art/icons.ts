import { CanvasContent } from 'troupe-engine';
import { palette } from '../../shell/index.ts';
import type { Kind, Material, Rarity } from '../rules/items.ts';
import { drawShapes, type Ramp } from './drawing.ts';
import { itemShapes } from './item-shapes.ts';

/** The colour that tells each rarity. */
export const rarityColors: Record<Rarity, string> = {
  common: palette.muted,
  fine: palette.emerald,
  rare: palette.sapphire,
  epic: palette.amethyst,
  legendary: palette.amber,
};

const METALS: Record<Material, Ramp> = {
  iron: ['#d3d8e3', '#8a92a6', '#474d63'],
  bronze: ['#ffd0a0', '#c9803f', '#6e3a1c'],
  silver: ['#ffffff', '#d0dbee', '#7d8cb0'],
  gold: ['#fff6c4', '#ffc53d', '#b06a12'],
  jade: ['#c4ffe0', '#37c992', '#116452'],
  frost: ['#f0fdff', '#74d8f7', '#2c6fc4'],
  ember: ['#ffdc8a', '#ff6a3d', '#9c1830'],
  shadow: ['#d9bdff', '#8658dd', '#35206e'],
};

/** The material whose colours each one's gems have. */
const GEMS: Record<Material, Material> = {
  iron: 'ember',
  bronze: 'jade',
  silver: 'shadow',
  gold: 'ember',
  jade: 'gold',
  frost: 'frost',
  ember: 'gold',
  shadow: 'jade',
};

const WEAPONS: Kind[] = ['sword', 'axe', 'hammer', 'staff'];

/** Remembers what `make` gives, so that 5,000 items share about a hundred pictures. */
function shared<Keys extends string[]>(make: (...keys: Keys) => CanvasContent): (...keys: Keys) => CanvasContent {
  const made = new Map<string, CanvasContent>();
  return (...keys) => {
    const content = made.get(keys.join()) ?? make(...keys);
    made.set(keys.join(), content);
    return content;
  };
}

/** The picture of an item, for a square actor. As an icon, a weapon lies from corner to corner. */
export const itemArt = shared(
  (kind: Kind, material: Material, pose: 'icon' | 'worn') =>
    new CanvasContent({
      draw({ context, width, height }) {
        context.scale(width / 64, height / 64);
        context.translate(32, 32);
        if (pose === 'icon' && WEAPONS.includes(kind)) context.transform(0.78, 0.78, -0.78, 0.78, -1, 1);
        context.translate(0, -32);
        drawShapes(context, itemShapes[kind], 64, METALS[material], METALS[GEMS[material]]);
      },
    }),
);

/** The lit plate that an item lies on. */
export function plateLook(rarity: Rarity) {
  const color = rarityColors[rarity];
  const [glow, rim] = rarity === 'common' ? ['1c', '30'] : ['77', '88'];
  const backgroundGradient = `radial-gradient(80% 80% at 50% 85%, ${color}${glow}, transparent)`;
  return { backgroundColor: '#1c1e34', backgroundGradient, borderColor: color + rim, borderWidth: 1 };
}
