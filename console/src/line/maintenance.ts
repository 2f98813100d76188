import { parseList } from '../protocol';
import type { StationControls } from '../state/control-store';

/** The open maintenance requests of a PdS. */
export function requestsAt({ values }: StationControls): string[] {
  return parseList(values.maintenance);
}
