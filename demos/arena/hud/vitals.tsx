import type { ActorProps } from 'troupe-engine';
import { Actor, BinLayout, BoxLayout, Text } from 'troupe-engine/react';
import { fonts, palette } from '../../shell/palette.ts';
import { useArena } from './context.ts';
import { HealthBar } from './health-bar.tsx';
import { lettering } from './look.ts';

/** The wave, the hero's health and the score. */
export function Vitals(props: ActorProps) {
  const { hero, wave, score } = useArena().game;
  const { maxHealth } = hero.kind;
  const pop = { scale: 1.4, transition: { duration: 350 } };
  return (
    <Actor {...props}>
      <BoxLayout orientation="vertical" spacing="0.4em" />
      {/* A new key mounts a new actor, which plays its `enter`. */}
      <Text key={wave} {...lettering} fontFamily={fonts.display} fontSize="1.6em" xAlign="start" enter={pop}>
        Wave {wave}
      </Text>
      <Actor role="meter" accessibleName="Health" accessibleState={{ valueNow: hero.health, valueMax: maxHealth }}>
        <BinLayout />
        <HealthBar fighter={hero} color={palette.ruby} ems={[14, 1.3]} />
        <Text {...lettering} fontSize="0.8em" text={`${hero.health} / ${maxHealth}`} />
      </Actor>
      <Text {...lettering} role="status" color={palette.amber} xAlign="start" text={`Score ${score}`} />
    </Actor>
  );
}
