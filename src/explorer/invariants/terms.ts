// The regulation's own groupings, written out again so that a slip in the rules' is not shared.

export const REMOTE = ['J', 'TP/J', 'AutA/J'];
export const GATES = ['SPT', 'SP', 'SPI'];
export const STAFFED = [...GATES, 'EDCO'];
export const UNATTENDED = ['TP/EDCO', 'AutA/EDCO'];
export const PERMANENT = ['TP/J', 'AutA/J', ...UNATTENDED, 'TP/NC'];
/** Where nobody sets or destroys a route. */
export const SELF_WORKING = [...UNATTENDED, 'TP/NC'];

export const ROUTE_LOCKED = ['locked', 'occupied'];
export const PATH_STABILISED = ['stabilised', 'releasable'];
export const OUT_OF_SERVICE = ['closed', 'stabilised'];
export const KEY_IN = ['locked', 'free'];
