export * from './components.ts';
export { component } from './element-type.ts';
export { useFrame, useStage } from './hooks.ts';
export { ListView, type ListViewElementProps } from './list-view.ts';
export type { Component, ComponentOptions, ElementProps, Presence } from './prop-types.ts';
export { createRoot, flushSync, type Root, type RootOptions } from './root.ts';
export { Stage, type StageElementProps } from './stage.ts';
export * from './widget-components.ts';
