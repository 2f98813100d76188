import { Observable } from '../state/observable';

const PARAMETER = 'pds';

/** The PdS that is asked for in detail. The line may have none of that code. */
export const detailInAddress = new Observable(new URLSearchParams(location.search).get(PARAMETER));

export function detailParams(): Record<string, string> {
  const code = detailInAddress.get();
  return code === null ? {} : { [PARAMETER]: code };
}

/** Null goes back to the whole line. */
export function showDetail(code: string | null): void {
  detailInAddress.set(code);
  const address = new URL(location.href);
  if (address.searchParams.get(PARAMETER) === code) return;
  if (code === null) address.searchParams.delete(PARAMETER);
  else address.searchParams.set(PARAMETER, code);
  try {
    history.replaceState(history.state, '', address);
  } catch {
    // Safari refuses a burst of changes, and takes the next.
  }
}
