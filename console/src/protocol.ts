// The console's one door to the server's code. Values pass only from files without zod, so that it is not bundled.
export type { Actor, Role } from '../../src/protocol/actor';
export type { AlarmKind, AlarmState, TrainAlarmKind } from '../../src/protocol/alarms';
export { MAX_CHECKED } from '../../src/protocol/check-limits';
export type { CheckAnswer, Checked } from '../../src/protocol/checks';
export { assignWords, CommandTextError, readCommandText, splitText } from '../../src/protocol/command-text';
export type { Controls, ControlsPush } from '../../src/protocol/controls';
export type { ClientEvents, ServerEvents } from '../../src/protocol/events';
export type { Communication } from '../../src/protocol/formulas';
export type { LineLayout, StationLayout, StretchLayout } from '../../src/protocol/layout';
export type { Aspect, BranchKind, Protection, Regime, Side, TrainKind } from '../../src/protocol/names';
export type {
  Awaited,
  BrakingState,
  LimitCause,
  Post,
  SlowdownProgress,
  SsbError,
  SsbFault,
  SsbMode,
  StopCause,
} from '../../src/protocol/onboard';
export type { ListedExclusion, ListedRestriction } from '../../src/protocol/orders';
export type { Outcome, Reason, Result } from '../../src/protocol/outcome';
export type {
  AreaList,
  Catalogue,
  CommandClass,
  Forecast,
  Session,
  TimetableView,
} from '../../src/protocol/resources';
export type { Language, Text } from '../../src/protocol/text';
export { describeAlarm, NEVER_SHELVED, TRAIN_ALARMS } from '../../src/protocol/alarms';
export { describeRequest } from '../../src/protocol/maintenance';
export { parseAwaited, ROUTINE_KINDS, TRAIN_PREFIX } from '../../src/protocol/onboard';
export { parseExclusions, parseList, parseRestrictions } from '../../src/protocol/orders';
export { clauseOfWait, describeWaits } from '../../src/protocol/waits';
export type { CabButton, CabInput, CabView, SignalView } from '../../src/protocol/cab';
export type { CabClientEvents, CabFrame, CabServerEvents, RunningTrain } from '../../src/protocol/cab-events';
export { CAB_NAMESPACE } from '../../src/protocol/cab-events';
export { RSC_CODES, SSB_FUNCTIONS, type RscCode, type SsbFunction } from '../../src/protocol/onboard';
export { TRAIN_FAULT_KINDS, TRAIN_FAULTS, type TrainFault } from '../../src/protocol/train-faults';
export { MAX_DELAY_MINUTES } from '../../src/protocol/train-faults';
export { FIELD_FAULT_NAMES, FIELD_FAULTS, type FieldFault } from '../../src/protocol/field-faults';
export { isDisturbed } from '../../src/protocol/disturbance-text';
export type { FaultList, SimulatedTrain } from '../../src/protocol/disturbances';
export type { TraineeLink, TraineeList, TraineeRequest } from '../../src/protocol/trainee-links';
export { TRAINEE_HOURS, TRAINEE_ROLES, type TraineeRole } from '../../src/protocol/trainee-roles';
export { isTraining, originOf } from '../../src/protocol/training-code';
export { ACCESS_AREA, ACCESS_READERS, describeAccess, type AccessPage } from '../../src/protocol/access';
export { readsPartOfAccess, usernameOf } from '../../src/protocol/access';
export type * from '../../src/protocol/people';
export type * from '../../src/protocol/lines';
export { EXPORT_ID_HEADER, EXPORT_ROLES, type ExportFormat } from '../../src/protocol/exports';
export { ENTRY_KIND_TITLES, ENTRY_KINDS, REPLAY_ROLES, type EntryKind } from '../../src/protocol/entry-kinds';
export type * from '../../src/protocol/replay';
export type * from '../../src/protocol/graph';
export { TRIAL_ROLES } from '../../src/protocol/graph-limits';
export { TRAFFIC_READERS } from '../../src/protocol/traffic-readers';
export type { Trial } from '../../src/protocol/traffic';
export type { RecordedConversation, Recording, RecordingList } from '../../src/protocol/voice-resources';
export {
  AUDIO_FORMATS,
  describeAudio,
  isMachine,
  MAX_AUDIO_BYTES,
  MAX_AUDIO_MEBIBYTES,
  VOICE_RECORDINGS,
} from '../../src/protocol/voice';
export {
  maxTimetableBytes,
  TIMETABLE_IMPORTERS,
  TIMETABLE_TOO_LARGE,
} from '../../src/protocol/timetable-files';
export type * from '../../src/protocol/timetable-preview';
export type { ProofState, RecordState } from '../../src/protocol/proof';
export { CENTRE_PREFIX, centreKey } from '../../src/protocol/centre-keys';
export type { Addressee, Message, MessageKind, Standing, TrayItem } from '../../src/protocol/messages';
export { CENTRAL_POSTS, holdsPost, isCentralPost, MESSAGE_CHANGES } from '../../src/protocol/messages';
export { MESSAGE_KINDS, parseTray, postLabel, standingOf } from '../../src/protocol/messages';
export { readsAllMessages, trayKey } from '../../src/protocol/messages';
export type { MessagePage } from '../../src/protocol/message-search';
export type { InputKind } from '../../src/protocol/resources';
export type { EnteredSlowdown, ListedSlowdown, RunningChange } from '../../src/protocol/running';
export type { RunningLists, Weekday } from '../../src/protocol/running';
export { parseRunningList, parseSlowdowns } from '../../src/protocol/running';
export { isForm, labelled } from '../../src/protocol/parameter-text';
export type * from '../../src/protocol/punctuality-report';
export * from '../../src/protocol/punctuality';
export { citation } from '../../src/protocol/citation';
export { parseCustody, type Custody } from '../../src/protocol/custody';
export { unfold } from '../../src/protocol/folded-controls';
export { describeHeld, parseHeld } from '../../src/protocol/held';
export type { ArrivalRow, DepartureRow, ListRow, TrainList } from '../../src/protocol/train-list';
export type { DetentionCause, Extra, HoldRequest, RequestState } from '../../src/protocol/succession';
export { MAX_DETENTION_MINUTES, parseDetentions, parseHoldRequests } from '../../src/protocol/succession';
export { parseTracks, UNDETERMINED } from '../../src/protocol/succession';
export { CLOCK_RATE, MAX_CLOCK_RATE } from '../../src/protocol/clock';
export { ENDING_TITLES, EXERCISE_LAUNCHERS } from '../../src/protocol/exercise-events';
export type {
  AttemptAnswer,
  AttemptView,
  ExerciseCard,
  ExerciseList,
  Mark,
} from '../../src/protocol/exercises';
export * from '../../src/protocol/shifts';
