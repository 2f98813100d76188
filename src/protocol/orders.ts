import type { SsbFunction } from './onboard';

// What is in force for a train, as its controls list it: items separated by spaces, their fields by colons.

/** An item of `train/N/restrictions`, such as `on-sight:30:CAS/A1` or `slowdown:40:km13`. */
export interface ListedRestriction {
  readonly cause: 'on-sight' | 'slowdown' | 'diverging' | 'transition';
  readonly kmh: number;
  /** A signal, a km post, or the PdS whose route it covers. */
  readonly until: string;
}

/** An item of `train/N/exclusions`, such as `SCMT:ground:CAS/A1:CAS/A1`, `RSC:ground:BOR:CAS` or `SSB:onboard::MON`. */
export interface ListedExclusion {
  readonly name: SsbFunction | 'SSB';
  readonly cause: 'ground' | 'onboard';
  /** Each is a PdS or one of its signals. An onboard exclusion begins where the train stands. */
  readonly from: string;
  readonly until: string;
}

export function formatList(items: readonly string[]): string {
  return items.join(' ') || 'none';
}

export function parseList(control = 'none'): string[] {
  return control === 'none' ? [] : control.split(' ');
}

export function formatRestrictions(items: readonly ListedRestriction[]): string {
  return formatList(items.map(({ cause, kmh, until }) => `${cause}:${kmh}:${until}`));
}

export function parseRestrictions(control?: string): ListedRestriction[] {
  return parseList(control).map((item) => {
    const [cause, kmh, until = ''] = item.split(':');
    return { cause: cause as ListedRestriction['cause'], kmh: Number(kmh), until };
  });
}

export function formatExclusions(items: readonly ListedExclusion[]): string {
  return formatList(items.map(({ name, cause, from, until }) => `${name}:${cause}:${from}:${until}`));
}

export function parseExclusions(control?: string): ListedExclusion[] {
  return parseList(control).map((item) => {
    const [name, cause, from = '', until = ''] = item.split(':');
    return { name, cause, from, until } as ListedExclusion;
  });
}
