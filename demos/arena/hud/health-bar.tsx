import type { ActorProps } from 'troupe-engine';
import { Actor } from 'troupe-engine/react';
import { palette } from '../../shell/palette.ts';
import type { Fighter } from '../rules/fighters.ts';

interface Props extends ActorProps {
  fighter: Fighter;
  color: string;
  /** The bar's length and thickness, in ems. */
  ems: [number, number];
}

/** A bar that drops at once, with a pale trail that follows. React renders it once a hit, and the engine animates it. */
export function HealthBar({ fighter, color, ems: [length, thickness], ...props }: Props) {
  const box = { height: `${thickness}em`, cornerRadius: 4 } as const;
  const width = `${(length * fighter.health) / fighter.kind.maxHealth}em` as const;
  return (
    <Actor {...box} width={`${length}em`} backgroundColor={palette.raised} boxShadow="0 0 0 2px #0c0d18" {...props}>
      <Actor {...box} width={width} backgroundColor={palette.text} transition={{ delay: 250, duration: 350 }} />
      <Actor {...box} width={width} backgroundColor={color} transition={{ duration: 90 }} />
    </Actor>
  );
}
