// The console's one door to the server's code. Only types pass, with alarms.ts and waits.ts, so that zod is not bundled.
export type { Actor, Role } from '../../src/protocol/actor';
export type { AlarmKind, AlarmState } from '../../src/protocol/alarms';
export type { Controls, ControlsPush } from '../../src/protocol/controls';
export type { ClientEvents, ServerEvents } from '../../src/protocol/events';
export type { LineLayout, StationLayout, StretchLayout } from '../../src/protocol/layout';
export type { Aspect, BranchKind, Regime, Side, TrainKind } from '../../src/protocol/names';
export type { Outcome, Reason, Result } from '../../src/protocol/outcome';
export type { AreaList, Catalogue, CommandClass, Session, TimetableView } from '../../src/protocol/resources';
export type { Language, Text } from '../../src/protocol/text';
export { describeAlarm, NEVER_SHELVED } from '../../src/protocol/alarms';
export { describeWaits } from '../../src/protocol/waits';
