import { Observable } from '../state/observable';
import { request } from './http';

const STORAGE_KEY = 'telecomando.token';

/** `rejected` tells the sign-in form why it is being shown. */
export const credentials = new Observable<{ token: string | null; rejected?: true }>({
  token: sessionStorage.getItem(STORAGE_KEY),
});

export function acceptToken(token: string): void {
  sessionStorage.setItem(STORAGE_KEY, token);
  credentials.set({ token });
}

/** A late answer about an earlier token must not sign out its successor. */
export function rejectToken(token: string): void {
  if (credentials.get().token !== token) return;
  sessionStorage.removeItem(STORAGE_KEY);
  credentials.set({ token: null, rejected: true });
}

export function signOut(token: string): void {
  sessionStorage.removeItem(STORAGE_KEY);
  credentials.set({ token: null });
  // The terminal is left signed out even when the server cannot be told.
  request('session', { token, method: 'DELETE' }).catch(() => undefined);
}

/** Takes `#token=...` out of the address bar, where it could be read over a shoulder. */
export function watchAddressForToken(): void {
  const take = (): void => {
    const token = new URLSearchParams(location.hash.slice(1)).get('token');
    if (!token) return;
    history.replaceState(null, '', location.pathname + location.search);
    if (/^[!-~]+$/.test(token)) acceptToken(token);
    else if (!credentials.get().token) credentials.set({ token: null, rejected: true });
  };
  take();
  addEventListener('hashchange', take);
}
