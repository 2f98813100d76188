/** Something at a PdS that a person has taken or stabilised, and that protects them until they give it back. */
export interface Custody {
  /** A zone's key or TI, a point's hand key, a carrello path, or the fuori servizio of a line. */
  kind: 'key' | 'point-key' | 'carrello' | 'line';
  /** Of the key, the point or the line point. */
  name: string;
  holder: string;
  /** The holder's actor id, since two terminals can have one name. An old stabilisation has none. */
  holderId?: string;
  /** The track that a carrello path leads to. */
  track?: string;
  /** The line points at which the consent to release it is still wanting. */
  wantsConsentAt?: string[];
  /** Once none is wanting: when the first consent lapses, in ms of the area's clock. */
  releasableUntilMs?: number;
}

/** The value of `S/custody`. */
export function parseCustody(value: string): Custody[] {
  return value.startsWith('[') ? (JSON.parse(value) as Custody[]) : [];
}
