import { goToCab } from '../cab/address';
import { showScreen } from '../replay/address';

/** Leaves the desk for a train's cab or, with `''`, for the list of cabs. */
export function openCab(area: string, train: string): void {
  showScreen(area, null);
  goToCab(train);
}
