import { cabInAddress } from '../cab/address';
import { showScreen } from '../replay/address';
import { refreshAreas } from '../server/areas';
import { areaInAddress } from './screen-address';

/** Shows an area live, on a screen or else on the role's home. The choice is kept in the address. */
export function showArea(area: string, screen: string | null = null): void {
  showScreen(area, screen);
  cabInAddress.set(null);
  areaInAddress.set(area);
}

/** As `showArea`, for one that may be too new to be in the list. */
export async function openArea(area: string, screen?: string): Promise<void> {
  await refreshAreas();
  showArea(area, screen);
}
