import type { Outcome } from '../protocol';
import { HttpError } from '../server/http';

export function onDay(path: string, date?: string): string {
  return date === undefined ? path : `${path}?date=${date}`;
}

interface Upload {
  token: string;
  signal: AbortSignal;
  onProgress: (fraction: number) => void;
}

/** `fetch` does not tell how much it has sent. */
export function upload<Body>(path: string, file: File, { token, signal, onProgress }: Upload): Promise<Body> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open(
      'PUT',
      `/api/v1/${path}?name=${encodeURIComponent(file.name.replace(/\p{C}/gu, '').slice(-200))}`,
    );
    request.setRequestHeader('authorization', `Bearer ${token}`);
    request.responseType = 'json';
    request.upload.onprogress = ({ loaded, total }) => onProgress(total > 0 ? loaded / total : 0);
    request.onloadend = () => {
      if (request.status === 202) resolve(request.response as Body);
      else reject(new HttpError(request.status, (request.response as Outcome | null) ?? undefined));
    };
    signal.addEventListener('abort', () => request.abort());
    request.send(file);
  });
}
