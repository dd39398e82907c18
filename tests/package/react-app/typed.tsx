// This is only compiled. Each line that expects an error fails the compiler if it has none.
import { createRef } from 'react';
import * as troupe from 'troupe-engine';
import { Actor, BoxLayout, component, DragAction, ScrollActor, Select, Slider, Stage, Text } from 'troupe-engine/react';

class GaugeActor extends troupe.Actor<troupe.ActorSignals & { 'level-up': number }> {
  declare level: number;
  readonly isFull: boolean = false;
}
const Gauge = component(GaugeActor);
const Dial = component(GaugeActor, { controlled: 'level' });

export const accepted = (
  <Stage clock="manual" fontSize={20} onKeyDown={({ key }) => key.length} ref={createRef<troupe.Stage>()}>
    <Actor width="50%" onPointerDownCapture={({ stageX }) => stageX.toFixed()} onClicked={({ actor }) => actor.raise()}>
      <BoxLayout spacing="1em" />
      <DragAction onDragEnd={({ actor }) => actor.raise()} />
    </Actor>
    <Text ref={createRef<troupe.Text>()} enter={{ color: 'red' }} onInput={(text) => text.length} />
    <ScrollActor onNotifyScrollY={(y) => y.toFixed()} onAllocationChanged={({ width }) => width.toFixed()} />
    <Gauge level={1} x={5} exit={{ level: 0 }} onLevelUp={(level) => level.toFixed()} />
    <Dial defaultLevel={1} />
    <Slider defaultValue={5} onChange={(value) => value.toFixed()} />
    <Select options={['Low', 'High']} onChange={(value) => value.length} />
    <Select options={[{ value: 1, label: 'One' }]} value={1} onChange={(value) => value.toFixed()} />
  </Stage>
);

export const refused = [
  // @ts-expect-error
  () => <Actor text="Only a Text has one" />,
  // @ts-expect-error
  () => <Actor opacity="half" />,
  // @ts-expect-error
  () => <Actor onClick={() => {}} />,
  // @ts-expect-error
  () => <Actor onPointerDown={(event) => event.key} />,
  // @ts-expect-error
  () => <Actor exit={{ opacty: 0 }} />,
  // @ts-expect-error
  () => <Text ref={createRef<troupe.ScrollActor>()} />,
  // @ts-expect-error
  () => <Gauge level="high" />,
  // @ts-expect-error
  () => <Gauge isFull />,
  // @ts-expect-error
  () => <BoxLayout width={5} />,
  // @ts-expect-error
  () => <Slider defaultChecked />,
];
