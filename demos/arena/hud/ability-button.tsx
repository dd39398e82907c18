import { useRef } from 'react';
import type * as troupe from 'troupe-engine';
import { Actor, BinLayout, BoxLayout, Ellipse, Shape, Text, useFrame } from 'troupe-engine/react';
import { palette } from '../../shell/palette.ts';
import type { Ability } from '../rules/abilities.ts';
import { useArena } from './context.ts';
import { GLASS, lettering } from './look.ts';

const circle = { width: '4.2em', height: '4.2em', strokeWidth: 4 } as const;

/** A round button, whose ring fills while its ability recharges. */
export function AbilityButton({ ability }: { ability: Ability }) {
  const { game } = useArena();
  const { name, key, color, icon } = ability;
  const isReady = game.charge(ability) === 1;
  const ring = useRef<troupe.Ellipse>(null);
  useFrame(() => ring.current?.set({ sweep: 360 * game.charge(ability) }));
  return (
    <Actor
      role="button"
      accessibleName={isReady ? name : `${name}, recharging`}
      // It has a key of its own. With the focus, it would take the arrows from the hero.
      focusable={false}
      cursor="pointer"
      pivot={[0.5, 0.5]}
      styles={{ hovered: { scale: 1.06 }, pressed: { scale: 0.92 } }}
      transition={{ duration: 100 }}
      onClicked={() => game.cast(ability)}
    >
      <BoxLayout orientation="vertical" spacing="0.4em" />
      <Actor>
        <BinLayout />
        <Ellipse
          {...circle}
          fill={GLASS}
          stroke={palette.line}
          cornerRadius={100}
          boxShadow={`0 0 18px ${color}${isReady ? '99' : '00'}`}
          transition={{ duration: 200 }}
        />
        <Ellipse {...circle} ref={ring} stroke={color} lineCap="round" />
        <Shape path={icon} viewBox="0 0 24 24" width="2em" height="2em" fill={color} opacity={isReady ? 1 : 0.3} />
      </Actor>
      <Text {...lettering} fontSize="0.8em" text={`${key} · ${name}`} />
    </Actor>
  );
}
