import { Actor, AlignConstraint, BoxLayout, ClickAction, Shape, spring } from 'troupe-engine';
import { palette } from '../../shell/index.ts';
import { glyph } from '../art/drawing.ts';
import type { AppWindow } from './window.ts';

/** The room that the dock takes at the bottom of the stage. */
export const DOCK_HEIGHT = 90;

/** The look of what floats over the wallpaper. */
export const glass = { backgroundColor: '#0c0d18a8', borderColor: '#ffffff2b', borderWidth: 1 };

function addIcon(dock: Actor, window: AppWindow, onClick: () => void): void {
  const { title, icon } = window.app;
  const side = { width: 52, height: 52 };
  const control = { role: 'button', accessibleName: title, cursor: 'pointer' };
  const button = new Actor(dock, { ...side, ...control, margin: [10, 0, 14] });
  const look = {
    ...glyph,
    path: icon.path,
    stroke: 'white',
    backgroundGradient: `linear-gradient(150deg, ${icon.colors})`,
  };
  const transition = { easing: spring({ stiffness: 400, damping: 18 }) };
  const styles = { source: button, hovered: { scale: 1.18 } };
  new Shape(button, { ...side, ...look, cornerRadius: 13, pivot: [0.5, 1], transition, styles });
  const light = new Actor(button, {
    x: 19,
    y: 57,
    width: 14,
    height: 3,
    cornerRadius: 1.5,
    backgroundColor: palette.text,
  });
  const showState = () => {
    button.accessibleState = { expanded: !window.minimised };
    light.animate({ opacity: window.minimised ? 0 : 1 });
  };
  button.addAction(new ClickAction()).on('clicked', onClick);
  window.on('minimised-changed', showState);
  window.lamp.icon = button;
  showState();
}

/** A row of icons, one for each window to pour into. */
export function addDock(stage: Actor, windows: AppWindow[], onClick: (window: AppWindow) => void): void {
  const constraints = [
    new AlignConstraint({ source: stage, axis: 'x', factor: 0.5 }),
    new AlignConstraint({ source: stage, axis: 'y', factor: 1 }),
  ];
  const control = { role: 'toolbar', accessibleName: 'Dock' };
  const dock = new Actor(stage, { ...glass, ...control, cornerRadius: 22, marginBottom: 12, constraints });
  const row = new Actor(dock, { margin: [0, 12], layout: new BoxLayout({ spacing: 12 }) });
  for (const window of windows) addIcon(row, window, () => onClick(window));
}
