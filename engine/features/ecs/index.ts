export { type ColumnName, type Columns, readColumns, writeColumns } from './columns.ts';
export { getActor } from './entities.ts';
export { addSystem, type FrameSystem } from './systems.ts';
