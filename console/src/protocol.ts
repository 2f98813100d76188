// The console's one door to the server's code. Only types pass, and waits.ts, so that zod is not bundled.
export type { Actor, Role } from '../../src/protocol/actor';
export type { Controls, ControlsPush } from '../../src/protocol/controls';
export type { ClientEvents, ServerEvents } from '../../src/protocol/events';
export type { LineLayout, StationLayout, StretchLayout } from '../../src/protocol/layout';
export type { Aspect, Regime, Side, TrainKind } from '../../src/protocol/names';
export type { Outcome, Reason, Result } from '../../src/protocol/outcome';
export type { AreaList, Catalogue, CommandClass, Session, TimetableView } from '../../src/protocol/resources';
export type { Language, Text } from '../../src/protocol/text';
export { describeWaits } from '../../src/protocol/waits';
